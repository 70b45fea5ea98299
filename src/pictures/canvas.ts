import { clamp, type Point } from "../engine/math.ts";
import type { Color } from "./shapes.ts";

export const CHANNELS = 3;
/** Less coverage than this changes no 8-bit value. */
const INVISIBLE = 1 / 512;

function channelsOf(color: Color): number[] {
  return [1, 3, 5].map((at) => Number.parseInt(color.slice(at, at + 2), 16));
}

/**
 * An RGB image on which polygons are filled with exact anti-aliasing. Each edge notes by how much it changes the
 * coverage of the pixels that it crosses, and a running sum along a row gives the coverage (the method of font-rs).
 */
export class Canvas {
  readonly pixels: Uint8ClampedArray;
  readonly width: number;
  readonly height: number;
  /** All zero between fills. A row has two spare cells for what an edge on the right border passes on. */
  readonly #changes: Float32Array;
  readonly #stride: number;

  constructor(width: number, height: number, background: Color) {
    this.width = width;
    this.height = height;
    this.#stride = width + 2;
    this.#changes = new Float32Array(this.#stride * height);
    this.pixels = new Uint8ClampedArray(width * height * CHANNELS);
    this.pixels.set(channelsOf(background));
    for (let filled = CHANNELS; filled < this.pixels.length; filled *= 2) this.pixels.copyWithin(filled, 0, filled);
  }

  fill(outlines: Point[][], color: Color, opacity = 1): void {
    let [left, top, right, bottom] = [this.width, this.height, 0, 0];
    for (const outline of outlines) {
      const points = outline.map(({ x, y }) => ({ x: clamp(x, 0, this.width), y: clamp(y, 0, this.height) }));
      for (const [index, point] of points.entries()) {
        this.#addEdge(point, points[(index + 1) % points.length]);
        left = Math.min(left, Math.floor(point.x));
        top = Math.min(top, Math.floor(point.y));
        right = Math.max(right, Math.floor(point.x) + 2);
        bottom = Math.max(bottom, Math.ceil(point.y));
      }
    }
    const channels = channelsOf(color);
    for (let row = top; row < bottom; row++) this.#paintRow(row, left, right, channels, opacity);
  }

  #addEdge(from: Point, to: Point): void {
    if (from.y === to.y) return;
    const slope = (to.x - from.x) / (to.y - from.y);
    const winding = Math.sign(to.y - from.y);
    const end = Math.max(from.y, to.y);
    for (let y = Math.min(from.y, to.y); y < end; ) {
      const row = Math.floor(y);
      const next = Math.min(row + 1, end);
      const enters = clamp(from.x + (y - from.y) * slope, 0, this.width);
      const leaves = clamp(from.x + (next - from.y) * slope, 0, this.width);
      this.#addCrossing(row, Math.min(enters, leaves), Math.max(enters, leaves), (next - y) * winding);
      y = next;
    }
  }

  /** Shares an edge's `rise` within one row among the pixels from `left` to `right`. */
  #addCrossing(row: number, left: number, right: number, rise: number): void {
    let x = left;
    do {
      const column = Math.floor(x);
      const next = Math.min(column + 1, right);
      const part = right > left ? (rise * (next - x)) / (right - left) : rise;
      const uncovered = (x + next) / 2 - column;
      this.#changes[row * this.#stride + column] += part * (1 - uncovered);
      this.#changes[row * this.#stride + column + 1] += part * uncovered;
      x = next;
    } while (x < right);
  }

  #paintRow(row: number, left: number, right: number, [red, green, blue]: number[], opacity: number): void {
    const changes = this.#changes;
    const pixels = this.pixels;
    const start = row * this.#stride;
    const end = Math.min(right, this.width);
    let coverage = 0;
    for (let column = left; column < end; column++) {
      coverage += changes[start + column];
      const alpha = Math.min(1, Math.abs(coverage)) * opacity;
      if (alpha < INVISIBLE) continue;
      const at = (row * this.width + column) * CHANNELS;
      pixels[at] += (red - pixels[at]) * alpha;
      pixels[at + 1] += (green - pixels[at + 1]) * alpha;
      pixels[at + 2] += (blue - pixels[at + 2]) * alpha;
    }
    changes.fill(0, start + left, start + right);
  }
}
