import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import * as rosu from "rosu-pp-js";
import { createCalculators } from "../src/engine/difficulty/calculators.ts";
import { decodeLzma } from "../src/engine/formats/lzma/decode.ts";
import { callMs, httpMs, median, medianTimes, ms, printTable, succeed } from "./measure.ts";
import type { SampleMap, SampleReplay } from "./samples.ts";

const ROUNDS = { warmUp: 3, timed: 7 };

const LIBLZMA = `
import base64, lzma, statistics, sys, timeit
for line in sys.stdin:
    packed = base64.b64decode(line)
    unpack = lambda: lzma.LZMADecompressor(lzma.FORMAT_ALONE).decompress(packed)
    print(1000 * statistics.median(timeit.repeat(unpack, number=1, repeat=${ROUNDS.timed})))
`;

/** Python is the usual way to have liblzma, and it times only the call. */
function liblzmaTimes(replays: readonly SampleReplay[]): number[] {
  const input = replays.map(({ packed }) => Buffer.from(packed).toString("base64")).join("\n");
  const { stdout, status } = spawnSync("python3", ["-c", LIBLZMA], { input, encoding: "utf8" });
  if (status !== 0) throw new Error("The liblzma baseline needs python3 with its lzma module on the PATH.");
  return stdout.trim().split("\n").map(Number);
}

function row(work: string, times: number[], baseline: string, baselineTimes: number[], target: string): string[] {
  const ratio = median(times.map((time, index) => time / baselineTimes[index]));
  return [work, ms(median(times)), `${baseline}: ${ms(median(baselineTimes))}`, `${ratio.toFixed(2)}×`, target];
}

async function replayRows(url: string, replays: readonly SampleReplay[]): Promise<string[][]> {
  if (replays.length === 0) return [];
  const liblzma = liblzmaTimes(replays);
  const verify = await medianTimes(replays, ROUNDS, ({ bytes }) => httpMs(`${url}/v1/replays?store=false`, bytes));
  const unpack = await medianTimes(replays, ROUNDS, ({ packed }) =>
    callMs(() => decodeLzma(packed, "replayUnpackedBytes", "")),
  );
  return [
    row("Verify a replay, `store=false`", verify, "liblzma", liblzma, "8×"),
    row("Our LZMA decoder (in Node)", unpack, "liblzma", liblzma, "2.5×"),
  ];
}

function withRosuMap(bytes: Uint8Array, time: (map: rosu.Beatmap) => number): number {
  const map = new rosu.Beatmap(bytes);
  const taken = time(map);
  map.free();
  return taken;
}

const rosuDifficultyMs = (map: rosu.Beatmap): number => callMs(() => new rosu.Difficulty().calculate(map).free());

async function mapRows(url: string, maps: readonly SampleMap[]): Promise<string[][]> {
  let requests = 0;
  const newAccuracy = (): string => (90 + (requests++ % 9973) / 1000).toFixed(3);
  // The two alternate, so that a slow spell of the machine falls on both.
  const targets = maps.flatMap(({ md5 }) => [
    () => "health",
    () => `beatmaps/${md5}/performance?mods=HDDT&accuracy=${newAccuracy()}`,
  ]);
  const paired = await medianTimes(targets, { warmUp: 20, timed: 20 }, (target) => httpMs(`${url}/v1/${target()}`));
  const [health, pp] = [0, 1].map((side) => paired.filter((_, index) => index % 2 === side));

  const rate = await medianTimes(maps, ROUNDS, ({ bytes }) =>
    httpMs(`${url}/v1/beatmaps?store=false&calculator=rosu`, bytes),
  );
  const bare = await medianTimes(maps, ROUNDS, ({ bytes }) => callMs(() => withRosuMap(bytes, rosuDifficultyMs)));
  const theirs = await medianTimes(maps, ROUNDS, ({ bytes }) => withRosuMap(bytes, rosuDifficultyMs));
  const { current } = createCalculators(new WebAssembly.Module(readFileSync("generated/rosu/rosu.wasm")));
  const ours = await medianTimes(maps, { ...ROUNDS, warmUp: 20 }, ({ beatmap }) =>
    callMs(() => current.difficulty(beatmap, { mods: [] })),
  );
  return [
    row("pp for a known map and mods", pp, "health", health, "1.5×"),
    row(
      "Rate a new `.osu` with `rosu`, `store=false`",
      rate,
      "health + rosu-pp-js",
      bare.map((time, index) => time + health[index]),
      "2×",
    ),
    row("A `current` difficulty run (in Node)", ours, "rosu-pp-js", theirs, "2×"),
  ];
}

export async function benchSpeed(
  url: string,
  maps: readonly SampleMap[],
  replays: readonly SampleReplay[],
): Promise<void> {
  for (const { bytes } of maps) await succeed(`${url}/v1/beatmaps`, bytes);
  const rows = [...(await replayRows(url, replays)), ...(await mapRows(url, maps))];
  printTable(
    `Speed: ${maps.length} maps, ${replays.length} replays`,
    ["Work", "Median", "Baseline", "Ratio", "Target"],
    rows,
  );
}
