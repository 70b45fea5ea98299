import type { ControlPoint, Slider } from "../beatmap.ts";

/** What flattening a path takes, estimated from its control points without doing it. */
export interface CurveWork {
  vertices: number;
  /** Averagings of two points, which grow with the square of a Bézier curve's degree. */
  steps: number;
}

const CATMULL_VERTICES_PER_LEG = 100;
/** Past this many, the game draws an arc as a Bézier curve. */
const MAX_ARC_VERTICES = 1000;
/** A chord that strays 0.1 from its arc spans an angle of about √(0.8 / radius). */
const ARC_FLATNESS = 0.8;
/** A Bézier curve is halved until its second differences, which each halving quarters, are below this. */
const BEZIER_FLATNESS = 0.5;

function arcVertexCount(a: ControlPoint, b: ControlPoint, c: ControlPoint): number {
  const cross = (b.x - a.x) * (c.y - b.y) - (b.y - a.y) * (c.x - b.x);
  if (cross === 0) return 0;
  const turn = Math.atan2(Math.abs(cross), (b.x - a.x) * (c.x - b.x) + (b.y - a.y) * (c.y - b.y));
  const radius = Math.sqrt((c.x - a.x) ** 2 + (c.y - a.y) ** 2) / (2 * Math.sin(turn));
  return Math.min(MAX_ARC_VERTICES, 2 * turn * Math.sqrt(radius / ARC_FLATNESS));
}

/** The curve over the points from `first` to `last`, which a doubled point splits in two. */
function addBezier(points: readonly ControlPoint[], first: number, last: number, work: CurveWork): void {
  let start = first;
  let squaredBend = 0;
  for (let i = first + 1; i <= last; i++) {
    const { x, y } = points[i];
    if (i - start >= 2) {
      const [before, middle] = [points[i - 2], points[i - 1]];
      squaredBend = Math.max(squaredBend, (before.x - 2 * middle.x + x) ** 2 + (before.y - 2 * middle.y + y) ** 2);
    }
    // A doubled point at the very end splits nothing.
    if (i < last && (i + 1 === last || points[i + 1].x !== x || points[i + 1].y !== y)) continue;
    const parts = 1 + Math.sqrt(Math.sqrt(squaredBend) / BEZIER_FLATNESS);
    work.vertices += parts * (i - start);
    work.steps += parts * (i - start) ** 2;
    start = i + 1;
    squaredBend = 0;
  }
}

/** Adds one slider's share to `work`. */
export function addCurveWork({ controlPoints: points }: Slider, work: CurveWork): void {
  for (let first = 0, last = 1; last < points.length; first = last++) {
    while (last < points.length - 1 && !points[last].curve) last++;
    const { curve } = points[first];
    const legs = last - first;
    if (curve === "L") work.vertices += legs;
    else if (curve === "C") work.vertices += legs * CATMULL_VERTICES_PER_LEG;
    else if (curve === "P" && legs === 2)
      work.vertices += arcVertexCount(points[first], points[first + 1], points[last]);
    else addBezier(points, first, last, work);
  }
}
