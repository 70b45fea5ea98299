import { zipSync } from "fflate";
import { RULE_PRESETS } from "../../src/engine/runner/rules/index.ts";
import { LEAD_IN, logBytes, osrBytes, SEED } from "../engine/formats/osr/replay-files.ts";
import { circle, hold, osuText, slider, spinner } from "../support/maps.ts";

const timing = ["0,500,4,1,0,100,1,0", "2500,-50,4,1,0,100,0,1", "6000,333.33,3,1,0,100,1,0"];
const objects = [
  circle(1000, 100, 100, { newCombo: true }),
  circle(1100, 100, 100, { sound: 12 }),
  slider(1500, 100, 192, { spans: 2, length: 100 }),
  "200,200,3000,6,2,B|250:100|250:100|300:200|350:150,1,240,2|8,0:0|0:0",
  "100,300,4000,2,4,P|150:250|200:300,3,150",
  "300,100,5500,2,0,C|320:160|400:120,1,130",
  spinner(6500, 7500),
  circle(9000, 400, 300),
];

export const MAPS = [
  ...[0, 1, 2].map((mode) => osuText({ mode, timing, objects, events: ["2,7700,8500"] })),
  osuText({ format: 4, timing, objects }),
  osuText({
    format: 128,
    timing,
    objects: [...objects, "10.5,20,9500.5,2,0,L|90:20|B3|90:20|120:80|160:20|200:90,1,0"],
  }),
  osuText({
    mode: 3,
    timing,
    objects: [circle(1000, 64), hold(1000, 1800, 192), hold(1900, 2000, 192), circle(2500, 448)],
  }),
];

export const SCRIPT = `// A seed
BPM 120
FIRST_BEAT_OFFSET 0.5
INITIAL_ROTATION_R 0 10 0
TAPNOTE 4 90 90
AIRNOTE 4
ROTATE_UP_BY 3 R 4 90
ROTATE_RIGHT_TO 5, G, 2, 45
ROTATE_TO 6 B 1 10 20 30
ORBITNOTE_FIXED 6 R 30
ORBITNOTE_MOVING 8 G 0 120
`;

export const RULES = [
  ...Object.values(RULE_PRESETS).map(({ rules }) => rules),
  {
    collect: [{ when: { kinds: ["slider"], multipleOf: 3, minNumber: 1, maxNumber: 9 }, react: "fadeOut" }],
    sizes: [{ when: { parity: "even" }, scale: 0.5 }, { radius: 40 }],
  },
].map((rules) => JSON.stringify(rules));

const rows = Array.from({ length: 40 }, (_, index) => [
  1000 + 250 * index,
  100 + (index % 5) * 50.5,
  100 + index,
  index % 4,
]);

export const FRAME_TEXT = LEAD_IN + rows.map(([, ...rest]) => `${[250, ...rest].join("|")},`).join("") + SEED;

export const SCORE_BLOCK = JSON.stringify({
  client_version: "2025.1029.1-lazer",
  mods: [
    { acronym: "DT", settings: { speed_change: 1.2 } },
    { acronym: "DA", settings: { circle_size: 5, overall_difficulty: 9 } },
  ],
  statistics: { great: 3, miss: 6, slider_tail_hit: 1 },
});

export const REPLAYS = [
  ...[0, 1, 2, 3].map((mode) => osrBytes({ mode, frames: FRAME_TEXT })),
  osrBytes({ version: 30000016, frames: FRAME_TEXT, block: SCORE_BLOCK }),
];

const claimed = { totalScore: 300, maxCombo: 1, accuracy: 50, statistics: { great: 1, miss: 7 } };

export const LOGS = [0, 1, 2, 3].flatMap((mode) => [
  logBytes({ mode, mods: 24, player: "Alice", playedAt: "2018-05-01T00:00:00Z", frames: rows.slice(0, 12), claimed }),
  logBytes({ mode, lazer: true, clientVersion: "2024.1115.3", mods: [{ acronym: "HT" }], frames: rows, claimed }),
]);

const files = { "set/a.osu": Buffer.from(MAPS[0]), "set/音.mp3": Buffer.from("ID3") };

export const ARCHIVES = [0, 6].map((level) => zipSync(files, { level, mtime: "2020-01-01" }));
