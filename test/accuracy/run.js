// `npm run accuracy`. docs/accuracy.md describes the method.
import { parseArgs } from "node:util";
import { buildCorpus } from "./corpus.js";
import { scorePurge, scoreScan } from "./score.js";
import { SOURCES } from "./sources.js";
import { SetupError } from "./tools.js";

const USAGE = "usage: npm run accuracy -- [--purge] [--files <count>] [<extension>[=<package>[=<path pattern>]] …]";
const LINES_SHOWN = 5;

function readArguments() {
  const options = { purge: { type: "boolean" }, files: { type: "string", default: "150" } };
  try {
    const { values, positionals } = parseArgs({ options, allowPositionals: true });
    if (!/^[1-9]\d*$/.test(values.files)) throw new Error("--files takes a count");
    const rows = positionals.length > 0 ? positionals.flatMap(rowsFor) : SOURCES;
    return { purge: values.purge, count: Number(values.files), rows };
  } catch (error) {
    throw new SetupError(`${error.message}\n${USAGE}`);
  }
}

/** An extension alone stands for its default sources. */
function rowsFor(argument) {
  const [extension, source, ...pattern] = argument.split("=");
  if (source) return [[extension, source, pattern.length > 0 ? new RegExp(pattern.join("=")) : undefined]];
  const rows = SOURCES.filter((row) => row[0] === extension);
  if (rows.length === 0) throw new Error(`${extension} has no default package`);
  return rows;
}

function add(tally, counts) {
  for (const [column, count] of Object.entries(counts)) tally[column] = (tally[column] ?? 0) + count;
}

function show(lines) {
  for (const line of lines.slice(0, LINES_SHOWN)) console.log(`  ${line}`);
  if (lines.length > LINES_SHOWN) console.log(`  and ${lines.length - LINES_SHOWN} more`);
}

async function main() {
  const { purge, count, rows } = readArguments();
  const table = {};
  const total = {};
  for (const [extension, source, pattern = new RegExp(`\\.${extension}$`)] of rows) {
    console.log(`${extension} from ${source}`);
    const corpus = await buildCorpus({ extension, source, pattern }, count);
    const { counts, faults, notes } = await scoreScan(corpus);
    const mispurged = purge ? await scorePurge(corpus) : [];
    if (purge) counts.mispurged = mispurged.length;
    [faults, mispurged, notes].forEach(show);
    add((table[extension] ??= {}), counts);
    add(total, counts);
  }
  console.table({ ...table, total });
  return total.missed + total.taken + (total.mispurged ?? 0) > 0 ? 1 : 0;
}

try {
  process.exitCode = await main();
} catch (error) {
  if (!(error instanceof SetupError)) throw error;
  console.error(error.message);
  process.exitCode = 2;
}
