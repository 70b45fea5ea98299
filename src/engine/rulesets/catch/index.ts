import type { Ruleset } from "../../runner/ruleset.ts";
import { checkLazerClient } from "../shared/lazer-client.ts";
import { refuseMods } from "../shared/unsupported-mods.ts";
import { catchAutoplay } from "./autoplay.ts";
import { catchChart } from "./chart.ts";
import { CatchJudge } from "./judge.ts";

/** Catch has no Random, and the formula of its ScoreV2 is not public. */
const UNSUPPORTED_MODS = ["RD", "SV2"];

export const catchRuleset: Ruleset = {
  createJudge(beatmap, setup) {
    checkLazerClient(setup);
    // Stable has Mirror only in mania.
    refuseMods(setup, setup.lazer ? UNSUPPORTED_MODS : [...UNSUPPORTED_MODS, "MR"]);
    return new CatchJudge(catchChart(beatmap, setup));
  },
  autoplay: (beatmap, setup) => catchAutoplay(catchChart(beatmap, setup)),
};
