import type { InputLog } from "../../engine/formats/input-log.ts";
import { minutes } from "../../engine/number-text.ts";
import { getJson } from "../api.ts";
import { html, setText } from "../dom.ts";
import { beatmapLink, choicesQuery, readChoices, scoreLink } from "../links.ts";
import { button, linkButton, mapName, modTags, select } from "../parts/widgets.ts";
import { Playback } from "../play/playback.ts";
import { loadStage } from "../stage/stage.ts";
import type { Page, Visit } from "./view.ts";

const SPEEDS = [0.25, 0.5, 0.75, 1, 1.5, 2];
const ARROW_STEPS_MS: Record<string, number> = { ArrowLeft: -2000, ArrowRight: 2000 };
/** Misses closer together than this share of the seek bar share a mark. */
const MARK_STEPS = 500;

function missMarks({ misses, startTime, endTime }: Playback): HTMLElement {
  const steps = new Set(misses.map((time) => Math.round(((time - startTime) / (endTime - startTime)) * MARK_STEPS)));
  const marks = [...steps].map((step) => {
    const mark = html("i");
    mark.style.left = `${(100 * step) / MARK_STEPS}%`;
    return mark;
  });
  return html("div", { class: "marks", role: "img", "aria-label": `Misses: ${misses.length}` }, ...marks);
}

async function watch(log: InputLog, back: string, { query, signal }: Visit): Promise<Page> {
  const stage = await loadStage(log.beatmapMd5, log, signal);
  const { song, element } = stage;
  const frames = log.frames.map(([time, x, y, keys]) => ({ time, x, y, keys }));
  const playback = new Playback(stage.game, song, frames);
  playback.seek(Number(query.get("t") ?? Number.NaN) || stage.game.countdownTime, true);

  const toggle = Object.assign(
    button("Pause", () => playback.toggle(), "primary"),
    { autofocus: true },
  );
  const range = { type: "range", min: playback.startTime, max: playback.endTime, "aria-label": "Seek" };
  const seek = html("input", { ...range, oninput: () => playback.seek(seek.valueAsNumber) });
  const clock = html("span", { class: "clock" });
  const speeds = SPEEDS.map((speed): [string, string] => [String(speed), `${speed}×`]);
  const speed = select("Speed", speeds, "1", (value) => playback.setSpeed(Number(value)));
  const caption = html(
    "p",
    { class: "caption" },
    html("b", {}, log.player),
    html("span", {}, mapName(stage.map)),
    modTags(log.mods),
  );
  const track = html("div", { class: "track" }, missMarks(playback), seek);
  element.append(
    linkButton("Back", back, "corner"),
    html("div", { class: "transport" }, caption, track, toggle, clock, speed),
  );

  const shortcut = (event: KeyboardEvent): void => {
    const { key, target } = event;
    if (target instanceof HTMLSelectElement || event.altKey || event.metaKey) return;
    if (key in ARROW_STEPS_MS) playback.seek(song.time() + ARROW_STEPS_MS[key]);
    else if (key === " " && target !== toggle) playback.toggle();
    else if (key === "Escape") location.hash = back;
    else return;
    event.preventDefault();
  };
  addEventListener("keydown", shortcut, { signal });
  document.addEventListener("visibilitychange", () => song.stop(), { signal });

  stage.animate(() => {
    playback.update();
    seek.valueAsNumber = song.time();
    setText(toggle, song.playing ? "Pause" : "Play");
    setText(clock, `${minutes(song.time())} / ${minutes(playback.endTime)}`);
    seek.ariaValueText = clock.textContent;
    return { hand: playback.hand, countdown: 0 };
  });
  return { title: `${log.player} on ${mapName(stage.map)}`, content: element };
}

export async function watchView(visit: Visit): Promise<Page> {
  return watch(await getJson(`/v1/scores/${visit.id}/replay`, { format: "json" }), scoreLink(visit.id), visit);
}

export async function autoplayView(visit: Visit): Promise<Page> {
  const choices = readChoices(visit.query);
  const log = await getJson<InputLog>(`/v1/beatmaps/${visit.id}/autoplay`, choicesQuery(choices));
  return watch(log, beatmapLink(visit.id, choices), visit);
}
