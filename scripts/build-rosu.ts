import { mkdir, readFile, writeFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

const PACKAGE = dirname(createRequire(import.meta.url).resolve("rosu-pp-js"));
const OUTPUT = join(import.meta.dirname, "../generated/rosu");

/** Half of a Worker's memory. With a maximum, runaway allocation is an error that can be caught. */
const MAX_MEMORY_BYTES = 64 * 1024 * 1024;
const PAGE_BYTES = 65_536;
const WASM_HEADER_BYTES = 8;
const MEMORY_SECTION = 5;

/** What ties the published glue to Node, and what takes its place. */
const NODE_PARTS = [
  ["const { TextDecoder, TextEncoder, inspect } = require(`util`);", "const inspect = { custom: Symbol() };"],
  ["const path = require('path').join(__dirname, 'rosu_pp_js_bg.wasm');", ""],
  ["const bytes = require('fs').readFileSync(path);", ""],
  ["const wasmModule = new WebAssembly.Module(bytes);", ""],
];

const TYPES = `import type * as Api from "rosu-pp-js";

export type Rosu = typeof Api & { __wasm: { memory: WebAssembly.Memory } };
export const ROSU_VERSION: string;
export function createRosu(wasmModule: WebAssembly.Module): Rosu;
`;

/** Each call of the factory is an instance of its own. Without finalizers, the collector frees it as a whole. */
function asFactory(glue: string, version: string): string {
  const body = NODE_PARTS.reduce((text, [part, replacement]) => {
    if (!text.includes(part)) throw new Error(`rosu-pp-js no longer has "${part}". Update scripts/build-rosu.ts.`);
    return text.replace(part, replacement);
  }, glue);
  return `export const ROSU_VERSION = ${JSON.stringify(version)};

export function createRosu(wasmModule) {
const module = { exports: {} }, FinalizationRegistry = undefined;
${body}
return module.exports;
}
`;
}

function readLeb128(bytes: Uint8Array, start: number): { value: number; end: number } {
  let value = 0;
  let end = start;
  do value += (bytes[end] & 0x7f) * 128 ** (end - start);
  while (bytes[end++] & 0x80);
  return { value, end };
}

function leb128(value: number): number[] {
  return value < 128 ? [value] : [(value & 0x7f) | 0x80, ...leb128(value >>> 7)];
}

function withMemoryMaximum(wasm: Uint8Array): Uint8Array {
  for (let start = WASM_HEADER_BYTES; start < wasm.length; ) {
    const size = readLeb128(wasm, start + 1);
    const end = size.end + size.value;
    const [memories, hasMaximum, ...minimum] = wasm.subarray(size.end, Math.min(end, size.end + 8));
    if (wasm[start] === MEMORY_SECTION && memories === 1 && !hasMaximum) {
      const content = [1, 1, ...minimum, ...leb128(MAX_MEMORY_BYTES / PAGE_BYTES)];
      const section = Uint8Array.of(MEMORY_SECTION, content.length, ...content);
      return Buffer.concat([wasm.subarray(0, start), section, wasm.subarray(end)]);
    }
    start = end;
  }
  throw new Error("rosu-pp-js no longer declares one unbounded memory. Update scripts/build-rosu.ts.");
}

/** Writes `generated/rosu/`: the installed rosu-pp-js for workerd, which cannot compile wasm from bytes. */
export async function buildRosu(): Promise<void> {
  const { version } = JSON.parse(await readFile(join(PACKAGE, "package.json"), "utf8"));
  const glue = await readFile(join(PACKAGE, "rosu_pp_js.js"), "utf8");
  const wasm = await readFile(join(PACKAGE, "rosu_pp_js_bg.wasm"));
  await mkdir(OUTPUT, { recursive: true });
  await writeFile(join(OUTPUT, "glue.js"), asFactory(glue, version));
  await writeFile(join(OUTPUT, "glue.d.ts"), TYPES);
  await writeFile(join(OUTPUT, "rosu.wasm"), withMemoryMaximum(wasm));
}
