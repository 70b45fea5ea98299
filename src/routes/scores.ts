import * as z from "zod";
import { parseRules } from "../engine/runner/rules/index.ts";
import { VERDICTS } from "../engine/verification/verdict.ts";
import { ENGINE_VERSION } from "../engine/verification/verify.ts";
import { getBeatmap } from "../library/beatmaps.ts";
import { getScore, reverify } from "../library/scores.ts";
import { rulesDigest } from "../library/submit.ts";
import { commitAndSweep } from "../storage/garbage.ts";
import { deleteScore, leaderboard, listScores } from "../storage/scores.ts";
import { itemProblem } from "./http/problem.ts";
import { route } from "./http/route.ts";
import { FailedItem } from "./schemas/common.ts";
import { flag, listOf, mode, mods, paging, rules } from "./schemas/fields.ts";
import { calculatorOnly } from "./schemas/options.ts";
import { Score, storedScoreJson } from "./schemas/score.ts";

const Reverified = z.object({
  id: z.string(),
  changed: z.boolean(),
  verdict: z.enum(VERDICTS),
  totalScore: z.number(),
});

export const scoreRoutes = [
  route({
    name: "getLeaderboard",
    method: "GET",
    path: "/v1/beatmaps/{md5}/scores",
    access: "read",
    summary: "A map's leaderboard",
    description: "Each player's best ranked score. There is one board for each `mode`, `lazer` and `rules`.",
    query: z.strictObject({
      mode: mode.optional(),
      lazer: flag.default(false),
      rules: rules.optional(),
      mods: mods.optional().describe("Only plays with exactly these mods, whatever their settings."),
      ...calculatorOnly,
      ...paging(50, 100),
    }),
    answers: listOf(Score.extend({ position: z.number() })),
    async handle({ params: { md5 }, query, services }) {
      const rules = await rulesDigest(parseRules(query.rules));
      const { facts } = await getBeatmap(services, md5);
      const page = await leaderboard(
        services.store,
        { md5, mode: query.mode ?? facts.mode, lazer: query.lazer, rules },
        query,
      );
      const items = page.items.map((score) => ({
        position: score.position,
        ...storedScoreJson(score, query.calculator),
      }));
      return { ...page, items };
    },
  }),

  route({
    name: "getScore",
    method: "GET",
    path: "/v1/scores/{id}",
    access: "read",
    summary: "A stored score",
    query: z.strictObject(calculatorOnly),
    answers: Score,
    handle: async ({ params, query, services }) =>
      storedScoreJson(await getScore(services, params.id), query.calculator),
  }),

  route({
    name: "deleteScore",
    method: "DELETE",
    path: "/v1/scores/{id}",
    access: "admin",
    summary: "Take a score and its replay down",
    answers: null,
    handle: async ({ params, services }) =>
      commitAndSweep(services.store, deleteScore(await getScore(services, params.id))),
  }),

  route({
    name: "reverifyScores",
    method: "POST",
    path: "/v1/scores/reverify",
    access: "admin",
    summary: "Verify stored scores again under today's rules",
    description: "Handles one page, oldest first. Repeat it with `nextCursor` until that is null.",
    query: z.strictObject(paging(20, 50)),
    answers: listOf(z.union([Reverified, FailedItem.extend({ id: z.string() })])).extend({ engineVersion: z.number() }),
    async handle({ query, services }) {
      const page = await listScores(services.store, query);
      const items = [];
      for (const { id, result: old, ...rest } of page.items) {
        try {
          const { verdict, score } = (await reverify(services, { id, result: old, ...rest })).result;
          const changed = verdict !== old.verdict || JSON.stringify(score) !== JSON.stringify(old.score);
          items.push({ id, changed, verdict, totalScore: score.totalScore });
        } catch (error) {
          items.push({ id, ...itemProblem(error) });
        }
      }
      return { ...page, items, engineVersion: ENGINE_VERSION };
    },
  }),
];
