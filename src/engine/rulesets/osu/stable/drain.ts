import { difficultyRange, lastAtOrBefore } from "../../../math.ts";
import type { Field, Part } from "../field.ts";
import { requiredHalfTurns, type Spin } from "./spinner.ts";

/** What stable works out for each map, so that a perfect play stays alive and a poor one does not. */
export interface Calibration {
  /** Health lost each millisecond. */
  drain: number;
  /** The factor on what hits and parts restore. */
  hitGain: number;
  /** The factor on what the end of a combo restores. */
  comboGain: number;
}

export const FULL_HEALTH = 200;
export const GREAT_GAIN = 6;
export const PART_GAINS: Record<"head" | Part["kind"] | Spin, number> = {
  ...{ head: 4, tick: 3, repeat: 4, tail: 4 },
  ...{ halfTurn: 1.7, turn: 1.7, bonusTurn: 2 },
};
export const ENDING_GAINS = { geki: 14, katu: 10, plain: 6 };

const SPINNER_DRAIN = 0.25;
/** Before this format, health drains until a break begins. From it on, only until the object before the break ends. */
const FIRST_FORMAT_WITH_EARLY_REST = 8;

/**
 * For each object, the stretch of the gap before it that a break spares from drain, or null. The calibration never
 * gets past a break that overlaps an object, but the play itself does.
 */
function restsOf({ objects, beatmap }: Field, passesOverlaps: boolean): ({ from: number; to: number } | null)[] {
  let nextBreak = 0;
  return objects.map(({ index, startTime, appearTime }) => {
    const previousEnd = objects[index - 1]?.endTime ?? appearTime;
    while (passesOverlaps && beatmap.breaks[nextBreak]?.startTime < previousEnd) nextBreak++;
    const pause = beatmap.breaks.at(nextBreak);
    if (!pause || pause.startTime < previousEnd || pause.endTime > startTime) return null;
    nextBreak++;
    const from = beatmap.formatVersion < FIRST_FORMAT_WITH_EARLY_REST ? pause.startTime : previousEnd;
    return { from, to: pause.endTime };
  });
}

/** Returns a look-up of how long health has drained by a time, with spinners counted at their lower rate. */
export function drainClock(field: Field): (time: number) => number {
  const stretches = [{ from: Number.NEGATIVE_INFINITY, drained: 0, rate: 0 }];
  const begin = (time: number, rate: number): void => {
    const last = stretches[stretches.length - 1];
    const from = Math.max(time, last.from);
    if (rate !== last.rate) stretches.push({ from, drained: drainedBy(last, from), rate });
  };
  const drainedBy = ({ from, drained, rate }: (typeof stretches)[number], time: number): number =>
    rate === 0 ? drained : drained + (time - from) * rate;

  const rests = restsOf(field, true);
  for (const { index, kind, startTime, endTime } of field.objects) {
    const rest = rests[index];
    if (rest) begin(rest.from, 0);
    begin(startTime, kind === "spinner" ? SPINNER_DRAIN : 1);
    begin(endTime, index === field.objects.length - 1 ? 0 : 1);
  }
  return (time) => drainedBy(stretches[lastAtOrBefore(stretches, time, ({ from }) => from)], time);
}

interface Beat {
  /** How long health drains before the object, and during it. */
  gap: number;
  duration: number;
  partGain: number;
  endsCombo: boolean;
}

function beatsOf(field: Field): Beat[] {
  const rests = restsOf(field, false);
  return field.objects.map((object, index) => {
    const { kind, startTime, endTime, parts, endsCombo } = object;
    const rest = rests[index];
    const gap = startTime - (field.objects[index - 1]?.endTime ?? object.appearTime) - (rest ? rest.to - rest.from : 0);
    const partGain =
      kind === "spinner"
        ? requiredHalfTurns(object, field.settings.od) * PART_GAINS.halfTurn
        : parts.reduce((sum, part) => sum + PART_GAINS[part.kind], kind === "slider" ? PART_GAINS.head : 0);
    return { gap, duration: endTime - startTime, partGain, endsCombo };
  });
}

/** The factors by which each shortfall of a rehearsal changes the calibration. */
const REMEDIES = {
  tooLow: { drain: 0.96, hitGain: 1, comboGain: 1 },
  lowAfterCombos: { drain: 1, hitGain: 1.03, comboGain: 1.07 },
  lowAtEnd: { drain: 0.94, hitGain: 1.01, comboGain: 1.01 },
  littleToSpare: { drain: 0.96, hitGain: 1.01, comboGain: 1.02 },
} satisfies Record<string, Calibration>;

/** Rehearses a perfect play, and returns the remedy for its first shortfall, or null. */
function rehearse(beats: readonly Beat[], { drain, hitGain, comboGain }: Calibration, hp: number): Calibration | null {
  const floor = difficultyRange(hp, 195, 160, 60);
  const comboFloor = difficultyRange(hp, 198, 170, 80);
  let health = FULL_HEALTH;
  let surplus = 0;
  let lowCombos = 0;
  for (const { gap, duration, partGain, endsCombo } of beats) {
    health = Math.min(FULL_HEALTH, health - drain * gap);
    if (health <= floor) return REMEDIES.tooLow;
    const overshoot = Math.max(0, drain * duration - health);
    health = Math.min(FULL_HEALTH, health - drain * duration + overshoot + hitGain * partGain);
    if (overshoot > 0 && health - overshoot <= floor) return REMEDIES.tooLow;
    const gain = hitGain * GREAT_GAIN + (endsCombo ? comboGain * ENDING_GAINS.geki : 0);
    health = Math.min(FULL_HEALTH, health + gain);
    surplus += hitGain * partGain + gain - drain * (gap + duration);
    if (endsCombo && health < comboFloor && ++lowCombos === 3) return REMEDIES.lowAfterCombos;
  }
  if (health < difficultyRange(hp, 198, 180, 80)) return REMEDIES.lowAtEnd;
  return surplus < difficultyRange(hp, 8, 4, 0) * beats.length ? REMEDIES.littleToSpare : null;
}

export function calibrate(field: Field): Calibration {
  const beats = beatsOf(field);
  const calibration = { drain: 0.05, hitGain: 1, comboGain: 1 };
  for (;;) {
    const remedy = rehearse(beats, calibration, field.settings.hp);
    if (!remedy) return calibration;
    calibration.drain *= remedy.drain;
    calibration.hitGain *= remedy.hitGain;
    calibration.comboGain *= remedy.comboGain;
  }
}
