import { describe, expect, it } from "vitest";
import { InputError } from "../../src/engine/input-error.ts";
import { Mutator } from "./mutator.ts";
import { TARGETS } from "./targets.ts";

// A long run: FUZZ_RUNS=20000 FUZZ_SEED=1000000 npx vitest run test/fuzz
// Run n has the seed FUZZ_SEED + n, so a finding comes back alone with its own seed and FUZZ_RUNS=1.
const RUNS = Number(process.env.FUZZ_RUNS ?? 150);
const FIRST_SEED = Number(process.env.FUZZ_SEED ?? 1);

/** No input of a few kilobytes should come near either: they tell a hang or a runaway from a slow machine. */
const HANG_CPU_MS = 10_000;
const RUNAWAY_KB = 512 * 1024;

/** The path to the first number that is not finite. */
function findNonFinite(value) {
  if (typeof value === "number") return Number.isFinite(value) ? null : ` = ${value}`;
  for (const key in typeof value === "object" ? value : {}) {
    const path = findNonFinite(value[key]);
    if (path) return `.${key}${path}`;
  }
  return null;
}

async function faultOf(run) {
  const before = process.resourceUsage();
  try {
    const path = findNonFinite(await run());
    if (path) return `result${path}`;
  } catch (error) {
    if (!(error instanceof InputError)) return error.stack.split("\n", 3).join("\n");
  }
  const after = process.resourceUsage();
  if ((after.userCPUTime - before.userCPUTime) / 1000 > HANG_CPU_MS) return "hang";
  return after.maxRSS - before.maxRSS > RUNAWAY_KB ? "runaway memory" : null;
}

describe.each(TARGETS)("$name", ({ seeds, text, run }) => {
  it("accepts its seeds", async () => {
    // This mutator chooses no mods, conversion or client that could be refused.
    const plain = { below: () => 0, pick: (items) => items[0] };
    for (const seed of seeds) expect(findNonFinite(await run(Buffer.from(seed), plain))).toBeNull();
  });

  it("gives finite numbers or an InputError, whatever is changed", { timeout: 0 }, async () => {
    const firstSeedOfFault = {};
    for (let seed = FIRST_SEED; seed < FIRST_SEED + RUNS; seed++) {
      const mutator = new Mutator(seed);
      const input = mutator.mutate(mutator.pick(seeds), text);
      const fault = await faultOf(() => run(input, mutator));
      if (fault) firstSeedOfFault[fault] ??= `FUZZ_SEED=${seed}: ${input.toString(text ? "utf8" : "base64")}`;
    }
    expect(firstSeedOfFault).toEqual({});
  });
});
