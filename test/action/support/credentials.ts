// What actions/checkout leaves in a clone's config, by its version.
import { workspace } from "../../support/workspace.js";
import { authorization } from "./git-server.js";

export function persistToken(checkout, serverUrl, token, version) {
  const setting = [`http.${serverUrl}/.extraheader`, `AUTHORIZATION: ${authorization(token)}`];
  if (version === "v5") {
    checkout.git("config", ...setting);
    return;
  }
  const file = workspace().path("git-credentials-1.config");
  checkout.git("config", "--file", file, ...setting);
  const places = [
    [checkout.path(".git"), file],
    ["/github/workspace/.git", "/github/runner_temp/git-credentials-1.config"],
  ];
  for (const [gitDir, path] of places) {
    checkout.git("config", `includeIf.gitdir:${gitDir}.path`, path);
    if (version !== "v6.0.0") checkout.git("config", `includeIf.gitdir:${gitDir}/worktrees/*.path`, path);
  }
}
