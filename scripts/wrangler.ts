import { type SpawnSyncOptions, type SpawnSyncReturns, spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const WRANGLER = fileURLToPath(new URL("../node_modules/wrangler/bin/wrangler.js", import.meta.url));

/** With these, Wrangler sends no telemetry, checks for no update, and serves no explorer of the local storage. */
export const QUIET_WRANGLER = {
  WRANGLER_SEND_METRICS: "false",
  WRANGLER_SEND_ERROR_REPORTS: "false",
  WRANGLER_HIDE_BANNER: "true",
  WRANGLER_NO_SKILLS_UPDATE_PROMPTS: "true",
  DO_NOT_TRACK: "1",
  CLOUDFLARE_CF_FETCH_ENABLED: "false",
  X_LOCAL_EXPLORER: "false",
  X_LOCAL_OBSERVABILITY: "false",
};

export function wrangler(args: string[], options: SpawnSyncOptions = {}): SpawnSyncReturns<string> {
  const env = { ...process.env, ...QUIET_WRANGLER };
  return spawnSync(process.execPath, [WRANGLER, ...args], { ...options, env, encoding: "utf8" });
}
