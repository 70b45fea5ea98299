import * as z from "zod";
import { DEFAULT_CALCULATOR } from "../engine/difficulty/calculator.ts";
import { isMd5 } from "../engine/formats/recording.ts";
import { fieldError, InputError, quote } from "../engine/input-error.ts";
import { MODES } from "../engine/mode.ts";
import { getBeatmap, upToDateBeatmap } from "../library/beatmaps.ts";
import { difficultyOf } from "../library/calculations.ts";
import { storedMap } from "../library/maps.ts";
import { Refusal } from "../library/refusal.ts";
import type { Services } from "../library/services.ts";
import { findByOnlineId, type Status, type StoredBeatmap } from "../storage/beatmaps.ts";
import { parseParameters } from "./http/parameters.ts";
import { UnprocessableParameter } from "./http/problem.ts";
import { route } from "./http/route.ts";
import { someNumbers } from "./schemas/common.ts";
import { calculator, mode, mods } from "./schemas/fields.ts";
import { toCalculation } from "./schemas/options.ts";

// The names and shapes are ppy/osu-web's. Like it, these routes ignore a parameter that they do not know.

const ATTRIBUTES_OF_MODE = {
  osu: {
    aim_difficulty: "aim",
    aim_difficult_slider_count: "aimDifficultSliderCount",
    speed_difficulty: "speed",
    speed_note_count: "speedNoteCount",
    slider_factor: "sliderFactor",
    aim_difficult_strain_count: "aimDifficultStrainCount",
    speed_difficult_strain_count: "speedDifficultStrainCount",
  },
  taiko: { mono_stamina_factor: "monoStaminaFactor" },
  catch: {},
  mania: {},
};

const RANK_STATUS: Record<Status, { status: string; ranked: number }> = {
  locallyModified: { status: "wip", ranked: -1 },
  pending: { status: "pending", ranked: 0 },
  ranked: { status: "ranked", ranked: 1 },
  approved: { status: "approved", ranked: 2 },
  qualified: { status: "qualified", ranked: 3 },
  loved: { status: "loved", ranked: 4 },
};

const AttributeOptions = z
  .object({ mods, ruleset: mode, ruleset_id: mode.describe("0 to 3. It goes before `ruleset`."), calculator })
  .partial();

const Lookup = z.object({
  ...someNumbers([
    "id",
    "beatmapset_id",
    "difficulty_rating",
    "mode_int",
    "ranked",
    "total_length",
    "hit_length",
  ]).required().shape,
  ...someNumbers([
    "accuracy",
    "ar",
    "cs",
    "drain",
    "bpm",
    "count_circles",
    "count_sliders",
    "count_spinners",
    "max_combo",
  ]).required().shape,
  mode: z.string(),
  status: z.string(),
  version: z.string(),
  convert: z.boolean(),
  checksum: z.string(),
  beatmapset: z.record(z.string(), z.union([z.string(), z.number()])),
});

async function findMap(services: Services, id: string): Promise<StoredBeatmap> {
  if (isMd5(id.toLowerCase())) return getBeatmap(services, id.toLowerCase());
  const map = /^\d{1,15}$/.test(id) ? await findByOnlineId(services.store, Number(id)) : undefined;
  if (map) return upToDateBeatmap(services, map);
  throw new Refusal(
    "beatmap_not_found",
    `No stored map has the id or MD5 ${quote(id)}. Upload it to POST /v1/beatmaps first.`,
  );
}

function readOptions(input: object): z.output<typeof AttributeOptions> {
  try {
    return parseParameters(AttributeOptions, input);
  } catch (error) {
    throw error instanceof InputError ? new UnprocessableParameter(error.code, error.message, error.errors) : error;
  }
}

function lookupJson({ md5, facts, status, ratings }: StoredBeatmap): z.output<typeof Lookup> {
  const { settings, objectCounts, title, artist, creator, source, tags } = facts;
  const { stars, maxCombo } = ratings[DEFAULT_CALCULATOR].difficulty;
  const setId = facts.beatmapSetId ?? 0;
  const names = {
    title,
    title_unicode: facts.titleUnicode || title,
    artist,
    artist_unicode: facts.artistUnicode || artist,
  };
  return {
    id: facts.beatmapId ?? 0,
    beatmapset_id: setId,
    difficulty_rating: stars,
    mode: facts.mode === "catch" ? "fruits" : facts.mode,
    mode_int: MODES.indexOf(facts.mode),
    ...RANK_STATUS[status],
    total_length: Math.round(facts.length / 1000),
    hit_length: Math.round(facts.drainLength / 1000),
    version: facts.version,
    accuracy: settings.od,
    ar: settings.ar,
    cs: settings.cs,
    drain: settings.hp,
    bpm: facts.bpm,
    convert: false,
    count_circles: objectCounts.circles,
    count_sliders: objectCounts.sliders + objectCounts.holds,
    count_spinners: objectCounts.spinners,
    checksum: md5,
    max_combo: maxCombo,
    beatmapset: { id: setId, ...names, creator, source, tags, bpm: facts.bpm, ...RANK_STATUS[status] },
  };
}

export const osuApiRoutes = [
  route({
    name: "osuApiAttributes",
    method: "POST",
    path: "/api/v2/beatmaps/{id}/attributes",
    access: "read",
    summary: "Difficulty attributes, as the osu! API v2 gives them",
    description: "`id` is an MD5 or the file's BeatmapID. A bad mod, ruleset or conversion is a 422.",
    query: z.looseObject({}),
    body: z.looseObject({}),
    documentedBody: AttributeOptions,
    answers: z.object({ attributes: someNumbers(["star_rating", "max_combo"]).required().catchall(z.number()) }),
    async handle({ params, query, body, services }) {
      const { ruleset, ruleset_id: mode = ruleset, ...options } = readOptions({ ...query, ...body });
      const map = storedMap(services, await findMap(services, params.id));
      const difficulty = await difficultyOf(services, map, toCalculation({ ...options, mode }));
      const own = Object.entries(ATTRIBUTES_OF_MODE[difficulty.mode]).map(([theirs, ours]) => [
        theirs,
        difficulty[ours],
      ]);
      return {
        attributes: { star_rating: difficulty.stars, max_combo: difficulty.maxCombo, ...Object.fromEntries(own) },
      };
    },
  }),

  route({
    name: "osuApiLookup",
    method: "GET",
    path: "/api/v2/beatmaps/lookup",
    access: "read",
    summary: "A map by checksum or id, as the osu! API v2 gives it",
    query: z.object({ checksum: z.string(), id: z.string() }).partial(),
    answers: Lookup,
    async handle({ query, services }) {
      const key = query.checksum ?? query.id;
      if (key === undefined) throw fieldError("invalid_parameter", "checksum", 'Name the map by "checksum" or "id".');
      return lookupJson(await findMap(services, key));
    },
  }),
];
