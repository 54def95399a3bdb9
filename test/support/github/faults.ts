import { failure, reply } from "./replies.js";

/**
 * Ways for a request to go wrong, for `github.fail`. With `lands`, the request takes effect first. `change` gives the
 * reply to send instead, and `deliver` takes over the socket.
 */
export const faults = {
  /** Answers with an error, and does nothing. */
  status: (status, message = "Server Error", headers = {}) => ({ change: () => failure(status, message, headers) }),
  landsThen502: { lands: true, change: () => reply(502, "<h1>Bad Gateway</h1>", { "content-type": "text/html" }) },
  drops: { deliver: (response) => response.destroy() },
  landsThenDrops: { lands: true, deliver: (response) => response.destroy() },
  hangs: { deliver: () => {} },
  landsThenHangs: { lands: true, deliver: () => {} },
  /** The right status and headers, half of the body, and then the connection breaks. */
  cutShort: {
    lands: true,
    deliver(response, { status, headers, bytes }) {
      response.writeHead(status, { ...headers, "content-length": bytes.length });
      response.write(bytes.subarray(0, bytes.length >> 1), () => response.destroy());
    },
  },
  /** Half of the body, ended as though it were all, as a proxy may do. */
  truncated: {
    lands: true,
    deliver: (response, { status, headers, bytes }) =>
      response.writeHead(status, headers).end(bytes.subarray(0, bytes.length >> 1)),
  },
  /** The hourly limit, which ends in `seconds`. */
  primaryLimit: (seconds, status = 403) => ({
    change(_reply, github) {
      const now = github.now();
      return failure(status, "API rate limit exceeded for user ID 1.", {
        date: new Date(now).toUTCString(),
        "x-ratelimit-remaining": "0",
        "x-ratelimit-reset": String(now / 1000 + seconds),
      });
    },
  }),
  /** A 422 with these `errors`, which may be objects or strings. */
  invalid: (...errors) => ({ change: () => reply(422, { message: "Validation Failed", errors }) }),
  /** The limit on bursts, which does not always say when it ends. */
  secondaryLimit: (seconds, status = 403) =>
    faults.status(
      status,
      "You have exceeded a secondary rate limit. Please wait a few minutes before you try again.",
      seconds === undefined ? {} : { "retry-after": String(seconds) },
    ),
};
