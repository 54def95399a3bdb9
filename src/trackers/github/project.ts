import * as v from "valibot";
import { PROJECT_NAME } from "../../config/places.js";
import { TrackerError } from "../errors.js";
import type { Issue, Project } from "../tracker.js";
import type { Api } from "./api.js";
import { isRefusal } from "./refusal.js";
import type { Server } from "./server.js";

const ItemReply = v.object({ id: v.number() });

/** `openApi` has the Project's own token. A host in the name is only compared: it never chooses where a request goes. */
export async function openProject(name: string, server: Server, openApi: () => Promise<Api>): Promise<Project> {
  const [, host = server.host, kind, owner = "", number] = PROJECT_NAME.exec(name) ?? [];
  if (host.toLowerCase() !== server.host) {
    throw new TrackerError("not-found", `it is on ${host}, and the issues are on ${server.host}`);
  }
  const api = await openApi();
  const project_number = Number(number);
  return {
    async add({ id }: Issue) {
      const item = { project_number, type: "Issue", id } as const;
      await api
        .write({
          action: "add an issue to a project",
          schema: ItemReply,
          send: ({ rest: { projects } }) =>
            kind === "orgs"
              ? projects.addItemForOrg({ ...item, org: owner })
              : projects.addItemForUser({ ...item, username: owner }),
        })
        .catch(explain);
    },
  };
}

/** The project's own rules may have added the issue first, which is no failure. */
function explain(error: unknown): void {
  if (isRefusal(error, 304) || (isRefusal(error, 422) && /already/i.test(error.reply.text))) return;
  if (!isRefusal(error, 403, 404)) throw error;
  const cure = "check the project's name, that its token may write to it, and that the server has an API for projects";
  throw new TrackerError(error.kind, `${error.reason}; ${cure}`);
}
