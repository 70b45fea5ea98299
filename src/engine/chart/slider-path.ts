import { FIRST_LAZER_FORMAT, type Slider } from "../beatmap.ts";
import { clamp, f32, type Point } from "../math.ts";
import { thinCatmull } from "./curves/catmull.ts";
import { flatten, piecesOf } from "./curves/pieces.ts";
import { addScaled, magnitude, subtract } from "./curves/vector.ts";

export interface PathOptions {
  formatVersion: number;
  /** Only osu!standard thins its Catmull curves. */
  thinsCatmull?: boolean;
  /** −1 on an axis that is mirrored, and 1 on one that is not. */
  mirror?: Point;
}

/** Lengths that differ by no more than this are equal to the game. */
export const LENGTH_TOLERANCE = 1e-7;

const UNMIRRORED: Point = { x: 1, y: 1 };
const HEAD: Point = { x: 0, y: 0 };
/** A vertex takes three numbers: x, y, and its distance along the path. */
const STRIDE = 3;

/** A slider's path as lazer builds it (ppy/osu), relative to the head. */
export class SliderPath {
  /** The vertices in a flat list, because a map has many more of them than it has objects. */
  readonly track: readonly number[];

  constructor(track: readonly number[]) {
    this.track = track;
  }

  get length(): number {
    return this.track[this.track.length - 1];
  }

  get vertices(): Point[] {
    return Array.from({ length: this.track.length / STRIDE }, (_, index) => vertexAt(this.track, index * STRIDE));
  }
}

const vertexAt = (track: readonly number[], at: number): Point => ({ x: track[at], y: track[at + 1] });

/** Writes a shared end point once. */
function append(track: number[], polyline: readonly Point[]): void {
  for (let i = 0; i < polyline.length; i++) {
    const { x, y } = polyline[i];
    const last = track.length - STRIDE;
    if (i === 0 && x === track[last] && y === track[last + 1]) continue;
    track.push(x, y, track[last + 2] + magnitude(f32(x - track[last]), f32(y - track[last + 1])));
  }
}

/** Cuts or extends the path to the declared length. */
function fitToLength(track: number[], declared: number): void {
  let end = track.length - STRIDE;
  if (declared <= 0 || declared === track[end + 2] || end === 0) return;
  while (track[end - 1] >= declared) end -= STRIDE;
  const from = vertexAt(track, end - STRIDE);
  const step = subtract(vertexAt(track, end), from);
  const stepLength = magnitude(step.x, step.y);
  // As in stable, a path that ends on a doubled point is never extended.
  if (stepLength === 0 && declared > track[end + 2]) return;
  const direction = addScaled(HEAD, step, stepLength && 1 / stepLength);
  const { x, y } = addScaled(from, direction, declared - track[end - 1]);
  track.length = end;
  track.push(x, y, declared);
}

export function sliderPath(slider: Slider, options: PathOptions): SliderPath {
  const { formatVersion, thinsCatmull = false, mirror = UNMIRRORED } = options;
  const { controlPoints, x, y } = slider;
  const points = controlPoints.map((point) => ({ x: f32(point.x - x) * mirror.x, y: f32(point.y - y) * mirror.y }));
  const track = [0, 0, 0];
  let lostLength = 0;
  for (const piece of piecesOf(controlPoints, points, formatVersion >= FIRST_LAZER_FORMAT)) {
    if (piece.points.length < 2) continue;
    const thinned = thinsCatmull && piece.curve === "C" ? thinCatmull(flatten(piece)) : null;
    lostLength += thinned?.lostLength ?? 0;
    append(track, thinned?.kept ?? flatten(piece));
  }
  // What thinning lost counts towards the first segment, wherever it was lost.
  for (let at = STRIDE; at < track.length; at += STRIDE) track[at + 2] += lostLength;
  fitToLength(track, slider.length);
  return new SliderPath(track);
}

/** Where in the track the first vertex lies that is at least so far along. */
function vertexReaching(track: readonly number[], along: number): number {
  let low = 0;
  let high = track.length / STRIDE - 1;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (track[middle * STRIDE + 2] < along) low = middle + 1;
    else high = middle;
  }
  return low * STRIDE;
}

/** The point at a share of the path's length, from 0 to 1, relative to the head. */
export function pathPosition({ track, length }: SliderPath, progress: number): Point {
  const along = clamp(progress, 0, 1) * length;
  if (along <= 0) return HEAD;
  const to = vertexReaching(track, along);
  const from = to - STRIDE;
  const segment = track[to + 2] - track[from + 2];
  const share = segment > LENGTH_TOLERANCE ? f32((along - track[from + 2]) / segment) : 0;
  return {
    x: f32(track[from] + f32(f32(track[to] - track[from]) * share)),
    y: f32(track[from + 1] + f32(f32(track[to + 1] - track[from + 1]) * share)),
  };
}
