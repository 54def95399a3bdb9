// What ends a TODO. Purging removes all that comes before, so a doubtful line is better left out than taken in.

const anyOf = (...patterns: RegExp[]): string => patterns.map(({ source }) => source).join("|");

/** Comments that a tool reads. */
const DIRECTIVE = anyOf(
  // The common shapes: `eslint-disable`, `pylint: disable`, `c8 ignore next`, `fmt: off`, `CHECKSTYLE:OFF`.
  /[a-z][\w-]{1,30}-(?:disable|enable|ignore|nocheck|expect-error|suppress)\b/,
  /[A-Za-z][\w-]{1,30}: ?(?:disable|enable|ignore|skip|off|on|OFF|ON)(?:[-=_[(:,]|$)/,
  /[a-z][\w-]{1,30}:(?:disable|enable|ignore|skip|todo) /,
  /(?:istanbul|c8|v8|node:coverage) (?:ignore|disable|enable)|(?:clang-format|dprint|spotless)[ :](?:off|on)/,
  // JavaScript
  /@ts-|@flow|@jsx|\$Flow[A-Z]|eslint[ -]|[jt]s[hl]int[ :]|<?reference (?:path|types|lib)=|source(?:Mapping)?URL=/,
  /webpack[A-Z]\w+:|[@#]__(?:PURE|NO_SIDE_EFFECTS)__/,
  // Go
  /go:[a-z]|\+build |\+[a-z][\w-]*(?:[:=]|$)|nolint\b|lint:|export \w+$|line \S+:\d|sys(?:nb)?\s+\w+\(/,
  /(?:Unordered output|Output|Deprecated):|#(?:cgo|include|define|if|ifdef|ifndef|endif)\b/,
  // Python, Ruby and shell
  /(?:noqa|NOQA|nosec|nosemgrep)\b|type: ?(?:ignore|\(|[\w.]+(?:\[|$))|pragma:|(?:pylint|pyright|mypy|ruff|flake8|isort|yapf):/,
  /(?:pytype|pyre-\w+|cython|distutils|doctest|rubocop|standard|typed|frozen_string_literal|(?:en)?coding):/,
  /:(?:nodoc|nocov|stopdoc|startdoc):|shellcheck |SBATCH |PBS -|compdef |[Rr]equires -[A-Z]/,
  // C and its relatives
  /NOLINT|NOSONAR|NOPMD|IWYU |[LG]COVR?_EXCL|cppcheck-|coverity\[|noinspection |ReSharper |\$NON-NLS|language=/,
  /(?:[Ff]alls?[ -]?thr(?:ough|u)|FALLS?[ -]?THR(?:OUGH|U)|NOTREACHED)\W{0,3}$|(?:swiftlint|swiftformat|sourcery|phpcs):/,
  /ignore(?:_for_file)?: \w+_|\$(?:omp|OMP|acc|ACC)\b|(?:DIR|DEC|GCC)\$|(?:synthesis|synopsys|pragma) translate_|verilator /,
  // Build and config
  /(?:yamllint|hadolint|markdownlint|tflint|gitleaks)[ :-]|(?:checkov|tfsec|trivy|renovate|luacheck|credo|yaml-language-server):/,
  /(?:syntax|escape|check)=|c[sS]pell:|codespell:|LINT\.[A-Z]|keep-sorted |gazelle:|buildifier:/,
  // Editors, and licences
  /-\*-|vim?:|#?(?:end)?region\b(?:$| [A-Z])|MARK:|<\/?editor-fold|\{\{\{|\}\}\}|SPDX-|Copyright (?:\(|©|\d)/,
);

/** `@param`, `\brief`, `:returns:`, `</summary>`, `Args:`, `=head1`, `.. note::`, `.SYNOPSIS`, and a doctest's prompt. */
const DOC_TAG = anyOf(
  /[@\\][A-Za-z]|:[a-z]+(?: [^:]{1,80})?:(?!`)|\.\. [\w-]+::|=[a-z]+\d?\b|\.[A-Z]{4,}\b|>>>/,
  /<\/?(?:summary|remarks|param|typeparam|returns|exception|example|value|inheritdoc|seealso)\b/,
  /(?:Args|Arguments|Attributes|Parameters|Returns?|Yields?|Raises|Examples?):$|- (?:Parameters?|Returns|Throws)\b/,
);

/** Tags that a run may not be looking for: the well-known ones, and any that carries an issue's number. */
const OTHER_TAG = /(?:XXX|HACK|BUG|NOTE|SAFETY)[:(]|XXX\b|[A-Z][A-Z_-]+\([\w./-]*#\d/.source;
const RULER = /[-=*#~_+/─━═]{3}|[-=*#~_+/|;%!<>^'\s─━═│]*$/.source;

const BOUNDARY = new RegExp(`^(?:${RULER}|${OTHER_TAG}|${DOC_TAG}|${DIRECTIVE})`);
const LEADING_DIRECTIVE = new RegExp(`^(?:${DIRECTIVE})`);
const SECOND_OPENER = /\s(?:#|\/\/|--) {0,4}/;
/** Go reads its directives only at the start of a comment, so one that comes later is being talked about. */
const TRAILING_DIRECTIVE = new RegExp(`${SECOND_OPENER.source}(?!go:|line |export |sys|\\+)(?:${DIRECTIVE})`);

/** Whether a comment line is no part of the TODO above it. */
export function isBoundary(line: string): boolean {
  return BOUNDARY.test(line);
}

/** Whether a comment's text starts with something that a tool reads. */
export function isDirective(text: string): boolean {
  return LEADING_DIRECTIVE.test(text);
}

/** The text before a directive that follows a second opener, as in `split this  # noqa`. */
export function withoutTrailingDirective(text: string): string {
  // The small pattern goes first, so that most runs never compile the large one.
  const index = SECOND_OPENER.test(text) ? text.search(TRAILING_DIRECTIVE) : -1;
  return index < 0 ? text : text.slice(0, index);
}
