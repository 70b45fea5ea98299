import { ramp } from "../../maths/shaping.ts";
import type { Context } from "../context.ts";
import type { Move } from "../moves.ts";
import { IslandMemory } from "./islands.ts";
import { type Transition, toleranceOf, transitionOf, transitionsOf } from "./transition.ts";

const MEMORY = { moves: 32, duration: 5000 };
const WEIGHT = 0.2375;
const LONE_NOTE_SCORE = 0.7;
const FASTER_TWICE_FACTOR = 0.125;
/** The bonus fades out as the island that is still open grows into a stream. */
const STREAM_SIZE = { from: 3, to: 22 };

function oldestRemembered(moves: readonly Move[], i: number, memory: number): number {
  let oldest = Math.min(i - 1, i + 1 - memory);
  while (oldest < i - 1 && moves[i].time - moves[oldest + 1].time >= MEMORY.duration) oldest++;
  return oldest;
}

/** A burst begins where the notes speed up and lasts until they slow down. Each island that closes in one scores. */
function complexity(
  moves: readonly Move[],
  transitions: readonly Transition[],
  i: number,
  islands: IslandMemory,
  context: Context,
): number {
  const memory = Math.min(i - 1, MEMORY.moves);
  const oldest = oldestRemembered(moves, i, memory);
  // The game passes over every spinner but one that is the oldest move it remembers.
  let followsSpinner = moves[oldest].isSpinner;
  let inBurst = false;
  let wasFaster = false;
  let islandStart = oldest;
  let islandSize = 1;
  let opening = 0;
  let score = 0;
  islands.clear();

  for (let j = oldest + 1; j < i; j++) {
    if (moves[j].isSpinner) continue;
    const transition = followsSpinner ? transitionOf(moves, j, moves[oldest], context) : transitions[j];
    if (transition.steady) {
      islandSize++;
    } else if (inBurst ? transition.changed : transition.faster) {
      if (inBurst) {
        const novelty = islands.close(islandSize, Math.trunc(moves[islandStart].interval));
        const closing = transition.closing * novelty * (transition.faster && wasFaster ? FASTER_TWICE_FACTOR : 1);
        const recency = Math.min(1 - (i - j) / memory, 1 - (moves[i].time - moves[j].time) / MEMORY.duration);
        score += recency * (islandSize > 1 ? Math.sqrt(closing * opening) : LONE_NOTE_SCORE);
        opening = closing;
      } else {
        opening = transition.opening;
      }
      inBurst = !transition.slower;
      islandStart = j;
      islandSize = 1;
    }
    wasFaster = transition.faster;
    followsSpinner = false;
  }
  return score * ramp(islandSize, STREAM_SIZE.to, STREAM_SIZE.from);
}

/** For each move, how much harder the rhythm of the moves before it makes it to tap: 1 or more, but 0 on a spinner. */
export function rhythmFactors(moves: readonly Move[], context: Context): Float64Array {
  const transitions = transitionsOf(moves, context);
  const islands = new IslandMemory(toleranceOf(context));
  const factors = new Float64Array(moves.length);
  for (let i = 1; i < moves.length; i++) {
    if (!moves[i].isSpinner) factors[i] = Math.sqrt(1 + WEIGHT * complexity(moves, transitions, i, islands, context));
  }
  return factors;
}
