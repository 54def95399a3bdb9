// Builds a corpus with known answers: numbered TODOs are planted all over real source files, and the language's
// reference parser says which of them became comments.
import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { ORACLES } from "./oracles.js";
import { cached, SetupError, unpack } from "./tools.js";

export const PLANTED_ISSUE = 900001;
export const MARK = /zq\d+z/g;

const MAX_FILE_LENGTH = 200_000;
/** Before a blank line, at a line's end, and inside what looks like a string. */
const SITES = /(?<=[^\\]\n)(?=\n)|(?<=[;,{)"'])(?=\n)|(?<="[A-Za-z])(?=[\w ]+")|(?<='[A-Za-z])(?=[\w ]+')/g;

const digest = (text) => createHash("sha256").update(text).digest("hex");

/** The same files on every run, in the order of their paths' hashes. */
function sample(folder, pattern, count) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)))
    .filter((path) => pattern.test(path))
    .map((path) => ({ path, order: digest(path) }))
    .sort((a, b) => a.order.localeCompare(b.order))
    .slice(0, count)
    .map(({ path }) => ({ origin: path, text: readFileSync(join(folder, path), "utf8").replaceAll("\r\n", "\n") }))
    .filter(({ text }) => text.length < MAX_FILE_LENGTH && !/[\r\0]/.test(text));
}

/** Takes a quarter of the sites. */
function choosePlants(text, opener, nextMark) {
  return [...text.matchAll(SITES)]
    .filter(({ index }) => digest(`${text.length}:${index}`) < "4")
    .map(({ index }) => {
      const mark = nextMark();
      const comment = `${opener} TODO(#${PLANTED_ISSUE}): ${mark}`;
      if (text[index - 1] === "\n") return { index, mark, comment, insert: `${comment}\n` };
      return { index, mark, comment, insert: text[index] === "\n" ? ` ${comment}` : ` ${comment} ` };
    });
}

function withPlants(text, plants) {
  const pieces = plants.map(({ index, insert }, i) => text.slice(plants[i - 1]?.index ?? 0, index) + insert);
  return pieces.join("") + text.slice(plants.at(-1)?.index ?? 0);
}

/** A plant that fell inside a longer comment is neither real nor a decoy, and is dropped. */
function judge(plants, comments) {
  const whole = new Set(comments.map((comment) => comment.replace(/\n$/, "")));
  const inComments = new Set(comments.join("\n").match(MARK));
  return plants
    .map((plant) => ({ ...plant, real: whole.has(plant.comment) }))
    .filter(({ real, mark }) => real || !inComments.has(mark));
}

async function fill(folder, { extension, source, pattern }, count) {
  const { opener, commentsOf } = ORACLES[extension];
  const [planted, purged] = [join(folder, "planted"), join(folder, "purged")];
  for (const part of [planted, purged]) mkdirSync(part, { recursive: true });

  let marks = 0;
  const drafts = sample(await unpack(source), pattern, count).map(({ origin, text }, i) => {
    const draft = {
      origin,
      text,
      name: `f${i}.${extension}`,
      plants: choosePlants(text, opener, () => `zq${marks++}z`),
    };
    writeFileSync(join(planted, draft.name), withPlants(text, draft.plants));
    return draft;
  });
  if (drafts.length === 0) throw new SetupError(`no file of ${source} matches ${pattern}`);
  const verdicts = await commentsOf(drafts.map(({ name }) => join(planted, name)));

  const files = [];
  for (const [i, { origin, text, name, plants }] of drafts.entries()) {
    rmSync(join(planted, name));
    if (!verdicts[i]) continue;
    const judged = judge(plants, verdicts[i]);
    const decoys = judged.filter(({ real }) => !real);
    writeFileSync(join(planted, name), withPlants(text, judged));
    writeFileSync(join(purged, name), withPlants(text, decoys));
    files.push({ name, origin, plants: judged.map(({ mark, real }) => ({ mark, real })) });
  }
  if (files.length === 0) throw new SetupError(`the reference parser rejects every ${extension} file of ${source}`);
  writeFileSync(join(folder, "truth.json"), JSON.stringify(files));
}

/** The corpus's folder holds planted/, and purged/: the same files without their real TODOs. */
export async function buildCorpus(row, count) {
  const { extension, source, pattern } = row;
  if (!Object.hasOwn(ORACLES, extension)) {
    throw new SetupError(`no reference parser for ${extension}; choose from ${Object.keys(ORACLES).join(", ")}`);
  }
  const name = `${extension}-${digest([source, pattern, count].join("\n")).slice(0, 12)}`;
  const folder = await cached(join("samples", name), (empty) => fill(empty, row, count));
  return { folder, files: JSON.parse(readFileSync(join(folder, "truth.json"), "utf8")) };
}
