import type { Beatmap } from "../../client/types.ts";
import { minutes } from "../../engine/number-text.ts";
import { withQuery } from "../api.ts";
import { html } from "../dom.ts";
import { beatmapLink, replaceLink } from "../links.ts";
import { load } from "./load.ts";
import { loadPages } from "./paged.ts";
import { cover, kindName, MODE_NAMES, select, starBadge } from "./widgets.ts";

const TYPING_PAUSE_MS = 200;
const PAGE_SIZE = 24;

function tile(map: Beatmap): HTMLElement {
  const details = [map.version, kindName(map), minutes(map.length)].filter(Boolean).join(" · ");
  const text = html(
    "div",
    {},
    html("b", {}, map.title || "Untitled"),
    html("span", {}, map.artist),
    html("span", { class: "hint" }, starBadge(map.difficulty.stars), details),
  );
  return html("li", {}, html("a", { class: "tile", href: beatmapLink(map.md5) }, cover(map), text));
}

async function results(filter: { q: string; mode: string }): Promise<HTMLElement> {
  const list = html("ul", { class: "tiles" });
  const add = (maps: Beatmap[]): void => list.append(...maps.map(tile));
  const more = await loadPages("/v1/beatmaps", { ...filter, limit: PAGE_SIZE }, add);
  if (list.hasChildNodes()) return html("div", {}, list, more);
  const empty = filter.q || filter.mode ? "No stored map matches." : "No maps yet. Drop one in, or try the example.";
  return html("p", { class: "empty" }, empty);
}

/** The stored maps. The filter is kept in the address, so that going back returns to it. */
export function search(query: URLSearchParams, signal: AbortSignal): HTMLElement {
  const filter = { q: query.get("q") ?? "", mode: query.get("mode") ?? "" };
  const found = html("div");
  let timer = 0;
  const refine = (changes: Partial<typeof filter>): void => {
    if (signal.aborted) return;
    Object.assign(filter, changes);
    replaceLink(withQuery("#/", filter));
    void load(found, () => results(filter));
  };
  const oninput = (): void => {
    clearTimeout(timer);
    timer = setTimeout(() => refine({ q: input.value.trim() }), TYPING_PAUSE_MS);
  };
  const input = html("input", {
    type: "search",
    value: filter.q,
    placeholder: "Title, artist, mapper",
    oninput,
  });
  const modes = select("Mode", [["", "All modes"], ...Object.entries(MODE_NAMES)], filter.mode, (mode) =>
    refine({ mode }),
  );
  const field = html("label", { class: "field" }, html("span", {}, "Search"), input);
  void load(found, () => results(filter));
  return html(
    "section",
    { class: "library" },
    html("header", {}, html("h2", {}, "Stored maps"), html("search", {}, field, modes)),
    found,
  );
}
