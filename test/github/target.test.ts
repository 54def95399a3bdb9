import { Command } from "commander";
import { inspect } from "node:util";
import { describe, expect, test } from "vitest";
import { addGitHubOptions, findTarget, requireToken, resolveTarget } from "../../src/cli/github-options.js";
import { parseRemoteUrl } from "../../src/git/remotes.js";
import { pathWith } from "../support/programs.js";
import { CLEAN_ENV, workspace } from "../support/workspace.js";

// Resolving a target makes no request: these contexts have no `fetch`.

const APP = "git@github.com:acme/app.git";
const ENTERPRISE = "git@ghe.example.com:acme/app.git";
const ENTERPRISE_API = "https://ghe.example.com/api/v3";
const GITLAB = "git@gitlab.com:acme/app.git";

function checkout({ remotes = {}, gitConfig = "", env = {}, programs, files }) {
  const space = workspace(files);
  space.git("init", "--quiet");
  const sections = Object.entries(remotes).map(([name, url]) => `[remote "${name}"]\nurl = ${url}\n`);
  space.write({ ".git/config": space.read(".git/config") + sections.join("") + gitConfig });
  return { cwd: space.root, env: { ...CLEAN_ENV, HOME: space.root, PATH: pathWith(programs), ...env } };
}

const resolve = ({ flags = {}, configRepo, ...rest }) => resolveTarget(checkout(rest), flags, configRepo);

test.each([
  ["https://github.com/acme/app", "github.com acme/app"],
  ["https://user:p%40ss@GitHub.com/acme/app.git/", "github.com acme/app"],
  ["https://ghe.example.com:8443/acme/app.js.git", "ghe.example.com:8443 acme/app.js"],
  ["git@github.com:acme/app.git", "github.com acme/app"],
  ["github.com:/acme/app", "github.com acme/app"],
  ["org-123@GITHUB.COM:37signals/app", "github.com 37signals/app"],
  ["ssh://git@ghe.example.com:2222/acme/app.git", "ghe.example.com acme/app"],
  ["git+ssh://git@github.com/acme/app", "github.com acme/app"],
  ["git://github.com/acme/app.git", "github.com acme/app"],
  ["https://github.com@other.example/acme/app", "other.example acme/app"],
  ["git@gitlab.com:group/sub/app.git", "gitlab.com group/sub/app"],
  ["/srv/git/app.git", undefined],
  ["../a:b/app", undefined],
  ["C:\\code\\app", undefined],
  ["file:///srv/acme/app", undefined],
  ["codecommit::us-east-1://app", undefined],
  ["ssh://-v/acme/app", undefined],
  ["", undefined],
])("the remote %s is %s", (url, expected) => {
  const address = parseRemoteUrl(url);
  expect(address && `${address.host} ${address.path}`).toBe(expected);
});

describe("the repository", () => {
  const origin = (url) => ({ remotes: { origin: url } });
  const fork = { remotes: { upstream: APP, origin: "git@github.com:ann/app.git" } };
  const env = { GITHUB_REPOSITORY: "from/env" };
  const CLOUD = "https://api.github.com";

  test.each([
    [origin(APP), `acme/app ${CLOUD} bare`],
    [origin("ssh://git@ssh.github.com:443/acme/app.git"), `acme/app ${CLOUD} bare`],
    [origin("http://www.github.com/acme/app"), `acme/app ${CLOUD} bare`],
    [origin("corp@corp.ghe.com:acme/app.git"), "acme/app https://api.corp.ghe.com bare"],
    [origin(ENTERPRISE), `acme/app ${ENTERPRISE_API} bare`],
    [origin("http://ghe.example.com/acme/app"), `acme/app ${ENTERPRISE_API} bare`],
    [{ ...origin("gh:acme/app"), gitConfig: '[url "git@github.com:"]\ninsteadOf = gh:' }, `acme/app ${CLOUD} bare`],
    [
      { ...origin(APP), gitConfig: '[url "https://mirror.example/"]\ninsteadOf = git@github.com:' },
      `acme/app ${CLOUD} bare`,
    ],
    [
      { ...origin("work:acme/app"), programs: { ssh: '[ "$*" = "-G work" ] && echo hostname github.com' } },
      `acme/app ${CLOUD} bare`,
    ],
    [{ ...origin(ENTERPRISE), programs: { ssh: "echo hostname 192.0.2.1" } }, `acme/app ${ENTERPRISE_API} bare`],
    [{ remotes: { "my.remote": APP } }, `acme/app ${CLOUD} bare`],
    [fork, `ann/app ${CLOUD} bare`],
    [{ ...fork, gitConfig: '[remote "upstream"]\ngh-resolved = base' }, `acme/app ${CLOUD} bare`],
    [{ ...fork, flags: { repo: "Acme/App" } }, `Acme/App ${CLOUD} bare`],
    [{ ...fork, flags: { repo: "acme/tracker" } }, `acme/tracker ${CLOUD} long`],
    [{ remotes: { origin: ENTERPRISE, upstream: APP } }, `acme/app ${ENTERPRISE_API} bare`],
    [{ ...origin(ENTERPRISE), flags: { repo: "acme/tracker" } }, `acme/tracker ${ENTERPRISE_API} long`],
    [{ ...origin(GITLAB), flags: { repo: "acme/app" } }, `acme/app ${CLOUD} long`],
    [{ ...origin("/srv/git/app.git"), env }, `from/env ${CLOUD} bare`],
    [{ ...origin(APP), env }, `from/env ${CLOUD} long`],
    [{ env, configRepo: "from/config" }, `from/config ${CLOUD} bare`],
    [{ env, configRepo: "from/config", flags: { repo: "from/flag" } }, `from/flag ${CLOUD} bare`],
    [{ env: { ...env, GH_HOST: "ghe.example.com" } }, `from/env ${ENTERPRISE_API} bare`],
    [{ ...origin(APP), env: { GITHUB_REPOSITORY: "", GITHUB_API_URL: "" } }, `acme/app ${CLOUD} bare`],
    [{ ...origin(APP), env: { GITHUB_API_URL: `${ENTERPRISE_API}/` } }, `acme/app ${ENTERPRISE_API} bare`],
    [
      { env: { ...env, GITHUB_API_URL: ENTERPRISE_API }, flags: { apiUrl: "http://github.com" } },
      `from/env ${CLOUD} bare`,
    ],
  ])("%j gives %s", async (setting, expected) => {
    const { repository, apiUrl, ownsBareReferences } = await resolve(setting);
    expect(`${repository} ${apiUrl} ${ownsBareReferences ? "bare" : "long"}`).toBe(expected);
  });

  test.each([
    [{}, "no git remote names one.\nName it with --repo owner/name."],
    [
      { remotes: { origin: GITLAB, upstream: APP } },
      "the git remote origin (on gitlab.com) is not a GitHub repository",
    ],
    [{ remotes: { a: APP, b: ENTERPRISE } }, "there are several git remotes (a, b) and none is origin"],
    [{ remotes: { origin: "/srv/git/private.git", upstream: APP } }, "origin (on this machine) is not a GitHub"],
    [{ flags: { repo: "https://secret@github.com/acme/app" } }, "--repo must have the form owner/name"],
    [{ flags: { repo: "" } }, "--repo must have the form owner/name"],
    [{ configRepo: "other.example/acme/app" }, '"repo" in the config file must have the form owner/name'],
    [{ env, flags: { apiUrl: "https://me:secret@ghe.example.com" } }, "--api-url is not an API address"],
    [{ env: { ...env, GITHUB_API_URL: "ghe.example.com" } }, "GITHUB_API_URL is not an API address"],
    [{ env: { ...env, GH_HOST: "a/b" } }, "GH_HOST is not a host name"],
    [
      { env: { ...env, GH_TOKEN: "secret\nsecret" } },
      "the token from GH_TOKEN is empty, or holds a space, a line break",
    ],
  ])("%j is an error", async (setting, message) => {
    const error = await resolve(setting).catch((thrown) => thrown);
    expect(error.message).toContain(message);
    expect(inspect(error)).not.toContain("secret");
  });

  test("may be unknown to a caller that can do without", async () => {
    expect(await findTarget(checkout({}), {})).toBeUndefined();
  });
});

describe("the token", () => {
  const CLOUD_TOKENS = { GH_TOKEN: "a", GITHUB_TOKEN: "b" };
  const ALL = { ...CLOUD_TOKENS, GH_ENTERPRISE_TOKEN: "c", GITHUB_ENTERPRISE_TOKEN: "d" };
  /** Like the real one, it prefers a variable to its own login. */
  const gh = 'echo "${GH_ENTERPRISE_TOKEN:-${GH_TOKEN:-$([ "$4" = github.com ] && echo from-gh)}}"';

  test.each([
    [APP, undefined, ALL, "GH_TOKEN"],
    [APP, undefined, { ...ALL, GH_TOKEN: " " }, "GITHUB_TOKEN"],
    [APP, undefined, { GH_ENTERPRISE_TOKEN: "c" }, "`gh auth token`"],
    ["corp@corp.ghe.com:acme/app", undefined, ALL, "GH_TOKEN"],
    [ENTERPRISE, undefined, ALL, undefined],
    [ENTERPRISE, undefined, { ...ALL, GH_HOST: "other.example.com" }, undefined],
    [ENTERPRISE, undefined, { ...ALL, GH_HOST: "ghe.example.com" }, "GH_ENTERPRISE_TOKEN"],
    [ENTERPRISE, undefined, { ...CLOUD_TOKENS, GH_HOST: "ghe.example.com" }, undefined],
    ["https://github.com.example.com/acme/app", undefined, ALL, undefined],
    ["https://notgithub.com/acme/app", undefined, ALL, undefined],
    ["http://127.0.0.1:8080/acme/app", undefined, CLOUD_TOKENS, undefined],
    [APP, ENTERPRISE_API, { ...ALL, GH_ENTERPRISE_TOKEN: "" }, "GITHUB_ENTERPRISE_TOKEN"],
    [APP, ENTERPRISE_API, CLOUD_TOKENS, undefined],
    [APP, ENTERPRISE_API, { ...CLOUD_TOKENS, GITHUB_API_URL: "https://api.github.com" }, undefined],
    [APP, undefined, { GITHUB_TOKEN: "b", GITHUB_API_URL: ENTERPRISE_API }, "GITHUB_TOKEN"],
    [APP, "http://127.0.0.1:8080", CLOUD_TOKENS, "GH_TOKEN"],
    [APP, "http://127.0.0.1.example.com", CLOUD_TOKENS, undefined],
  ])("for the remote %s, --api-url %s and %j comes from %s", async (origin, apiUrl, env, source) => {
    const { token } = await resolve({ remotes: { origin }, flags: { apiUrl }, env, programs: { gh } });
    expect(token?.source).toBe(source);
  });

  test.each([
    [APP, "cloud"],
    [ENTERPRISE, "enterprise"],
    ["git@other.example.com:acme/app", undefined],
  ])("stored for the host of %s comes before gh's", async (origin, expected) => {
    const hosts = { "github.com": { token: "cloud" }, "ghe.example.com": { token: "enterprise" } };
    const files = { ".config/issue-scan/logins.json": JSON.stringify({ version: 1, hosts }) };
    expect((await resolve({ remotes: { origin }, files, programs: { gh } })).token?.value).toBe(expected);
  });

  test("is not asked of gh for a host that gh would take for github.com", async () => {
    const remotes = { origin: "https://pages.github.com/acme/app" };
    expect((await resolve({ remotes, programs: { gh: "echo cloud" } })).token).toBeUndefined();
  });

  test("loses a stray line end, and does not show in a dump of the target", async () => {
    const target = await resolve({ remotes: { origin: APP }, env: { GH_TOKEN: "secret\r\n" } });
    expect(target.token.value).toBe("secret");
    expect(inspect(target) + JSON.stringify(target)).not.toContain("secret");
  });

  test.each([
    [APP, {}, "https://github.com/settings/tokens, then set GH_TOKEN or run `issue-scan auth login`"],
    [APP, { GITHUB_ACTIONS: "true" }, "GITHUB_TOKEN: ${{ github.token }}"],
    [ENTERPRISE, {}, "set GH_HOST=ghe.example.com and GH_ENTERPRISE_TOKEN"],
    [ENTERPRISE, { GH_HOST: "ghe.example.com" }, "run `issue-scan auth login --hostname ghe.example.com`"],
  ])("that is missing for %s with %j says how to get one", async (origin, env, message) => {
    const context = checkout({ remotes: { origin }, env });
    const target = await resolveTarget(context, {});
    expect(() => requireToken(context, target)).toThrow(message);
  });
});

describe("--write-interval", () => {
  function parse(...args) {
    const command = new Command().exitOverride().configureOutput({ writeErr: () => {} });
    return addGitHubOptions(command, { writes: true }).parse(args, { from: "user" }).opts();
  }

  test("is a number, and unset unless given", () => {
    expect([parse("--write-interval", "0"), parse()]).toEqual([{ writeInterval: 0 }, {}]);
  });

  test.each(["-1", "1.5", "1s", "", "99999999999"])("cannot be %j", (value) => {
    expect(() => parse(`--write-interval=${value}`)).toThrow("whole number of milliseconds");
  });
});
