import type { Strains } from "../../client/types.ts";
import { html, svg } from "../dom.ts";
import { minutes, words } from "../format.ts";

const HEIGHT = 100;
const TIME_LABELS = 5;
const BARS_EACH_SIDE = 20;

/** The drawing stretches to any width, so its labels are set beneath it as ordinary text. */
function chart(label: string, width: number, shapes: SVGElement[], axis: string[]): HTMLElement {
  const frame = { viewBox: `0 0 ${width} ${HEIGHT}`, preserveAspectRatio: "none", role: "img", "aria-label": label };
  const labels = html("div", { class: "axis" }, ...axis.map((text) => html("span", {}, text)));
  return html("div", { class: "chart" }, svg("svg", frame, ...shapes), labels);
}

/** Skills have no common unit, so each is drawn against its own peak. */
export function strainGraph({ skills, startTime, sectionLength }: Strains): HTMLElement {
  const series = Object.entries(skills).filter(([, values]) => values.length > 1 && Math.max(...values) > 0);
  if (series.length === 0) return html("p", { class: "empty" }, "This map is too short to have strains.");
  const width = Math.max(...series.map(([, values]) => values.length)) - 1;
  const shapes = series.map(([, values], index) => {
    const peak = Math.max(...values);
    const points = values.map((value, x) => `${x},${(HEIGHT * (1 - (0.96 * value) / peak)).toFixed(1)}`).join(" ");
    const area = svg("polygon", { points: `0,${HEIGHT} ${points} ${values.length - 1},${HEIGHT}` });
    return svg("g", { class: `series-${index}` }, area, svg("polyline", { points }));
  });
  const times = Array.from({ length: TIME_LABELS }, (_, index) =>
    minutes(startTime + (sectionLength * width * index) / (TIME_LABELS - 1)),
  );
  const legend = series.map(([name], index) => html("li", { class: `series-${index}` }, words(name)));
  const graph = chart("Strain of each skill over time", width, shapes.toReversed(), times);
  graph.prepend(html("ul", { class: "legend" }, ...legend));
  return graph;
}

export function errorHistogram(errors: readonly number[]): HTMLElement {
  const widest = errors.reduce((most, error) => Math.max(most, Math.abs(error)), 0);
  const barMs = Math.max(2, Math.ceil(widest / BARS_EACH_SIDE));
  const counts = new Array<number>(2 * BARS_EACH_SIDE + 1).fill(0);
  for (const error of errors) counts[BARS_EACH_SIDE + Math.round(error / barMs)]++;
  const peak = Math.max(...counts);
  const bars = counts.map((count, index) => {
    const height = Math.max(1, (count / peak) * HEIGHT);
    const colour = count === 0 ? "vacant" : index === BARS_EACH_SIDE ? "series-2" : "series-1";
    return svg("rect", { class: colour, x: index + 0.12, y: HEIGHT - height, width: 0.76, height });
  });
  const reach = barMs * BARS_EACH_SIDE;
  return chart("Presses by timing error", counts.length, bars, [`${reach} ms early`, "on time", `${reach} ms late`]);
}
