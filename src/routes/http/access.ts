import { Refusal } from "../../library/refusal.ts";
import type { Access } from "./route.ts";

export interface Secrets {
  ADMIN_TOKEN?: string;
  /** Separated by commas or spaces. */
  API_KEYS?: string;
}

const digestOf = (text: string): Promise<ArrayBuffer> =>
  crypto.subtle.digest("SHA-256", new TextEncoder().encode(text));

/** Compares digests, which have one length, and always with every secret: the time taken says nothing about them. */
async function isOneOf(token: string, secrets: readonly string[]): Promise<boolean> {
  const [given, ...known] = await Promise.all([token, ...secrets].map(digestOf));
  return known.filter((secret) => crypto.subtle.timingSafeEqual(given, secret)).length > 0;
}

function unauthorized(detail: string): Refusal {
  return new Refusal("unauthorized", detail, { "WWW-Authenticate": "Bearer" });
}

/** Throws unless the request may use a route. Gives the secret that it proved, if it needed one. */
export async function authorise(request: Request, access: Access, secrets: Secrets): Promise<string | undefined> {
  const apiKeys = secrets.API_KEYS?.split(/[\s,]+/).filter(Boolean) ?? [];
  if (access === "read" || (access === "write" && !secrets.API_KEYS?.trim())) return undefined;

  const adminToken = secrets.ADMIN_TOKEN?.trim();
  if (access === "admin" && !adminToken) {
    throw unauthorized("Admin routes are off because the service has no ADMIN_TOKEN. Set that secret to use them.");
  }
  const token = /^Bearer\s+(.+)$/i.exec(request.headers.get("Authorization") ?? "")?.[1];
  const accepted = [...(adminToken ? [adminToken] : []), ...(access === "write" ? apiKeys : [])];
  if (token && (await isOneOf(token, accepted))) return token;
  const wanted = access === "admin" ? "the admin token" : "an API key";
  throw unauthorized(
    `This route needs ${wanted}${token ? ", and that is not what was sent" : ""}. Send "Authorization: Bearer …".`,
  );
}
