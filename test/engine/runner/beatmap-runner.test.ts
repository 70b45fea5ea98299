import { expect, it, vi } from "vitest";
import { BeatmapRunner } from "../../../src/engine/index.ts";
import { beatmapOf, circle, framesOf, slider } from "../../support/maps.ts";

const beatmap = beatmapOf({ objects: [circle(3000, 100, 100), circle(3500, 300, 100), slider(4000)] });
const press = (time, x, y) => framesOf([time, x, y, 1], [time + 10, x, y, 0]);
const push = (runner, frames) => {
  for (const frame of frames) runner.push(frame);
};

it("judges only while it is playing", () => {
  const runner = new BeatmapRunner(beatmap);
  push(runner, press(2950, 100, 100));
  runner.start();
  runner.pause();
  push(runner, press(2970, 100, 100));
  expect([runner.canPressNow, runner.wasHit(0)]).toEqual([false, false]);
  runner.pause(false);
  push(runner, press(3000, 100, 100));
  expect([runner.canPressNow, runner.wasHit(0), runner.combo]).toEqual([true, true, 1]);
});

it("reports each object, and forgets all on a restart", () => {
  const runner = new BeatmapRunner(beatmap);
  const held = framesOf([4000, 100, 192, 1], [4500, 200, 192, 1], [4700, 240, 192, 0], [5000, 300, 192, 0]);
  runner.run([...press(2925, 100, 100), ...held]);
  expect([0, 1, 2].map((index) => runner.wasHit(index))).toEqual([true, false, true]);
  expect([0, 1].map((index) => runner.hitAccuracy(index))).toEqual([-75 / 149, Number.POSITIVE_INFINITY]);
  expect([0, 2].map((index) => runner.sliderCompletion(index))).toEqual([-1, 2 / 3]);
  expect(runner).toMatchObject({ ended: true, win: true, progress: 1, canPressNow: false });
  runner.restart();
  expect(runner).toMatchObject({ ended: false, progress: 0, score: { totalScore: 0 } });
});

it("judges a quit play up to where it ends", () => {
  const score = new BeatmapRunner(beatmap).run(press(3000, 100, 100));
  expect(score).toMatchObject({ passed: false, rank: "F", passedObjects: 1, statistics: { great: 1, miss: 0 } });
});

it("counts down to the first object's appearance, and ends once", () => {
  const hooks = { countdown: vi.fn(), end: vi.fn() };
  const runner = new BeatmapRunner(beatmap, { hooks, playDelay: 500 });
  expect([runner.appearTime, runner.startTime]).toEqual([1800, -700]);
  const score = runner.run(runner.autoplay());
  runner.finish();
  expect(hooks.countdown.mock.calls).toEqual([[1800]]);
  expect(hooks.end.mock.calls).toEqual([[score]]);
});

it("lets hooks edit a copy of the map, and replace input", () => {
  const hooks = { beatmapLoaded: (map) => map.hitObjects.splice(1), input: (frame) => ({ ...frame, x: 100, y: 100 }) };
  expect(new BeatmapRunner(beatmap, { hooks }).run(press(3000, 0, 0))).toMatchObject({ passed: true, totalScore: 300 });
  expect(beatmap.hitObjects).toHaveLength(3);
});

it("refuses custom rules and conversions that it cannot apply", () => {
  const hooks = { objectSize: () => 5 };
  expect(() => new BeatmapRunner(beatmap, { mode: "taiko", hooks })).toThrow(/not to taiko/);
  expect(() => new BeatmapRunner(beatmapOf({ mode: 1 }), { mode: "osu" })).toThrow(/cannot be converted/);
});
