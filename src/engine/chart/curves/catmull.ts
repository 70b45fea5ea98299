import { f32, type Point } from "../../math.ts";
import { add, distance, subtract } from "./vector.ts";

const CHORDS_PER_LEG = 50;
const VERTICES_PER_LEG = 2 * CHORDS_PER_LEG;
const THINNING_DISTANCE = 6;

/** One axis of the leg from `b` to `c`. The order of the roundings is the game's. */
function legAt(a: number, b: number, c: number, d: number, t: number): number {
  const squared = f32(t * t);
  const linear = f32(f32(c - a) * t);
  const quadratic = f32(f32(f32(f32(2 * a - f32(5 * b)) + 4 * c) - d) * squared);
  const cubic = f32(f32(f32(f32(f32(3 * b) - a) - f32(3 * c)) + d) * f32(t * squared));
  return f32(f32(f32(2 * b + linear) + quadratic) + cubic) / 2;
}

/** The chords of a uniform Catmull-Rom curve, each listed by both its ends: inner vertices come twice. */
export function catmullVertices(points: readonly Point[]): Point[] {
  const vertices: Point[] = [];
  for (let leg = 0; leg < points.length - 1; leg++) {
    const [a, b, c] = [points[Math.max(0, leg - 1)], points[leg], points[leg + 1]];
    const d = points[leg + 2] ?? subtract(add(c, c), b);
    for (let chord = 0; chord <= CHORDS_PER_LEG; chord++) {
      const t = f32(chord / CHORDS_PER_LEG);
      const vertex = { x: legAt(a.x, b.x, c.x, d.x, t), y: legAt(a.y, b.y, c.y, d.y, t) };
      if (chord > 0) vertices.push(vertex);
      if (chord < CHORDS_PER_LEG) vertices.push(vertex);
    }
  }
  return vertices;
}

/** Lazer's osu!standard drops close vertices, which would draw bulbs that stable does not show. */
export function thinCatmull(vertices: readonly Point[]): { kept: Point[]; lostLength: number } {
  const kept: Point[] = [];
  let lostLength = 0;
  let anchor: Point | null = null;
  let travelled = 0;
  for (let i = 0; i < vertices.length; i++) {
    if (anchor === null) {
      anchor = vertices[i];
      travelled = 0;
      kept.push(anchor);
      continue;
    }
    const direct = distance(anchor, vertices[i]);
    travelled += distance(vertices[i - 1], vertices[i]);
    if (direct > THINNING_DISTANCE || (i + 1) % VERTICES_PER_LEG === 0) {
      kept.push(vertices[i]);
      lostLength += travelled - direct;
      anchor = null;
    }
  }
  return { kept, lostLength };
}
