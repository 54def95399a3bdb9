import * as v from "valibot";
import { ISSUE_NAME, PROJECT_NAME } from "./places.js";
import { DATE_FORMS } from "../comments/dates.js";

const text = v.pipe(v.string(), v.minLength(1));
const count = v.pipe(v.number(), v.integer(), v.minValue(0));
const delimiter = v.pipe(v.string(), v.regex(/^\S(?:.*\S)?$/, "a delimiter with no white space at its ends"));

function option<Schema extends v.GenericSchema>(
  schema: Schema,
  description: string,
): v.OptionalSchema<v.GenericSchema<v.InferInput<Schema>, v.InferOutput<Schema>>, undefined> {
  return v.optional(v.pipe(schema, v.description(description)));
}

const tag = v.union([
  text,
  v.strictObject({ name: text, label: option(text, "A label for this tag's issues, besides the common one.") }),
]);

const language = v.strictObject({
  id: v.pipe(v.string(), v.regex(/^[a-z][a-z\d+#_-]*$/, "a lower-case name such as my-language")),
  extensions: option(
    v.array(v.pipe(v.string(), v.regex(/^\.[^/*\s]+$/, "an extension with its dot, such as .foo"))),
    "With the dot.",
  ),
  fileNames: option(v.array(text), "Whole file names; * stands for any characters."),
  interpreters: option(v.array(text), "Programs on a #! line."),
  lineComments: option(v.array(delimiter), "What opens a comment that runs to the end of the line."),
  blockComments: option(
    v.array(v.strictObject({ open: delimiter, close: delimiter, nested: v.optional(v.boolean()) })),
    "Comments with a closer.",
  ),
  strings: option(
    v.array(
      v.strictObject({
        open: delimiter,
        close: option(delimiter, "Defaults to the opener."),
        escape: option(
          v.nullable(v.pipe(v.string(), v.regex(/^[!-~]$/, "one ASCII character, or null"))),
          "The character that hides the next one. Defaults to a backslash; null for none.",
        ),
        doubled: option(v.boolean(), "The closer written twice stands for itself."),
        multiline: option(v.boolean(), "The string may span lines."),
      }),
    ),
    "Literals in which a comment opener is only text.",
  ),
});

/** The one description of `.issue-scan.json`: it checks the file, types it, and is built into `dist/schema.json`. */
export const configSchema = v.strictObject({
  $schema: v.optional(v.string()),
  tags: option(v.pipe(v.array(tag), v.minLength(1)), "The tags to look for. Defaults to TODO and FIXME."),
  ignoreText: option(
    v.array(v.pipe(v.string(), v.regex(/[^\s*]/, "some text to look for"))),
    "Leaves out the TODOs whose text holds one of these, in any letter case; * stands for any characters.",
  ),
  dueDates: option(
    v.array(v.picklist(DATE_FORMS)),
    'Further ways to write a due date: "leading" for TODO: 2027-03-01 text, "swiftlint" for TODO: [03/01/2027] text.',
  ),
  exclude: option(v.array(text), "Globs of files to leave out, relative to this folder; ! takes files back in."),
  maxFileSize: option(
    v.union([v.pipe(count, v.minValue(1)), text]),
    'Larger files are skipped: bytes, or a size such as "32MiB".',
  ),
  encodings: option(v.record(text, text), "By glob, the code page of files that are not Unicode."),
  languageMap: option(v.record(text, text), "By name or glob, the id of the language to lex files as."),
  languages: option(v.array(language), "Languages of your own."),
  repo: option(v.pipe(v.string(), v.regex(/^[\w.-]+\/[\w.-]+$/, "owner/name")), "The default of --repo."),
  branch: option(text, "The default of --branch."),
  label: option(v.pipe(text, v.maxLength(50)), "The label on every issue that is filed. Defaults to todo."),
  labels: option(v.array(v.pipe(text, v.maxLength(50))), "Further labels for every issue."),
  assignees: option(v.array(text), "Logins to assign every issue to."),
  milestone: option(text, "The title of the milestone for issues whose comment names none."),
  issueType: option(text, "The type of new issues, such as Task."),
  parentIssue: option(
    v.union([
      v.pipe(count, v.minValue(1), v.maxValue(2 ** 31)),
      v.pipe(v.string(), v.regex(ISSUE_NAME, "an issue such as #12 or owner/name#12")),
    ]),
    "The issue that new issues become sub-issues of: a number, or owner/name#12.",
  ),
  project: option(
    v.pipe(v.string(), v.regex(PROJECT_NAME, "an address such as orgs/acme/projects/7")),
    "The project that new issues are added to, such as orgs/acme/projects/7. It needs a token of its own.",
  ),
  template: option(v.string(), "The body of an issue, with {{placeholders}}."),
  style: option(
    v.picklist(["parentheses", "prefix", "link"]),
    "How a number is written: TODO(#12): text, TODO: #12 - text, or the issue's link after the text.",
  ),
  maxNew: option(count, "The default of --max-new."),
  writeInterval: option(count, "The default of --write-interval, in milliseconds."),
  write: option(v.boolean(), "False acts as --no-write."),
  close: option(v.boolean(), "True acts as --close."),
  reopen: option(v.boolean(), "True acts as --reopen."),
  assignAuthor: option(v.boolean(), "True acts as --assign-author."),
  assignCodeOwners: option(v.boolean(), "True acts as --assign-code-owners."),
  trustedAuthors: option(v.array(text), "Logins whose issues count as filed by issue-scan even without write access."),
  includeRelated: option(v.boolean(), "True acts as --include-related."),
  dueSoonDays: option(count, "How many days before a due date check warns of it. Defaults to 14; 0 for never."),
  requireIssue: option(v.boolean(), "True acts as --require-issue."),
});

export type Config = v.InferOutput<typeof configSchema>;
export type LanguageDefinition = v.InferOutput<typeof language>;
