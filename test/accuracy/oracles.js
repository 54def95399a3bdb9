// For each extension: its line-comment opener, and a reference parser that maps paths to the texts of their comments,
// or to null for a file that it rejects.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { npmParsers, run, SetupError } from "./tools.js";

/** A script under oracles/ that reads paths and prints a JSON line for each. */
function script(name, program, ...args) {
  const path = fileURLToPath(new URL(`oracles/${name}`, import.meta.url));
  return (paths) =>
    run(program, [...args, path], { input: paths.join("\n") })
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line));
}

function eachSource(paths, commentsOf) {
  return paths.map((path) => {
    try {
      return commentsOf(readFileSync(path, "utf8"));
    } catch (error) {
      if (error instanceof SetupError) throw error;
      return null;
    }
  });
}

/** What `pick` finds in any node of a tree. */
function collect(node, pick, found = []) {
  if (node && typeof node === "object") {
    const text = pick(node);
    if (text) found.push(text);
    for (const child of Object.values(node)) collect(child, pick, found);
  }
  return found;
}

function babel(...plugins) {
  return async (paths) => {
    const { parse } = (await npmParsers())("@babel/parser");
    return eachSource(paths, (source) =>
      parse(source, { sourceType: "unambiguous", plugins }).comments.map(({ start, end }) => source.slice(start, end)),
    );
  };
}

function clang(paths) {
  run("clang-14", ["--version"]);
  return eachSource(paths, (input) => {
    const dump = run("sh", ["-c", "clang-14 -cc1 -xc++ -std=c++20 -dump-raw-tokens 2>&1"], { input });
    return [...dump.matchAll(/^comment '(.*?)'\t[^\n]*(?:\tLoc=|\[UnClean=)/gms)].map((match) => match[1]);
  });
}

function shfmt(paths) {
  return eachSource(paths, (input) => {
    const tree = JSON.parse(run("shfmt", ["-ln=bash", "--to-json"], { input }));
    return collect(tree, (node) => node.Hash && `#${node.Text ?? ""}`);
  });
}

async function yaml(paths) {
  const { Parser, parseAllDocuments } = (await npmParsers())("yaml");
  return eachSource(paths, (source) => {
    if (parseAllDocuments(source).some((document) => document.errors.length > 0)) return null;
    return collect([...new Parser().parse(source)], (node) => node.type === "comment" && node.source);
  });
}

/** Required only once, as its `init` replaces the module's exports. */
let TreeSitter;

function treeSitter(grammar, ...commentTypes) {
  return async (paths) => {
    const require = await npmParsers();
    TreeSitter ??= require("web-tree-sitter");
    await TreeSitter.init();
    const parser = new TreeSitter();
    parser.setLanguage(
      await TreeSitter.Language.load(require.resolve(`tree-sitter-wasms/out/tree-sitter-${grammar}.wasm`)),
    );
    return eachSource(paths, (source) => {
      const tree = parser.parse(source);
      // These grammars sometimes see a comment inside a string literal.
      const nodes = tree.rootNode
        .descendantsOfType(commentTypes)
        .filter(({ parent }) => !/string|text_block/.test(parent.type));
      const comments = tree.rootNode.hasError() ? null : nodes.map(({ text }) => text);
      tree.delete();
      return comments;
    });
  };
}

const slashes = (commentsOf) => ({ opener: "//", commentsOf });
const hash = (commentsOf) => ({ opener: "#", commentsOf });

export const ORACLES = {
  c: slashes(clang),
  cpp: slashes(clang),
  cs: slashes(treeSitter("c_sharp", "comment")),
  cu: slashes(clang),
  go: slashes(script("comments.go", "go", "run")),
  java: slashes(treeSitter("java", "line_comment", "block_comment")),
  js: slashes(babel("jsx", "flow")),
  kt: slashes(treeSitter("kotlin", "line_comment", "multiline_comment")),
  mm: slashes(clang),
  php: slashes(script("comments.php", "php")),
  pm: hash(script("comments.pl", "/usr/bin/perl")),
  py: hash(script("comments.py", "python3")),
  rb: hash(script("comments.rb", "ruby")),
  rs: slashes(treeSitter("rust", "line_comment", "block_comment")),
  scala: slashes(treeSitter("scala", "comment", "block_comment")),
  sh: hash(shfmt),
  sol: slashes(treeSitter("solidity", "comment")),
  // This grammar makes one token of `#endif // a`, so a plant on such a line goes unjudged.
  swift: slashes(treeSitter("swift", "comment", "multiline_comment", "directive")),
  ts: slashes(babel("typescript", "decorators")),
  tsx: slashes(babel("typescript", "jsx")),
  yml: hash(yaml),
  zig: slashes(treeSitter("zig", "line_comment", "doc_comment", "container_doc_comment", "comment")),
};
