import { createHash } from "node:crypto";
import { copyFile, mkdir, readFile, writeFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { deflateRawSync } from "node:zlib";

const require = createRequire(import.meta.url);
const PACKAGE = dirname(require.resolve("@expo-google-fonts/m-plus-1p/package.json"));
const FONT = join(PACKAGE, "500Medium/MPLUS1p_500Medium.ttf");
const OUTPUT = join(import.meta.dirname, "../generated/font");

/** Code points that are packed together. A picture unpacks only the blocks that its text needs. */
const BLOCK_SIZE = 1024;
/** Kana and kanji are nearly all of the font's weight and are never drawn large, so they get a coarser grid. */
const FIRST_COARSE = 0x3000;
const UNITS_PER_EM = { fine: 500, coarse: 100 };

const NOTICE = "/*! Glyphs of M PLUS 1p. Copyright 2016 The M+ Project Authors. SIL Open Font License 1.1. */";
const TYPES = "export const FONT_BLOCKS: readonly { from: number; unitsPerEm: number; glyphs: string }[];\n";

/** What is used of opentype.js, which has no types. */
interface Glyph {
  advanceWidth: number;
  /** Set once the path has been asked for. */
  points?: { x: number; y: number; onCurve: boolean; lastPointOfContour: boolean }[];
  getPath(): unknown;
}

interface Font {
  unitsPerEm: number;
  tables: { cmap: { glyphIndexMap: Record<number, number> } };
  glyphs: { get(index: number): Glyph };
}

function varints(values: number[]): number[] {
  const bytes: number[] = [];
  for (let value of values) {
    for (; value >= 128; value >>>= 7) bytes.push((value & 127) | 128);
    bytes.push(value);
  }
  return bytes;
}

function zigzag(value: number): number {
  return (value << 1) ^ (value >> 31);
}

/** The advance, then each contour's point count and its points as steps. src/pictures/font.ts reads this. */
function encodeGlyph(glyph: Glyph, scale: number): number[] {
  glyph.getPath();
  const values = [Math.round(glyph.advanceWidth * scale)];
  let contour: number[] = [];
  let pen = { x: 0, y: 0 };
  for (const point of glyph.points ?? []) {
    const next = { x: Math.round(point.x * scale), y: Math.round(point.y * scale) };
    contour.push(zigzag(next.x - pen.x) * 2 + Number(point.onCurve), zigzag(next.y - pen.y));
    pen = next;
    if (!point.lastPointOfContour) continue;
    values.push(contour.length / 2, ...contour);
    contour = [];
  }
  return varints(values);
}

/** For each glyph the step to its code point, its size in bytes, and the glyph; deflated, in base64. */
function encodeBlock(font: Font, from: number, codePoints: number[]): object {
  const unitsPerEm = from < FIRST_COARSE ? UNITS_PER_EM.fine : UNITS_PER_EM.coarse;
  const bytes = codePoints.flatMap((codePoint, at) => {
    const index = font.tables.cmap.glyphIndexMap[codePoint];
    const glyph = encodeGlyph(font.glyphs.get(index), unitsPerEm / font.unitsPerEm);
    return [...varints([codePoint - (codePoints[at - 1] ?? from), glyph.length]), ...glyph];
  });
  return { from, unitsPerEm, glyphs: deflateRawSync(Uint8Array.from(bytes), { level: 9 }).toString("base64") };
}

function encodeFont(font: Font): object[] {
  const { glyphIndexMap } = font.tables.cmap;
  // Glyph 0 is the box that stands for a missing one.
  const codePoints = Object.keys(glyphIndexMap).flatMap((key) => (glyphIndexMap[Number(key)] > 0 ? Number(key) : []));
  const blockOf = (codePoint: number): number => codePoint - (codePoint % BLOCK_SIZE);
  return [...new Set(codePoints.map(blockOf))].map((from) =>
    encodeBlock(
      font,
      from,
      codePoints.filter((codePoint) => blockOf(codePoint) === from),
    ),
  );
}

/** Writes `generated/font/`, the outlines that pictures are lettered with, unless it is up to date. */
export async function buildFont(): Promise<void> {
  const [file, script] = await Promise.all([readFile(FONT), readFile(import.meta.filename)]);
  const stamp = `// ${createHash("sha256").update(file).update(script).digest("hex")}\n`;
  const module = join(OUTPUT, "glyphs.js");
  if ((await readFile(module, "utf8").catch(() => "")).endsWith(stamp)) return;

  const font: Font = require("opentype.js").parse(new Uint8Array(file).buffer);
  await mkdir(OUTPUT, { recursive: true });
  await copyFile(join(PACKAGE, "LICENSE_FONT"), join(OUTPUT, "LICENSE"));
  await writeFile(join(OUTPUT, "glyphs.d.ts"), TYPES);
  await writeFile(module, `${NOTICE}\nexport const FONT_BLOCKS = ${JSON.stringify(encodeFont(font))};\n${stamp}`);
}
