import { afterHashComments, C_COMMENT, comesFirst, signs, unless } from "../signs.js";

/** Any program may name its settings `.cfg`. INI begins with a section, a `;` comment or a `key = value`. */
export function isIni(head: string): boolean {
  return /^(?:$|[[;]|[\w.$/-]+(?: \w+){0,3}[ \t]*(?:\+?=|: ))/.test(afterHashComments(head));
}

/** Markup, JSON, and the comments of C and Lua. */
const hasNoOtherSyntax = unless(signs([/<[?!\w]/, /\{\s*"/, C_COMMENT, /--\s/]), /^[ \t]*#\s/m);

/** Lines of words, as HAProxy, GRUB, Nagios and ProGuard have them. */
export function isPlainConfig(head: string): boolean {
  return !isIni(head) && hasNoOtherSyntax(head);
}

const NGINX = signs(
  [
    /location[ \t]+[/=~^@"].*\{/,
    /(?:map|geo|split_clients)[ \t]+"?\$.*\{/,
    /include[ \t]+[\w/.*-]+;/,
    /upstream[ \t]+[\w.-]+[ \t]*\{/,
    /(?:proxy|fastcgi|uwsgi|grpc|ssl|gzip|brotli|worker|client|limit|keepalive|open_file|lua)(?:_\w+)?[ \t]+[^=:\s].*;/,
    /(?:listen|root|index|rewrite|return|expires|charset|deny all|try_files|add_header|default_type)(?:[ \t]+[^=:\s].*)?;/,
    /(?:server_(?:name|tokens)|(?:access|error)_log|log_format|error_page|auth_basic|set_real_ip_from)[ \t]+[^=:\s]/,
  ],
  [/\{ *listen \d/],
);
const NGINX_BLOCK = /^(?:server|http|events|stream)[ \t]*\{(?![{%])/m;
/** HOCON has such blocks too, but its settings have a sign between key and value. */
const ASSIGNMENT = /^[ \t]*[\w."-]+[ \t]*[=:]/m;

export function isNginx(head: string): boolean {
  return comesFirst(head, NGINX, ASSIGNMENT) || (NGINX_BLOCK.test(head) && !ASSIGNMENT.test(head));
}

const APACHE = signs([
  /<(?:VirtualHost|If(?:Module|Define|Version)?|(?:Directory|Location|Files|Proxy)(?:Match)?)[ \t]/,
  /(?:Server(?:Name|Root|Tokens|Signature)|DocumentRoot|LoadModule|(?:Script)?Alias|Listen|(?:Custom|Error)Log)[ \t]+[^=\s]/,
  /(?:(?:Rewrite|SSL|Expires|Directory|Error)[A-Z]\w+|(?:ProxyPass|Redirect|SetEnvIf)\w*|Add(?:Type|Handler))[ \t]+[^=\s]/,
  /(?:(?:Request)?Header (?:always|set|unset|append|add|edit|merge)|Options [-+]|Require all)/,
]);

export function isApache(head: string): boolean {
  return APACHE.test(head);
}

/** A unit has a section, unless it is all comments. */
export function isSystemdUnit(head: string): boolean {
  return /^[ \t]*\[[A-Z][\w -]*\][ \t]*$/m.test(head) || !/^[ \t]*[^#;\s]/m.test(head);
}

export function isSystemdDropIn(head: string): boolean {
  return /^\[(?:Unit|Service|Socket|Timer|Mount|Install|Manager|Journal|Login|Resolve)\][ \t]*$/m.test(head);
}

/** A cue sheet lists the tracks of a disc. */
export const isNotCueSheet = unless(signs([/(?:REM|FILE|TITLE|PERFORMER|CATALOG|TRACK) +["\w]/]), /[:{]|^package /m);
