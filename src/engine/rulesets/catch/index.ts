import type { Ruleset } from "../../runner/ruleset.ts";
import { checkLazerClient } from "../shared/lazer-client.ts";
import { refuseMods } from "../shared/unsupported-mods.ts";
import { catchAutoplay } from "./autoplay.ts";
import { catchChart } from "./chart.ts";
import { CatchJudge } from "./judge.ts";

export const catchRuleset: Ruleset = {
  createJudge(beatmap, setup) {
    checkLazerClient(setup);
    // Catch has no Random, lazer plays no ScoreV2, and stable has Mirror only in mania.
    refuseMods(setup, ["RD", setup.lazer ? "SV2" : "MR"]);
    return new CatchJudge(catchChart(beatmap, setup));
  },
  autoplay: (beatmap, setup) => catchAutoplay(catchChart(beatmap, setup)),
};
