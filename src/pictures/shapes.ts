import type { Point } from "../engine/math.ts";

export type Color = `#${string}`;

export interface Box extends Point {
  width: number;
  height: number;
}

interface Paint {
  /** Six hexadecimal digits. */
  color: Color;
  opacity?: number;
}

export interface Rect extends Box, Paint {
  kind: "rect";
  radius?: number;
}

export interface Polygon extends Paint {
  kind: "polygon";
  points: Point[];
}

export interface Line extends Paint {
  kind: "line";
  points: Point[];
  width: number;
}

/** `y` is the baseline. */
export interface Text extends Point, Paint {
  kind: "text";
  text: string;
  size: number;
  anchor?: "start" | "middle" | "end";
}

export type Shape = Rect | Polygon | Line | Text;

/** One description serves both SVG and PNG. Later shapes lie on top. */
export interface Picture {
  width: number;
  height: number;
  background: Color;
  /** For screen readers. */
  description: string;
  shapes: Shape[];
}

export function rect(box: Box, color: Color, style: Pick<Rect, "radius" | "opacity"> = {}): Rect {
  return { kind: "rect", ...box, color, ...style };
}

export function text(content: string, x: number, y: number, size: number, color: Color, anchor?: Text["anchor"]): Text {
  return { kind: "text", text: content, x, y, size, color, anchor };
}
