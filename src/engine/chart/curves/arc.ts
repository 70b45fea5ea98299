import { f32, type Point } from "../../math.ts";
import { cross, distance, dot, subtract } from "./vector.ts";

const IN_LINE_TOLERANCE = f32(0.001);
/** How far a chord may stray from its arc. */
const CHORD_TOLERANCE = f32(0.1);
const MAX_VERTICES = 1000;
const FULL_TURN = 2 * Math.PI;

export function areInLine(a: Point, b: Point, c: Point): boolean {
  return Math.abs(cross(subtract(b, a), subtract(c, a))) <= IN_LINE_TOLERANCE;
}

/** The centre of the circle through three points that are not in line. */
export function circumcentre(a: Point, b: Point, c: Point): Point {
  const [bc, ca, ab] = [subtract(b, c), subtract(c, a), subtract(a, b)];
  const weighted = (axis: keyof Point, forA: number, forB: number, forC: number): number =>
    f32(f32(f32(forA * bc[axis]) + f32(forB * ca[axis])) + f32(forC * ab[axis]));
  const divisor = 2 * weighted("y", a.x, b.x, c.x);
  const [squareA, squareB, squareC] = [dot(a, a), dot(b, b), dot(c, c)];
  return {
    x: f32(weighted("y", squareA, squareB, squareC) / divisor),
    y: f32(-weighted("x", squareA, squareB, squareC) / divisor),
  };
}

/** Lazer's polyline for the arc from `a` through `b` to `c`, or null where it falls back on a Bézier curve. */
export function arcVertices(a: Point, b: Point, c: Point): Point[] | null {
  if (areInLine(a, b, c)) return null;
  const centre = circumcentre(a, b, c);
  const radius = distance(a, centre);
  const angleOf = (point: Point): number => Math.atan2(f32(point.y - centre.y), f32(point.x - centre.x));
  const [start, end] = [angleOf(a), angleOf(c)];
  const forwards = (end < start ? end + FULL_TURN : end) - start;
  const sweep = cross(subtract(b, a), subtract(c, a)) < 0 ? forwards - FULL_TURN : forwards;

  const chordAngle = 2 * Math.acos(f32(1 - f32(CHORD_TOLERANCE / radius)));
  const count = 2 * radius <= CHORD_TOLERANCE ? 2 : Math.max(2, Math.ceil(Math.abs(sweep) / chordAngle));
  if (Number.isNaN(count) || count >= MAX_VERTICES) return null;

  const vertices: Point[] = [];
  for (let i = 0; i < count; i++) {
    const angle = start + (i / (count - 1)) * sweep;
    vertices.push({
      x: f32(centre.x + f32(f32(Math.cos(angle)) * radius)),
      y: f32(centre.y + f32(f32(Math.sin(angle)) * radius)),
    });
  }
  return vertices;
}
