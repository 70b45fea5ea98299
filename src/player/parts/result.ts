import type { Score } from "../../client/types.ts";
import { percent, whole } from "../../engine/number-text.ts";
import { html } from "../dom.ts";
import { pp, words } from "../format.ts";
import { figures, rankBadge } from "./widgets.ts";

const MEANINGS = {
  verified: "The input produces exactly this score.",
  consistent: "The claim differs by no more than the recording's frame rate explains.",
  mismatch: "The input does not produce the score that the replay claims.",
};

/** What players of osu!standard call its results. */
const OSU_NAMES: Record<string, string> = { great: "300s", ok: "100s", meh: "50s", miss: "misses" };

export function statisticName(name: string, { mode }: Score["score"]): string {
  return (mode === "osu" && OSU_NAMES[name]) || words(name);
}

/** A play's score as the service simulated it, with its verdict. */
export function result({ score, verdict, ranked }: Score): HTMLElement {
  const counts = Object.entries(score.statistics).map(([name, count]) => [statisticName(name, score), whole(count)]);
  const standing = !ranked && (score.passed ? " It is not on the leaderboard." : " The play did not pass.");
  return html(
    "div",
    { class: "result" },
    html("p", { class: "headline" }, rankBadge(score.rank), html("b", { class: "total" }, whole(score.totalScore))),
    html(
      "p",
      { class: "verdict", "data-verdict": verdict },
      html("b", {}, verdict),
      html("span", {}, MEANINGS[verdict], standing),
    ),
    figures({
      Accuracy: percent(score.accuracy),
      "Max combo": `${whole(score.maxCombo)}×`,
      pp: score.pp ? pp(score.pp) : "–",
    }),
    figures(Object.fromEntries(counts)),
  );
}
