import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const PACKAGE_FOLDER = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/;
const LICENSE_FILE = /^(?:licen[cs]e|copying|notice)\b/i;

/** The licences of the packages that a build took in, as one text. */
export function licensesOf(metafile) {
  const folders = new Set(Object.keys(metafile.inputs).flatMap((file) => PACKAGE_FOLDER.exec(file) ?? []));
  const sections = [...new Set([...folders].map(licenseOf))].sort();
  return ["The files in this folder include the following packages.\n", ...sections].join(`\n${"-".repeat(80)}\n`);
}

function licenseOf(folder) {
  const read = (name) => readFileSync(join(folder, name), "utf8").trim();
  const { name, version, license } = JSON.parse(read("package.json"));
  const texts = readdirSync(folder).filter((file) => LICENSE_FILE.test(file));
  if (texts.length === 0) throw new Error(`${name} cannot be bundled, as it comes with no licence file`);
  return `${[`${name} ${version} (${license})`, ...texts.map(read)].join("\n\n")}\n`;
}
