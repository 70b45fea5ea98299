import type { Ruleset } from "../../runner/ruleset.ts";
import { checkLazerClient } from "../shared/lazer-client.ts";
import { refuseMods } from "../shared/unsupported-mods.ts";
import { taikoAutoplay } from "./autoplay.ts";
import { taikoChart } from "./chart.ts";
import { TaikoJudge } from "./judge.ts";

/** These rebuild the map, or change which presses count, or score by a formula that is not public. */
const UNSUPPORTED_MODS = ["RD", "SR", "RX", "SG", "SV2"];

export const taikoRuleset: Ruleset = {
  createJudge(beatmap, setup) {
    checkLazerClient(setup);
    refuseMods(setup, UNSUPPORTED_MODS);
    return new TaikoJudge(taikoChart(beatmap, setup));
  },
  autoplay: (beatmap, setup) => taikoAutoplay(taikoChart(beatmap, setup)),
};
