import { describe, expect, it } from "vitest";
import { parseMods } from "../../../../../src/engine/mods/parse.ts";
import { calculators } from "../../../../support/calculators.ts";
import { beatmapOf, circle, slider, spinner } from "../../../../support/maps.ts";
import { variedMap } from "./maps.ts";

const { current, rosu } = calculators;
const map = variedMap();
const rate = (mods = "", options = {}, beatmap = map) =>
  current.difficulty(beatmap, { mods: parseMods(mods), ...options });

describe("osu!standard's attributes", () => {
  it("holds every field that rosu gives, and the same counts", () => {
    const theirs = rosu.difficulty(map, { mods: [] });
    const { mode, isConvert, maxCombo, nCircles, nSliders, nLargeTicks, nSpinners, ar, hp } = theirs;
    expect(Object.keys(rate())).toEqual(expect.arrayContaining(Object.keys(theirs)));
    expect(rate()).toMatchObject({ mode, isConvert, maxCombo, nCircles, nSliders, nLargeTicks, nSpinners, ar, hp });
  });

  it("rates two circles as the formulas say", () => {
    const two = beatmapOf({ objects: [circle(0, 0), circle(500, 300)] });
    const { speed, reading, aim } = rate("", {}, two);
    expect(speed).toBeCloseTo(0.0675 * Math.sqrt(1.16 * (1000 / 500)), 12);
    expect([aim, reading]).toEqual([0, 0]);
  });

  it.each([
    [[], 0],
    [[circle(0)], 1],
  ])("gives no stars for %j", (objects, maxCombo) => {
    expect(rate("HDFL", {}, beatmapOf({ objects }))).toMatchObject({ stars: 0, maxCombo, sliderFactor: 1 });
  });

  it("describes stable's scoring", () => {
    const objects = [circle(0), circle(500), circle(1000), slider(2000), spinner(4000, 6000)];
    expect(rate("HR", {}, beatmapOf({ objects }))).toMatchObject({
      legacyScoreBaseMultiplier: Math.round(((5 + 5 + 4 + 10) / 38) * 5),
      maximumLegacyComboScore: 12 * 3 * (0 + 0 + 1 + 5 + 5),
      nestedScorePerObject: (30 + 10 + 30 + 15 * 100 + 4 * 1000) / 5,
    });
  });
});

describe("mods", () => {
  it.each([
    ["NC", "DT"],
    ["DC", "HT"],
    ["NFSOCL", ""],
    ["TC", ""],
  ])("rates %s as %j", (mods, same) => {
    expect(rate(mods)).toEqual(rate(same));
  });

  it.each([
    ["HD", "", "reading"],
    ["FL", "", "flashlight"],
    ["HDFL", "FL", "flashlight"],
    ["FL", "FLDF", "flashlight"],
    ["FR", "", "reading"],
    ["", "TD", "aim"],
    ["", "MG", "aim"],
    ["", "RX", "aim"],
    ["", "AP", "speed"],
    ["HR", "", "aim"],
  ])("rates %j above %j in %s", (harder, easier, skill) => {
    expect(rate(harder)[skill]).toBeGreaterThan(rate(easier)[skill]);
  });

  it("leaves out the skill that a mod plays for the player", () => {
    expect([rate("RX").speed, rate("AP").aim, rate("").flashlight]).toEqual([0, 0, 0]);
  });

  it("reads Hidden that only fades approach circles as no mod", () => {
    expect(rate([{ acronym: "HD", settings: { only_fade_approach_circles: true } }])).toEqual(rate());
  });

  it.each(["RD", "TP"])("refuses %s", (mods) => {
    const refusal = { code: "unsupported_mod", message: expect.stringContaining("Leave it out") };
    expect(() => rate(mods)).toThrow(expect.objectContaining(refusal));
  });
});

describe("options", () => {
  it.each([
    ["DT", {}, { ar: 31 / 3, greatHitWindow: 21 }],
    ["DT", { clockRate: 1 }, { ar: 9, greatHitWindow: 31.5 }],
    ["HR", { ar: 5, od: 2.5, hp: 2.5 }, { ar: 7, greatHitWindow: 58.5, hp: 3.5 }],
    ["HRDT", { ar: 5, arWithMods: true, od: 5, odWithMods: true }, { ar: 5, greatHitWindow: 49.5 }],
    ["EZ", { hp: 6, hpWithMods: true, arWithMods: true }, { hp: 6, ar: 4.5 }],
    [[{ acronym: "DA", settings: { approach_rate: 3, drain_rate: 1 } }], { ar: 8 }, { ar: 8, hp: 1 }],
    ["", { od: 20 }, { greatHitWindow: 0.5, mehHitWindow: 0.5 }],
  ])("%j with %j", (mods, options, expected) => {
    const attributes = rate(mods, options);
    for (const [name, value] of Object.entries(expected)) expect(attributes[name]).toBeCloseTo(value, 9);
  });

  it("rates an override as the map that has that setting", () => {
    const small = { ...map, settings: { ...map.settings, cs: 6 } };
    expect(rate("HR", { cs: 6 }).stars).toBe(rate("HR", {}, small).stars);
    expect(rate("EZ", { cs: 6, csWithMods: true }).stars).toBe(rate("EZ", { cs: 12 }).stars);
  });

  it("reads an approach rate with mods as one in real time", () => {
    const final = rate("HD", { clockRate: 2, ar: 9, arWithMods: true });
    expect(final.reading).toBeCloseTo(rate("HD", { clockRate: 2, ar: 5 }).reading, 12);
  });

  it("counts only the passed objects", () => {
    expect(rate("", { passedObjects: 6 })).toMatchObject({ nCircles: 5, nSliders: 1, nSpinners: 0 });
    expect(rate("", { passedObjects: 0 })).toMatchObject({ stars: 0, maxCombo: 0 });
    expect(rate("", { passedObjects: 1e6 })).toEqual(rate());
  });
});

describe("strains", () => {
  it("gives every skill over the same sections, in the map's own time", () => {
    const { sectionLength, startTime, skills } = current.strains(map, { mods: parseMods("HDDT") });
    expect({ sectionLength, startTime }).toEqual({ sectionLength: 600, startTime: 600 });
    expect(Object.keys(skills)).toEqual(["aim", "aimNoSliders", "speed", "reading", "flashlight"]);
    for (const peaks of Object.values(skills)) {
      expect(peaks).toHaveLength(Math.ceil((map.hitObjects.at(-1).startTime - startTime) / sectionLength));
      expect(Math.max(...peaks)).toBeGreaterThan(0);
    }
  });

  it("moves the sections of an old format by its offset", () => {
    expect(current.strains(variedMap({ format: 4 }), { mods: [] }).startTime).toBe(800 - 24);
  });
});
