import type { Frame } from "../../runner/frame.ts";
import type { Judge, PlaySetup } from "../../runner/ruleset.ts";
import { type Leeway, STATISTICS } from "../../runner/score.ts";
import { exactLeeway } from "../shared/leeway.ts";
import type { Field } from "./field.ts";
import type { Lean } from "./margins.ts";

/** How far the end of a broken-off recording can lie from its last judgement. Lazer records on while a play fails. */
const LOOSE_END = { stable: 50, lazer: 1500 };

/** The frames of a play that was broken off, had it stopped a moment sooner or later. */
function withLooseEnd(frames: readonly Frame[], lean: Lean, { lazer }: PlaySetup): readonly Frame[] {
  const last = frames.at(-1);
  if (!last) return frames;
  if (lean > 0) return [...frames, { ...last, time: last.time + LOOSE_END.stable }];
  return frames.filter(({ time }) => time < last.time - LOOSE_END[lazer ? "lazer" : "stable"]);
}

/** Plays the frames again leaning each way. The live play lies between the two. */
export function leewayOf(
  judge: Judge,
  frames: readonly Frame[],
  { setup, objects }: Field,
  leaning: (lean: Lean) => Judge,
): Leeway {
  const own = judge.score();
  const leeway = exactLeeway(own);
  for (const lean of [-1, 1] as const) {
    const other = leaning(lean);
    for (const frame of judge.done ? frames : withLooseEnd(frames, lean, setup)) other.step(frame);
    if (judge.done) other.expire();

    const score = other.score();
    const change = STATISTICS.map((name) => Math.abs((score.statistics[name] ?? 0) - (own.statistics[name] ?? 0)));
    leeway.judgements += Math.ceil(change.reduce((sum, count) => sum + count) / 2);
    leeway.misses = Math.max(leeway.misses, change[STATISTICS.indexOf("miss")]);
    for (const name of ["maxCombo", "totalScore"] as const) {
      leeway[name] = { min: Math.min(leeway[name].min, score[name]), max: Math.max(leeway[name].max, score[name]) };
    }
  }
  // The miss that ends a play need not have a frame, and stable can leave one of two overlapping objects unjudged.
  const isOneOpen = !judge.done || (!setup.lazer && objects.some(({ overlaps }) => overlaps));
  return isOneOpen ? { ...leeway, judgements: leeway.judgements + 1, misses: leeway.misses + 1 } : leeway;
}
