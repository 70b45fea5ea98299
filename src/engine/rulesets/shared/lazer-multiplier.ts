import type { Settings } from "../../beatmap.ts";
import { clamp, f32, roundHalfEven } from "../../math.ts";
import type { Mode } from "../../mode.ts";
import { clockRateOf, hasMod, type Mod, numberSetting, switchSetting } from "../../mods/mod.ts";
import type { PlaySetup } from "../../runner/ruleset.ts";
import { lazerHas } from "./lazer-client.ts";

/** A mod's multiplier, or how to work it out from the mod, the play and the map's settings without mods. */
type Multiplier = number | ((mod: Mod, setup: PlaySetup, settings: Settings) => number);
type Multipliers = Readonly<Record<string, Multiplier>>;

const floorTo = (value: number, stepsPerUnit: number): number => Math.trunc(value * stepsPerUnit) / stepsPerUnit;

/** A single-precision setting, which the game cuts to two decimals. */
const hundredths = (value: number): number => Math.trunc(f32(f32(value) * 100)) / 100;

function byRate(mod: Mod): number {
  const change = floorTo(clockRateOf([mod]), 10) - 1;
  return change >= 0 ? 1 + change / 5 : 0.6 + change;
}

/** The bonus of a mod that loses it once any setting is changed from these defaults. */
function unlessAdjusted(multiplier: number, defaults: Mod["settings"] = {}): Multiplier {
  return ({ settings = {} }) =>
    Object.entries(settings).every(([name, value]) => value === defaults[name]) ? multiplier : 1;
}

const flashlight = (defaults: Mod["settings"] = {}): Multiplier =>
  unlessAdjusted(1.12, { size_multiplier: 1, combo_based_size: true, ...defaults });

const HIDDEN = unlessAdjusted(1.06, { only_fade_approach_circles: false });
const KEY_MODS = Array.from({ length: 10 }, (_, index) => `${index + 1}K`);
const keyMod: Multiplier = (_, setup) => (lazerHas(setup, "keyModPenalty") ? 0.9 : 1);

const EVERY_MODE: Multipliers = {
  ...{ NF: 0.5, EZ: 0.5, DA: 0.5, WU: 0.5, WD: 0.5, AS: 0.5, RX: 0.1 },
  ...{ DT: byRate, NC: byRate, HT: byRate, DC: byRate },
  CL: (_, setup) => (lazerHas(setup, "rebalancedMultipliers") ? 1 : 0.96),
};

const MULTIPLIERS: Record<Mode, Multipliers> = {
  osu: {
    ...EVERY_MODE,
    ...{ HR: 1.06, HD: HIDDEN, FL: flashlight({ follow_delay: 120 }), BL: 1.12 },
    ...{ AP: 0.1, SO: 0.9, TP: 0.1, SY: 0.8, MG: 0.5 },
  },
  taiko: { ...EVERY_MODE, HR: 1.06, HD: HIDDEN, FL: flashlight(), SR: 0.6, CS: 0.9 },
  catch: { ...EVERY_MODE, HR: 1.12, HD: HIDDEN, FL: flashlight(), SY: 0.8 },
  mania: {
    ...EVERY_MODE,
    DT: 1,
    NC: 1,
    NR: 0.9,
    CS: 0.9,
    HO: 0.9,
    ...Object.fromEntries(KEY_MODS.map((key) => [key, keyMod])),
  },
};

function rebalancedRate(rate: number): number {
  if (rate < 1) return floorTo(rate, 20) * 1.4 - 0.5;
  const floored = floorTo(rate, 10);
  return (floored - 1) * 0.46 + 1 - (floored === 1 || floored === 1.5 ? 0 : 0.01);
}

const byRebalancedRate = (mod: Mod): number => rebalancedRate(clockRateOf([mod]));

function byRateRamp(defaultFinalRate: number): Multiplier {
  return (mod) => {
    const ends = [numberSetting(mod, "initial_rate", 1), numberSetting(mod, "final_rate", defaultFinalRate)];
    return 0.8 * rebalancedRate(Math.min(...ends)) + 0.2 * rebalancedRate(Math.max(...ends));
  };
}

function rebalancedHidden(mod: Mod, { mods }: PlaySetup): number {
  if (hasMod(mods, "BL")) return 1;
  const fadesLess = switchSetting(mod, "only_fade_approach_circles", false);
  const showsTiming = hasMod(mods, "WG", "GR", "DF", "RP", "DP");
  return 1.04 - (fadesLess ? 0.02 : 0) - (showsTiming ? 0.02 : 0);
}

function rebalancedFlashlight(mod: Mod, { mods }: PlaySetup): number {
  const bySize = clamp(1.2 - 0.2 * (hundredths(numberSetting(mod, "size_multiplier", 1)) - 1), 1.02, 1.2);
  const alone = switchSetting(mod, "combo_based_size", true) ? bySize : 1 + (bySize - 1) / 5;
  return hasMod(mods, "FR") ? 1 + (alone - 1) / 2 : alone;
}

function byAdjustment(mod: Mod, _: PlaySetup, { cs, hp, od, ar }: Settings): number {
  const factor = (name: string, own: number): number =>
    Math.max(0.1, 1 - Math.abs(hundredths(numberSetting(mod, name, own)) - own) * 0.5);
  const product =
    factor("circle_size", cs) *
    factor("drain_rate", hp) *
    factor("overall_difficulty", od) *
    factor("approach_rate", ar);
  return Math.max(0.1, product);
}

/** The rebalance of June 2026 gave osu!standard a whole new table. In the other modes it changed only Classic. */
const REBALANCED_OSU: Multipliers = {
  ...{ NF: 0.5, HR: 1.09, BL: 1.24, RX: 0.1, AP: 0.1, SO: 0.95, AS: 0.1, TP: 0.01, SY: 0.99, RD: 0.7, AD: 0.7 },
  ...{ DT: byRebalancedRate, NC: byRebalancedRate, HT: byRebalancedRate, DC: byRebalancedRate },
  ...{ WU: byRateRamp(1.5), WD: byRateRamp(0.75), HD: rebalancedHidden, FL: rebalancedFlashlight, DA: byAdjustment },
  EZ: (mod) => clamp(0.8 - 0.1 * (numberSetting(mod, "retries", 2) - 2), 0.4, 0.8),
  TC: (_, { mods }) => (hasMod(mods, "BL") ? 1 : 1.02),
  CL: (mod) => (switchSetting(mod, "classic_note_lock", true) ? 0.985 : 0.96),
  MG: (mod) => 0.7 - hundredths(numberSetting(mod, "attraction_strength", 0.5)) * 0.6,
  DF: (mod) => 1 - Math.max(0, 0.02 * (hundredths(numberSetting(mod, "start_scale", 2)) - 2)),
};

/** What lazer multiplies a score by, after ppy/osu's multiplier calculators. `settings` are the map's without mods. */
function lazerMultiplier(setup: PlaySetup, settings: Settings): number {
  const rebalanced = setup.mode === "osu" && lazerHas(setup, "rebalancedMultipliers");
  const table = rebalanced ? REBALANCED_OSU : MULTIPLIERS[setup.mode];
  return setup.mods.reduce((product, mod) => {
    const multiplier = table[mod.acronym] ?? 1;
    return product * (typeof multiplier === "number" ? multiplier : multiplier(mod, setup, settings));
  }, 1);
}

/** Returns what turns the play's unrounded points into its total score. */
export function lazerTotal(setup: PlaySetup, settings: Settings): (points: number) => number {
  const multiplier = lazerMultiplier(setup, settings);
  const roundsFirst = lazerHas(setup, "scoreWithoutMods");
  return (points) => roundHalfEven((roundsFirst ? roundHalfEven(points) : points) * multiplier);
}
