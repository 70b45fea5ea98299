/** A setting is a switch, a number within bounds, or one of some names (which may also be given by index). */
export type SettingKind = "switch" | { min: number; max: number } | readonly string[];

export interface ModKind {
  /** Its bit in stable's replays and in the first osu! API. */
  bit?: number;
  /** `"any"` for a mod whose settings change neither judging nor difficulty. */
  settings?: Readonly<Record<string, SettingKind>> | "any";
}

const SLOWER = { speed_change: { min: 0.5, max: 0.99 }, adjust_pitch: "switch" } as const;
const FASTER = { speed_change: { min: 1.01, max: 2 }, adjust_pitch: "switch" } as const;
const RATE = { min: 0.5, max: 2 };
const RAMP = { initial_rate: RATE, final_rate: RATE, adjust_pitch: "switch" } as const;
const COSMETIC: ModKind = { settings: "any" };

/** Every mod of stable and lazer (ppy/osu), in the order in which results list them. */
export const MOD_KINDS: ReadonlyMap<string, ModKind> = new Map<string, ModKind>([
  ["NF", { bit: 1 }],
  ["EZ", { bit: 2, settings: { retries: { min: 0, max: 10 } } }],
  ["TD", { bit: 4 }],
  ["HD", { bit: 8, settings: { only_fade_approach_circles: "switch", coverage: { min: 0, max: 1 } } }],
  ["FI", { bit: 1 << 20, settings: "any" }],
  ["HR", { bit: 16 }],
  ["SD", { bit: 32, settings: { restart: "switch", fail_on_slider_tail: "switch" } }],
  ["PF", { bit: 1 << 14, settings: { restart: "switch", require_perfect_hits: "switch" } }],
  ["DT", { bit: 64, settings: FASTER }],
  ["NC", { bit: 512, settings: FASTER }],
  ["HT", { bit: 256, settings: SLOWER }],
  ["DC", { settings: SLOWER }],
  [
    "FL",
    {
      bit: 1024,
      settings: {
        follow_delay: { min: 0, max: 1200 },
        size_multiplier: { min: 0.5, max: 3 },
        combo_based_size: "switch",
      },
    },
  ],
  ["RX", { bit: 128 }],
  ["AP", { bit: 1 << 13 }],
  ["SO", { bit: 1 << 12 }],
  ["AT", { bit: 1 << 11 }],
  ["CN", { bit: 1 << 22 }],
  ["TP", { bit: 1 << 23, settings: "any" }],
  ["RD", { bit: 1 << 21, settings: "any" }],
  ["MR", { bit: 1 << 30, settings: { reflection: ["Horizontal", "Vertical", "Both"] } }],
  [
    "DA",
    {
      settings: {
        circle_size: { min: 0, max: 11 },
        approach_rate: { min: -10, max: 11 },
        overall_difficulty: { min: -15, max: 15 },
        drain_rate: { min: 0, max: 11 },
        scroll_speed: { min: 0.25, max: 4 },
        extended_limits: "switch",
        hard_rock_offsets: "switch",
      },
    },
  ],
  [
    "CL",
    {
      settings: {
        no_slider_head_accuracy: "switch",
        classic_note_lock: "switch",
        always_play_tail_sample: "switch",
        fade_hit_circle_early: "switch",
        classic_health: "switch",
      },
    },
  ],
  ["WU", { settings: RAMP }],
  ["WD", { settings: RAMP }],
  ["AS", { settings: { initial_rate: RATE, adjust_pitch: "switch" } }],
  ["MG", { settings: { attraction_strength: { min: 0.05, max: 1 } } }],
  ["DF", { settings: { start_scale: { min: 1, max: 25 } } }],
  ..."BL ST AC TC AL SG TR WG SI GR BR AD MU NS RP FR BU SY DP BM SW SR CS FF MF NR CO IN HO"
    .split(" ")
    .map((acronym): [string, ModKind] => [acronym, COSMETIC]),
  ["DS", { bit: 1 << 25 }],
  ["1K", { bit: 1 << 26 }],
  ["2K", { bit: 1 << 28 }],
  ["3K", { bit: 1 << 27 }],
  ["4K", { bit: 1 << 15 }],
  ["5K", { bit: 1 << 16 }],
  ["6K", { bit: 1 << 17 }],
  ["7K", { bit: 1 << 18 }],
  ["8K", { bit: 1 << 19 }],
  ["9K", { bit: 1 << 24 }],
  ["10K", {}],
  ["SV2", { bit: 1 << 29 }],
]);

/** Stable sets the second mod's bit along with the first's, and many tools list both. */
export const IMPLIED: ReadonlyMap<string, string> = new Map([
  ["NC", "DT"],
  ["PF", "SD"],
  ["CN", "AT"],
]);

/** No two mods of one group go together. */
export const EXCLUSIVE_GROUPS: readonly (readonly string[])[] = [
  ["EZ", "HR", "DA"],
  ["DT", "NC", "HT", "DC", "WU", "WD", "AS"],
  ["NF", "SD", "PF"],
  ["RX", "AP", "AT", "CN"],
  ["AP", "SO"],
  ["AL", "SG"],
  ["FL", "BL"],
  ["IN", "HO"],
  ["1K", "2K", "3K", "4K", "5K", "6K", "7K", "8K", "9K", "10K"],
];
