const DOCUMENTATION = "https://docs.github.com/rest";
/** GitHub refuses to skip this many items by page number, and asks for a cursor. */
const MOST_SKIPPED = 9900;

export const reply = (status, body, headers = {}) => ({ status, body, headers });
export const failure = (status, message, headers) =>
  reply(status, { message, documentation_url: DOCUMENTATION }, headers);
export const notFound = () => failure(404, "Not Found");
export const redirect = (status, location) => failure(status, "Moved Permanently", { location });

export function invalid(resource, field, code, message) {
  const errors = [{ resource, field, code, message }];
  return reply(422, { message: "Validation Failed", errors, documentation_url: DOCUMENTATION });
}

/** One page of `items`, in the order of `keyOf`. As on GitHub, the next link has a cursor, and there is no last link. */
export function page({ github, repo, rest, query }, items, render, keyOf = (item) => item.id) {
  const size = Math.min(Number(query.per_page ?? 30), 100);
  const number = Number(query.page ?? 1);
  const skipped = query.after ? 0 : (number - 1) * size;
  if (skipped >= MOST_SKIPPED) return failure(422, "Use cursor based pagination for large datasets");

  const after = query.after ? Number(atob(query.after)) : -Infinity;
  const remaining = items.filter((item) => keyOf(item) > after).sort((a, b) => keyOf(a) - keyOf(b));
  const shown = remaining.slice(skipped, skipped + size);
  if (skipped + size >= remaining.length) return reply(200, shown.map(render));

  const next = new URLSearchParams({ ...query, page: number + 1, after: btoa(keyOf(shown.at(-1))) });
  return reply(200, shown.map(render), {
    link: `<${github.apiUrl}/repositories/${repo.id}${rest}?${next}>; rel="next"`,
  });
}
