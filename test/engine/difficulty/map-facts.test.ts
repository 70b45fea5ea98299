import { describe, expect, it } from "vitest";
import { mapFacts } from "../../../src/engine/difficulty/map-facts.ts";
import { beatmapOf, circle, hold, slider, spinner } from "../../support/maps.ts";

describe("mapFacts", () => {
  it("measures to the end that comes last, and drains without breaks", () => {
    const objects = [circle(1000), spinner(1500, 2000), slider(9000, 0, 0, { spans: 3 }), hold(9500, 9600)];
    expect(mapFacts(beatmapOf({ objects, events: ["2,3000,8000", "2,20000,30000"] }))).toEqual({
      bpm: 120,
      length: 12_000,
      drainLength: 6000,
      objectCounts: { circles: 1, sliders: 1, spinners: 1, holds: 1, total: 4 },
    });
  });

  it("takes a slider's own length where it declares none", () => {
    expect(mapFacts(beatmapOf({ objects: ["0,0,1000,2,0,L|300:0,1,0"] })).length).toBe(2500);
  });

  it.each([
    ["the longest in sum", ["0,500", "3000,300", "7000,500"], 120],
    ["the first from the song's start", ["5000,400", "6000,500"], 150],
    ["none after the last object", ["0,500", "11000,300", "99000,250"], 120],
    ["the default without timing", [], 60],
  ])("finds the tempo: %s", (_, timing, bpm) => {
    expect(mapFacts(beatmapOf({ timing, objects: [circle(5000), circle(10_000)] })).bpm).toBe(bpm);
  });

  it("gives zeros for a map without objects", () => {
    expect(mapFacts(beatmapOf({ objects: [] }))).toMatchObject({ bpm: 120, length: 0, drainLength: 0 });
  });
});
