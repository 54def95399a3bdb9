export function hasServerTag(head: string): boolean {
  return /<%[@-]/.test(head);
}

/** Fluent shares `.ftl`. Its placeholders are `{ $name }`, and its first line is a comment or a message. */
export function isFreeMarker(head: string): boolean {
  return /[<[]#[a-z-]|<@\w|\$\{[A-Za-z_(]|^\s*</.test(head);
}

/** `.vm` is also the code of small virtual machines. */
export function isVelocity(head: string): boolean {
  return /#(?:[#*]|\{?(?:set|if|foreach|macro|parse|include)\b)|(?<!\w)\$!?\{?[A-Za-z]|^\s*</.test(head);
}

/** In `welcome.pl.hbs`, the inner extension is more likely Polish than Perl. `innerPath` lacks the template's own. */
export function isTranslatedPage(innerPath: string, head: string): boolean {
  return /\.(?:cs|el|mk|ml|pl|sv)$/.test(innerPath) && /^[ \t]*<(?:!doctype html|html|div|p|h\d|table)\b/im.test(head);
}
