import { describe, expect, it } from "vitest";
import { hitResults } from "../../../../../src/engine/difficulty/hit-results/index.ts";
import { parseMods } from "../../../../../src/engine/mods/parse.ts";
import { calculators } from "../../../../support/calculators.ts";
import { beatmapOf } from "../../../../support/maps.ts";
import { variedMap } from "./maps.ts";

const map = variedMap();
const { maxCombo, nSliders, nCircles, nLargeTicks } = calculators.current.difficulty(map, { mods: [] });

function perform(mods, play = {}, { lazer = true, beatmap = map, calculator = calculators.current } = {}) {
  const options = { mods: parseMods(mods), lazer };
  const difficulty = calculator.difficulty(beatmap, options);
  return calculator.performance(difficulty, options, hitResults(difficulty, options, play).state);
}

const onStable = (mods, play) => perform(mods, play, { lazer: false });

describe("osu!standard's pp", () => {
  it("holds every field that rosu gives", () => {
    const theirs = Object.keys(perform("", {}, { calculator: calculators.rosu }));
    expect(Object.keys(perform(""))).toEqual(expect.arrayContaining([...theirs, "ppReading"]));
  });

  it("is 0 for a map without objects, and for a play without hits", () => {
    expect(perform("HDFLSO", {}, { beatmap: beatmapOf({ objects: [] }) }).pp).toBe(0);
    expect(onStable("HDFL", { misses: map.hitObjects.length }).pp).toBe(0);
  });

  it.each([
    ["", true, nCircles + nSliders],
    ["CL", true, nCircles],
    ["", false, nCircles],
    ["SV2", false, nCircles + nSliders],
  ])("under %j with lazer %s rewards the timing of %i objects", (mods, lazer, timed) => {
    expect(perform(mods, {}, { lazer }).ppAccuracy).toBeCloseTo(2.83 * 1.52163 ** 8 * (timed / 1000) ** 0.3, 9);
  });

  it.each([
    ["NF", "pp", 1 - 0.02 * 3],
    ["SO", "pp", 1 - (1 / map.hitObjects.length) ** 0.85],
    ["BL", "ppSpeed", 1.12],
    ["BL", "ppAccuracy", 1.14],
    ["TC", "ppAccuracy", 1.08],
    ["TC", "ppSpeed", 1],
    ["RX", "ppAccuracy", 0],
    ["RX", "ppSpeed", 0],
    ["AP", "ppAim", 0],
  ])("under %s scales %s by %d", (mods, field, factor) => {
    expect(perform(mods, { misses: 3 })[field] / perform("", { misses: 3 })[field]).toBeCloseTo(factor, 12);
  });

  it("takes aim away for dropped tails, under Classic through accuracy alone", () => {
    const objects = 300 * map.hitObjects.length;
    const [classic, modern] = [objects + 30 * nLargeTicks + 40 * nSliders, objects + 30 * nLargeTicks + 150 * nSliders];
    const kept = (mods, play) => perform(mods, play).ppAim / perform(mods).ppAim;
    expect(kept("CL", { smallTickHits: nSliders - 9 })).toBeCloseTo(1 - 90 / classic, 12);
    expect(kept("", { sliderEndHits: nSliders - 9 })).toBeLessThan(1 - 1350 / modern - 0.001);
  });
});

describe("the estimate of misses", () => {
  const broken = { n100: 20, n50: 0, misses: 0, combo: Math.round(maxCombo / 3) };
  const missesOf = (performance) => performance.effectiveMissCount;

  it("counts no more breaks on lazer than ticks were missed", () => {
    expect(missesOf(perform("", broken))).toBe(0);
    expect(missesOf(perform("", { ...broken, largeTickHits: nLargeTicks - 2 }))).toBe(2);
  });

  it("finds breaks in a stable combo, but forgives a few dropped tails", () => {
    expect(missesOf(onStable("", broken))).toBeCloseTo(3, 0);
    expect(missesOf(onStable("", { ...broken, combo: maxCombo - 4 }))).toBe(0);
  });

  it("finds more breaks the lower a stable total is", () => {
    const [low, middle, high] = [1, 900_000, 1e8].map((legacyTotalScore) =>
      missesOf(onStable("", { ...broken, legacyTotalScore })),
    );
    expect(low).toBeCloseTo(missesOf(onStable("", broken)) ** 2.5, 9);
    expect(middle).toBeGreaterThan(1);
    expect(middle).toBeLessThan(low);
    expect(high).toBe(1);
  });

  it("ignores a ScoreV2 total", () => {
    expect(onStable("SV2", { ...broken, legacyTotalScore: 1 })).toEqual(onStable("SV2", broken));
  });

  it("counts 100s as part of a miss under Relax", () => {
    expect(missesOf(perform("RX", { n100: 4, n50: 0 }))).toBeCloseTo(4 * 0.75 * (1 - 8 / 13.33), 12);
  });
});
