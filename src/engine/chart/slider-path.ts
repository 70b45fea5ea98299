import { type ControlPoint, type CurveType, FIRST_LAZER_FORMAT, type Slider } from "../beatmap.ts";
import { clamp, f32, lastAtOrBefore, type Point } from "../math.ts";
import { arcVertices, areInLine } from "./curves/arc.ts";
import { bezierVertices } from "./curves/bezier.ts";
import { catmullVertices, thinCatmull } from "./curves/catmull.ts";
import { addScaled, distance, samePoint, subtract } from "./curves/vector.ts";

/** A slider's path as lazer builds it (ppy/osu), relative to the head. */
export interface SliderPath {
  vertices: Point[];
  /** Along the path, to each vertex. */
  distances: number[];
  length: number;
}

export interface PathOptions {
  formatVersion: number;
  /** Only osu!standard thins its Catmull curves. */
  thinsCatmull?: boolean;
  /** −1 on an axis that is mirrored, and 1 on one that is not. */
  mirror?: Point;
}

interface Piece {
  curve: CurveType;
  degree: number | undefined;
  points: Point[];
}

/** Lengths that differ by no more than this are equal to the game. */
export const LENGTH_TOLERANCE = 1e-7;

const UNMIRRORED: Point = { x: 1, y: 1 };

function effectiveCurve(stated: CurveType, stretch: readonly Point[], lazerFormat: boolean): CurveType {
  if (stated !== "P") return stated;
  if (stretch.length !== 3) return "B";
  return !lazerFormat && areInLine(stretch[0], stretch[1], stretch[2]) ? "L" : "P";
}

/** A curve letter begins a stretch, and within a stretch a doubled point begins a new piece. */
function piecesOf(listed: readonly ControlPoint[], points: readonly Point[], lazerFormat: boolean): Piece[] {
  const pieces: Piece[] = [];
  for (let start = 0, next = 1; start < points.length; start = next++) {
    while (next < points.length && !listed[next].curve) next++;
    const { curve: stated = "L", degree } = listed[start];
    const curve = effectiveCurve(stated, points.slice(start, next + 1), lazerFormat);
    // Stable cannot join Catmull pieces, so in its formats only a doubled head splits one.
    const lastSplit = Math.min(next - 2, curve === "C" && !lazerFormat ? start + 1 : next);
    let from = start;
    for (let i = start + 1; i <= lastSplit; i++) {
      if (!samePoint(points[i], points[i - 1])) continue;
      pieces.push({ curve, degree, points: points.slice(from, i) });
      from = i;
    }
    pieces.push({ curve, degree, points: points.slice(from, next + 1) });
  }
  return pieces;
}

function flatten({ curve, degree, points }: Piece): Point[] {
  if (curve === "L") return points;
  if (curve === "C") return catmullVertices(points);
  const arc = curve === "P" && points.length === 3 ? arcVertices(points[0], points[1], points[2]) : null;
  return arc ?? bezierVertices(points, degree);
}

/** Cuts or extends the polyline to the declared length. What thinning lost counts towards the first segment. */
function fitted(vertices: Point[], lostLength: number, declared: number): SliderPath {
  const distances = [0];
  let length = lostLength;
  for (let i = 1; i < vertices.length; i++) {
    length += distance(vertices[i], vertices[i - 1]);
    distances.push(length);
  }
  let end = vertices.length - 1;
  const fits = declared <= 0 || declared === length || end === 0;
  // As in stable, a path that ends on a doubled point is never extended.
  if (fits || (declared > length && samePoint(vertices[end], vertices[end - 1])))
    return { vertices, distances, length };

  while (distances[end - 1] >= declared) end--;
  vertices.length = distances.length = end + 1;
  const [from, towards] = [vertices[end - 1], vertices[end]];
  if (!samePoint(from, towards)) {
    const direction = addScaled({ x: 0, y: 0 }, subtract(towards, from), 1 / distance(towards, from));
    vertices[end] = addScaled(from, direction, declared - distances[end - 1]);
  }
  distances[end] = declared;
  return { vertices, distances, length: declared };
}

export function sliderPath(slider: Slider, options: PathOptions): SliderPath {
  const { formatVersion, thinsCatmull = false, mirror = UNMIRRORED } = options;
  const points = slider.controlPoints.map((point) => ({
    x: f32(point.x - slider.x) * mirror.x,
    y: f32(point.y - slider.y) * mirror.y,
  }));
  const vertices = [points[0]];
  let lostLength = 0;
  for (const piece of piecesOf(slider.controlPoints, points, formatVersion >= FIRST_LAZER_FORMAT)) {
    if (piece.points.length < 2) continue;
    let polyline = flatten(piece);
    if (thinsCatmull && piece.curve === "C") {
      const thinned = thinCatmull(polyline);
      polyline = thinned.kept;
      lostLength += thinned.lostLength;
    }
    const sharesEnd = samePoint(polyline[0], vertices[vertices.length - 1]);
    for (let i = sharesEnd ? 1 : 0; i < polyline.length; i++) vertices.push(polyline[i]);
  }
  return fitted(vertices, lostLength, slider.length);
}

/** The point at a share of the path's length, from 0 to 1, relative to the head. */
export function pathPosition({ vertices, distances, length }: SliderPath, progress: number): Point {
  const along = clamp(progress, 0, 1) * length;
  if (along <= 0) return vertices[0];
  let from = lastAtOrBefore(distances, along, Number);
  if (distances[from] === along) from--;
  const segment = distances[from + 1] - distances[from];
  if (segment <= LENGTH_TOLERANCE) return vertices[from];
  return addScaled(vertices[from], subtract(vertices[from + 1], vertices[from]), (along - distances[from]) / segment);
}
