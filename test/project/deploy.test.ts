import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, it, onTestFinished } from "vitest";
import { createTestHarness } from "wrangler";
import { QUIET_WRANGLER } from "../../scripts/wrangler.ts";
import { run, scratchFolder } from "../support/command.ts";

const MAX_GZIPPED_BYTES = 1_500_000;

it("a dry run of the deployment has every binding, and stays within its size", async () => {
  const outdir = scratchFolder();
  const { code, stdout, stderr } = await run(process.execPath, ["scripts/deploy.ts", "--dry-run", "--outdir", outdir]);
  expect(code, stderr).toBe(0);
  for (const binding of ["DB", "BUCKET", "RATE_LIMITER"]) expect(stdout).toContain(`env.${binding}`);
  const modules = readdirSync(outdir).filter((name) => /\.(js|wasm)$/.test(name));
  expect(modules).toHaveLength(2);
  expect(gzipSync(Buffer.concat(modules.map((name) => readFileSync(join(outdir, name))))).length).toBeLessThan(
    MAX_GZIPPED_BYTES,
  );
});

it("the Worker as Wrangler builds, binds and migrates it verifies a replay and serves the page", async () => {
  Object.assign(process.env, QUIET_WRANGLER);
  const harness = createTestHarness({ workers: [{ configPath: "wrangler.toml" }] });
  onTestFinished(() => harness.close());
  await harness.listen();
  await harness.getWorker().applyD1Migrations("DB");
  const post = async (path, ending) =>
    (await harness.fetch(path, { method: "POST", body: readFileSync(`examples/example.${ending}`) })).json();
  expect((await post("/v1/beatmaps", "osu")).beatmaps).toHaveLength(1);
  expect((await post("/v1/replays", "osr")).verdict).toBe("verified");
  expect((await harness.fetch("/")).headers.get("Content-Security-Policy")).toContain("default-src 'none'");
});
