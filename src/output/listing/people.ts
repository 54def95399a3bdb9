// Which logins, addresses and git names are one person. On any doubt they stay apart.
import { groupBy } from "../../groups.js";
import type { Author } from "../../history/authors.js";
import { type ListedTodo, ownersOf } from "./listed-todo.js";

/** Gives the git name of the one person who goes by a name, or else that name itself. */
export type NameOf = (name: string) => string;

const NOREPLY = /^(?:(\d+)[+-])?([^@]+)@users\.noreply\./;
/** What people put before the @ of a domain of their own, and what a whole team shares. */
const NOT_PERSONAL =
  /^(?:admin|bot|build|ci|code|contact|dev|developer|email|git|github|hello|hi|info|mail|me|no-?reply|nobody|none|oss|root|security|support|team|test|ubuntu|unknown|user|you)$/;

const keyOf = (name: string): string => name.replace(/^@/, "").normalize().toLowerCase();

export function namesAmong(authors: readonly Author[]): NameOf {
  const claims = new Map<string, Set<string>>();
  const people = groupBy(withFullNames(authors), ({ person }) => keyOf(person));
  for (const [person, signatures] of people) {
    // Two accounts under one name may be two people.
    const accounts = new Set(signatures.flatMap(addressesOf).flatMap((address) => NOREPLY.exec(address)?.[1] ?? []));
    for (const alias of signatures.flatMap(aliasesOf)) {
      claims.set(alias, (claims.get(alias) ?? new Set<string>()).add(person).add(accounts.size > 1 ? "" : person));
    }
  }
  // `TODO(alex)` may mean any Alex, whoever has the address alex@.
  for (const person of people.keys()) for (const word of person.split(/[\s,]+/)) claims.get(word)?.add(person);

  return (name) => {
    const [person = "", rival] = claims.get(keyOf(name)) ?? [];
    return (rival === undefined ? people.get(person)?.[0]?.person : undefined) ?? name;
  };
}

export function withPeople(entry: ListedTodo, nameOf: NameOf): ListedTodo {
  return { ...entry, people: [...new Set(ownersOf(entry).map(nameOf))] };
}

/** One who signs with a single word is the person with a full name at the same address, if there is just one. */
function withFullNames(authors: readonly Author[]): (Author & { person: string })[] {
  const byAddress = groupBy(authors, ({ email }) => keyOf(email));
  const spellingOf = spellingsIn(byAddress);
  return [...byAddress].flatMap(([email, group]) => {
    const full = fullNamesIn(group).map(spellingOf);
    const only = handleOf(email) !== undefined && new Set(full.map(keyOf)).size === 1 ? full[0] : undefined;
    return group.map((author) => ({ ...author, person: only ?? spellingOf(author.name) }));
  });
}

/** Joins the full names of one GitHub account, and those at one address that differ only by accents or added words. */
function spellingsIn(byAddress: ReadonlyMap<string, readonly Author[]>): NameOf {
  const joined = new Map<string, string>();
  const spellingOf = (name: string): string => {
    const next = joined.get(keyOf(name));
    return next === undefined ? name : spellingOf(next);
  };
  for (const [email, group] of byAddress) {
    const [latest = "", ...others] = fullNamesIn(group);
    for (const name of others.filter((other) => NOREPLY.test(email) || hasSameWords(other, latest))) {
      const [from, to] = [spellingOf(name), spellingOf(latest)];
      if (keyOf(from) !== keyOf(to)) joined.set(keyOf(from), to);
    }
  }
  return spellingOf;
}

function fullNamesIn(authors: readonly Author[]): string[] {
  return authors.map(({ name }) => name).filter((name) => name.includes(" "));
}

function hasSameWords(a: string, b: string): boolean {
  const wordsOf = (name: string): string[] =>
    keyOf(name)
      .normalize("NFD")
      .replace(/\p{M}/gu, "")
      .match(/[\p{L}\p{N}]+/gu) ?? [];
  const [fewer = [], more = []] = [wordsOf(a), wordsOf(b)].sort((x, y) => x.length - y.length);
  return fewer.length > 1 && fewer.every((word) => more.includes(word));
}

function addressesOf({ email, writtenEmail = email }: Author): string[] {
  return [email, writtenEmail].map(keyOf);
}

function aliasesOf(author: Author): string[] {
  const addresses = addressesOf(author);
  const names = [author.name, author.writtenName ?? author.name].map(keyOf);
  return [...names, ...addresses, ...addresses.flatMap((address) => handleOf(address) ?? [])];
}

/** The login in a noreply address, or else the local part if it names a person. */
function handleOf(address: string): string | undefined {
  const handle = NOREPLY.exec(address)?.[2] ?? /^[^@+]+/.exec(address)?.[0];
  return handle === undefined || NOT_PERSONAL.test(handle) ? undefined : handle;
}
