import { expect, it } from "vitest";
import { nextBeat } from "../../src/player/sound/beats.ts";

const tempos = (...points) => points.map(([time, beatLength]) => ({ time, beatLength }));

it.each([
  ["after a beat", tempos([100, 400]), 500, 900],
  ["before the first timing point", tempos([100, 400]), -750, -700],
  ["at a change of tempo", tempos([0, 1000], [1400, 300]), 1000, 1400],
  ["after a change of tempo", tempos([0, 1000], [1400, 300]), 1400, 1700],
  ["where beats are too quick to hear", tempos([0, 75]), 0, 225],
  ["where the tempo is no number", tempos([0, Number.NaN]), 0, 500],
  ["without timing points", [], 20, 500],
])("finds the next tick %s", (_, points, after, expected) => {
  expect(nextBeat(points, after)).toBe(expected);
});
