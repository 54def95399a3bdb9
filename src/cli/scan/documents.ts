// The formats that link to the source and the issues.
import { basename } from "node:path";
import { listRemotes } from "../../git/remotes.js";
import { commitOf, trackedFiles } from "../../history/checkout.js";
import { formatFindings } from "../../output/findings/formats.js";
import { htmlReport } from "../../output/html/report.js";
import type { Site } from "../../output/links.js";
import type { Listing } from "../../output/listing/listing.js";
import { todoCsv } from "../../output/todo-csv.js";
import { ruleForTag, todoFindings } from "../../output/todo-findings.js";
import { todoMarkdown } from "../../output/todo-markdown.js";
import type { Project } from "../../scan/settings.js";
import { findDestination } from "../../trackers/github/destination.js";
import type { Context } from "../context.js";
import type { Format } from "./options.js";

export async function formatDocument(
  format: Exclude<Format, "text" | "json">,
  listing: Listing,
  project: Project,
  context: Context,
): Promise<string> {
  const site = await findSite(project, context);
  switch (format) {
    case "html":
      return htmlReport(listing, site, site?.repository ?? basename(project.settings.root));
    case "markdown":
      return todoMarkdown(listing, site);
    case "csv":
      return todoCsv(listing, site);
    default:
      return formatFindings(format, todoFindings(listing, site), project.settings, listing.tags.map(ruleForTag));
  }
}

/** Undefined when nothing names a repository on GitHub. Makes no request. */
async function findSite({ config, settings: { cwd, root } }: Project, { env }: Context): Promise<Site | undefined> {
  const context = { cwd: root, env };
  const clues = { flags: {}, env, remotes: await listRemotes(context) };
  const tracker = findDestination({ ...clues, configRepo: config.repo });
  if (!tracker) return undefined;
  // The config may name a repository that only holds the issues.
  const home = tracker.ownsBareReferences ? tracker : (findDestination({ ...clues, configRepo: undefined }) ?? tracker);
  const commit = await commitOf(context, "HEAD");
  return {
    cwd,
    root,
    webUrl: /^https?:\/\/[\w.:-]+/.exec(env.GITHUB_SERVER_URL ?? "")?.[0] ?? home.webUrl,
    repository: home.repository,
    commit,
    tracked: commit === undefined ? new Set() : await trackedFiles(context),
  };
}
