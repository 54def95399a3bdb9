/** Any program may name its settings `.cfg`. The first line that is no comment must be a section or a `key = value`. */
export function isIni(head: string): boolean {
  const first = /^[ \t]*([^#;\s].*)/m.exec(head)?.[1];
  return first === undefined || /^(?:\[|[\w.$/-]+(?: \w+){0,3}[ \t]*(?:\+?=|: ))/.test(first);
}
