import type { Beatmap } from "../engine/beatmap.ts";
import { InputError, type Remark } from "../engine/input-error.ts";
import {
  type BeatmapFacts,
  findBeatmaps,
  insertBeatmap,
  type NewBeatmap,
  type Rating,
  readBack,
  type Standing,
  type StoredBeatmap,
  toBeatmaps,
} from "../storage/beatmaps.ts";
import { sha256Of } from "../storage/digest.ts";
import { insertSetFiles } from "../storage/set-files.ts";
import { findSet, findSetHolding, insertSet, putMember, type StoredSet } from "../storage/sets.ts";
import { commit } from "../storage/sql.ts";
import type { Store } from "../storage/store.ts";
import { isPlain, type PlayCalculation, rate } from "./calculations.ts";
import {
  type Examined,
  type ExaminedSet,
  examine,
  examineSet,
  type Skipped,
  toRecord,
  type Upload,
} from "./examine.ts";
import { heldMap } from "./maps.ts";
import { type MapToSave, namesOf, putAssets, putMapFiles } from "./save.ts";
import type { Services } from "./services.ts";

export interface RatedMap extends Standing {
  md5: string;
  facts: BeatmapFacts;
  rating: Rating;
}

export interface Imported {
  created: boolean;
  set: StoredSet | null;
  maps: RatedMap[];
  skipped: Skipped[];
  warnings: Remark[];
}

export interface ImportOptions {
  store: boolean;
  calculation: PlayCalculation;
  /** Sees each map as it is read. */
  onMap?(map: Examined): void;
}

interface Prepared {
  rated: RatedMap;
  /** Absent when nothing is to be stored. */
  record?: NewBeatmap;
}

const SET_ID_LENGTH = 16;
const UNSTORED: Standing = { status: "pending", hidden: false, setId: null, hasAudio: false, hasBackground: false };

async function prepare(
  services: Services,
  map: Examined,
  { store, calculation, onMap }: ImportOptions,
  rateAsAsked: (beatmap: Beatmap) => Promise<Rating> = (beatmap) => rate(services, heldMap(beatmap), calculation),
): Promise<Prepared> {
  onMap?.(map);
  const record = store ? await toRecord(services, map) : undefined;
  const rating =
    record && isPlain(calculation) ? record.ratings[calculation.calculator] : await rateAsAsked(map.beatmap);
  return { rated: { md5: map.md5, facts: map.facts, rating, ...UNSTORED }, record };
}

/** Options may suit only some of a set's maps: a conversion, or a combo. The others are rated with just the mods. */
function prepareInSet(services: Services, map: Examined, options: ImportOptions): Promise<Prepared> {
  const { calculation } = options;
  return prepare(services, map, options, async (beatmap) => {
    try {
      return await rate(services, heldMap(beatmap), calculation);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      map.warnings.push({ message: `Rated with the mods alone. ${error.message}` });
      return rate(services, heldMap(beatmap), {
        ...calculation,
        options: { mods: calculation.options.mods },
        play: {},
      });
    }
  });
}

function toSave(maps: readonly (Prepared & Pick<MapToSave, "read">)[]): MapToSave[] {
  return maps.flatMap(({ record, read }) => (record ? [{ record, read }] : []));
}

function withStanding(maps: readonly RatedMap[], stored: readonly StoredBeatmap[]): RatedMap[] {
  return maps.map((map) => ({ ...map, ...stored.find(({ md5 }) => md5 === map.md5) }));
}

async function setIdOf(text: string): Promise<string> {
  return (await sha256Of(text)).slice(0, SET_ID_LENGTH);
}

/** The set that holds all of these maps, or else a free id. Ids come from the maps, so two uploads at once agree. */
async function placeSet(store: Store, md5s: string[], firstId: string): Promise<{ id: string; known?: StoredSet }> {
  for (let id = firstId; ; id = await setIdOf(id)) {
    // In this order, a set that a rival upload commits in between is seen as known, not as an id that is taken.
    const taken = await findSet(store, id);
    const holder = await findSetHolding(store, md5s);
    if (holder) return { id: holder, known: await findSet(store, holder) };
    if (!taken) return { id };
  }
}

async function importSet(store: Store, examined: ExaminedSet<Prepared>): Promise<Imported> {
  const { maps, skipped, warnings } = examined;
  const rated = maps.map((map) => map.rated);
  const md5s = rated.map((map) => map.md5).sort();
  const set = { id: await setIdOf(md5s.join()), ...namesOf(rated[0].facts) };
  const saved = toSave(maps);
  if (saved.length === 0) return { created: false, set, maps: rated, skipped, warnings };

  await putMapFiles(store, saved);
  const { id, known } = await placeSet(store, md5s, set.id);
  if (known)
    return {
      created: false,
      set: known,
      maps: withStanding(rated, await findBeatmaps(store, md5s)),
      skipped,
      warnings,
    };
  const results = await commit(store, [
    ...saved.map(({ record }) => insertBeatmap(record, "pending")),
    ...maps.map(({ member }) => putMember(id, member)),
    ...insertSetFiles(id, await putAssets(store, examined), { onlyIfNew: true }),
    insertSet({ ...set, id }),
    readBack(md5s),
  ]);
  const created = results.at(-2)?.length === 1;
  return { created, set: { ...set, id }, maps: withStanding(rated, toBeatmaps(results.at(-1))), skipped, warnings };
}

async function importLone(store: Store, map: Examined, { rated, record }: Prepared): Promise<Imported> {
  const imported = { created: false, set: null, maps: [rated], skipped: [], warnings: map.warnings };
  if (!record) return imported;
  const stored = await putMapFiles(store, [{ record, read: async () => map.bytes }]);
  if (stored.length > 0) return { ...imported, maps: withStanding([rated], stored) };
  const [inserted] = await commit(store, [insertBeatmap(record, "pending")]);
  return { ...imported, created: inserted.length > 0 };
}

/**
 * Reads and rates an upload, which is where bad input is refused, and returns the step that stores it. That step only
 * adds: it never changes a map or a set that is stored already.
 */
export async function prepareImport(
  services: Services,
  upload: Upload,
  options: ImportOptions,
): Promise<() => Promise<Imported>> {
  if ("archive" in upload) {
    const set = await examineSet(upload.archive, (map) => prepareInSet(services, map, options));
    return () => importSet(services.store, set);
  }
  const map = await examine(upload.bytes, upload.name);
  const prepared = await prepare(services, map, options);
  return () => importLone(services.store, map, prepared);
}
