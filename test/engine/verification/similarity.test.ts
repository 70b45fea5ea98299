import { describe, expect, it } from "vitest";
import { similarity } from "../../../src/engine/verification/similarity.ts";
import { refusal, replayOf } from "../formats/osr/replay-files.ts";

const wander = (time) => [256 + 200 * Math.sin(time / 310), 192 + 150 * Math.sin(time / 170)];
const play = (path, { gap = 16, ...fields } = {}) =>
  replayOf({
    ...fields,
    frames: Array.from({ length: 64_000 / gap + 1 }, (_, index) => [index * gap, ...path(index * gap), 0]),
  });
const moved = (move) => (time) => move(...wander(time), time);
const codes = ({ flags }) => flags.map(({ code }) => code);

describe("similarity", () => {
  const original = play(wander);

  it.each([
    ["a copy", play(wander), 0],
    ["a copy at another frame rate", play(wander, { gap: 10 }), 0],
    ["a copy moved aside", play(moved((x, y) => [x + 3, y + 4])), 5],
    [
      "a copy flipped for HR",
      play(
        moved((x, y) => [x, 384 - y]),
        { mods: "HR" },
      ),
      0,
    ],
    ["a copy that leaves the field for a while", play(moved((x, y, time) => [time < 9000 ? 900 : x, y])), 0],
  ])("flags %s, either way round", (_, copy, distance) => {
    const result = similarity(original, copy);
    expect(result.meanDistance).toBeCloseTo(distance, 0);
    expect(codes(result)).toEqual(["similar_cursor", "correlated_cursor"]);
    expect(similarity(copy, original).meanDistance).toBeCloseTo(result.meanDistance, 9);
  });

  it("finds a delayed copy by correlation alone", () => {
    expect(
      codes(
        similarity(
          original,
          play((time) => wander(time - 48)),
        ),
      ),
    ).toEqual(["correlated_cursor"]);
  });

  it("does not flag another path", () => {
    const result = similarity(
      original,
      play((time) => wander(time * 1.37)),
    );
    expect(result.correlation).toBeLessThan(0.5);
    expect(result.flags).toEqual([]);
  });

  it("gives numbers for one frame each, and none for cursors off the field", () => {
    const still = (x) => replayOf({ frames: [[0, x, 100, 0]] });
    expect(similarity(still(100), still(130))).toEqual({ meanDistance: 30, correlation: 0, flags: [] });
    expect(similarity(still(100), still(-1))).toEqual({ meanDistance: null, correlation: null, flags: [] });
  });

  it.each(["taiko", "catch", "mania"])("refuses a %s play", (mode) => {
    expect(refusal(() => similarity(original, replayOf({ mode }))).code).toBe("invalid_parameter");
  });
});
