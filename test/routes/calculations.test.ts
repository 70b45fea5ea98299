import { readFileSync } from "node:fs";
import * as rosu from "rosu-pp-js";
import { beforeAll, describe, expect, it } from "vitest";
import { LIMITS } from "../../src/engine/limits.ts";
import { md5Of } from "../support/archives.ts";
import { osuText } from "../support/maps.ts";
import { useService } from "../support/service.ts";

const service = useService();
const file = readFileSync("examples/example.osu");
const md5 = md5Of(file);
const map = `/v1/beatmaps/${md5}`;
beforeAll(() => service.upload(file));

describe("calculator=rosu", () => {
  it.each([
    {},
    { mods: "HDDT", accuracy: 97.5, misses: 1, combo: 30 },
    { mods: 16, lazer: false, n100: 3, n50: 1 },
    { clockRate: 1.23, ar: 10.2, arWithMods: true, od: 4, cs: 6, hp: 1 },
    { passedObjects: 20, sliderEndHits: 3 },
    { mods: [{ acronym: "DT", settings: { speed_change: 1.2 } }] },
  ])("gives rosu-pp-js's own numbers for %j, by query and by body", async (options) => {
    const expected = new rosu.Performance(options).calculate(new rosu.Beatmap(file));
    const query = new URLSearchParams(
      Object.entries(options).map(([name, value]) => [name, typeof value === "object" ? JSON.stringify(value) : value]),
    );
    const byQuery = await service.get(`${map}/performance?calculator=rosu&${query}`);
    expect(byQuery).toMatchObject({
      pp: expected.pp,
      difficulty: { stars: expected.difficulty.stars },
      calculator: { name: "rosu" },
    });
    expect(await service.post(`${map}/performance?calculator=rosu`, options)).toEqual(byQuery);
  });
});

describe.each(["current", "rosu"])("with %s", (calculator) => {
  it.each(["osu", "taiko", "fruits", "3"])("ends the gradual values of mode %s at the whole map's", async (mode) => {
    const query = `calculator=${calculator}&mode=${mode}&mods=HR`;
    const { pp, difficulty } = await service.get(`${map}/performance?${query}`);
    const last = (await service.get(`${map}/gradual?${query}&step=7`)).items.at(-1);
    expect([last.stars, last.pp]).toEqual([expect.closeTo(difficulty.stars, 9), expect.closeTo(pp, 9)]);
    expect(await service.get(`${map}/difficulty?${query}`)).toEqual(difficulty);
  });

  it("resamples strains, keeping their peaks", async () => {
    const [all, few] = await Promise.all(
      ["", "&points=5"].map((points) => service.get(`${map}/strains?calculator=${calculator}${points}`)),
    );
    expect(few.skills.aim).toHaveLength(5);
    expect(Math.max(...few.skills.aim)).toBe(Math.max(...all.skills.aim));
    expect("reading" in all.skills).toBe(calculator === "current");
  });
});

it("takes score states for gradual pp, under rosu-pp-js's names too", async () => {
  const states = [
    { n300: 10, maxCombo: 13, sliderEndHits: 3, osuLargeTickHits: 0 },
    { n300: 15, misses: 5, maxCombo: 13 },
  ];
  const { items } = await service.post(`${map}/gradual`, { step: 10, states, attributes: true });
  const perfect = (await service.get(`${map}/gradual?step=10`)).items;
  expect(items.map((item) => item.index)).toEqual([9, 19]);
  expect(items[0].pp).toBe(perfect[0].pp);
  expect(items[1].pp).toBeLessThan(perfect[1].pp);
  expect(items[1].performance.effectiveMissCount).toBe(5);
});

it("gives settings after mods", async () => {
  const attributes = await service.get(`${map}/attributes?mods=DT`);
  expect(attributes).toMatchObject({ clockRate: 1.5, bpm: 180, arHitWindow: 800, map: { ar: 5, nSliders: 8 } });
  expect(attributes.ar).toBeCloseTo(7.667, 3);
});

it("answers a batch in order, with errors in their places", async () => {
  const plays = [{ md5, mods: "DT" }, { md5: "0".repeat(32) }, { md5, acc: 5 }, 7, { md5, mods: "DT", combo: null }];
  const { items } = await service.post("/v1/performance", { plays });
  const single = await service.get(`${map}/performance?mods=DT`);
  expect(items.map((item) => item.error?.code ?? item)).toEqual([
    single,
    "beatmap_not_found",
    "invalid_parameter",
    "invalid_parameter",
    single,
  ]);
  const tooMany = await service.send("POST", "/v1/performance", { plays: Array(LIMITS.batchSize + 1).fill({ md5 }) });
  expect(tooMany.json).toMatchObject({ status: 422, code: "limit_exceeded" });
});

describe("parameters", () => {
  it.each([
    "accuracy=98.5%25&mods=HDDT",
    "accuracy=98.5%&mods=+hd,dt",
    "accuracy=98,5&mods=72&combo=",
    "accuracy=98.5&mods=DT&mods=HD",
  ])("reads %s", async (query) =>
    expect(await service.get(`${map}/performance?${query}`)).toEqual(
      await service.post(`${map}/performance`, "accuracy=98.5&mods=HDDT"),
    ),
  );

  it.each([
    ["performance?accuracy=0.98", "accuracy", /ambiguous.*write 98/],
    ["performance?acc=98", "acc", /Did you mean "accuracy"/],
    ["performance?nMisses=1", "nMisses", /Did you mean "misses"/],
    ["performance?misses=1.5", "misses", /whole number/],
    ["performance?misses=42", "misses", /at most 41/],
    ["performance?combo=1&combo=2", "combo", /twice/],
    ["difficulty?mods=EZHR", "mods", /EZ and HR/],
    ["difficulty?clockRate=0", "clockRate", /0.01 to 100/],
    ["difficulty?ar=NaN", "ar", /-20 to 20/],
    ["difficulty?calculator=new", "calculator", /current, rosu/],
    ["difficulty?__proto__=1", "__proto__", /Unknown parameter/],
    ["scores?cursor=junk", "cursor", /nextCursor/],
    ["audio?x=1", "x", /takes none/],
  ])("refuses %s", async (target, field, detail) => {
    const { headers, json } = await service.send("GET", `${map}/${target}`);
    expect(headers.get("Content-Type")).toBe("application/problem+json");
    expect(json).toMatchObject({ status: 400, detail: expect.stringMatching(detail), errors: [{ field }] });
  });

  it.each([
    ["{", /not valid JSON/],
    [{ states: [{ n3000: 1 }] }, /Did you mean "n300"/],
    [[], /body/],
  ])("refuses the body %j", async (body, detail) => {
    expect((await service.send("POST", `${map}/gradual`, body)).json).toMatchObject({
      status: 400,
      detail: expect.stringMatching(detail),
    });
  });
});

describe("the osu! API v2's routes", () => {
  it("give attributes by MD5 or BeatmapID, with ruleset_id before ruleset", async () => {
    const id = await service.upload(osuText({ metadata: { BeatmapID: 4242, BeatmapSetID: 7 } }));
    const { stars, aim, maxCombo } = await service.get(`/v1/beatmaps/${id}/difficulty?mods=HDDT`);
    const { attributes } = await service.post("/api/v2/beatmaps/4242/attributes", { mods: 72 });
    expect(attributes).toMatchObject({ star_rating: stars, aim_difficulty: aim, max_combo: maxCombo });
    expect(Object.values(attributes).filter(Number.isFinite)).toHaveLength(9);
    expect(await service.post(`/api/v2/beatmaps/${id}/attributes`, "mods[]=HD&mods[]=DT")).toEqual({ attributes });
    const taiko = await service.post("/api/v2/beatmaps/4242/attributes", { ruleset: "fruits", ruleset_id: 1 });
    expect(Object.keys(taiko.attributes)).toEqual(["star_rating", "max_combo", "mono_stamina_factor"]);
    const lookup = await service.get("/api/v2/beatmaps/lookup?id=4242");
    expect(lookup).toMatchObject({
      checksum: id,
      beatmapset_id: 7,
      total_length: 2,
      accuracy: 5,
      cs: 4,
      count_circles: 3,
      ranked: 0,
    });
  });

  it("answer 422 to a bad mod, ruleset or conversion, and 404 to an unknown map", async () => {
    const mania = await service.upload(osuText({ mode: 3 }));
    for (const body of [{ mods: ["ZZ"] }, { ruleset: "piano" }, { ruleset: "osu" }]) {
      expect((await service.send("POST", `/api/v2/beatmaps/${mania}/attributes`, body)).status).toBe(422);
    }
    expect((await service.send("GET", "/api/v2/beatmaps/lookup?id=1")).status).toBe(404);
  });
});
