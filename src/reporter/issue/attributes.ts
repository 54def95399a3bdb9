import { normalizeTag } from "../../comments/tags.js";
import type { Todo } from "../../comments/todo.js";
import type { Config } from "../../config/schema.js";
import type { Marker } from "../../trackers/marker.js";
import { sameName } from "../../trackers/names.js";

const DEFAULT_LABEL = "todo";
const MAX_NAME = 50;
const MAX_NAMES = 30;
const MAX_MILESTONE = 255;

/** What a comment and the config ask for on an issue. */
export type Attributes = Pick<Marker, "labels" | "assignees" | "milestone">;

export function commonLabel(config: Config): string {
  return config.label ?? DEFAULT_LABEL;
}

export function attributesOf(todo: Todo, config: Config): Attributes {
  const ofTag = (config.tags ?? []).flatMap((tag) =>
    typeof tag !== "string" && tag.label !== undefined && normalizeTag(tag.name) === todo.tag ? [tag.label] : [],
  );
  return {
    labels: usable([commonLabel(config), ...ofTag, ...(config.labels ?? []), ...todo.labels]),
    assignees: usable([...todo.assignees, ...(config.assignees ?? [])]),
    milestone: (todo.milestone ?? config.milestone)?.slice(0, MAX_MILESTONE) ?? null,
  };
}

/** What the comment asks for that a tracker would refuse for its length or number. */
export function excessOf(todo: Todo, { labels, assignees }: Attributes): string[] {
  return [...without(todo.labels, labels), ...without(todo.assignees, assignees)];
}

/** What has not been asked for before. So a label that someone took off stays off. */
export function newAttributes(now: Attributes, before: Attributes): Attributes {
  return {
    labels: without(now.labels, before.labels),
    assignees: without(now.assignees, before.assignees),
    milestone: now.milestone === before.milestone ? null : now.milestone,
  };
}

export function hasAttributes({ labels, assignees, milestone }: Attributes): boolean {
  return labels.length > 0 || assignees.length > 0 || milestone !== null;
}

export function without(names: readonly string[], others: readonly string[]): string[] {
  return names.filter((name) => !others.some((other) => sameName(name, other)));
}

export function usable(names: readonly string[]): string[] {
  const fitting = names.filter((name) => name !== "" && name.length <= MAX_NAME).slice(0, MAX_NAMES);
  return fitting.filter((name, index) => fitting.findIndex((other) => sameName(name, other)) === index);
}
