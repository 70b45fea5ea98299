import { InputError, type Remark } from "../../engine/input-error.ts";
import { ApiError } from "../api.ts";
import { html } from "../dom.ts";
import { saveSettings } from "../settings.ts";
import { button } from "./widgets.ts";

const UNAUTHORISED = 401;
const TOO_MANY_REQUESTS = 429;

export function remarkList(remarks: readonly Remark[]): HTMLElement | false {
  const items = remarks.map(({ message, file, line, column }) => {
    const place = [file, line && `line ${line}`, column && `column ${column}`].filter(Boolean).join(", ");
    return html("li", {}, place && html("b", {}, `${place}: `), message);
  });
  return items.length > 0 && html("ul", { class: "remarks" }, ...items);
}

function keyForm(retry: () => void): HTMLElement {
  const input = html("input", { type: "password", required: true, pattern: "[ -~]+", autocomplete: "off" });
  const onsubmit = (event: Event): void => {
    event.preventDefault();
    saveSettings({ apiKey: input.value.trim() });
    retry();
  };
  const field = html("label", { class: "field" }, "API key", input);
  return html("form", { class: "actions", onsubmit }, field, html("button", { class: "button" }, "Use this key"));
}

/** An error as the service or the engine words it. A retry is offered where it could end otherwise. */
export function problem(error: unknown, retry: () => void): HTMLElement {
  const message = error instanceof Error ? error.message : String(error);
  const remarks = error instanceof ApiError || error instanceof InputError ? error.errors : [];
  const status = error instanceof ApiError ? error.status : 0;
  const lasting = error instanceof InputError || (status >= 400 && status < 500 && status !== TOO_MANY_REQUESTS);
  return html(
    "div",
    { class: "notice problem", role: "alert" },
    html("p", {}, message),
    remarkList(remarks.filter((remark) => remark.line !== undefined || remark.message !== message)),
    status === UNAUTHORISED ? keyForm(retry) : !lasting && button("Try again", retry),
  );
}
