import { Api } from "../../../src/trackers/github/api.js";
import { gitHubClient } from "../../../src/trackers/github/client.js";
import { serverFromApiUrl } from "../../../src/trackers/github/server.js";
import { Token } from "../../../src/trackers/github/tokens.js";
import { TOKENS } from "./world.js";

/** The real client, pointed at a fake. It records its waits and what it says of them, and does not wait. */
export function connectTo(github, { token = TOKENS.writer, repository = github.repo.fullName, ...options } = {}) {
  const [waits, messages] = [[], []];
  const api = new Api({
    apiUrl: github.apiUrl,
    token: token ? new Token(token, "GH_TOKEN") : undefined,
    fetch,
    sleep: async (milliseconds) => void waits.push(milliseconds),
    onWait: (message) => messages.push(message),
    ...options,
  });
  return { tracker: gitHubClient(api, serverFromApiUrl(github.apiUrl, {}), repository), waits, messages };
}
