import { describe, expect, it } from "vitest";
import { parseMods } from "../../../../src/engine/mods/parse.ts";
import { comboWeight, fullComboPortion } from "../../../../src/engine/rulesets/shared/combo-portion.ts";
import { checkLazerClient, lazerHas } from "../../../../src/engine/rulesets/shared/lazer-client.ts";
import { lazerTotal } from "../../../../src/engine/rulesets/shared/lazer-multiplier.ts";
import { leewayAcross } from "../../../../src/engine/rulesets/shared/leeway.ts";
import { rankByAccuracy, rankByGreats } from "../../../../src/engine/rulesets/shared/rank.ts";
import { difficultyFactor, stableMultiplier } from "../../../../src/engine/rulesets/shared/stable-multiplier.ts";
import { refuseMods } from "../../../../src/engine/rulesets/shared/unsupported-mods.ts";
import { beatmapOf, circle } from "../../../support/maps.ts";

const setupOf = (mode, mods, choices = {}) => ({ mode, mods: parseMods(mods), lazer: true, ...choices });
const withSettings = (acronym, settings) => [{ acronym, settings }];
const OLD = { clientVersion: "2025.1029.1-lazer" };

describe("lazer's clients", () => {
  it.each([
    [{ clientVersion: "2025.710.0-lazer" }, true],
    [{ clientVersion: "2025.1029.1-lazer-windows" }, true],
    [{ clientVersion: "2025.607.0-lazer", playedAt: Date.UTC(2026, 0) }, false],
    [{ clientVersion: "2025.702.0-tachyon" }, true],
    [{ clientVersion: "", playedAt: Date.UTC(2025, 6, 9) }, false],
    [{ clientVersion: "local debug", playedAt: Date.UTC(2025, 6, 10) }, true],
    [{}, true],
  ])("%j has floored windows: %s", (client, expected) => {
    expect(lazerHas(client, "flooredWindows")).toBe(expected);
  });

  it("refuses those from before today's scoring, and never a stable play", () => {
    expect(() => checkLazerClient(setupOf("osu", "", { clientVersion: "2023.1231.0" }))).toThrow(/2023\.1231\.0/);
    expect(() => checkLazerClient(setupOf("osu", "", { playedAt: Date.UTC(2024, 0, 23) }))).toThrow(
      /before 24 January/,
    );
    expect(() => checkLazerClient(setupOf("osu", "", { clientVersion: "2024.124.0" }))).not.toThrow();
    expect(() => checkLazerClient(setupOf("osu", "", { lazer: false, playedAt: 0 }))).not.toThrow();
  });
});

describe("lazer's multipliers", () => {
  const { settings } = beatmapOf();

  it.each([
    ["osu", "HDHR", OLD, 1_123_600],
    ["osu", "DTCL", OLD, 1_056_000],
    ["osu", "HT", OLD, 300_000],
    ["osu", withSettings("HD", { only_fade_approach_circles: true }), OLD, 1_000_000],
    ["osu", withSettings("FL", { size_multiplier: 1 }), OLD, 1_120_000],
    ["osu", "HDHR", {}, 1_133_600],
    ["osu", "NC", {}, 1_230_000],
    ["osu", withSettings("DT", { speed_change: 1.25 }), {}, 1_082_000],
    ["osu", "HT", {}, 550_000],
    ["osu", "HDBL", {}, 1_240_000],
    ["osu", "FLFR", {}, 1_100_000],
    ["osu", withSettings("FL", { size_multiplier: 1.5, combo_based_size: false }), {}, 1_020_000],
    ["osu", withSettings("EZ", { retries: 4 }), {}, 600_000],
    ["osu", withSettings("DA", { circle_size: 5, approach_rate: 5.5 }), {}, 375_000],
    ["osu", withSettings("CL", { classic_note_lock: false }), {}, 960_000],
    ["osu", "WU", {}, 1_046_000],
    ["taiko", "HRCS", {}, 954_000],
    ["taiko", "CL", OLD, 960_000],
    ["taiko", "CL", {}, 1_000_000],
    ["catch", "HRDT", {}, 1_232_000],
    ["mania", "HDHRDT", {}, 1_000_000],
    ["mania", "4K", { clientVersion: "2025.710.0" }, 1_000_000],
    ["mania", "4KHT", {}, 270_000],
  ])("%s with %j on %j", (mode, mods, client, total) => {
    expect(lazerTotal(setupOf(mode, mods, client), settings)(1_000_000)).toBe(total);
  });

  it.each([
    ["2024.412.0", 501],
    ["2024.519.0", 500],
  ])("client %s rounds 1001.2 halved to %d", (clientVersion, total) => {
    expect(lazerTotal(setupOf("osu", "NF", { clientVersion }), settings)(1001.2)).toBe(total);
  });
});

describe("stable's multipliers", () => {
  it.each([
    ["osu", "HDNC", 1.06 * 1.12],
    ["osu", "NFHRDTSV2", 1.1 * 1.2],
    ["osu", "AP", 0],
    ["taiko", "HTFL", 0.3 * 1.12],
    ["catch", "HRDT", 1.12 * 1.06],
    ["mania", "EZHTHD", 0.25],
  ] as const)("%s with %s", (mode, mods, expected) => {
    expect(stableMultiplier(parseMods(mods), mode)).toBe(expected);
  });

  it.each([
    ["no drain time", { objects: [circle(0)] }, 4],
    ["a sparse map", { objects: [circle(0), circle(16_999)] }, 2],
    ["a break, which is no drain time", { objects: [circle(0), circle(16_000)], events: ["2,500,15500"] }, 4],
    ["a tie, which goes to the even", { objects: [circle(0), circle(4000)], difficulty: { CircleSize: 5 } }, 2],
  ])("the difficulty factor for %s", (_, map, expected) => {
    expect(difficultyFactor(beatmapOf(map))).toBe(expected);
  });
});

describe("ranks", () => {
  it.each([
    ["mania", "", true, 0.95, 0, "S"],
    ["mania", "", false, 0.95, 0, "A"],
    ["mania", "FI", false, 1, 0, "XH"],
    ["taiko", "HD", true, 0.99, 1, "A"],
    ["catch", "FL", true, 0.98, 0, "SH"],
    ["catch", "", true, 0.84, 0, "D"],
  ])("%s %s, lazer %s, accuracy %d with %d misses is %s", (mode, mods, lazer, accuracy, misses, rank) => {
    expect(rankByAccuracy(accuracy, setupOf(mode, mods, { lazer }), misses)).toBe(rank);
  });

  it.each([
    [{ great: 100 }, "X"],
    [{ great: 91, ok: 8, meh: 1 }, "S"],
    [{ great: 91, ok: 7, meh: 2 }, "A"],
    [{ great: 99, miss: 1 }, "A"],
    [{ great: 90, miss: 10 }, "B"],
    [{ great: 71, ok: 29 }, "B"],
    [{ great: 71, ok: 28, miss: 1 }, "C"],
    [{ great: 60, ok: 40 }, "D"],
  ])("%j is %s by its greats", (statistics, rank) => {
    expect(rankByGreats(statistics, setupOf("osu", ""))).toBe(rank);
  });
});

it("weighs combo by its logarithm, between a half and the cap", () => {
  expect([1, 16, 1000].map((combo) => comboWeight(combo, 256))).toEqual([0.5, 2, 4]);
  expect(fullComboPortion(2, 300, 256)).toBe(300);
});

it.each([
  ["RD", true, /RD is not simulated in taiko on lazer/],
  ["DA", false, /Only lazer has DA/],
  [withSettings("DT", { speed_change: 1.2 }), false, /settings for DT/],
])("refuses %j by name (lazer: %s)", (mods, lazer, message) => {
  expect(() => refuseMods(setupOf("taiko", mods, { lazer }), ["RD"])).toThrow(message);
});

it("widens a leeway by every doubt together", () => {
  const outcome = (totalScore, maxCombo, great, miss) => ({ totalScore, maxCombo, statistics: { great, miss } });
  expect(
    leewayAcross(outcome(100, 5, 8, 2), [outcome(110, 7, 9, 1), outcome(105, 5, 9, 1), outcome(80, 4, 7, 3)]),
  ).toEqual({
    judgements: 3,
    misses: 2,
    maxCombo: { min: 4, max: 7 },
    totalScore: { min: 80, max: 115 },
  });
});
