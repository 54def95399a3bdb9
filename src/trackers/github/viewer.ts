import type { Api } from "./api.js";
import { isRefusal } from "./refusal.js";
import { LoginReply } from "./schemas.js";

/** Whose token it is. Undefined for an app's token, which may not ask, and when there is no token. */
export async function viewerOf(api: Api): Promise<string | undefined> {
  if (!api.hasToken) return undefined;
  try {
    const answer = await api.read({
      action: "sign in",
      send: ({ rest }) => rest.users.getAuthenticated(),
      schema: LoginReply,
    });
    return answer.value;
  } catch (error) {
    if (isRefusal(error, 403) && /not accessible/i.test(error.reply.text)) return undefined;
    throw error;
  }
}
