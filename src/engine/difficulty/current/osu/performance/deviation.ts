import { erf, erfInverse, lowerConfidenceBound } from "../../maths/statistics.ts";
import type { OsuAttributes } from "../attributes.ts";
import type { HitWindows } from "../context.ts";
import type { Play } from "./play.ts";

/** So much of the other notes is taken to be as hard to time as the fast ones. */
const SLOW_NOTE_SHARE = 0.1;
/** With fewer 300s than this among them, the hits are taken to be spread evenly. */
const MIN_GREAT_SHARE = 0.01;

/** 300s and 100s follow a normal distribution that is cut off at the edge of the 100's window. */
function innerVariance({ greatHitWindow, okHitWindow }: HitWindows, greats: number, oks: number): number {
  const hits = Math.max(1, greats + oks);
  const greatShare = Math.min(greats / hits, lowerConfidenceBound(greats / hits, hits));
  if (greatShare <= MIN_GREAT_SHARE) return okHitWindow ** 2 / 3;
  const deviation = greatHitWindow / (Math.SQRT2 * erfInverse(greatShare));
  const edge = okHitWindow / deviation;
  const cutOff = (Math.sqrt(2 / Math.PI) * edge * Math.exp(-(edge ** 2) / 2)) / erf(edge / Math.SQRT2);
  return deviation ** 2 * (1 - cutOff);
}

/** 50s are spread evenly over their part of the window. */
function outerVariance({ okHitWindow, mehHitWindow }: HitWindows): number {
  return (mehHitWindow ** 2 + mehHitWindow * okHitWindow + okHitWindow ** 2) / 3;
}

/** The spread of the player's timing in milliseconds, if every mistake fell on a fast note. Null if none was hit. */
export function speedDeviation(map: OsuAttributes, play: Play): number | null {
  const fastNotes = map.speedNoteCount + SLOW_NOTE_SHARE * (play.judged - map.speedNoteCount);
  const hits = fastNotes - play.misses;
  if (play.judged === play.misses || hits <= 0) return null;
  const mehs = Math.min(play.n50, hits);
  const oks = Math.min(play.n100, hits - mehs);
  const inner = innerVariance(map, hits - mehs - oks, oks);
  return Math.sqrt(((hits - mehs) * inner + mehs * outerVariance(map)) / hits);
}
