import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { decodeLzma } from "../../../../src/engine/formats/lzma/decode.ts";
import { ByteReader } from "../../../../src/engine/formats/osr/byte-reader.ts";
import { encodeOsr } from "../../../../src/engine/formats/osr/encode.ts";
import { readHeader } from "../../../../src/engine/formats/osr/header.ts";
import { readReplay } from "../../../../src/engine/formats/replay.ts";
import { replayOf } from "./replay-files.ts";

const SCORE = { mode: "osu", totalScore: 900, maxCombo: 4, rank: "A", statistics: { great: 3, miss: 1 }, geki: 2 };

/** The parts of an export as the game meets them. */
function exported(fields, score = SCORE, best = undefined) {
  const reader = new ByteReader(encodeOsr(replayOf(fields), score, best));
  const unpack = () => Buffer.from(decodeLzma(reader.array(""), "jsonBodyBytes", "")).toString();
  const header = readHeader(reader);
  const frames = unpack();
  reader.int64("");
  return { header, frames, rest: reader.rest.length, block: fields.lazer && JSON.parse(unpack()) };
}

describe("encodeOsr", () => {
  it("writes the given score, not the claim, and whole deltas between markers and seed", () => {
    const frames = [
      [1000.4, 100.1, 100, 1],
      [1016.6, 0, 0, 0],
    ];
    expect(exported({ frames, mods: "NC", claimed: { totalScore: 1 } })).toMatchObject({
      header: { totalScore: 900, maxCombo: 4, modBits: 576, counts: { n300: 3, n100: 0, geki: 2, miss: 1 } },
      frames: "0|256|-500|0,-1|256|-500|0,1001|100.1|100|1,17|0|0|0,-12345|0|0|0,",
      rest: 0,
    });
  });

  it("merges catch's two kinds of miss", () => {
    const score = { ...SCORE, mode: "catch", statistics: { miss: 1, largeTickMiss: 2, smallTickMiss: 5 } };
    expect(exported({}, score).header).toMatchObject({ mode: "catch", counts: { miss: 3, katu: 5 } });
  });

  it("gives lazer its block", () => {
    const best = { maxCombo: 5, statistics: { great: 4, miss: 0, sliderTailHit: 1 } };
    const { block } = exported({ lazer: true, mods: "HD", clientVersion: "2026.119.0-lazer" }, SCORE, best);
    expect(block).toEqual({
      client_version: "2026.119.0-lazer",
      rank: "A",
      user_id: -1,
      online_id: -1,
      mods: [{ acronym: "HD" }],
      statistics: { great: 3, miss: 1 },
      maximum_statistics: { great: 4, slider_tail_hit: 1 },
    });
  });

  it.each([
    { mods: "HDPF", player: "プレイヤー".repeat(15) },
    { mods: "CL" },
    { rules: "mousedance" },
    { rules: { sizes: [{ scale: 0.5 }] }, lazer: true },
    { lazer: true, clientVersion: "2025.530.0", mods: [{ acronym: "DT", settings: { speed_change: 1.25 } }] },
    { lazer: true, playedAt: undefined },
    {
      frames: [
        [5, 256, -500, 0],
        [20000, 256, -500, 0],
        [7655, 1, 1, 0],
      ],
    },
  ])("keeps %j", (fields) => {
    const replay = replayOf({ mode: "osu", playedAt: 1_500_000_000_123, ...fields });
    expect({ ...readReplay(encodeOsr(replay, SCORE)), format: "json", claimed: null }).toEqual(replay);
  });

  it("keeps any frames exactly", () => {
    const number = fc.double({ min: -1e7, max: 1e7, noNaN: true });
    const coordinate = fc.oneof(
      number,
      fc.integer({ min: 0, max: 512e6 }).map((value) => value / 1e6),
    );
    fc.assert(
      fc.property(fc.array(fc.tuple(number, coordinate, coordinate, fc.nat()), { minLength: 1 }), (frames) => {
        const replay = replayOf({ frames });
        expect(readReplay(encodeOsr(replay, SCORE)).frames).toEqual(replay.frames);
      }),
      { numRuns: 200 },
    );
  });
});
