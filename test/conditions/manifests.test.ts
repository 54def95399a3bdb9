import { mkdirSync, symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { skipOnWindows } from "../support/windows.js";
import { workspace } from "../support/workspace.js";
import { verdicts } from "./support.js";

/** A row is a name, the project's files, the TODOs' file, and what is said of each condition. */
const table = (rows) =>
  test.each(rows)("%s", async (_name, files, path, expected) => {
    expect(await verdicts(files, path, Object.keys(expected))).toEqual(expected);
  });
const lines = (...all) => `${all.join("\n")}\n`;
const tomlPackages = (...all) =>
  all.map(([name, version, more = ""]) => `[[package]]\nname = "${name}"\nversion = "${version}"\n${more}\n`).join("");

describe("npm", () => {
  const app = { dependencies: { react: "^18.2.0", "@a/any": "*" } };
  const byLock = (lock) => ({
    "react@>=18.2": "due: package.json asks for react 18.2.0",
    "react@>=18.3": `near: ${lock} has react 18.3.1, but package.json still allows 18.2.0`,
    "react@>=19": "",
    "@a/any@>=4": `due: ${lock} has @a/any 4.1.0`,
    "@a/any@>=5": "",
    "deep@>=1": `due: ${lock} has deep 1.0.0`,
    "deep@>=2": "",
    "absent@>=1": "unknown: absent is not a dependency in package.json",
  });
  const at = (version) => ({ version });
  const locks = [
    [
      "package-lock.json",
      "3",
      {
        packages: {
          "node_modules/react": at("18.3.1"),
          "node_modules/@a/any": at("4.1.0"),
          "node_modules/deep": at("2.0.0"),
          "node_modules/deep/node_modules/@a/any": at("3.0.0"),
          "node_modules/react/node_modules/deep": at("1.0.0"),
        },
      },
    ],
    [
      "package-lock.json",
      "1",
      {
        dependencies: {
          react: { version: "18.3.1", dependencies: { deep: at("1.0.0") } },
          "@a/any": at("4.1.0"),
          deep: at("2.0.0"),
        },
      },
    ],
    [
      "yarn.lock",
      "1",
      lines(
        "# yarn lockfile v1\n",
        '"@a/any@*", "@a/any@^4":\n  version "4.1.0"\n"@a/any@^3":\n  version "3.0.0"',
        'deep@^1:\n  version "1.0.0"\ndeep@^2:\n  version "2.0.0"',
        'react@^18.2.0:\n  version "18.3.1"\n  dependencies:\n    version "^9"',
      ),
    ],
    [
      "yarn.lock",
      "8",
      lines(
        "__metadata:\n  version: 8",
        '"@a/any@npm:*, @a/any@npm:^4":\n  version: 4.1.0\n"@a/any@npm:^3":\n  version: 3.0.0',
        '"deep@npm:^1":\n  version: 1.0.0\n"deep@npm:^2":\n  version: 2.0.0',
        '"react@npm:^18.2.0":\n  version: 18.3.1',
      ),
    ],
    [
      "pnpm-lock.yaml",
      "9",
      lines(
        "lockfileVersion: '9.0'\nimporters:\n  .:\n    dependencies:",
        "      '@a/any':\n        version: 4.1.0(react@18.3.1)\n      react:\n        version: 18.3.1",
        "packages:\n  '@a/any@3.0.0': {}\n  deep@1.0.0: {}\n  deep@2.0.0: {}",
      ),
    ],
    [
      "pnpm-lock.yaml",
      "5",
      lines(
        "lockfileVersion: 5.4\ndependencies:\n  '@a/any': 4.1.0_react@18.3.1\n  react: 18.3.1",
        "packages:\n  /@a/any/3.0.0: {}\n  /deep/1.0.0: {}\n  /deep/2.0.0: {}",
      ),
    ],
  ];
  table([
    ...locks.map(([lock, format, text]) => [
      `${lock} ${format}`,
      { "package.json": app, [lock]: text },
      "a.js",
      byLock(lock),
    ]),
    [
      "peers, engines, and names that every object has",
      {
        "package.json": {
          devDependencies: { eslint: "^10", git: "github:a/b" },
          peerDependencies: { eslint: "^10 || ^8.5" },
          engines: { vscode: "^1.90.0" },
        },
      },
      "a.js",
      {
        "peer:eslint@>=8": "due: the lowest eslint in package.json is 8.5.0",
        "peer:eslint@>=9": "",
        "peer:git@>=1": "unknown: the lowest git is not given in package.json",
        "git@>=1": "unknown: neither package.json nor a lock file gives git a version",
        "engine:vscode@>=1.90": "due: the lowest vscode in package.json is 1.90.0",
        "engine:node@>=22": "unknown: the lowest node is not given in package.json",
        ">=1": "unknown: the version is not given in package.json",
        "+constructor": "",
      },
    ],
    [
      "a workspace with catalogs",
      {
        "package.json": { version: "3.0.0", devDependencies: { vite: "^6" } },
        "pnpm-workspace.yaml": "catalog:\n  react: ^19.0.0\ncatalogs:\n  old:\n    vue: 2.10\n",
        "pnpm-lock.yaml":
          "lockfileVersion: 9\nimporters:\n  p/a:\n    dependencies:\n      b:\n        version: link:../b\n",
        "p/a/package.json": { dependencies: { react: "catalog:", vue: "catalog:old", b: "workspace:*" } },
        "p/b/package.json": { version: "1.4.0" },
      },
      "p/a/src/a.js",
      {
        "react@>=19": "due: pnpm-workspace.yaml asks for react 19.0.0",
        "vue@>=2.10": "due: pnpm-workspace.yaml asks for vue 2.10.0",
        "vue@>=3": "",
        "b@>=1.4": "due: pnpm-lock.yaml has b 1.4.0",
        "vite@>=6": "due: package.json asks for vite 6.0.0",
        "+vite": "",
        ">=3": "due: the version in package.json is 3.0.0",
      },
    ],
    [
      "a package.json that only sets the type of modules",
      { "package.json": { dependencies: { react: "^19.1" } }, "src/package.json": { type: "module" } },
      "src/a.js",
      {
        "-react": "",
        "-vue": "due: vue is not a dependency in src/package.json or package.json",
        "react@>=19.0-rc": "due: package.json asks for react 19.1.0",
        "react@>=19.x": "due: package.json asks for react 19.1.0",
        "react@>19.x": "",
      },
    ],
    [
      "a range that Yarn's resolutions override",
      { "package.json": { dependencies: { x: "*" } }, "yarn.lock": '"x@npm:^2":\n  version: 2.1.0\n' },
      "a.js",
      { "x@>=2": "due: yarn.lock has x 2.1.0" },
    ],
    [
      "a lock file above a package that is not its member",
      {
        "package.json": {},
        "package-lock.json": { packages: { "node_modules/x": at("2.0.0") } },
        "demo/package.json": { dependencies: { x: "latest" } },
      },
      "demo/a.js",
      { "x@>=2": "unknown: neither demo/package.json nor a lock file gives x a version" },
    ],
  ]);
});

describe("Python", () => {
  const pyproject = lines(
    '[project]\nname = "app"\nversion = "2.0rc1"\nrequires-python = ">=3.10,<4"',
    `dependencies = ["Django[argon2] >=4.2,!=5.0; os_name != 'nt'", "zope.interface", "torch (==2.1.0+cpu)"]`,
    '[dependency-groups]\ndev = ["pytest~=8.1", { include-group = "lint" }]',
  );
  const locked = tomlPackages(["django", "5.1.2"], ["zope-interface", "1!2.0"], ["six", "1.16.0"]);
  table([
    [
      "pyproject.toml",
      { "pyproject.toml": pyproject },
      "a.py",
      {
        "django@>=4.2": "due: pyproject.toml asks for django 4.2",
        "django@>=5": "",
        "pytest@>8": "due: pyproject.toml asks for pytest 8.1",
        "torch@>2.1.0": "",
        "+Zope_Interface": "due: Zope_Interface is a dependency in pyproject.toml",
        "-six": "due: six is not a dependency in pyproject.toml",
        ">=2.0": "",
        ">2.0b1": "due: the version in pyproject.toml is 2.0rc1",
        "engine:python@>=3.9": "due: the lowest python in pyproject.toml is 3.10",
        "engine:python@>=3.11": "",
      },
    ],
    ...["uv.lock", "poetry.lock", "pdm.lock"].map((lock) => [
      lock,
      { "pyproject.toml": pyproject, [lock]: locked },
      "a.py",
      {
        "django@>=5": `due: ${lock} has django 5.1.2`,
        "peer:django@>=5": "",
        "zope.interface@>=9": `due: ${lock} has zope.interface 1!2.0`,
        "six@>=1.17": "",
        "+six": "",
      },
    ]),
    [
      "Poetry's tables",
      {
        "pyproject.toml": lines(
          '[tool.poetry]\nversion = "1.2.0"\n[tool.poetry.dependencies]\npython = "^3.12"',
          'numpy = [{ version = "^2.1" }, { version = "1.26.*" }]\n[tool.poetry.group.x.dependencies]\nruff = "~0.9"',
        ),
      },
      "a.py",
      {
        "numpy@>=1.26": "due: pyproject.toml asks for numpy 1.26",
        "numpy@>=2": "",
        "+ruff": "due: ruff is a dependency in pyproject.toml",
        ">1.1": "due: the version in pyproject.toml is 1.2.0",
        "engine:python@>=3.12": "due: the lowest python in pyproject.toml is 3.12",
      },
    ],
    [
      "Pipenv",
      {
        Pipfile: '[packages]\nFlask = "*"\n[requires]\npython_version = "3.11"\n',
        "Pipfile.lock": { _meta: { "pipfile-spec": 6 }, default: { flask: { version: "==3.0.3" } } },
      },
      "a.py",
      { "flask@>=3": "due: Pipfile.lock has flask 3.0.3", "engine:python@>=3.12": "", "-flask": "" },
    ],
    [
      "requirements files that include each other",
      {
        "requirements.txt": "-r deps/base.txt\n-c pins.txt\n# six==2\nattrs\n-e git+https://example.com/a#egg=tool\n",
        "deps/base.txt": "-r ../requirements.txt\nRequests==2.32.0 \\\n    --hash=sha256:00  # via app\n",
        "pins.txt": "attrs==24.1\nidna==3.7\n",
      },
      "a.py",
      {
        "requests@>=2.32": "due: deps/base.txt asks for requests 2.32.0",
        "attrs@>=24": "due: pins.txt asks for attrs 24.1",
        "+idna": "",
        "+six": "",
        "-tool": "",
      },
    ],
    [
      "a member of a uv workspace, whose version is in its code",
      {
        "uv.lock": tomlPackages(["lib", "0"], ["rich", "14.0.0"]),
        "lib/pyproject.toml": lines(
          '[project]\nname = "lib"\ndynamic = ["version"]\ndependencies = ["rich"]',
          '[tool.setuptools.dynamic]\nversion = { attr = "lib.__version__" }',
        ),
        "lib/src/lib/__init__.py": '__version__: str = "3.1"\n',
      },
      "lib/a.py",
      { "rich@>=14": "due: uv.lock has rich 14.0.0", ">=3": "due: the version in lib/src/lib/__init__.py is 3.1" },
    ],
    [
      "what only a build would know",
      {
        "pyproject.toml": '[project]\ndynamic = ["version", "dependencies"]\n',
        "setup.py": 'setup(install_requires=["six"])',
      },
      "a.py",
      {
        ">=1": "unknown: pyproject.toml leaves the version to the build",
        "-six": "unknown: the dependencies in setup.py are not read",
      },
    ],
    [
      "dependencies that setuptools reads from a file",
      { "pyproject.toml": '[project]\ndynamic = ["dependencies"]\n[dependency-groups]\ndev = ["ruff"]\n' },
      "a.py",
      { "-six": "unknown: pyproject.toml leaves the dependencies to the build", "-ruff": "" },
    ],
    [
      "dependencies that setup.py reads from a file",
      { "setup.py": 'setup(install_requires=lines("deps.txt"))' },
      "a.py",
      { "-six": "unknown: setup.py leaves the dependencies to the build" },
    ],
    [
      "a folder of tests with requirements of its own",
      { "pyproject.toml": pyproject, "tests/requirements.txt": "mock\n" },
      "tests/a.py",
      {
        "-django": "",
        "-mock": "",
        "-six": "due: six is not a dependency in tests/requirements.txt or pyproject.toml",
      },
    ],
    [
      "a requirements file that was exported from the manifest",
      { "pyproject.toml": pyproject, "requirements.txt": "# This file was autogenerated by uv\nidna==3.7\n" },
      "a.py",
      { "+idna": "", "idna@>=3": "due: requirements.txt asks for idna 3.7" },
    ],
    [
      "an extra that has another range",
      {
        "pyproject.toml": lines(
          `[project]\ndependencies = ["numpy", "attrs>=24", "six; os_name == 'nt'", "six>=2; os_name != 'nt'"]`,
          '[project.optional-dependencies]\nfast = ["numpy>=2", "attrs>=20"]',
        ),
      },
      "a.py",
      {
        "numpy@>=2": "unknown: neither pyproject.toml nor a lock file gives numpy a version",
        "six@>=2": "unknown: neither pyproject.toml nor a lock file gives six a version",
        "attrs@>=24": "due: pyproject.toml asks for attrs 24",
      },
    ],
    [
      "a pyproject.toml with only the settings of tools",
      { "pyproject.toml": "[tool.ruff]\n" },
      "a.py",
      { "-six": "unknown: no dependencies are listed in pyproject.toml" },
    ],
  ]);
});

describe("Cargo", () => {
  const registry = 'source = "registry+https://example.com"';
  const files = {
    "Cargo.toml": lines(
      '[workspace]\n[workspace.package]\nversion = "2.0.0-rc.1"\nrust-version = "1.80"',
      '[workspace.dependencies]\nserde_json = "1.0.100"\nhttp02 = { package = "http", version = "0.2" }',
    ),
    "app/Cargo.toml": lines(
      '[package]\nname = "app"\nversion.workspace = true\nrust-version.workspace = true',
      '[dependencies]\nserde_json.workspace = true\nhttp02.workspace = true\nhttp = "1"\nsyn = "*"',
      `[target.'cfg(unix)'.dev-dependencies]\nc = { package = "libc", version = ">=0.2.150, <0.3" }`,
    ),
    "Cargo.lock": tomlPackages(
      ["app", "2.0.0-rc.1", 'dependencies = ["http 0.2.12", "http 1.1.0", "serde_json", "syn 2.0.5"]'],
      ...["http 0.2.12", "http 1.1.0", "serde_json 1.0.128", "syn 1.0.9", "syn 2.0.5", "itoa 1.0.11"].map((one) => [
        ...one.split(" "),
        registry,
      ]),
    ),
  };
  table([
    [
      "a member of a workspace",
      files,
      "app/src/a.rs",
      {
        "serde-json@>=1.0.100": "due: Cargo.toml asks for serde-json 1.0.100",
        "serde_json@>=1.0.120": "due: Cargo.lock has serde_json 1.0.128",
        "serde_json@>1.0": "",
        "http@>=1.1": "due: Cargo.lock has http 1.1.0",
        "http02@>=0.2.12": "due: Cargo.lock has http02 0.2.12",
        "http02@>=1": "",
        "syn@>=2": "due: Cargo.lock has syn 2.0.5",
        "libc@>=0.2.150": "due: app/Cargo.toml asks for libc 0.2.150",
        "itoa@>=1": "due: Cargo.lock has itoa 1.0.11",
        "-itoa": "due: itoa is not a dependency in app/Cargo.toml",
        ">=2": "",
        ">1": "",
        ">1.9.9": "due: the version in Cargo.toml is 2.0.0-rc.1",
        "engine:rust@>=1.80": "due: the lowest rust in Cargo.toml is 1.80",
      },
    ],
    [
      "an empty manifest",
      { "Cargo.toml": "" },
      "a.rs",
      { "-syn": "unknown: no dependencies are listed in Cargo.toml" },
    ],
    [
      "a member without its workspace",
      { "Cargo.toml": files["app/Cargo.toml"] },
      "a.rs",
      { ">=1": "unknown: Cargo.toml inherits from a workspace that is not in the project" },
    ],
  ]);
});

describe("Go", () => {
  const mod = lines(
    "module example.com/app\n\ngo 1.23rc1\ntoolchain go1.25.0",
    "require example.com/a/yaml v1.0.0\nrequire (",
    "\texample.com/chi/v5 v5.1.0\n\texample.com/chi v1.5.0 // indirect\n\tgopkg.in/yaml.v3 v3.0.1",
    "\tgolang.org/x/net v0.5.0-0.20240101000000-abcdefabcdef\n\texample.com/old v20.10.0+incompatible",
    "\texample.com/held v1.9.0\n\texample.com/deep v1.0.0 // indirect\n)",
    "replace example.com/held => example.com/held v1.2.0\nexclude example.com/gone v1.0.0",
  );
  table([
    [
      "go.mod",
      { "go.mod": mod },
      "a.go",
      {
        "example.com/chi@>=5": "due: go.mod asks for example.com/chi v5.1.0",
        "example.com/chi/v4@>=4.2": "due: go.mod asks for example.com/chi/v4 v5.1.0",
        "example.com/chi/v5@>=v5.2.0": "",
        "+example.com/chi/v6": "",
        "x/net@>=0.4": "due: go.mod asks for x/net v0.5.0-0.20240101000000-abcdefabcdef",
        "x/net@>=0.5": "",
        "old@>=20": "due: go.mod asks for old v20.10.0+incompatible",
        "held@>=1.3": "",
        "held@>9007199254740991": "unknown: 9007199254740991 is not a version of the kind that go.mod has",
        "yaml@>=3": "unknown: go.mod has both example.com/a/yaml and gopkg.in/yaml",
        "-deep": "due: deep is not a dependency in go.mod",
        "+example.com/gone": "",
        "engine:go@>=1.22": "due: the lowest go in go.mod is 1.23rc1",
        "engine:go@>=1.23rc2": "",
        "engine:go@>=1.24": "",
        ">=2": "unknown: the version is not given in go.mod",
      },
    ],
  ]);
});

describe("Bundler", () => {
  table([
    [
      "a Gemfile with its lock file",
      {
        Gemfile: `ruby file: ".ruby-version"\ngem "rails", "~> 7.0", ">= 7.0.4"\n# gem "old"\ngem 'nokogiri', require: "x"\n`,
        "Gemfile.lock": lines(
          "GEM\n  specs:\n    nokogiri (1.16.0-x86_64-linux)\n    rails (7.1.3.4)\n      rack (>= 2)\n    rack (3.0.0.beta1)",
          "\nDEPENDENCIES\n  looped!\n  rails (~> 7.0)",
        ),
        ".ruby-version": "ruby-3.3.5\n",
      },
      "a.rb",
      {
        "rails@>=7.0.4": "due: Gemfile asks for rails 7.0.4",
        "rails@>7.1.3": "due: Gemfile.lock has rails 7.1.3.4",
        "nokogiri@>=1.16": "due: Gemfile.lock has nokogiri 1.16.0",
        "rack@>=3": "",
        "+old": "",
        "-looped": "",
        "engine:ruby@>=3.3": "due: the lowest ruby in .ruby-version is 3.3.5",
        "gem_bump('rails', '~> 7.1', '< 8')": "due: Gemfile.lock has rails 7.1.3.4",
        "gem_bump('rails', '>= 7', '< 7.1')": "",
        "gem_bump('rails', 'soon')": 'unknown: "soon" is not a requirement such as ">= 8"',
        "gem_bump('rials', '8')": "unknown: no version of rials is given in Gemfile",
        "gem_release('rails', '> 7')": "due: Gemfile.lock has rails 7.1.3.4",
        "gem_release('rails', '> 8')": "unknown: no registry is asked for releases; gem_bump goes by the bundle",
        "ruby_version('>= 3.3')": "due: .ruby-version has ruby 3.3.5",
        "ruby_version('>= 3.4')": "",
        "full_moon('x')": "unknown: issue-scan does not know the event full_moon",
      },
    ],
    [
      "a gem",
      {
        "my-gem.gemspec": lines(
          "Gem::Specification.new do |s|\n  s.version = My::Gem::VERSION\n  s.required_ruby_version = '>= 3.1'",
          "  s.add_dependency('rack', ['>= 2.2', '< 4'])\n  %w[csv rack-test].each { s.add_dependency(_1) }\nend",
        ),
        "lib/my/gem/version.rb": "module My::Gem\n  VERSION = '1.4.0'\nend\n",
      },
      "lib/a.rb",
      {
        ">=1.4": "due: the version in lib/my/gem/version.rb is 1.4.0",
        "rack@>=2": "due: my-gem.gemspec asks for rack 2.2",
        "engine:ruby@>=3.2": "",
        "-csv": "unknown: my-gem.gemspec names csv, but not in a plain call",
        "-test": "due: test is not a dependency in my-gem.gemspec",
      },
    ],
  ]);
});

describe("several ecosystems", () => {
  const files = {
    "pyproject.toml": '[project]\nversion = "1.0"\ndependencies = ["redis>=5", "django>=5"]\n',
    "web/package.json": { version: "2.0.0", dependencies: { redis: "^4", zod: "^3" } },
  };
  const django = "due: pyproject.toml asks for django 5";
  table([
    [
      "a file goes by its language's manifest, though another is nearer",
      files,
      "web/a.py",
      {
        "redis@>=5": "due: pyproject.toml asks for redis 5",
        ">=2": "",
        "zod@>=3": "due: web/package.json asks for zod 3.0.0",
        "+zod": "",
      },
    ],
    [
      "a file of another language goes by the nearest",
      files,
      "web/a.sh",
      { "redis@>=5": "", "django@>=5": django, ">=2": "due: the version in web/package.json is 2.0.0", "-zod": "" },
    ],
    [
      "all the manifests of one folder say what is there",
      { "pyproject.toml": files["pyproject.toml"], "package.json": {} },
      "a.sh",
      { "-django": "", "-six": "due: six is not a dependency in package.json or pyproject.toml" },
    ],
  ]);
});

describe("what cannot be judged", () => {
  const manifest = { "package.json": { version: "next", dependencies: { react: "19.0.0", any: "*" } } };
  const general = "unknown: write a version after > or >=, as in [react@>=19] or [>=2.0.0]";
  table([
    [
      "a slip",
      manifest,
      "a.js",
      {
        "react>=19": "unknown: write [react@>=19]",
        "react @ >= 19": "unknown: write [react@>=19]",
        "@a/b@^19": "unknown: write [@a/b@>=19]",
        ">= 2": "unknown: write [>=2]",
        "node@>=22": "unknown: write [engine:node@>=22]",
        "react@<19": general,
        "react@>=": general,
        "engine:bun": general,
        "react@>=1.2.3.4": "unknown: 1.2.3.4 is not a version of the kind that package.json has",
        ">=1": 'unknown: "next" in package.json is not a version',
      },
    ],
    [
      "no manifest",
      {},
      "a.c",
      {
        "-zod":
          "unknown: the project has no manifest of npm, Python, Cargo, Go or Bundler in this file's folder or above",
      },
    ],
  ]);

  test.each([
    ["package.json", '{"a":', /JSON/],
    ["package.json", "[]", /it holds no object$/],
    ["package.json", Buffer.alloc(2 * 1024 ** 2 + 1, " "), /it is larger than 2 MiB$/],
    ["package.json", Buffer.alloc(9), /it is not text$/],
    ["pyproject.toml", "[project]\nname =", /at line 2$/],
    ["Cargo.toml", `a = ${"[".repeat(50_000)}`, /nested/],
    ["go.mod", "module a\nrequire (\n", /a \( is never closed$/],
    ["Gemfile.lock", "<<<<<<< HEAD\nGEM\n", /it has a merge conflict$/],
    ["yarn.lock", "not a lock\n", /it is not in Yarn's format$/],
    ["pnpm-lock.yaml", Buffer.alloc(4 * 1024 ** 2 + 1, "a"), /its importers take more than 4 MiB$/],
    ["pnpm-lock.yaml", "[".repeat(50_000), /it is nested more than 100 deep$/],
    ["pnpm-lock.yaml", "- ".repeat(50_000), /it is nested more than 100 deep$/],
    ["pnpm-lock.yaml", "a: [", /at line 1/],
  ])("a broken %s is named, and none above it stands in (%#)", async (name, text, reason) => {
    const { "x@>=1": said } = await verdicts({ "requirements.txt": "x==2", [`a/${name}`]: text }, "a/a.c", ["x@>=1"]);
    expect(said).toContain(`unknown: a/${name} cannot be read: `);
    expect(said).toMatch(reason);
  });

  test("no file outside the project is read, and no folder is taken for a file", async () => {
    skipOnWindows("symbolic link");
    const outside = workspace({ "package.json": '{"version":"9.0.0"}', "more.txt": "x==9" });
    const space = workspace({ "requirements.txt": `-r ../${outside.root.split("/").at(-1)}/more.txt` });
    symlinkSync(outside.path("package.json"), space.path("package.json"));
    mkdirSync(space.path("Cargo.toml"));
    const said = async (path, condition) => (await verdicts({}, path, [condition], space))[condition];
    expect(await said("a.js", ">=1")).toBe("unknown: package.json cannot be read: it lies outside the project");
    expect(await said("a.py", "x@>=1")).toMatch(/more\.txt cannot be read: it lies outside the project$/);
    expect(await said("a.rs", ">=1")).toBe("unknown: Cargo.toml cannot be read: it is not a file");
  });

  test.each(["utf8", "utf16le"])("a manifest in %s with a BOM and CRLF is read all the same", async (encoding) => {
    const files = { "requirements.txt": Buffer.from("\uFEFFsix==1.16\r\nattrs\r\n", encoding) };
    expect(await verdicts(files, "a.py", ["six@>=1", "-attrs"])).toEqual({
      "six@>=1": "due: requirements.txt asks for six 1.16",
      "-attrs": "",
    });
  });
});
