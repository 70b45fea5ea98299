import type { Point } from "../math.ts";
import { distance } from "./curves/vector.ts";

/** An object before stacking, at its head. A spinner lies at the playfield's centre. */
export interface Stackable extends Point {
  kind: "circle" | "slider" | "spinner";
  startTime: number;
  endTime: number;
  /** Where the ball ends. For a circle or spinner, its own place. */
  tail: Point;
  /** The far end of the path, whatever the repeats. For a circle or spinner, its own place. */
  pathEnd: Point;
}

const STACK_DISTANCE = 3;
const FIRST_FORMAT_WITH_CHAINS = 6;

function areClose(a: Point, b: Point): boolean {
  return Math.abs(a.x - b.x) < STACK_DISTANCE && distance(a, b) < STACK_DISTANCE;
}

function chainFromSlider(objects: readonly Stackable[], heights: Int32Array, starter: number, limit: number): void {
  let top = starter;
  for (let i = starter - 1; i >= 0; i--) {
    const earlier = objects[i];
    if (objects[top].startTime - earlier.startTime > limit) return;
    if (earlier.kind === "spinner" || !areClose(earlier.tail, objects[top])) continue;
    heights[i] = heights[top] + 1;
    top = i;
  }
}

function chainFromCircle(objects: readonly Stackable[], heights: Int32Array, starter: number, limit: number): void {
  let top = starter;
  for (let i = starter - 1; i >= 0; i--) {
    const earlier = objects[i];
    if (earlier.kind === "spinner") continue;
    if (Math.trunc(objects[top].startTime) - Math.trunc(earlier.endTime) > limit) return;
    if (earlier.kind === "slider" && areClose(earlier.tail, objects[top])) {
      // Objects under a slider's tail stack away from it, down and to the right.
      const drop = heights[top] - heights[i] + 1;
      for (let later = i + 1; later <= starter; later++) {
        if (areClose(earlier.tail, objects[later])) heights[later] -= drop;
      }
      return;
    }
    if (areClose(earlier, objects[top])) {
      heights[i] = heights[top] + 1;
      top = i;
    }
  }
}

function stackOnBase(objects: readonly Stackable[], heights: Int32Array, index: number, limit: number): void {
  const base = objects[index];
  let reference = base.endTime;
  let underPathEnd = 0;
  for (let i = index + 1; i < objects.length && objects[i].startTime - limit <= reference; i++) {
    if (areClose(objects[i], base)) heights[index]++;
    else if (areClose(objects[i], base.pathEnd)) heights[i] -= ++underPathEnd;
    else continue;
    reference = objects[i].startTime;
  }
}

/**
 * Each object's level in its stack, by the rules of ppy/osu. `timeLimit` is the preempt times the map's stack
 * leniency. A spinner may be given a level, but never moves.
 */
export function stackHeights(objects: readonly Stackable[], timeLimit: number, formatVersion: number): Int32Array {
  const heights = new Int32Array(objects.length);
  if (formatVersion < FIRST_FORMAT_WITH_CHAINS) {
    for (let i = 0; i < objects.length; i++) {
      if (heights[i] === 0 || objects[i].kind === "slider") stackOnBase(objects, heights, i, timeLimit);
    }
    return heights;
  }
  for (let i = objects.length - 1; i > 0; i--) {
    if (heights[i] !== 0) continue;
    if (objects[i].kind === "circle") chainFromCircle(objects, heights, i, timeLimit);
    else if (objects[i].kind === "slider") chainFromSlider(objects, heights, i, timeLimit);
  }
  return heights;
}
