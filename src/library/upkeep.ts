import { findStaleBeatmaps } from "../storage/beatmaps.ts";
import { sweepGarbage } from "../storage/garbage.ts";
import { findStaleScores } from "../storage/scores.ts";
import { removeAbandonedSpools } from "../storage/spool.ts";
import { upToDateBeatmap } from "./beatmaps.ts";
import { calculatorVersions } from "./calculations.ts";
import { upToDateScore } from "./scores.ts";
import type { Services } from "./services.ts";

/** Of maps and of scores. Each takes up to three D1 queries, and a request may make 1,000. */
const STALE_PER_RUN = 100;

/** One bounded round of housekeeping: stale stars and pp are calculated again, and leftover files deleted. */
export async function runUpkeep(services: Services): Promise<{ beatmaps: number; scores: number; done: boolean }> {
  const { store } = services;
  const calculators = calculatorVersions(services);
  const maps = await findStaleBeatmaps(store, calculators, STALE_PER_RUN);
  for (const map of maps) await upToDateBeatmap(services, map);
  const scores = await findStaleScores(store, calculators, STALE_PER_RUN);
  for (const score of scores) await upToDateScore(services, score);
  await sweepGarbage(store);
  await removeAbandonedSpools(store);
  return { beatmaps: maps.length, scores: scores.length, done: Math.max(maps.length, scores.length) < STALE_PER_RUN };
}
