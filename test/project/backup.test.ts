import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { wrangler } from "../../scripts/wrangler.ts";
import { sampleSet } from "../support/archives.ts";
import { scratchFolder } from "../support/command.ts";
import { playOf } from "../support/plays.ts";
import { startService } from "../support/service.ts";

/** A project folder whose local database Wrangler and the service both open. */
function project() {
  const folder = scratchFolder();
  for (const path of ["migrations", "scripts/drop-search.sql"]) cpSync(path, join(folder, path), { recursive: true });
  const database = { binding: "DB", database_name: "beatproof", database_id: "beatproof" };
  writeFileSync(join(folder, "wrangler.json"), JSON.stringify({ name: "beatproof", d1_databases: [database] }));
  return { folder, data: join(folder, ".wrangler/state/v3") };
}

function runDocumented(block, { folder }) {
  const commands = readFileSync("docs/backup.md", "utf8").split(`# ${block}\nnpx wrangler `)[1].split("\n```")[0];
  for (const command of commands.split("\nnpx wrangler ")) {
    const { status, stderr } = wrangler(command.replace("--remote", "--local").split(" "), { cwd: folder });
    expect(status, `${command}: ${stderr}`).toBe(0);
  }
}

async function whileServing(data, use) {
  const service = await startService({ data });
  try {
    return await use(service);
  } finally {
    await service.close();
  }
}

it("the documented backup restores everything, search included", async () => {
  const [original, restored] = [project(), project()];
  const { zip, easy } = sampleSet("It's 東方; -- a \\n title");
  const objects = new Map();
  let paths = [];
  const answersOf = (service) => Promise.all(paths.map(async (path) => (await service.send("GET", path)).text));

  const expected = await whileServing(original.data, async (service) => {
    const { set } = await service.post("/v1/beatmaps", zip);
    const { id } = await service.post("/v1/replays", playOf(easy));
    await service.admin("PATCH", `/v1/beatmaps/${easy}`, { status: "ranked" });
    await service.admin("POST", "/v1/collections", { name: "Two\nlines", beatmapMd5s: [easy] });
    const bucket = await service.miniflare.getR2Bucket("BUCKET");
    for (const key of await service.objectKeys()) objects.set(key, await (await bucket.get(key)).arrayBuffer());
    const ofMap = ["scores", "background", "file"].map((route) => `/v1/beatmaps/${easy}/${route}`);
    paths = ["/v1/beatmaps?q=東方", "/v1/collections", `/v1/sets/${set.id}`, `/v1/scores/${id}/judgements`, ...ofMap];
    return answersOf(service);
  });
  expect(JSON.parse(expected[0]).items).toHaveLength(2);

  runDocumented("Back up", original);
  cpSync(join(original.folder, "backup.sql"), join(restored.folder, "backup.sql"));
  runDocumented("Restore", restored);

  expect(await whileServing(original.data, answersOf)).toEqual(expected);
  await whileServing(restored.data, async (service) => {
    const bucket = await service.miniflare.getR2Bucket("BUCKET");
    for (const [key, bytes] of objects) await bucket.put(key, bytes);
    expect(await answersOf(service)).toEqual(expected);
    await service.upload(sampleSet("Afterwards").zip);
    expect((await service.get("/v1/beatmaps?q=afterwards")).items).toHaveLength(2);
  });
});
