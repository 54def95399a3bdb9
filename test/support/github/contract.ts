import Ajv from "ajv";
import addFormats from "ajv-formats";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { ROUTES } from "./router.js";

const PACKAGE = dirname(createRequire(import.meta.url).resolve("@octokit/openapi/package.json"));
const { operations, components } = loadDescription();
const ajv = addFormats(new Ajv({ strict: false, logger: false, inlineRefs: false }), { mode: "fast" });
ajv.addSchema({ $id: "github", components });

export const operationOf = (route) => operations[`${route.method} ${route.template}`];

/** How a request departs from GitHub's API description. A parameter that it does not list is a departure. */
export function checkRequest({ parameters, requestBody }, { query, body }) {
  const problems = [];
  for (const [name, text] of Object.entries(query)) {
    const schema = parameters[name];
    if (schema) problems.push(...check(schema, schema.type === "integer" ? Number(text) : text, name));
    // The description leaves out the cursor that GitHub's own links carry.
    else if (name !== "after") problems.push(`unknown parameter ${name}`);
  }
  if (!requestBody) return body === undefined ? problems : [...problems, "unexpected body"];
  const unknown = Object.keys(body ?? {}).filter((key) => requestBody.properties && !(key in requestBody.properties));
  return [...problems, ...unknown.map((key) => `unknown field ${key}`), ...check(requestBody, body, "request")];
}

/** The description lists every status of success, but only some of failure. */
export function checkReply({ responses }, { status, body }) {
  if (!(status in responses)) return status < 300 ? [`unknown status ${status}`] : [];
  return responses[status] ? check(responses[status], body, "reply") : [];
}

function check(schema, value, dataVar) {
  const validate = ajv.compile(schema);
  return validate(value) ? [] : [ajv.errorsText(validate.errors, { dataVar })];
}

/** The whole description is 13 MB, so the part for our routes is kept on disk. */
function loadDescription() {
  const inputs = [join(PACKAGE, "package.json"), new URL(import.meta.url)].map((path) => readFileSync(path, "utf8"));
  const key = createHash("sha256")
    .update(JSON.stringify([inputs, ROUTES]))
    .digest("hex");
  const path = join(PACKAGE, "../../.cache/issue-scan", `openapi-${key.slice(0, 16)}.json`);
  if (!existsSync(path)) {
    const whole = JSON.parse(readFileSync(join(PACKAGE, "generated/api.github.com.json"), "utf8"));
    const temporary = `${path}.${crypto.randomUUID()}`;
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(temporary, JSON.stringify(trim(whole)));
    renameSync(temporary, path);
  }
  return JSON.parse(readFileSync(path, "utf8"));
}

function trim(whole) {
  const resolve = (node) =>
    node?.$ref
      ?.split("/")
      .slice(1)
      .reduce((parent, key) => parent[key], whole) ?? node;
  const schemas = {};

  /** Copies an OpenAPI 3.0 schema as a JSON Schema, and collects those that it refers to. */
  function convert(node) {
    if (node === null || typeof node !== "object") return node;
    if (Array.isArray(node)) return node.map(convert);
    if (node.$ref) {
      const name = node.$ref.split("/").at(-1);
      if (!(name in schemas)) {
        schemas[name] = {};
        schemas[name] = convert(resolve(node));
      }
      return { $ref: `github${node.$ref}` };
    }
    const { nullable, ...keywords } = node;
    const schema = Object.fromEntries(Object.entries(keywords).map(([key, value]) => [key, convert(value)]));
    return nullable ? { anyOf: [{ type: "null" }, schema] } : schema;
  }

  const schemaOf = (message) => convert(resolve(message)?.content?.["application/json"]?.schema) ?? null;
  const entries = ROUTES.map(({ method, template }) => {
    const { operationId, parameters = [], requestBody, responses } = whole.paths[template][method.toLowerCase()];
    const inQuery = parameters.map(resolve).filter((parameter) => parameter.in === "query");
    const operation = {
      id: operationId,
      parameters: Object.fromEntries(inQuery.map(({ name, schema }) => [name, convert(schema)])),
      requestBody: schemaOf(requestBody),
      responses: Object.fromEntries(Object.entries(responses).map(([status, reply]) => [status, schemaOf(reply)])),
    };
    return [`${method} ${template}`, operation];
  });
  return { operations: Object.fromEntries(entries), components: { schemas } };
}
