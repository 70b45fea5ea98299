import type { DifficultyArgs, Beatmap as RosuBeatmap } from "rosu-pp-js";
import { createRosu, type Rosu } from "../../../../generated/rosu/glue.js";
import type { Beatmap } from "../../beatmap.ts";
import { targetMode } from "../../chart/conversion.ts";
import { InputError } from "../../input-error.ts";
import { MODES, type Mode } from "../../mode.ts";
import type { DifficultyOptions } from "../calculator.ts";
import { difficultyArguments } from "./arguments.ts";

export interface LoadedMap {
  rosu: Rosu;
  /** Already converted to `mode`. */
  map: RosuBeatmap;
  mode: Mode;
  args: DifficultyArgs;
}

/** Runs calls into the wasm, which traps when it reaches its memory maximum or cannot convert a pattern. */
export function guarded<T>(call: () => T): T {
  try {
    return call();
  } catch (error) {
    if (!(error instanceof WebAssembly.RuntimeError)) throw error;
    throw new InputError("limit_exceeded", "The map is too much for rosu-pp with these options. Send a simpler one.");
  }
}

/** Gives the map a wasm instance of its own, since wasm memory never shrinks. Nothing in it needs to be freed. */
export function withMap<T>(
  wasm: WebAssembly.Module,
  beatmap: Beatmap,
  options: DifficultyOptions,
  use: (loaded: LoadedMap) => T,
): T {
  const mode = targetMode(beatmap, options.mode);
  const args = difficultyArguments(options, mode);
  return guarded(() => {
    const rosu = createRosu(wasm);
    const map = new rosu.Beatmap(new TextEncoder().encode(beatmap.cleanText));
    if (mode !== beatmap.mode) map.convert(MODES.indexOf(mode), args.mods);
    return use({ rosu, map, mode, args });
  });
}

/** Copies a result's numbers and switches out of the wasm, and frees it. What the mode lacks is left out. */
export function takeValues<Values>(result: { toJSON(): object; free(): void }): Values {
  const values = Object.entries(result.toJSON()).filter(([, value]) => value !== undefined);
  result.free();
  return Object.fromEntries(values) as Values;
}
