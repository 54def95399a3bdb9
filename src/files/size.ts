const UNITS = ["b", "k", "m", "g"];

/** Reads `500000`, `512K`, `16 MiB` or `1.5mb`. Every unit counts in 1024s. */
export function parseSize(text: string): number | undefined {
  const [, number, unit = "b"] = /^(\d+(?:\.\d+)?) ?(?:([kmg])(?:i?b)?|b)?$/.exec(text.trim().toLowerCase()) ?? [];
  const bytes = Math.floor(Number(number) * 1024 ** UNITS.indexOf(unit));
  return bytes > 0 ? bytes : undefined;
}

export function formatSize(bytes: number): string {
  if (bytes % 1024 ** 2 === 0) return `${bytes / 1024 ** 2} MiB`;
  return bytes % 1024 === 0 ? `${bytes / 1024} KiB` : `${bytes} bytes`;
}
