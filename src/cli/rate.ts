import type { Beatmap } from "../client/index.ts";
import { CONNECTION_OPTIONS, withService } from "./connect.ts";
import { readUpload } from "./files.ts";
import { oneFile, readArguments } from "./options.ts";
import { print, remarkText, row } from "./output.ts";

const TEXT = { type: "string" } as const;

const OPTIONS = {
  ...CONNECTION_OPTIONS,
  mods: TEXT,
  mode: TEXT,
  calculator: TEXT,
  accuracy: TEXT,
  misses: TEXT,
  combo: TEXT,
  "clock-rate": TEXT,
  stable: { type: "boolean" },
} as const;

function describe({ artist, title, version, md5, difficulty, performance }: Beatmap): string[] {
  const { calculator, stars, mode, maxCombo, estimated } = difficulty;
  const pp = (value: number): string => `${value.toFixed(2)} pp`;
  const ifFc = performance.ppIfFc > performance.pp ? ` (${pp(performance.ppIfFc)} if FC)` : "";
  return [
    `${[artist, title].filter(Boolean).join(" - ")} [${version}]`,
    row("Stars", `${stars.toFixed(2)}${estimated ? " (estimated)" : ""}, ${mode}, max combo ${maxCombo}`),
    row("Play", `${pp(performance.pp)} at ${performance.accuracy.toFixed(2)}%${ifFc}`),
    row("If FC", performance.byAccuracy.map((entry) => `${entry.accuracy}%: ${pp(entry.pp)}`).join(", ")),
    row("MD5", `${md5}, rated by ${calculator.name} ${calculator.version}`),
  ];
}

export async function rate(args: string[]): Promise<void> {
  const { values, positionals } = readArguments(args, OPTIONS);
  const file = readUpload(oneFile(positionals, "map or set"));
  const { mods, mode, calculator, accuracy, misses, combo, "clock-rate": clockRate, stable } = values;
  // These go on as they were typed: the service reads and checks them.
  const options: object = {
    mods,
    mode,
    calculator,
    accuracy,
    misses,
    combo,
    clockRate,
    lazer: stable ? false : undefined,
  };
  const answer = await withService(values, { stores: false }, (api) =>
    api.uploadBeatmap({ file, store: false, ...options }),
  );
  print(values.json, answer, () => [
    ...answer.beatmaps.flatMap(describe),
    ...answer.skipped.map(({ file, detail }) => `Skipped ${file}: ${detail}`),
    ...answer.warnings.map((warning) => `Warning: ${remarkText(warning)}`),
  ]);
}
