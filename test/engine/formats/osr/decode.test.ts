import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { readFrames } from "../../../../src/engine/formats/osr/frames.ts";
import { readReplay } from "../../../../src/engine/formats/replay.ts";
import { LIMITS } from "../../../../src/engine/limits.ts";
import { framesOf } from "../../../support/maps.ts";
import { INPUT, LEAD_IN, MD5, osrBytes, refusal, SEED } from "./replay-files.ts";

const read = (fields) => readReplay(osrBytes(fields));
const lazer = (block, fields) => read({ version: 30000016, block, ...fields });
const timesOf = (frames) => read({ frames }).frames.map(({ time }) => time);

describe("a stable .osr", () => {
  it("gives its setup, frames and claim", () => {
    expect(read({ mods: 8 + 64 + 512 })).toEqual({
      format: "osr",
      beatmapMd5: MD5,
      player: "Alice",
      mode: "osu",
      lazer: false,
      mods: [{ acronym: "HD" }, { acronym: "NC" }],
      playedAt: Date.UTC(2021, 4, 21),
      rules: null,
      frames: framesOf([1000, 100, 100.5, 5], [1016, 300, 100, 0]),
      claimed: { totalScore: 1234, maxCombo: 7, statistics: { great: 3, ok: 2, meh: 1, miss: 6 } },
    });
  });

  it.each([
    ["a score id of 4 bytes", { version: 20130101, scoreIdBytes: 4 }],
    ["no score id", { version: 20110101, scoreIdBytes: 0 }],
    ["a score id that its version should have, missing", { scoreIdBytes: 0 }],
    ["Target Practice's extra number", { scoreIdBytes: 16 }],
    ["an MD5 in capitals", { md5: MD5.toUpperCase() }],
    ["no trailing comma", { frames: LEAD_IN + INPUT + SEED.slice(0, -1) }],
    ["no seed", { frames: LEAD_IN + INPUT }],
    ["neither seed nor trailing comma", { frames: LEAD_IN + INPUT.slice(0, -1) }],
    ["no markers", { frames: "1000|100|100.5|5,16|300|100|0," }],
    ["a skipped intro", { frames: "0|256|-500|0,5000|256|-500|0,-4000|100|100.5|5,16|300|100|0," }],
    ["empty and short pieces", { frames: `,${LEAD_IN}x|y,,${INPUT}${SEED},\r\n` }],
    ["a fifth field", { frames: `${LEAD_IN}1001|100|100.5|5|x,16|300|100|0|,` }],
    ["exponents, points and spaces", { frames: `${LEAD_IN}1001.0|1E+02| 100.5|5,+16|3e2|100.|0\n` }],
  ])("reads the same with %s", (_, fields) => {
    expect(read(fields)).toEqual(read());
  });

  it.each([
    ["zero and negative deltas in file order", "10|1|1|0,0|2|1|0,-3|3|1|0,5|4|1|0", [10, 10, 7, 12]],
    ["fractional deltas without drift", "16.6|1|1|0,16.6|1|1|0,16.6|1|1|0,16.6|1|1|0", [17, 33, 50, 66]],
    ["a later frame at the markers' place", `${LEAD_IN}11|256|-500|0`, [10]],
    ["the seed's delta in mid-play", "20000|1|1|0,-12345|1|1|0,1|1|1|0", [20000, 7655, 7656]],
  ])("keeps %s", (_, frames, times) => {
    expect(timesOf(frames)).toEqual(times);
  });

  it("reads any coordinate as the nearest single", () => {
    const coordinate = fc.double({ min: -1e5, max: 1e5, noNaN: true });
    fc.assert(
      fc.property(coordinate, fc.integer({ min: 1, max: 17 }), (value, digits) => {
        const text = value.toPrecision(digits);
        expect(readFrames(Buffer.from(`1|${text}|0|0`))[0].x).toBe(Math.fround(Number(text)) + 0);
      }),
      { numRuns: 1000 },
    );
  });

  it.each([
    [1, { great: 3, ok: 2, miss: 6 }],
    [2, { great: 3, largeTickHit: 2, smallTickHit: 1, smallTickMiss: 4, miss: 6 }],
    [3, { perfect: 5, great: 3, good: 4, ok: 2, meh: 1, miss: 6 }],
  ])("names the counts of mode %d", (mode, statistics) => {
    expect(read({ mode }).claimed.statistics).toEqual(statistics);
  });

  it("claims nothing with a header of zeros", () => {
    expect(read({ counts: [0, 0, 0, 0, 0, 0], totalScore: 0, maxCombo: 0 }).claimed).toBeNull();
  });

  it("is dated by its version when it has no timestamp", () => {
    expect(read({ ticks: 0n, version: 20151228 }).playedAt).toBe(Date.UTC(2015, 11, 28));
    expect(lazer({}, { ticks: 0n }).playedAt).toBeUndefined();
  });

  it.each([
    ["プレイヤー", "プレイヤー"],
    ["", "Guest"],
  ])("reads the name %j", (player, name) => {
    expect(read({ player }).player).toBe(name);
  });
});

describe("a lazer .osr", () => {
  it("takes mods, settings and client from its block, not from the bits", () => {
    const mods = [{ acronym: "DT", settings: { speed_change: 1.2 } }, { acronym: "CL" }];
    const clientVersion = "2026.518.0-lazer";
    expect(lazer({ mods, client_version: clientVersion }, { mods: 16 })).toMatchObject({
      lazer: true,
      mods,
      clientVersion,
    });
  });

  it("falls back on the bits without a block", () => {
    expect(read({ version: 30000000, mods: 16 })).toMatchObject({ lazer: true, mods: [{ acronym: "HR" }] });
    expect(lazer(new Uint8Array(), { mods: 16 }).mods).toEqual([{ acronym: "HR" }]);
  });

  it("drops a newer client's setting and keeps the known ones", () => {
    const mods = [
      { acronym: "HR", settings: { glow: true } },
      { acronym: "DT", settings: { speed_change: 1.2, colours: [1] } },
    ];
    expect(lazer({ mods }).mods).toEqual([{ acronym: "HR" }, { acronym: "DT", settings: { speed_change: 1.2 } }]);
  });

  it("claims the block's counts, slider parts among them", () => {
    const statistics = { great: 3, ok: 2, meh: 1, miss: 6, slider_tail_hit: 9, ignore_hit: 9 };
    expect(lazer({ statistics }).claimed).toEqual({
      totalScore: 1234,
      maxCombo: 7,
      statistics: { great: 3, ok: 2, meh: 1, miss: 6, largeTickHit: 0, sliderTailHit: 9 },
    });
  });

  it("claims the header's counts as well where they contradict the block's", () => {
    const { claimed } = lazer({ statistics: { great: 9, ok: 2, meh: 1 } });
    expect([claimed.statistics.miss, claimed.headerStatistics.miss]).toEqual([0, 6]);
  });
});

describe("an unusable .osr", () => {
  const block = (content) => ({ version: 30000016, block: content });

  it.each([
    ["no frame data", { frames: new Uint8Array() }, "replay_without_frames", /no frames/],
    ["empty frame text", { frames: "" }, "replay_without_frames", /no frames/],
    ["markers and seed alone", { frames: LEAD_IN + SEED }, "replay_without_frames", /no frames/],
    ["an unknown mode", { mode: 4 }, "invalid_replay", /mode at byte 0/],
    ["no map", { md5: "" }, "invalid_replay", /map at byte 5/],
    ["frames that are not packed", { frames: Buffer.from(INPUT) }, "invalid_replay", /at byte \d+ is not LZMA/],
    ["a word in a frame", { frames: `${LEAD_IN}1|left|2|0` }, "invalid_replay", /Frame 2 reads \[0, NaN, 2, 0\]/],
    ["an empty field", { frames: "|1|2|0" }, "invalid_replay", /Frame 0/],
    ["an infinite coordinate", { frames: "1|1|1E+99|0" }, "invalid_replay", /Frame 0/],
    ["fractional keys", { frames: "1|1|1|0.5" }, "invalid_replay", /Frame 0/],
    ["an absurd time", { frames: `${INPUT}2000000000|1|1|0` }, "limit_exceeded", /Frame 2's time/],
    ["too many frames", { frames: "0|0|0|0,".repeat(LIMITS.replayFrames + 1) }, "limit_exceeded", /replayFrames/],
    ["an endless name", { player: "x".repeat(500) }, "limit_exceeded", /player's name/],
    ["conflicting mods", { mods: 2 + 16 }, "unsupported_mod", /EZ and HR/],
    ["an unknown mod", block({ mods: [{ acronym: "ZZ" }] }), "unsupported_mod", /"ZZ"/],
    [
      "an impossible rate",
      block({ mods: [{ acronym: "DT", settings: { speed_change: 9 } }] }),
      "unsupported_mod",
      /speed_change/,
    ],
    ["a block that is no JSON", block("{"), "invalid_replay", /score block at byte \d+ is not valid JSON/],
    ["a count that is text", block({ statistics: { great: "3" } }), "invalid_replay", /statistics.great/],
    ["an endless client version", block({ client_version: "1".repeat(500) }), "limit_exceeded", /version/],
  ])("is refused for %s", (_, fields, code, message) => {
    expect(refusal(() => read(fields))).toMatchObject({ code, message: expect.stringMatching(message) });
  });

  it("names the field and byte at which it is cut", () => {
    const whole = osrBytes(block({ mods: [] }));
    for (let length = 5; length < whole.length; length++) {
      expect(refusal(() => readReplay(whole.subarray(0, length))).message).toMatch(/cut short: its \w+ at byte \d+/);
    }
  });
});
