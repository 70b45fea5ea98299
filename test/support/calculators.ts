import { readFileSync } from "node:fs";
import { createCalculators } from "../../src/engine/difficulty/calculators.ts";

export const rosuWasm = new WebAssembly.Module(
  readFileSync(new URL("../../generated/rosu/rosu.wasm", import.meta.url)),
);

export const calculators = createCalculators(rosuWasm);

export const rosuCalculator = calculators.rosu;
