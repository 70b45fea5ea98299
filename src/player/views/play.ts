import { fill, html } from "../dom.ts";
import { beatmapLink, type Choices, readChoices } from "../links.ts";
import { button, linkButton, mapName } from "../parts/widgets.ts";
import { Controls } from "../play/controls.ts";
import { LivePlay, type Phase } from "../play/live-play.ts";
import { briefing, menu, settingsForm } from "../stage/menus.ts";
import { loadStage, type Stage } from "../stage/stage.ts";
import { submission } from "../stage/submission.ts";
import type { Page, Visit } from "./view.ts";

function menuFor(play: LivePlay, stage: Stage, choices: Choices): HTMLElement | null {
  const start = (): void => play.start();
  const actions = (label: string, act: () => void, ...others: HTMLElement[]): HTMLElement => {
    const first = Object.assign(button(label, act, "primary"), { autofocus: true });
    return html("div", { class: "actions" }, first, ...others, linkButton("Back", beatmapLink(stage.map.md5, choices)));
  };
  switch (play.phase) {
    case "ready":
      return briefing(stage, choices.rules, actions("Start", start));
    case "paused":
      return menu(
        "Paused",
        settingsForm(),
        actions("Resume", () => play.resume(), button("Restart", start)),
      );
    case "over":
      return menu(
        stage.game.runner.win ? "Cleared" : "Failed",
        submission(stage, choices.rules, play.frames),
        actions("Play again", start),
      );
    default:
      return null;
  }
}

function shortcut(event: KeyboardEvent, play: LivePlay): void {
  if (event.repeat || event.ctrlKey || event.metaKey || event.altKey) return;
  if (event.key === "Escape") {
    if (play.phase === "paused") play.resume();
    else play.pause();
  } else if (event.target instanceof HTMLInputElement) return;
  else if (event.key === " ") play.skip();
  // A finished play may not have been stored yet, so no stray key ends its result.
  else if (event.key.toLowerCase() === "r" && play.phase !== "over") play.start();
}

export async function playView({ id, query, signal }: Visit): Promise<Page> {
  const choices = readChoices(query);
  const stage = await loadStage(id, choices, signal);
  const { game, song, element } = stage;

  const overlay = html("div", { class: "overlay" });
  const showMenu = (phase: Phase): void => {
    element.dataset.phase = phase;
    fill(overlay, menuFor(play, stage, choices));
    overlay.querySelector<HTMLElement>("[autofocus]")?.focus({ preventScroll: true });
  };
  const play: LivePlay = new LivePlay(game, song, showMenu);
  const controls: Controls = new Controls(stage.playfield, (stamp) => play.update(controls.hand, stamp), signal);
  const interrupt = (): void => {
    play.pause();
    controls.release();
  };
  addEventListener("keydown", (event) => shortcut(event, play), { signal });
  addEventListener("blur", interrupt, { signal });
  document.addEventListener("visibilitychange", interrupt, { signal });

  const skip = button("Skip the intro", () => play.skip(), "skip");
  const progress = html("progress", { class: "song", max: Math.max(1, game.runner.endTime), "aria-label": "Song" });
  element.append(
    button("Pause", () => play.pause(), "corner"),
    skip,
    progress,
    overlay,
  );
  showMenu(play.phase);
  stage.animate(() => {
    play.update(controls.hand);
    skip.hidden = !play.canSkip;
    progress.value = song.time();
    return { hand: controls.hand, countdown: play.countdown };
  });
  return { title: mapName(stage.map), content: element };
}
