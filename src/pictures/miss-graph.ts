import type { Strains } from "../engine/difficulty/calculator.ts";
import { clamp } from "../engine/math.ts";
import { hasMod, type Mod } from "../engine/mods/mod.ts";
import type { Judgement } from "../engine/runner/play-object.ts";
import { curve, emptyPlot, legend, timeGrid, timeLabels, verticalRule, xOfTime } from "./plot.ts";
import { type Box, rect, type Shape } from "./shapes.ts";
import { skillsOf, type TimeSpan } from "./skills.ts";
import { COLORS } from "./theme.ts";

/** The top of the plot that is kept for the marks of misses. */
const MARK_HEIGHT = 18;
const MARK_REACH = 10;
/** Misses nearer than this many pixels share a mark, which also bounds their number. */
const MARK_SPACING = 4;
const BOLD_MARKS = 20;
const CURVE_STYLE = { width: 3, tint: 0.12 };

function missMarks(box: Box, span: TimeSpan, judgements: readonly Judgement[]): Shape[] {
  const misses = judgements.filter(({ result }) => result === "miss");
  const places = new Set(misses.map(({ time }) => Math.round(xOfTime(box, span, time) / MARK_SPACING) * MARK_SPACING));
  // Many lines are fainter, so that the strain shows through.
  const opacity = clamp(BOLD_MARKS / places.size, 0.2, 0.7);
  return [...places].flatMap((x): Shape[] => {
    const points = [
      { x: x - MARK_REACH, y: box.y },
      { x: x + MARK_REACH, y: box.y },
      { x, y: box.y + MARK_HEIGHT },
    ];
    return [
      { ...verticalRule(box, x, COLORS.red), opacity },
      { kind: "polygon", points, color: COLORS.red },
    ];
  });
}

/** Dims the part of the map that a failed or quit play never reached. */
function unplayed(box: Box, span: TimeSpan, judgements: readonly Judgement[]): Shape[] {
  const first = judgements.at(judgements.findLastIndex(({ result }) => result !== null) + 1);
  if (!first) return [];
  const x = xOfTime(box, span, first.time);
  return [rect({ ...box, x, width: box.x + box.width - x }, COLORS.background, { opacity: 0.7 })];
}

/** The misses over the skills, each drawn up to its own peak. The legend lies above the box and the times below. */
export function missGraph(box: Box, strains: Strains, mods: readonly Mod[], judgements: readonly Judgement[]): Shape[] {
  // The calculators rate Flashlight's skill on every map, but it bears only on a play with the mod.
  const relevant = Object.entries(strains.skills).filter(([name]) => name !== "flashlight" || hasMod(mods, "FL"));
  const { skills, span } = skillsOf({ ...strains, skills: Object.fromEntries(relevant) });
  if (skills.length === 0) return emptyPlot(box);

  const series = skills.map(([whole]) => whole);
  const belowMarks = { ...box, y: box.y + MARK_HEIGHT, height: box.height - MARK_HEIGHT };
  return [
    ...legend([...series, { label: "Miss", color: COLORS.red }], box.x, box.y - 14),
    rect(box, COLORS.panel),
    ...timeGrid(box, span),
    ...series.flatMap((skill) => curve(belowMarks, skill, skill.peak, CURVE_STYLE)),
    ...unplayed(box, span, judgements),
    ...missMarks(box, span, judgements),
    ...timeLabels(box, span),
  ];
}
