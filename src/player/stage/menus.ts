import { LIMITS } from "../../engine/limits.ts";
import { clamp } from "../../engine/math.ts";
import { RULE_PRESETS } from "../../engine/runner/rules/index.ts";
import { type Child, html } from "../dom.ts";
import { rulesName } from "../parts/chooser.ts";
import { mapName, modTags } from "../parts/widgets.ts";
import { saveSettings, settings } from "../settings.ts";
import type { Stage } from "./stage.ts";

const LARGEST_OFFSET_MS = 500;

export function menu(title: string, ...content: Child[]): HTMLElement {
  return html("section", { class: "menu", role: "dialog", "aria-label": title }, html("h1", {}, title), ...content);
}

function setting(
  label: string,
  attributes: Record<string, string | number>,
  changed: (value: string) => void,
): HTMLElement {
  const input = html("input", { ...attributes, oninput: () => changed(input.value) });
  return html("label", { class: "field" }, label, input);
}

export function settingsForm(): HTMLElement {
  const name = { type: "text", value: settings.player, placeholder: "Guest", maxlength: LIMITS.nameLength };
  const offset = { type: "number", value: settings.offset, min: -LARGEST_OFFSET_MS, max: LARGEST_OFFSET_MS, step: 5 };
  return html(
    "div",
    { class: "settings" },
    setting("Your name", name, (player) => saveSettings({ player })),
    setting("Offset, ms", offset, (value) => saveSettings({ offset: clamp(Number(value), offset.min, offset.max) })),
    setting("Volume", { type: "range", value: settings.volume }, (value) => saveSettings({ volume: Number(value) })),
    html("p", { class: "hint" }, "Raise the offset if you keep hitting late."),
  );
}

function keyHelp(): HTMLElement {
  const item = (action: string, ...keys: string[]): HTMLElement =>
    html("li", {}, ...keys.map((key) => html("kbd", {}, key)), action);
  return html(
    "ul",
    { class: "keys" },
    item("or click", "Z", "X"),
    item("skip", "Space"),
    item("pause", "Esc"),
    item("restart", "R"),
  );
}

/** What is about to be played, and how. */
export function briefing({ map, game, audioFailed }: Stage, rules: string, actions: HTMLElement): HTMLElement {
  const { mods, lazer } = game.runner.setup;
  return menu(
    mapName(map),
    modTags(mods, map.version, lazer && "lazer", rules && rulesName(rules)),
    html(
      "p",
      {},
      "Hit each circle as its ring closes.",
      map.format === "osu" && " Hold and follow sliders, and circle round spinners.",
    ),
    Object.hasOwn(RULE_PRESETS, rules) && html("p", { class: "notice" }, RULE_PRESETS[rules].description),
    audioFailed && html("p", { class: "notice" }, "The song could not be loaded, so ticks will keep the beat."),
    keyHelp(),
    html("p", { class: "hint sideways" }, "Turn the phone sideways for a larger playfield."),
    settingsForm(),
    actions,
  );
}
