import type { Target } from "./target.ts";

/** Objects that overlap in time, or nearly, do not lock each other. */
const OVERLAP_ALLOWANCE = 3;

/** Whether a press on a target is refused, given the objects on screen in map order. */
export type NoteLock = (live: readonly Target[], target: Target, time: number) => boolean;

function liesUnderStack(live: readonly Target[], target: Target): boolean {
  const above = live[live.indexOf(target) - 1];
  return target.object.kind === "circle" && above !== undefined && !above.judged && above.object.stackHeight > 0;
}

/** Stable's, and Classic's: every earlier object must be judged, a slider to its very end. */
export const classicLock: NoteLock = (live, target) =>
  liesUnderStack(live, target) ||
  live.some(({ judged, object }) => !judged && object.endTime + OVERLAP_ALLOWANCE < target.object.startTime);

/** Stable's until early 2019, as circlecore has it: an earlier object locks only while its own window is open. */
export const oldStableLock: NoteLock = (live, target, time) =>
  liesUnderStack(live, target) ||
  live.some(
    ({ judged, object }) =>
      !judged && object.startTime < target.object.startTime && time <= object.startTime + object.hitWindow,
  );

/** Lazer's: the circle or head before the target locks it only until its own time has come. */
export const lazerLock: NoteLock = (live, target, time) => {
  const before = live.findLast(({ object }) => object.kind !== "spinner" && object.startTime < target.object.startTime);
  return before?.awaitsPress === true && time < before.object.startTime;
};
