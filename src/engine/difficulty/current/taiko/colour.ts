import { logistic } from "../maths/shaping.ts";
import type { Beat, Streak } from "./beats.ts";

/** Neighbouring streaks of one length. */
type Run = Streak[];
/** Runs that repeat in twos. */
type Block = Run[];

/** How many blocks back a repeat is looked for, and the distance of one that is not found. */
const MAX_REPEAT_DISTANCE = 15;
const NO_REPEAT_DISTANCE = 17;
const COMMON_RATIOS = [1, 2, 1 / 2, 3, 1 / 3, 3 / 2, 2 / 3, 5 / 4, 4 / 5];
const STEADINESS_PENALTY = 0.4;

/** Near 1 for the first places, and near 0 from the fifth on. */
const novelty = (place: number): number => logistic(Math.E * (2 - place));

function runsOf(streaks: readonly Streak[]): Run[] {
  const runs: Run[] = [];
  for (let i = 0; i < streaks.length; i++) {
    if (i > 0 && streaks[i].length === streaks[i - 1].length) runs[runs.length - 1].push(streaks[i]);
    else runs.push([streaks[i]]);
  }
  return runs;
}

function runsMatch(a: Run, b: Run): boolean {
  return a.length === b.length && a[0].length === b[0].length && a[0][0].colour === b[0][0].colour;
}

function blocksOf(runs: readonly Run[]): Block[] {
  const blocks: Block[] = [];
  for (let start = 0; start < runs.length; ) {
    let unmatched = start;
    while (unmatched + 2 < runs.length && runsMatch(runs[unmatched], runs[unmatched + 2])) unmatched++;
    const end = unmatched === start ? start + 1 : unmatched + 2;
    blocks.push(runs.slice(start, end));
    start = end;
  }
  return blocks;
}

function areAlike(a: Block, b: Block): boolean {
  return (
    a.length === b.length && a[0][0].length === b[0][0].length && (a.length < 2 || a[1][0].length === b[1][0].length)
  );
}

function repeatDistance(blocks: readonly Block[], index: number): number {
  for (let distance = 1; distance <= Math.min(index, MAX_REPEAT_DISTANCE); distance++) {
    if (areAlike(blocks[index], blocks[index - distance])) return distance;
  }
  return NO_REPEAT_DISTANCE;
}

/** The common ratio that is nearest to a beat's gap over the gap before. */
function gapRatio(beats: readonly Beat[], index: number): number {
  const ratio = index === 0 ? 1 : beats[index].elapsed / beats[index - 1].elapsed;
  let nearest = COMMON_RATIOS[0];
  for (const common of COMMON_RATIOS) if (Math.abs(common - ratio) < Math.abs(nearest - ratio)) nearest = common;
  return nearest;
}

/** The game means this to lower the value of a colour change in a steady rhythm. It can be negative. */
function steadinessFactor(beats: readonly Beat[], index: number): number {
  if (index < 2) return 1;
  const earlier = gapRatio(beats, index - 2);
  return index >= 4 || earlier === gapRatio(beats, index) ? 1 - STEADINESS_PENALTY * earlier : 1;
}

/** For each beat, the value of the streak, run and block that begin on it. Repetition lowers all three. */
export function colourDifficulties(beats: readonly Beat[], streaks: readonly Streak[]): Float64Array {
  const values = new Float64Array(beats.length);
  const blocks = blocksOf(runsOf(streaks));
  blocks.forEach((block, blockIndex) => {
    const blockValue = 2 * (1 - novelty(repeatDistance(blocks, blockIndex)));
    block.forEach((run, runPlace) => {
      const runValue = novelty(runPlace) * blockValue;
      run.forEach(([{ index }], streakPlace) => {
        const opened = streakPlace > 0 ? 0 : runValue + (runPlace === 0 ? blockValue : 0);
        values[index] = ((novelty(streakPlace) * runValue) / 2 + opened) * steadinessFactor(beats, index);
      });
    });
  });
  return values;
}
