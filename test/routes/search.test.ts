import { beforeAll, expect, it } from "vitest";
import { zipOf } from "../support/archives.ts";
import { circle, osuText } from "../support/maps.ts";
import { useService } from "../support/service.ts";

const service = useService();
const jumps = (gap) => Array.from({ length: 30 }, (_, i) => circle(1000 + i * gap, (i % 2) * 300, 100));
const titles = async (query) => (await service.get(`/v1/beatmaps?${query}`)).items.map((map) => map.title);

beforeAll(async () => {
  await service.upload(
    osuText({
      metadata: { Title: "Senbonzakura", TitleUnicode: "千本桜", ArtistUnicode: "初音ミク" },
      objects: jumps(300),
    }),
  );
  await service.upload(
    osuText({ metadata: { Title: "Don't Stop", Creator: "Zoë", Tags: "jump 100%" }, objects: jumps(150) }),
  );
  const md5 = await service.upload(osuText({ mode: 1, metadata: { Title: "drums", Version: "Inner Oni" } }));
  await service.admin("PATCH", `/v1/beatmaps/${md5}`, { status: "loved" });
});

it.each([
  ["senbon", ["Senbonzakura"]],
  ["本桜", ["Senbonzakura"]],
  ["ﾐｸ 桜", ["Senbonzakura"]],
  ["桜本", []],
  ["dont ZOE", ["Don't Stop"]],
  ["don’t", ["Don't Stop"]],
  ["100%", ["Don't Stop"]],
  ["oni inner", ["drums"]],
  ["oni jump", []],
  ['drums" OR "stop', []],
  ["NEAR(* ^ -", []],
  ["%", []],
  ["x".repeat(200), []],
])("finds for %s", async (q, expected) => expect(await titles(new URLSearchParams({ q }))).toEqual(expected));

it.each([
  ["mode=1", ["drums"]],
  ["status=loved", ["drums"]],
  ["minStars=4", ["Don't Stop"]],
  ["q=beatproof&mode=osu&maxStars=4&calculator=rosu", ["Senbonzakura"]],
])("filters by %s", async (query, expected) => expect(await titles(query)).toEqual(expected));

it.each([
  ["newest", ["drums", "Don't Stop", "Senbonzakura"]],
  ["oldest", ["Senbonzakura", "Don't Stop", "drums"]],
  ["stars", ["drums", "Senbonzakura", "Don't Stop"]],
  ["-stars", ["Don't Stop", "Senbonzakura", "drums"]],
  ["title", ["Don't Stop", "drums", "Senbonzakura"]],
  ["-title", ["Senbonzakura", "drums", "Don't Stop"]],
])("pages through sort=%s, with and without words", async (sort, expected) => {
  for (const q of ["", "beatproof"]) {
    const seen = [];
    for (let cursor = ""; cursor !== null && seen.length <= expected.length; ) {
      const page = await service.get(`/v1/beatmaps?q=${q}&sort=${sort}&limit=1&cursor=${cursor}`);
      seen.push(page.items[0].title);
      cursor = page.nextCursor;
    }
    expect(seen).toEqual(expected);
  }
});

it("sorts and pages the matches of a word that hundreds of maps have", async () => {
  const names = Array.from({ length: 300 }, (_, index) => `Common ${String((index * 7) % 300).padStart(3, "0")}`);
  for (const from of [0, 100, 200]) {
    const maps = names.slice(from, from + 100).map((Title) => [`${Title}.osu`, osuText({ metadata: { Title } })]);
    await service.upload(zipOf(Object.fromEntries(maps)));
  }
  const { nextCursor } = await service.get("/v1/beatmaps?q=common&sort=-title&limit=2");
  expect(await titles(`q=common&sort=-title&limit=2&cursor=${nextCursor}`)).toEqual(["Common 297", "Common 296"]);
});
