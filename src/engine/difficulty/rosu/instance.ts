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

/** Wasm memory never shrinks, so an instance that has outgrown this is left to the collector, with all that it holds. */
const MAX_IDLE_BYTES = 8 * 1024 * 1024;

/** A new instance costs more than rating an ordinary map does. */
const idleInstances = new WeakMap<WebAssembly.Module, Rosu>();

/** Runs calls into an instance, which is used again unless it has grown large or a call has failed in it. */
export function withRosu<T>(
  wasm: WebAssembly.Module,
  use: (rosu: Rosu) => T,
  rosu: Rosu = idleInstances.get(wasm) ?? createRosu(wasm),
): T {
  if (idleInstances.get(wasm) === rosu) idleInstances.delete(wasm);
  try {
    const result = use(rosu);
    if (rosu.__wasm.memory.buffer.byteLength <= MAX_IDLE_BYTES) idleInstances.set(wasm, rosu);
    return result;
  } catch (error) {
    // The wasm traps when it reaches its memory maximum, or a conversion finds no column for a note.
    if (!(error instanceof WebAssembly.RuntimeError)) throw error;
    throw new InputError("limit_exceeded", "The map is too much for rosu-pp with these options. Send a simpler one.");
  }
}

export function withMap<T>(
  wasm: WebAssembly.Module,
  beatmap: Beatmap,
  options: DifficultyOptions,
  use: (loaded: LoadedMap) => T,
): T {
  const mode = targetMode(beatmap, options.mode);
  const args = difficultyArguments(options, mode);
  return withRosu(wasm, (rosu) => {
    const map = new rosu.Beatmap(new TextEncoder().encode(beatmap.cleanText));
    if (mode !== beatmap.mode) map.convert(MODES.indexOf(mode), args.mods);
    const result = use({ rosu, map, mode, args });
    map.free();
    return result;
  });
}

/** Uses an object that lives in the wasm, then frees it. */
export function consume<Owned extends { free(): void }, T>(owned: Owned, use: (owned: Owned) => T): T {
  const result = use(owned);
  owned.free();
  return result;
}

/** Copies a result's values out of the wasm, and frees it. What the mode lacks is left out. */
export function takeValues<Values>(result: { toJSON(): object; free(): void }): Values {
  const entries = Object.entries(consume(result, () => result.toJSON()));
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as Values;
}
