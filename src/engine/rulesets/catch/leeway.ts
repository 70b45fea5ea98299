import type { Judgement } from "../../runner/play-object.ts";
import { uncountedFrom } from "../shared/leeway.ts";
import type { CatchChart } from "./chart.ts";
import type { Recording } from "./recording.ts";

/** Whether each object was caught, as far as a play got. */
type Outcome = boolean[];

/** The play with every doubtful object caught, and with every one dropped. */
export function edgeCases(
  { objects, reach }: CatchChart,
  recording: Recording,
  judgingFrames: readonly number[],
): Outcome[] {
  const best: Outcome = [];
  const worst: Outcome = [];
  for (const [index, frame] of judgingFrames.entries()) {
    const { positions, tolerance } = recording.doubt(objects[index], frame);
    const toLeftmost = Math.min(...positions) - objects[index].x;
    const toRightmost = Math.max(...positions) - objects[index].x;
    best.push(Math.max(toLeftmost, -toRightmost) <= reach + tolerance);
    worst.push(Math.max(-toLeftmost, toRightmost) <= reach - tolerance);
  }
  return [best, worst];
}

/** A failed or quit play's header may lack the recording's last objects, or have one more. */
export function otherEndings({ setup }: CatchChart, caught: Outcome, judgements: readonly Judgement[]): Outcome[] {
  const from = uncountedFrom(setup, judgements);
  const certain = caught.slice(0, judgements.findLastIndex(({ judgedAt }) => judgedAt !== null && judgedAt < from) + 1);
  const continued = (allCaught: boolean): Outcome =>
    certain.concat(Array(caught.length + 1 - certain.length).fill(allCaught));
  return [certain, continued(true), continued(false)];
}
