import { fieldError, type Remark } from "../engine/input-error.ts";
import {
  type BeatmapFacts,
  findBeatmap,
  insertBeatmap,
  markLocallyModified,
  readBack,
  retireBeatmaps,
  type StoredBeatmap,
  toBeatmaps,
} from "../storage/beatmaps.ts";
import { moveInCollections } from "../storage/collections.ts";
import { objectExists } from "../storage/objects.ts";
import { deleteAllSetFiles, insertSetFiles } from "../storage/set-files.ts";
import { findMembers, findPlaces, keepSetVisible, putMember, removeMembers, renameSet } from "../storage/sets.ts";
import { commitUnlisting } from "./beatmaps.ts";
import { examine, examineSet, memberOf, toRecord, type Upload, unusableSet } from "./examine.ts";
import { beatmapNotFound } from "./maps.ts";
import { Refusal } from "./refusal.ts";
import { namesOf, putAssets, putMapFiles } from "./save.ts";
import type { Services } from "./services.ts";
import { getSet, refuseScript, type SetWithMaps } from "./sets.ts";

/** Replaces one map with its edited file, in every set and collection. Its scores stay with the old MD5. */
export async function updateBeatmap(
  services: Services,
  md5: string,
  upload: Upload,
): Promise<{ map: StoredBeatmap; warnings: Remark[] }> {
  const { store } = services;

  if (!("bytes" in upload)) {
    throw fieldError("unrecognised_file", "file", "The file is an archive. Send that to PUT /v1/sets/{id}.");
  }
  const old = await findBeatmap(store, md5);
  const map = await examine(upload.bytes, upload.name ?? `${old?.facts.title}.txt`);
  if (!old) {
    // The same update again, as after a lost answer: the old file is still in R2, and the new one is listed.
    const updated = (await objectExists(store, "beatmaps", md5)) && (await findBeatmap(store, map.md5));
    if (updated) return { map: updated, warnings: map.warnings };
    throw await beatmapNotFound(services, md5);
  }
  const record = await toRecord(services, map);
  if (record.sha256 === old.sha256) return { map: old, warnings: map.warnings };

  const [places, rivalPlaces] = await Promise.all([findPlaces(store, [md5]), findPlaces(store, [map.md5])]);
  if (places.length > 0) refuseScript(map.facts, "file");
  if (map.md5 !== md5 && rivalPlaces.some((rival) => places.some((place) => place.setId === rival.setId))) {
    throw new Refusal(
      "already_in_set",
      `The file is ${map.md5}, another difficulty of this set. Send an edit of ${md5}.`,
    );
  }
  await putMapFiles(store, [{ record, read: async () => map.bytes }]);
  const results = await commitUnlisting(
    services,
    [md5],
    [
      insertBeatmap(record, "locallyModified", old.hidden),
      markLocallyModified(map.md5),
      ...places.flatMap(({ setId, path }) => [
        removeMembers(setId, [md5]),
        putMember(setId, memberOf(map, path)),
        keepSetVisible(setId),
      ]),
      moveInCollections(md5, map.md5),
      retireBeatmaps([md5]),
      readBack([map.md5]),
    ],
  );
  return { map: toBeatmaps(results.at(-1))[0], warnings: map.warnings };
}

interface Version {
  md5: string;
  path?: string;
  facts: BeatmapFacts;
}

/** What shows that a new file is a later version of an old one, the surest first. */
const LINEAGE: readonly ((map: Version) => unknown)[] = [
  (map) => map.facts.beatmapId,
  (map) => `${map.facts.mode} ${map.facts.version}`,
  (map) => map.path,
];

/** The map that each arriving one replaces, by the arriving one's MD5. */
function predecessors<Old extends Version>(leaving: readonly Old[], arriving: readonly Version[]): Map<string, Old> {
  const pairs = new Map<string, Old>();
  const unmatched = new Set(leaving);
  for (const mark of LINEAGE) {
    for (const map of arriving) {
      if (pairs.has(map.md5) || mark(map) === null) continue;
      const old = [...unmatched].find((candidate) => mark(candidate) === mark(map));
      if (old && unmatched.delete(old)) pairs.set(map.md5, old);
    }
  }
  return pairs;
}

/** Makes a set hold exactly an archive's maps and files. Unchanged maps keep their status and scores. */
export async function updateSet(
  services: Services,
  id: string,
  upload: Upload,
): Promise<{ set: SetWithMaps; warnings: Remark[] }> {
  const { store } = services;
  const [old, members] = await Promise.all([getSet(services, id), findMembers(store, id)]);
  if (!("archive" in upload)) {
    throw fieldError("unrecognised_file", "file", "The file is no archive. Send one map to PUT /v1/beatmaps/{md5}.");
  }
  const set = await examineSet(upload.archive, async (map) => ({ record: await toRecord(services, map) }));
  const refuseDamage = (): void => {
    if (set.skipped.length > 0) throw unusableSet("The update would lose a file, so nothing was changed.", set.skipped);
  };
  refuseDamage();
  const files = await putAssets(store, set);
  refuseDamage();
  await putMapFiles(store, set.maps);

  const current = set.maps.map(({ record, member }) => ({ ...record, path: member.path }));
  const leaving = old.maps
    .filter((map) => !current.some(({ md5 }) => md5 === map.md5))
    .map((map) => ({ ...map, path: members.find(({ md5 }) => md5 === map.md5)?.path }));
  const replaced = predecessors(
    leaving,
    current.filter((map) => !old.maps.some(({ md5 }) => md5 === map.md5)),
  );
  const gone = leaving.map((map) => map.md5);
  const renamed = { id, ...namesOf(current[0].facts) };
  const results = await commitUnlisting(services, gone, [
    renameSet(renamed),
    ...current.map((map) => insertBeatmap(map, "pending", replaced.get(map.md5)?.hidden)),
    removeMembers(id, gone),
    ...set.maps.map(({ member }) => putMember(id, member)),
    ...[...replaced].map(([md5, predecessor]) => moveInCollections(predecessor.md5, md5)),
    retireBeatmaps(gone),
    keepSetVisible(id),
    ...deleteAllSetFiles(id),
    ...insertSetFiles(id, files),
    readBack(current.map((map) => map.md5)),
  ]);
  return { set: { ...renamed, maps: toBeatmaps(results.at(-1)) }, warnings: set.warnings };
}
