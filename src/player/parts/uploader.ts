import type { Imported, Score } from "../../client/types.ts";
import { binaryKind } from "../../engine/formats/file-kind.ts";
import type { Remark } from "../../engine/input-error.ts";
import { ApiError, getBytes, upload } from "../api.ts";
import { fill, html } from "../dom.ts";
import { beatmapLink, scoreLink } from "../links.ts";
import { problem } from "./problem.ts";
import { button, byModeAndStars } from "./widgets.ts";

const SNIFFED_BYTES = 256;

const status = html("div", { class: "upload-status", "aria-live": "polite" });
/** Replays whose map the service lacks. They are sent again after the next map. */
let waiting: File[] = [];
let queue = Promise.resolve();

/** What the service remarked on each upload, by the MD5 of the map that is opened next. */
export const uploadRemarks = new Map<string, Remark[]>();

async function isReplay(file: File): Promise<boolean> {
  const start = new Uint8Array(await file.slice(0, SNIFFED_BYTES).arrayBuffer());
  // The name sends even a damaged replay to the route that can say what is wrong with it.
  return binaryKind(start) === "osr" || /\.osr$/i.test(file.name) || /^\s*\{/.test(new TextDecoder().decode(start));
}

function send<Answer>(path: string, field: string, file: File): Promise<Answer> {
  const bar = html("progress", { value: 0 });
  const label = html("span", {}, `Uploading ${file.name}`);
  fill(status, html("label", { class: "notice" }, label, bar));
  return upload(path, field, file, (share) => {
    bar.value = share;
    if (share < 1) return;
    label.textContent = `Reading ${file.name}`;
    bar.removeAttribute("value");
  });
}

async function sendMap(file: File): Promise<string> {
  const { beatmaps, skipped, warnings } = await send<Imported>("/v1/beatmaps", "file", file);
  const [{ md5 }] = beatmaps.toSorted(byModeAndStars);
  uploadRemarks.set(md5, [
    ...skipped.map(({ file, detail }) => ({ file, message: `Skipped. ${detail}` })),
    ...warnings,
  ]);
  return beatmapLink(md5);
}

async function sendReplay(file: File): Promise<string> {
  return scoreLink((await send<Score>("/v1/replays", "replay", file)).id);
}

function askForMap(replay: File, error: ApiError): HTMLElement {
  const giveUp = (): void => {
    waiting = [];
    fill(status);
  };
  return html(
    "div",
    { class: "notice" },
    html("p", {}, html("b", {}, "Now add the map. "), `Drop the .osu or .osz that ${replay.name} was played on.`),
    html("p", { class: "hint" }, error.message),
    html("div", { class: "actions" }, picker("Choose the map", "primary"), button("Cancel", giveUp)),
  );
}

/** Sends maps before replays, and opens the last result unless a file needs attention. */
async function sendAll(files: File[]): Promise<void> {
  const replays = await Promise.all(files.map((file) => isReplay(file).catch(() => false)));
  const maps = files.filter((_, index) => !replays[index]);
  const ordered = [...maps, ...(maps.length > 0 ? waiting : []), ...files.filter((_, index) => replays[index])];
  waiting = [];
  const notices: HTMLElement[] = [];
  let link = "";
  for (const [index, file] of ordered.entries()) {
    try {
      link = await (maps.includes(file) ? sendMap(file) : sendReplay(file));
    } catch (error) {
      if (error instanceof ApiError && error.code === "beatmap_not_found") {
        waiting.push(file);
        notices.push(askForMap(file, error));
        continue;
      }
      // Without a key, or a connection, the files after this one would fail in the same way.
      const stuck = error instanceof ApiError && [0, 401].includes(error.status);
      const notice = problem(error, () => enqueue(stuck ? ordered.slice(index) : [file]));
      notice.prepend(html("b", {}, file.name));
      notices.push(notice);
      if (stuck) break;
    }
  }
  // Someone who has gone on to another view is not pulled away from it.
  const open = notices.length === 0 && status.isConnected;
  const stored = !open && link && html("p", { class: "notice" }, html("a", { href: link }, "Open the last upload"));
  fill(status, ...notices, stored);
  if (open) location.hash = link;
}

function enqueue(files: File[]): void {
  if (files.length > 0) queue = queue.then(() => sendAll(files));
}

function picker(label: string, kind: string): HTMLElement {
  const onchange = (): void => {
    enqueue([...(input.files ?? [])]);
    input.value = "";
  };
  const input = html("input", { type: "file", multiple: true, class: "unseen", onchange });
  return html("label", { class: `button ${kind}` }, label, input);
}

/** Uploads files from the service's own examples. */
export async function uploadExamples(...names: string[]): Promise<void> {
  try {
    enqueue(await Promise.all(names.map(async (name) => new File([await getBytes(`/examples/${name}`)], name))));
  } catch (error) {
    fill(
      status,
      problem(error, () => uploadExamples(...names)),
    );
  }
}

export function dropZone(): HTMLElement {
  const zone = html(
    "div",
    { class: "drop-zone" },
    html("div", { class: "target" }),
    html("h2", {}, "Drop a map or a replay"),
    html("p", { class: "hint" }, ".osu, .osz, .olz, BeatScript or .osr"),
    picker("Choose a file", ""),
  );
  return html("div", { class: "uploader" }, zone, status);
}

/** Files can be dropped on any view. Their progress shows on the first. */
export function acceptDrops(): void {
  const { classList } = document.body;
  addEventListener("dragover", (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    classList.add("dragging");
  });
  addEventListener("dragleave", ({ relatedTarget }) => relatedTarget || classList.remove("dragging"));
  addEventListener("drop", (event) => {
    classList.remove("dragging");
    const files = [...(event.dataTransfer?.files ?? [])];
    if (files.length === 0) return;
    event.preventDefault();
    if (!status.isConnected) location.hash = "#/";
    enqueue(files);
  });
}
