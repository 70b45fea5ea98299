import * as z from "zod";
import { quote } from "../engine/input-error.ts";
import { checkLimit } from "../engine/limits.ts";
import { Refusal } from "../library/refusal.ts";
import type { Services } from "../library/services.ts";
import { randomId } from "../library/sets.ts";
import {
  type Collection,
  deleteCollection,
  findCollection,
  listCollections,
  putCollection,
} from "../storage/collections.ts";
import { commit } from "../storage/sql.ts";
import { route } from "./http/route.ts";
import { listOf, md5, paging, text } from "./schemas/fields.ts";

const CollectionJson = z
  .object({ id: z.string(), name: z.string(), beatmapMd5s: z.array(z.string()) })
  .meta({ id: "Collection" });

const Contents = z.strictObject({
  name: text(200).min(1, "must not be empty"),
  beatmapMd5s: z.array(md5, { error: "must be a list of MD5s" }).optional().describe("They need not be stored maps."),
});

const ignoredId = { id: z.string().optional().describe("Ignored, so that a collection can be sent back as it came.") };

async function getCollection({ store }: Services, id: string): Promise<Collection> {
  const collection = await findCollection(store, id);
  if (collection) return collection;
  throw new Refusal("collection_not_found", `No collection has the id ${quote(id)}. GET /v1/collections lists them.`);
}

async function save(
  { store }: Services,
  { id, name, beatmapMd5s = [] }: z.output<typeof Contents> & { id: string },
): Promise<Collection> {
  checkLimit("collectionSize", beatmapMd5s.length, "The collection's count of maps");
  const collection = { id, name, beatmapMd5s: [...new Set(beatmapMd5s)] };
  await commit(store, putCollection(collection));
  return collection;
}

const one = { path: "/v1/collections/{id}", answers: CollectionJson } as const;

export const collectionRoutes = [
  route({
    name: "listCollections",
    method: "GET",
    path: "/v1/collections",
    access: "read",
    summary: "All collections, oldest first",
    query: z.strictObject(paging(50, 100)),
    answers: listOf(CollectionJson),
    handle: ({ query, services }) => listCollections(services.store, query),
  }),

  route({
    name: "createCollection",
    method: "POST",
    path: "/v1/collections",
    access: "admin",
    summary: "Make a collection",
    body: Contents,
    answers: CollectionJson,
    creates: "always",
    handle: ({ body, services }) => save(services, { ...body, id: randomId() }),
  }),

  route({
    ...one,
    name: "getCollection",
    method: "GET",
    access: "read",
    summary: "A collection",
    handle: ({ params, services }) => getCollection(services, params.id),
  }),

  route({
    ...one,
    name: "replaceCollection",
    method: "PUT",
    access: "admin",
    summary: "Replace a collection's name and maps",
    body: Contents.required().extend(ignoredId),
    handle: async ({ params, body, services }) =>
      save(services, { ...body, id: (await getCollection(services, params.id)).id }),
  }),

  route({
    ...one,
    name: "changeCollection",
    method: "PATCH",
    access: "admin",
    summary: "Change a collection's name or its maps",
    body: Contents.partial(),
    handle: async ({ params, body, services }) =>
      save(services, { ...(await getCollection(services, params.id)), ...body }),
  }),

  route({
    ...one,
    name: "deleteCollection",
    method: "DELETE",
    access: "admin",
    summary: "Delete a collection, but not its maps",
    answers: null,
    handle: async ({ params, services }) =>
      commit(services.store, deleteCollection((await getCollection(services, params.id)).id)),
  }),
];
