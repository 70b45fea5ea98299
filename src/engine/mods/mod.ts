import type { Settings } from "../beatmap.ts";
import { f32 } from "../math.ts";
import type { Mode } from "../mode.ts";

export interface Mod {
  acronym: string;
  /** In the game's own snake_case, and only those that were set. */
  settings?: Record<string, number | boolean | string>;
}

export function findMod(mods: readonly Mod[], ...acronyms: string[]): Mod | undefined {
  return mods.find((mod) => acronyms.includes(mod.acronym));
}

export function hasMod(mods: readonly Mod[], ...acronyms: string[]): boolean {
  return findMod(mods, ...acronyms) !== undefined;
}

export function numberSetting(mod: Mod | undefined, name: string, fallback: number): number {
  const value = mod?.settings?.[name];
  return typeof value === "number" ? value : fallback;
}

export function switchSetting(mod: Mod | undefined, name: string, fallback: boolean): boolean {
  const value = mod?.settings?.[name];
  return typeof value === "boolean" ? value : fallback;
}

/** How fast the mods play the song. Those that vary the rate count as their initial one. */
export function clockRateOf(mods: readonly Mod[]): number {
  const faster = findMod(mods, "DT", "NC");
  if (faster) return numberSetting(faster, "speed_change", 1.5);
  const slower = findMod(mods, "HT", "DC");
  if (slower) return numberSetting(slower, "speed_change", 0.75);
  return numberSetting(findMod(mods, "WU", "WD", "AS"), "initial_rate", 1);
}

/** HP, CS, OD and AR after HR, EZ and DA, in single precision. Mania's CS is its key count, and its OD stays too. */
export function settingsWithMods(settings: Settings, mods: readonly Mod[], mode: Mode): Settings {
  const adjust = findMod(mods, "DA");
  const hardRock = hasMod(mods, "HR");
  const easy = hasMod(mods, "EZ");
  const scaled = (value: number, hardRockFactor: number): number =>
    hardRock ? Math.min(10, f32(value * f32(hardRockFactor))) : easy ? value / 2 : value;
  const mania = mode === "mania";
  return {
    ...settings,
    hp: f32(numberSetting(adjust, "drain_rate", scaled(settings.hp, 1.4))),
    cs: mania ? settings.cs : f32(numberSetting(adjust, "circle_size", scaled(settings.cs, 1.3))),
    od: f32(numberSetting(adjust, "overall_difficulty", mania ? settings.od : scaled(settings.od, 1.4))),
    ar: f32(numberSetting(adjust, "approach_rate", scaled(settings.ar, 1.4))),
  };
}
