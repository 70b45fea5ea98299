import { describe, expect, it } from "vitest";
import { circle, slider } from "../../../support/maps.ts";
import { CLIENTS, follow, play, results, tap } from "./play.ts";

describe.each(CLIENTS)("hooks on %s", (_, lazer) => {
  const playWith = (hooks, objects, rows) => play(objects, rows, { lazer, hooks });
  const rightOnly = (type) => ({
    allowCollect: (_object, _all, { pressed }) =>
      pressed === 2 ? { type: "proceed", effectId: "yes" } : { type, effectId: "no" },
  });

  it.each([
    ["none", { result: "great", effectId: "yes", missCause: null }, ["none", "hit"]],
    ["shake", { result: "great", effectId: "yes", missCause: null }, ["shake", "hit"]],
    ["fadeOut", { result: "miss", effectId: "no", missCause: "rule" }, ["fadeOut"]],
  ])("answers a wrong key with %s", (type, judgement, outcomes) => {
    const clicks = [];
    const hooks = { collectRule: rightOnly(type), clickedObject: ({ outcome }) => clicks.push(outcome) };
    const runner = playWith(hooks, [circle(1000)], [...tap(990), ...tap(1000, 256, 192, 2)]);
    expect(runner.judgements[0]).toMatchObject(judgement);
    expect(runner.leeway.judgements).toBe(0);
    expect(clicks).toEqual(outcomes);
  });

  it("fades out a whole slider", () => {
    const runner = playWith({ collectRule: rightOnly("fadeOut") }, [slider(1000)], follow(1000, 2000));
    expect(runner.judgements[0]).toMatchObject({ result: "miss", judgedAt: 1000, sliderCompletion: -1 });
    expect(runner.score.maxCombo).toBe(0);
  });

  it("asks about every object under the cursor, and still applies the usual order", () => {
    const asked = [];
    const allowCollect = (object, all) => {
      asked.push([object.index, all.map(({ index }) => index)]);
      return { type: object === all[0] ? "none" : "proceed" };
    };
    const runner = playWith({ collectRule: { allowCollect } }, [circle(1000, 250), circle(1100, 260)], tap(990));
    expect(asked).toEqual([
      [0, [0, 1]],
      [1, [0, 1]],
    ]);
    expect(runner.judgements.map(({ missCause }) => missCause)).toEqual(["rule", "noteLock"]);
  });

  it.each([
    ["after the head", [[1000, 100, 192, 1], ...follow(1010, 2000, { keys: 3 })], 1 / 3, null],
    ["on the head", [[1000, 100, 192, 3], ...follow(1010, 2000)], 2 / 3, "rule"],
  ])("refuses slider parts %s", (_when, rows, sliderCompletion, missCause) => {
    const collectRule = { allowSliderPart: (_slider, { held }) => held !== 3 };
    expect(playWith({ collectRule }, [slider(1000)], rows).judgements[0]).toMatchObject({
      sliderCompletion,
      missCause,
    });
  });

  it.each([
    [60, "great"],
    [0, "miss"],
  ])("takes a size of %i", (size, result) => {
    expect(results(playWith({ objectSize: () => size }, [circle(1000)], tap(1000, 306)))).toEqual([result]);
  });

  it("replaces the score with the calculator's sum", () => {
    const seen = [];
    const scoreCalculator = ({ value, combo, slider }) => {
      seen.push({ value, combo, slider });
      return value / 100;
    };
    const rows = [...follow(1000, 1200), [1210, 142, 192, 0], ...follow(1220, 2000), ...tap(3060, 256, 192, 2)];
    expect(playWith({ scoreCalculator }, [slider(1000), circle(3000)], rows).score.totalScore).toBe(4);
    expect(seen).toEqual([
      { value: 300, combo: 3, slider: { headValue: 300, collected: 3, total: 3, everReleased: true } },
      { value: 100, combo: 3, slider: undefined },
    ]);
  });
});
