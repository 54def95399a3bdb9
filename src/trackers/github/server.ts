import { UserError } from "../../errors.js";

export type Variables = Readonly<Record<string, string | undefined>>;

/** Where one GitHub is. */
export interface Server {
  /** The web host, in lower case, with its port if it has one. Logins are stored under this name. */
  host: string;
  /** Neither address ends in `/`. */
  apiUrl: string;
  webUrl: string;
  /** Who chose it, which decides the tokens that it may be sent. */
  chosenBy: "--api-url" | "GITHUB_API_URL" | "hostname" | "remote";
}

export const GITHUB_COM = "github.com";
/** github.com or a tenant of ghe.com, with any of the names that they are also reached by. */
const CLOUD_HOST = /^(?:(?:api|www|ssh)\.)?(github\.com|[a-z\d-]+\.ghe\.com)$/;

/** Whether GitHub itself runs it, as against an Enterprise Server. */
export function isCloud(host: string): boolean {
  return CLOUD_HOST.test(host);
}

export function isLoopback(host: string): boolean {
  return /^(localhost|127\.\d+\.\d+\.\d+|\[::1\])(:\d+)?$/.test(host);
}

/** The server with this web host. Plain HTTP is never assumed for another machine. */
export function serverAtHost(name: string, chosenBy: Server["chosenBy"], protocol = "https:"): Server {
  const cloud = CLOUD_HOST.exec(name)?.[1];
  if (cloud) return { host: cloud, apiUrl: `https://api.${cloud}`, webUrl: `https://${cloud}`, chosenBy };
  const webUrl = `${protocol === "http:" && isLoopback(name) ? "http" : "https"}://${name}`;
  return { host: name, apiUrl: `${webUrl}/api/v3`, webUrl, chosenBy };
}

/** The server that a person named, with or without a scheme. `origin` is the flag or variable that held the name. */
export function serverNamed(text: string, origin: string): Server {
  const url = parseAddress(text.includes("://") ? text : `https://${text}`);
  if (url?.pathname !== "/") throw new UserError(`${origin} is not a host name.\nWrite it like github.example.com.`);
  return serverAtHost(url.host, "hostname", url.protocol);
}

/** The server that `--api-url` or else `GITHUB_API_URL` names, if either is set. */
export function serverFromApiUrl(flag: string | undefined, env: Variables): Server | undefined {
  const text = flag ?? (env.GITHUB_API_URL || undefined);
  if (text === undefined) return undefined;
  const chosenBy = text === env.GITHUB_API_URL ? "GITHUB_API_URL" : "--api-url";
  const url = parseAddress(text);
  if (!url) {
    throw new UserError(
      `${chosenBy} is not an API address.\nWrite it like https://github.example.com/api/v3, with no password or query.`,
    );
  }
  if (isCloud(url.host)) return serverAtHost(url.host, chosenBy);
  return { host: url.host, apiUrl: url.origin + url.pathname.replace(/\/+$/, ""), webUrl: url.origin, chosenBy };
}

/** The server to use when nothing else names one. */
export function defaultServer(env: Variables): Server {
  return serverNamed(env.GH_HOST || GITHUB_COM, "GH_HOST");
}

function parseAddress(text: string): URL | undefined {
  const url = /^https?:\/\//i.test(text) && URL.canParse(text) ? new URL(text) : undefined;
  return url && !url.username && !url.password && !url.search && !url.hash ? url : undefined;
}

/** Whether it has the form `owner/name`, and so is safe in a URL's path. */
export function isRepositoryName(text: string): boolean {
  return /^\w[\w.-]*\/(?!\.\.?$)[\w.-]+$/.test(text);
}
