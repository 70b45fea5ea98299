export type Child = Node | string | false | null | undefined;

/** A function under `on…` is a listener, `true` is a bare attribute, and `false` or `undefined` is none. */
type Attributes = Record<string, string | number | boolean | undefined | ((event: Event) => void)>;

const SVG_NAMESPACE = "http://www.w3.org/2000/svg";

/** Replaces an element's content. Strings become text nodes, so users' text is never read as markup. */
export function fill(element: Element, ...children: Child[]): void {
  element.replaceChildren(...children.filter((child): child is Node | string => Boolean(child)));
}

function build<T extends Element>(element: T, attributes: Attributes, children: Child[]): T {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name.slice("on".length), value);
    else if (value !== false && value !== undefined) element.setAttribute(name, value === true ? "" : String(value));
  }
  fill(element, ...children);
  return element;
}

/** @example html("a", { class: "button", href: "#/" }, "Home") */
export function html<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  return build(document.createElement(tag), attributes, children);
}

export function svg(tag: keyof SVGElementTagNameMap, attributes: Attributes, ...children: Child[]): SVGElement {
  return build(document.createElementNS(SVG_NAMESPACE, tag), attributes, children);
}

/** Leaves unchanged text alone, which spares a layout in each frame of a play. */
export function setText(element: Element, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}
