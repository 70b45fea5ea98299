import { Refusal } from "../../library/refusal.ts";
import { sha256Of } from "../../storage/digest.ts";

/** The period of the binding in `wrangler.toml`. It does not tell when a client's own ends. */
export const RATE_PERIOD_SECONDS = 60;

/** An IPv6 client owns a whole /64, so that is what counts as its address. */
function networkOf(address: string): string {
  if (!address.includes(":")) return address;
  const [head, tail = []] = address.split("::").map((half) => half.split(":").filter(Boolean));
  const zeros = Array.from({ length: Math.max(0, 8 - head.length - tail.length) }, () => "0");
  return [...head, ...zeros, ...tail].slice(0, 4).join(":");
}

/** Counts one piece of work against a client: its key if it proved one, else its address. */
export async function throttle(limiter: RateLimit | undefined, request: Request, secret?: string): Promise<void> {
  if (!limiter) return;
  const key = secret ? await sha256Of(secret) : networkOf(request.headers.get("CF-Connecting-IP") ?? "unknown");
  if ((await limiter.limit({ key })).success) return;
  const detail = `Too many uploads or new calculations. Try again in ${RATE_PERIOD_SECONDS} seconds.`;
  throw new Refusal("rate_limited", detail, { "Retry-After": String(RATE_PERIOD_SECONDS) });
}
