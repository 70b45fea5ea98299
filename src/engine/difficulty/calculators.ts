import type { Calculator, CalculatorName } from "./calculator.ts";
import { createCurrentCalculator } from "./current/index.ts";
import { createRosuCalculator } from "./rosu/index.ts";

/** Every calculator, by name. `wasm` is rosu-pp-js's module in `generated/rosu/`. */
export function createCalculators(wasm: WebAssembly.Module): Record<CalculatorName, Calculator> {
  const rosu = createRosuCalculator(wasm);
  return { current: createCurrentCalculator(rosu), rosu };
}
