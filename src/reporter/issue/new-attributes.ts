import { foldersAbove } from "../../scan/settings.js";
import type { ReportOptions } from "../options.js";
import type { RepoTodo } from "../repo-todo.js";
import { type Attributes, attributesOf, usable } from "./attributes.js";
import { readCodeOwners } from "./code-owners.js";

export type NewAttributes = (item: RepoTodo) => Attributes;

/**
 * Adds what the folders' configs and CODEOWNERS ask for. Only a new issue gets that: release 1 read neither, and an
 * upgrade must not label or assign the issues that it filed.
 */
export function attributesForNew({ config, settings, assignCodeOwners }: ReportOptions): NewAttributes {
  const ownersOf = assignCodeOwners ? readCodeOwners(settings.root) : undefined;
  return ({ todo, path }) => {
    const configs = [config, ...foldersAbove(todo.path, settings).map((folder) => folder.config)];
    const attributes = attributesOf(todo, {
      ...config,
      tags: configs.flatMap(({ tags = [] }) => tags),
      labels: configs.flatMap(({ labels = [] }) => labels),
      assignees: configs.flatMap(({ assignees = [] }) => assignees),
    });
    const owners = todo.assignees.length === 0 ? (ownersOf?.(path) ?? []) : [];
    return { ...attributes, assignees: usable([...attributes.assignees, ...owners]) };
  };
}
