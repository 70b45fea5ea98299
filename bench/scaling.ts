import { mapOf, replayOf, setOf } from "./generated-files.ts";
import { httpMs, medianTimes, ms, printTable, succeed } from "./measure.ts";
import { md5Of } from "./samples.ts";

const OBJECTS = 1000;
const STORED = 300;
const MAPS_PER_SET = 100;
const ROUNDS = { warmUp: 5, timed: 9 };

const row = (work: string, [usual, tenfold]: number[]): string[] => [
  work,
  ms(usual),
  ms(tenfold),
  `${(tenfold / usual).toFixed(1)}×`,
];

async function sizeRows(url: string): Promise<string[][]> {
  const maps = [mapOf(OBJECTS), mapOf(10 * OBJECTS)];
  for (const map of maps) await succeed(`${url}/v1/beatmaps`, map);
  const verify = (replays: { osr: Uint8Array }[]): Promise<number[]> =>
    medianTimes(replays, ROUNDS, ({ osr }) => httpMs(`${url}/v1/replays?store=false`, osr));
  return [
    row(
      `Rate a map of ${OBJECTS} objects`,
      await medianTimes(maps, ROUNDS, (map) => httpMs(`${url}/v1/beatmaps?store=false`, map)),
    ),
    row("Verify its replay, by objects", await verify(maps.map((map) => replayOf(map)))),
    row("Verify its replay, by frames", await verify([1, 10].map((copies) => replayOf(maps[0], { copies })))),
  ];
}

const song = (index: number): string => mapOf(3, `Song ${index}`);
const BOARD = md5Of(song(0));

/** Adds maps, and as many players' scores on the first of them. */
async function fill(url: string, from: number, to: number): Promise<void> {
  for (let first = from; first < to; first += MAPS_PER_SET) {
    await succeed(`${url}/v1/beatmaps`, setOf(Array.from({ length: MAPS_PER_SET }, (_, index) => song(first + index))));
  }
  for (let index = from; index < to; index++) {
    const frames = [
      [-index, 0, 0, 0],
      [1000 + (index % 90), 100, 80, 1],
      [2000, 0, 0, 0],
    ];
    await succeed(
      `${url}/v1/replays`,
      JSON.stringify({ beatmapMd5: BOARD, player: `Player ${index}`, mods: "NF", frames }),
    );
  }
}

const READS = {
  [`Look up one of ${STORED} maps`]: `beatmaps/${BOARD}`,
  "Search for a word that all have": "beatmaps?q=song",
  "Search for a rare word": "beatmaps?q=song+299+insane&limit=1",
  "Filter by mode and stars": "beatmaps?mode=osu&minStars=0.1&maxStars=9",
  "Browse by stars": "beatmaps?sort=-stars&mode=osu",
  "Search for a word that all have, by stars": "beatmaps?q=song&sort=-stars",
  [`Leaderboard of ${STORED} scores`]: `beatmaps/${BOARD}/scores`,
};

async function storeRows(url: string): Promise<string[][]> {
  const read = (): Promise<number[]> =>
    medianTimes(Object.values(READS), { warmUp: 20, timed: 31 }, (path) => httpMs(`${url}/v1/${path}`));
  await fill(url, 0, STORED);
  const usual = await read();
  await fill(url, STORED, 10 * STORED);
  const tenfold = await read();
  return Object.keys(READS).map((work, index) => row(work, [usual[index], tenfold[index]]));
}

export async function benchScaling(url: string): Promise<void> {
  printTable(
    "Ten times the size",
    ["Work", "Usual", "Tenfold", "Ratio"],
    [...(await sizeRows(url)), ...(await storeRows(url))],
  );
}
