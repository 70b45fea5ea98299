import type { ControlPoint, CurveType } from "../../beatmap.ts";
import type { Point } from "../../math.ts";
import { arcVertices, areInLine } from "./arc.ts";
import { bezierVertices } from "./bezier.ts";
import { catmullVertices } from "./catmull.ts";
import { samePoint } from "./vector.ts";

/** A part of a slider's path that is one curve. */
export interface Piece {
  curve: CurveType;
  degree: number | undefined;
  points: Point[];
}

function effectiveCurve(stated: CurveType, stretch: readonly Point[], lazerFormat: boolean): CurveType {
  if (stated !== "P") return stated;
  if (stretch.length !== 3) return "B";
  return !lazerFormat && areInLine(stretch[0], stretch[1], stretch[2]) ? "L" : "P";
}

/**
 * A curve letter begins a stretch, and within a stretch a doubled point begins a new piece. `points` are the places of
 * the `listed` ones, relative to the head.
 */
export function piecesOf(listed: readonly ControlPoint[], points: readonly Point[], lazerFormat: boolean): Piece[] {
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

export function flatten({ curve, degree, points }: Piece): Point[] {
  if (curve === "L") return points;
  if (curve === "C") return catmullVertices(points);
  const arc = curve === "P" && points.length === 3 ? arcVertices(points[0], points[1], points[2]) : null;
  return arc ?? bezierVertices(points, degree);
}
