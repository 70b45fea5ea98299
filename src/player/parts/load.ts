import { type Child, fill } from "../dom.ts";
import { problem } from "./problem.ts";

const latest = new WeakMap<Element, object>();

/**
 * Fills an element with content that takes time, or with the reason that it failed and a way to try again. The element
 * is `aria-busy` meanwhile, and of overlapping loads only the last one lands.
 */
export async function load(element: Element, content: () => Promise<Child>): Promise<void> {
  const attempt = {};
  latest.set(element, attempt);
  element.ariaBusy = "true";
  const loaded = await content().catch((error: unknown) => problem(error, () => load(element, content)));
  if (latest.get(element) !== attempt) return;
  element.ariaBusy = null;
  fill(element, loaded);
}
