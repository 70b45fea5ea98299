import type { Beatmap } from "../../beatmap.ts";
import type { JudgingHooks } from "../../runner/hooks.ts";
import type { PlaySetup, Ruleset } from "../../runner/ruleset.ts";
import { checkLazerClient } from "../shared/lazer-client.ts";
import { refuseMods } from "../shared/unsupported-mods.ts";
import { autoplay } from "./autoplay.ts";
import { type Field, layOut } from "./field.ts";
import { LazerJudge } from "./lazer/judge.ts";
import { StableJudge } from "./stable/judge.ts";

/** These move, resize or replace the objects. */
const NOT_SIMULATED = ["RD", "TP", "MG", "RP", "DP", "TR", "WG", "GR", "DF", "SI"];

function fieldFor(beatmap: Beatmap, setup: PlaySetup, hooks: JudgingHooks): Field {
  checkLazerClient(setup);
  refuseMods(setup, [...NOT_SIMULATED, setup.lazer ? "SV2" : "MR"]);
  // Adaptive Speed's rate is not in the recording, and only spinners depend on it.
  if (beatmap.hitObjects.some(({ kind }) => kind === "spinner")) refuseMods(setup, ["AS"]);
  return layOut(beatmap, setup, hooks);
}

export const osuRuleset: Ruleset = {
  createJudge(beatmap, setup, hooks) {
    const field = fieldFor(beatmap, setup, hooks);
    return setup.lazer ? new LazerJudge(field, hooks, 0) : new StableJudge(field, hooks, 0);
  },
  autoplay: (beatmap, setup) => autoplay(fieldFor(beatmap, setup, {})),
};
