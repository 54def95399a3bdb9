import type { Octokit } from "@octokit/rest";
import type * as v from "valibot";
import { isRedirect } from "../http/exchange.js";
import type { Repository, Uncertain } from "../tracker.js";
import type { Answer, Api, Call } from "./api.js";
import { pages } from "./paging.js";
import { Refusal } from "./refusal.js";
import { RepositoryReply } from "./schemas.js";

type Where = Record<"owner" | "repo", string>;
type Send = (rest: Octokit["rest"], where: Where) => ReturnType<Call<unknown>["send"]>;
type Schema<T> = v.GenericSchema<unknown, T>;

/** Calls about one repository, made under the name that it has today. Each `action` is followed by that name. */
export class RepositoryApi {
  #facts: Repository | undefined;

  constructor(
    private readonly api: Api,
    private readonly givenName: string,
  ) {}

  async facts(): Promise<Repository> {
    if (this.#facts) return this.#facts;
    const call = callOn(this.givenName, "read", RepositoryReply, (rest, where) => rest.repos.get(where));
    return (this.#facts = (await this.api.read(call)).value);
  }

  /** The name that it has on GitHub, once that is known. */
  get name(): string {
    return this.#facts?.fullName ?? this.givenName;
  }

  /** Drops what is known, for when the repository may have been renamed. */
  async refresh(): Promise<Repository> {
    this.#facts = undefined;
    return this.facts();
  }

  async read<T>(action: string, schema: Schema<T>, send: Send): Promise<T> {
    return (await this.api.read(await this.#call(action, schema, send))).value;
  }

  async *pages<T>(action: string, schema: Schema<T[]>, send: Send): AsyncGenerator<{ items: T[]; isLast: boolean }> {
    yield* pages(this.api, await this.#call(action, schema, send));
  }

  async readAll<T>(action: string, schema: Schema<T[]>, send: Send): Promise<T[]> {
    const all: T[] = [];
    for await (const { items } of this.pages(action, schema, send)) all.push(...items);
    return all;
  }

  async write<T>(action: string, schema: Schema<T>, send: Send): Promise<T> {
    return (await this.#followingRename(async () => this.api.write(await this.#call(action, schema, send)))).value;
  }

  create<T>(action: string, schema: Schema<T>, send: Send): Promise<Answer<T> | Uncertain> {
    return this.#followingRename(async () => this.api.create(await this.#call(action, schema, send)));
  }

  async #call<T>(action: string, schema: Schema<T>, send: Send): Promise<Call<T>> {
    return callOn((await this.facts()).fullName, action, schema, send);
  }

  /** A write is redirected when the repository is renamed, and when the issue is transferred. Only one is followed. */
  async #followingRename<T>(write: () => Promise<T>): Promise<T> {
    try {
      return await write();
    } catch (error) {
      const formerName = this.name;
      const wasRedirected = error instanceof Refusal && isRedirect(error.reply.status);
      if (wasRedirected && (await this.refresh()).fullName !== formerName) return write();
      throw error;
    }
  }
}

function callOn<T>(fullName: string, action: string, schema: Schema<T>, send: Send): Call<T> {
  const [owner = "", repo = ""] = fullName.split("/");
  return { action: `${action} ${fullName}`, schema, send: ({ rest }) => send(rest, { owner, repo }) };
}
