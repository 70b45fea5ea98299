import { inflateSync } from "fflate";
import { FONT_BLOCKS } from "../../generated/font/glyphs.js";
import type { Point } from "../engine/math.ts";

/** A point of a TrueType contour: on the outline, or the control point of a quadratic curve. In ems, y upwards. */
export interface GlyphPoint extends Point {
  onCurve: boolean;
}

/** Reads the variable-length integers that scripts/build-font.ts writes. */
class Numbers {
  readonly #bytes: Uint8Array;
  at = 0;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
  }

  get done(): boolean {
    return this.at >= this.#bytes.length;
  }

  next(): number {
    let value = 0;
    for (let shift = 0; ; shift += 7) {
      const byte = this.#bytes[this.at++];
      value |= (byte & 127) << shift;
      if (!(byte & 128)) return value;
    }
  }
}

type Block = (typeof FONT_BLOCKS)[number];

/** A block of code points is unpacked when one of them is first needed, so the font costs nothing at start-up. */
const unpacked = new Map<Block, Map<number, Uint8Array>>();

function unpack(block: Block): Map<number, Uint8Array> {
  const binary = atob(block.glyphs);
  const deflated = new Uint8Array(binary.length);
  for (let at = 0; at < binary.length; at++) deflated[at] = binary.charCodeAt(at);
  const bytes = inflateSync(deflated);
  const glyphs = new Map<number, Uint8Array>();
  let codePoint = block.from;
  for (const numbers = new Numbers(bytes); !numbers.done; ) {
    codePoint += numbers.next();
    const size = numbers.next();
    glyphs.set(codePoint, bytes.subarray(numbers.at, numbers.at + size));
    numbers.at += size;
  }
  unpacked.set(block, glyphs);
  return glyphs;
}

function openGlyph(character: string): { advance: number; outline: Numbers; unitsPerEm: number } | undefined {
  const codePoint = character.codePointAt(0) ?? 0;
  const block = FONT_BLOCKS.findLast(({ from }) => codePoint >= from);
  const bytes = block && (unpacked.get(block) ?? unpack(block)).get(codePoint);
  if (!bytes) return undefined;
  const outline = new Numbers(bytes);
  return { advance: outline.next() / block.unitsPerEm, outline, unitsPerEm: block.unitsPerEm };
}

export function hasGlyph(character: string): boolean {
  return openGlyph(character) !== undefined;
}

export function textWidth(text: string, size: number): number {
  return [...text].reduce((width, character) => width + (openGlyph(character)?.advance ?? 0), 0) * size;
}

export function glyphContours(character: string): GlyphPoint[][] {
  const glyph = openGlyph(character);
  const contours: GlyphPoint[][] = [];
  const signed = (zigzag: number): number => (zigzag >>> 1) ^ -(zigzag & 1);
  let x = 0;
  let y = 0;
  while (glyph && !glyph.outline.done) {
    const contour = Array.from({ length: glyph.outline.next() }, (): GlyphPoint => {
      const flagged = glyph.outline.next();
      x += signed(flagged >>> 1);
      y += signed(glyph.outline.next());
      return { x: x / glyph.unitsPerEm, y: y / glyph.unitsPerEm, onCurve: (flagged & 1) === 1 };
    });
    contours.push(contour);
  }
  return contours;
}
