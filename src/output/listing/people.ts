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
const isFullName = (name: string): boolean => name.includes(" ");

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
  return [...groupBy(authors, ({ email }) => keyOf(email))].flatMap(([email, group]) => {
    const full = group.filter(({ name }) => isFullName(name)).map(({ name }) => name);
    const only = handleOf(email) !== undefined && new Set(full.map(keyOf)).size === 1 ? full[0] : undefined;
    return group.map((author) => ({ ...author, person: only ?? author.name }));
  });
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
