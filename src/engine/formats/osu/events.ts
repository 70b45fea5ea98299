import type { Beatmap } from "../../beatmap.ts";
import { Fields } from "./fields.ts";

export type Events = Pick<Beatmap, "breaks" | "backgroundFile">;

/** The file name is in quotes where it holds a comma. */
const BACKGROUND = /^(?:0|Background)\s*,[^,]*,\s*(?:"([^"]{1,1000})"|([^,"]{1,1000}))/;

export const isBreak = (line: string): boolean => /^\s*(?:2|Break)\s*,/.test(line);

/** Reads one line of `[Events]` into `events`. Storyboard lines are passed over. */
export function readEvent(line: string, events: Events): void {
  if (isBreak(line)) {
    const fields = new Fields(line.slice(line.indexOf(",") + 1));
    const startTime = fields.number("break's start");
    events.breaks.push({ startTime, endTime: Math.max(startTime, fields.number("break's end")) });
    return;
  }
  const background = BACKGROUND.exec(line);
  if (background) events.backgroundFile = (background[1] ?? background[2]).trim();
}
