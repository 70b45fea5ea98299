import { InputError, quote } from "../../input-error.ts";
import type { PlaySetup } from "../../runner/ruleset.ts";

/** What tells which client a play was made on. */
export type Client = Pick<PlaySetup, "clientVersion" | "playedAt">;

/**
 * The releases of lazer that changed judging or scoring, as the dates that name them: 2025_07_10 is 2025.710. Test
 * builds ("tachyon") had some changes earlier. From ppy/osu's history and release tags.
 */
const CHANGES = {
  /** The oldest scoring that is simulated. */
  standardisedScoring: { release: 2024_01_24 },
  /** The score is rounded before the mods' multiplier as well as after it. */
  scoreWithoutMods: { release: 2024_05_19 },
  /** In mania, perfects and greats alone earn an X. */
  lenientManiaRank: { release: 2024_11_22 },
  /** The recording has a frame at each judgement. */
  judgementFrames: { release: 2025_05_30 },
  /** Hit windows end half-way between two whole milliseconds. */
  flooredWindows: { release: 2025_07_10, testBuild: 2025_07_02 },
  /** Mania's key mods cost a tenth of the score. */
  keyModPenalty: { release: 2025_07_18 },
  truncatedPreempt: { release: 2026_01_02 },
  rebalancedMultipliers: { release: 2026_06_20, testBuild: 2026_06_18 },
};

export type LazerChange = keyof typeof CHANGES;

const VERSION = /^(\d{4})\.(\d{3,4})\./;

/** The date in the client's version; failing that, the play's; failing that, a date after every change. */
function buildDate({ clientVersion = "", playedAt = Number.NaN }: Client): number {
  const version = VERSION.exec(clientVersion);
  if (version) return Number(version[1]) * 10_000 + Number(version[2]);
  const date = new Date(playedAt);
  const day = date.getUTCFullYear() * 10_000 + (date.getUTCMonth() + 1) * 100 + date.getUTCDate();
  return Number.isNaN(day) ? Number.POSITIVE_INFINITY : day;
}

/** Whether the play's client already had a change. Ask once for a play, not on every frame. */
export function lazerHas(client: Client, change: LazerChange): boolean {
  const { release, testBuild = release }: { release: number; testBuild?: number } = CHANGES[change];
  const { clientVersion = "" } = client;
  const mayBeTestBuild = VERSION.test(clientVersion) && !clientVersion.includes("-lazer");
  return buildDate(client) >= (mayBeTestBuild ? testBuild : release);
}

/** Refuses a lazer play from before today's scoring. A stable play passes. */
export function checkLazerClient(setup: PlaySetup): void {
  if (!setup.lazer || lazerHas(setup, "standardisedScoring")) return;
  const { clientVersion = "" } = setup;
  const origin = VERSION.test(clientVersion) ? `from lazer ${quote(clientVersion)}` : "dated before 24 January 2024";
  const detail = `The play is ${origin}, when lazer scored differently. Send one from client 2024.124.0 or later.`;
  throw new InputError("unsupported_client", detail);
}

/** A hit window as lazer applies it in osu!standard and taiko. An error on the edge is inside it. */
export function lazerWindow(client: Client, width: number): number {
  return lazerHas(client, "flooredWindows") ? Math.floor(width) - 0.5 : width;
}
