import { type Query, withQuery } from "./api.ts";

/** How a map is rated and played. It travels in links, under the API's names. */
export interface Choices {
  mods: string[];
  lazer: boolean;
  /** A preset's name, rules as JSON, or empty for the usual ones. */
  rules: string;
}

export function readChoices(query: URLSearchParams): Choices {
  return {
    mods: (query.get("mods") ?? "").toUpperCase().match(/[A-Z]{2}/g) ?? [],
    lazer: query.get("lazer") === "true",
    rules: query.get("rules") ?? "",
  };
}

export function choicesQuery({ mods = [], lazer, rules }: Partial<Choices>): Query {
  return { mods: mods.join(""), lazer: lazer || undefined, rules };
}

export function beatmapLink(md5: string, choices: Partial<Choices> = {}, page?: "play" | "autoplay"): string {
  return withQuery(`#/beatmaps/${md5}${page ? `/${page}` : ""}`, choicesQuery(choices));
}

export function scoreLink(id: string): string {
  return `#/scores/${id}`;
}

/** `time` is where to begin, in the map's milliseconds. */
export function watchLink(id: string, time?: number): string {
  return withQuery(`${scoreLink(id)}/watch`, { t: time });
}

/** Keeps the address in step with a view that changes in place. */
export function replaceLink(link: string): void {
  history.replaceState(null, "", link);
}
