import { catcherReach } from "../../../chart/catch/catcher.ts";
import { dashMargins } from "../../../chart/catch/hyperdash.ts";
import { type CatchObject, mirror } from "../../../chart/catch/objects.ts";
import { clamp, f32 } from "../../../math.ts";
import { hasMod } from "../../../mods/mod.ts";
import type { Conditions } from "../conditions.ts";

/** The way from one fruit or droplet to the next. Distances are signed, scaled, and single precision. */
export interface Move {
  /** In real time, as is the rest. */
  time: number;
  elapsed: number;
  /** `elapsed`, but never too short to react. */
  duration: number;
  /** The least that brings the object well onto the plate. */
  distance: number;
  /** What would bring it onto the plate's centre. */
  exactDistance: number;
  /** The pixels to spare when dashing; negative after a hyperdash. */
  dashMargin: number;
}

/** Distances are scaled so that half the catcher is this wide. */
export const SCALED_REACH = 41;
/** Players keep an object this far inside the plate's edge. */
const SAFETY_MARGIN = 16;
const MIN_DURATION = 40;
/** Above this circle size, a catcher counts as smaller than it is. */
const SMALL_CATCHER_SIZE = 5.5;
const SHRINK_PER_SIZE = 0.0625;

/** Mirrors the objects if the mods do. Single precision matters, since moves are compared for exact equality. */
export function movesOf(
  objects: readonly CatchObject[],
  { settings, mods, clockRate, timeOffset }: Conditions,
): Move[] {
  const reach = catcherReach(settings.cs);
  const margins = dashMargins(objects, reach);
  if (hasMod(mods, "MR")) mirror(objects);
  const shrink = f32(1 - Math.max(0, f32(settings.cs - SMALL_CATCHER_SIZE)) * SHRINK_PER_SIZE);
  const scale = f32(SCALED_REACH / f32(reach * shrink));
  const slack = SCALED_REACH - SAFETY_MARGIN;

  const moves: Move[] = [];
  let player = f32((objects.at(0)?.x ?? 0) * scale);
  for (let i = 1; i < objects.length; i++) {
    const { x, startTime } = objects[i];
    const target = f32(x * scale);
    const reached = clamp(player, f32(target - slack), f32(target + slack));
    const elapsed = (startTime - objects[i - 1].startTime) / clockRate;
    moves.push({
      time: (startTime + timeOffset) / clockRate,
      elapsed,
      duration: Math.max(elapsed, MIN_DURATION),
      distance: f32(reached - player),
      exactDistance: f32(target - player),
      dashMargin: margins[i - 1],
    });
    // A hyperdash ends exactly under its object.
    player = margins[i - 1] < 0 ? target : reached;
  }
  return moves;
}
