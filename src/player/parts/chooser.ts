import type { Beatmap } from "../../client/types.ts";
import { EXCLUSIVE_GROUPS } from "../../engine/mods/catalogue.ts";
import { html } from "../dom.ts";
import { words } from "../format.ts";
import type { Choices } from "../links.ts";
import { select } from "./widgets.ts";

export interface RulePreset {
  name: string;
  description: string;
}

const MOD_NAMES: Record<string, string> = {
  NF: "No Fail",
  EZ: "Easy",
  HT: "Half Time",
  HD: "Hidden",
  HR: "Hard Rock",
  DT: "Double Time",
  FL: "Flashlight",
  SD: "Sudden Death",
};
/** BeatScript has no health or difficulty settings for the others to change. */
const BEATSCRIPT_MODS = ["HT", "HD", "DT", "FL"];

const CLIENTS: [lazer: string, name: string][] = [
  ["false", "stable"],
  ["true", "lazer"],
];

/** Turning a mod on turns off those that it excludes. */
function toggled(mods: string[], acronym: string): string[] {
  if (mods.includes(acronym)) return mods.filter((mod) => mod !== acronym);
  const excluded = EXCLUSIVE_GROUPS.filter((group) => group.includes(acronym)).flat();
  return [...mods.filter((mod) => !excluded.includes(mod)), acronym];
}

export function rulesName(rules: string): string {
  return rules.startsWith("{") ? "custom rules" : words(rules);
}

/** Mods, client and rules. It edits `choices` in place and then calls `changed`. */
export function chooser(map: Beatmap, presets: RulePreset[], choices: Choices, changed: () => void): HTMLElement {
  const description = html("p", { class: "hint" });
  const choose = (changes: Partial<Choices>): void => {
    Object.assign(choices, changes);
    show();
    changed();
  };
  const show = (): void => {
    for (const toggle of toggles) toggle.ariaPressed = String(choices.mods.includes(toggle.value));
    const preset = presets.find(({ name }) => name === choices.rules);
    description.textContent = choices.rules && `${preset?.description ?? "Rules from this link."} They earn no pp.`;
  };

  // A link may bring mods and rules that the page does not offer by itself.
  const offered = map.format === "beatscript" ? BEATSCRIPT_MODS : Object.keys(MOD_NAMES);
  const toggles = [...new Set([...offered, ...choices.mods])].map((value) => {
    const onclick = (): void => choose({ mods: toggled(choices.mods, value) });
    const label = [html("b", {}, value), html("span", {}, MOD_NAMES[value])];
    return html("button", { type: "button", class: "mod", value, onclick }, ...label);
  });
  const ruleNames = [...new Set(["", ...presets.map(({ name }) => name), choices.rules])];
  const ruleOptions = ruleNames.map((name): [string, string] => [name, name ? rulesName(name) : "usual"]);
  show();
  return html(
    "div",
    { class: "chooser" },
    html("div", { class: "mods", role: "group", "aria-label": "Mods" }, ...toggles),
    html(
      "div",
      { class: "actions" },
      map.format === "osu" &&
        select("Client", CLIENTS, String(choices.lazer), (lazer) => choose({ lazer: lazer === "true" })),
      map.mode === "osu" && select("Rules", ruleOptions, choices.rules, (rules) => choose({ rules })),
    ),
    description,
  );
}
