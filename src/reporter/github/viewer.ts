import type { Api } from "./api.js";
import { tolerate } from "./refusal.js";
import { LoginReply } from "./schemas.js";

/** Whose token it is. Undefined for an app's token, which may not ask, and when there is no token. */
export async function viewerOf(api: Api): Promise<string | undefined> {
  if (!api.hasToken) return undefined;
  const answer = await api
    .read({ action: "sign in", send: ({ rest }) => rest.users.getAuthenticated(), schema: LoginReply })
    .catch(tolerate(403));
  return answer?.value;
}
