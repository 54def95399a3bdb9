// A day is a string, `YYYY-MM-DD`, in UTC. Such strings sort as the days do.

const DAY_MS = 86_400_000;

export function today(): string {
  return dayOf(new Date().toISOString());
}

export function dayOf(timestamp: string): string {
  return timestamp.slice(0, 10);
}

export function daysBetween(earlier: string, later: string): number {
  return Math.round((Date.parse(later) - Date.parse(earlier)) / DAY_MS);
}

/** The day that an age such as `90d`, `2w`, `6m` or `1y` reaches back to, or a day itself. Otherwise undefined. */
export function cutoffFor(age: string, from: string): string | undefined {
  if (/^\d{4}-\d\d-\d\d$/.test(age)) return daysBefore(age, 0) === age ? age : undefined;
  const [, digits, unit] = /^(\d{1,4})([dwmy])$/.exec(age) ?? [];
  if (digits === undefined) return undefined;
  const count = Number(digits);
  if (unit === "d" || unit === "w") return daysBefore(from, unit === "w" ? count * 7 : count);
  return monthsBefore(from, unit === "y" ? count * 12 : count);
}

function daysBefore(day: string, days: number): string | undefined {
  const time = Date.parse(day) - days * DAY_MS;
  return Number.isNaN(time) ? undefined : dayOf(new Date(time).toISOString());
}

/** A month before 31 March is the last day of February. */
export function monthsBefore(day: string, months: number): string {
  const date = new Date(day);
  const dayOfMonth = date.getUTCDate();
  date.setUTCMonth(date.getUTCMonth() - months + 1, 0);
  date.setUTCDate(Math.min(dayOfMonth, date.getUTCDate()));
  return dayOf(date.toISOString());
}
