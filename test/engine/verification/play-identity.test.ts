import { expect, it } from "vitest";
import { playIdentity } from "../../../src/engine/verification/play-identity.ts";
import { MD5, replayOf } from "../formats/osr/replay-files.ts";

const identityOf = ({ mode = "osu", canonical = "", ...fields } = {}) =>
  Buffer.from(playIdentity(replayOf({ mods: "HDDT", ...fields }), mode, canonical)).toString("latin1");

it("keeps the layout that stored ids depend on", () => {
  const setup = `["${MD5}","osu",false,[{"acronym":"HD"},{"acronym":"DT"}],""]`;
  expect(identityOf()).toBe(setup + Buffer.from("e80300000000c8420000c84201000000", "hex").toString("latin1"));
});

it.each([
  { player: "Mallory" },
  { claimed: { totalScore: 1 } },
  { playedAt: "2020-01-01" },
  { mods: 72 },
  { mods: "DT,HD,CL" },
  { frames: [[1000.2, 100.000001, 100, 1]] },
])("is the same play with %j", (fields) => {
  expect(identityOf(fields)).toBe(identityOf());
});

it.each([
  { beatmapMd5: "f".repeat(32) },
  { mode: "taiko" },
  { lazer: true },
  { mods: "HD" },
  { canonical: "{}" },
  { frames: [[1001, 100, 100, 1]] },
  { frames: [[1000, 101, 100, 1]] },
  { frames: [[1000, 100, 101, 1]] },
  { frames: [[1000, 100, 100, 2]] },
])("is another play with %j", (fields) => {
  expect(identityOf(fields)).not.toBe(identityOf());
});
