/** Building elements. Text always goes in as text, never as markup. */

export const byId = (id) => document.getElementById(id);

function fill(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) {
      node.addEventListener(name.slice(2), value);
    } else if (name.startsWith("aria-") || (value !== false && value !== undefined)) {
      node.setAttribute(name, value);
    }
  }
  node.append(...present(children));
  return node;
}

const present = (children) => children.flat(Infinity).filter(Boolean);

export const html = (tag, attributes = {}, ...children) => fill(document.createElement(tag), attributes, children);

export const svg = (tag, attributes = {}, ...children) =>
  fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

export const button = (label, onclick, attributes = {}) =>
  html("button", { type: "button", onclick, ...attributes }, label);

export const field = (label, ...controls) =>
  html("label", { class: "row" }, html("span", { class: "grow" }, label), controls);

export const checkbox = (checked, changed) =>
  html("input", { type: "checkbox", checked, onchange: (event) => changed(event.target.checked) });

/** Options are [value, label] pairs. */
export function select(options, chosen, changed, attributes = {}) {
  return html(
    "select",
    { onchange: (event) => changed(options[event.target.selectedIndex][0]), ...attributes },
    options.map(([value, label]) => html("option", { selected: value === chosen }, label)),
  );
}

const shown = new Map();

/** Rebuilds a part of the page only when what it shows has changed, so that an open menu or a focused field survives. */
export function show(id, facts, build) {
  const signature = JSON.stringify(facts);
  if (shown.get(id) !== signature) {
    shown.set(id, signature);
    const focused = document.activeElement?.id;
    byId(id).replaceChildren(...present([build()]));
    byId(focused)?.focus({ preventScroll: true });
  }
}

/** Sizes a canvas to its box and the screen's density, clears it, and gives its context in CSS pixels. */
export function paintOn(canvas) {
  const { clientWidth: width, clientHeight: height } = canvas;
  const [across, down] = [width, height].map((size) => Math.round(size * devicePixelRatio));
  if (canvas.width !== across || canvas.height !== down) {
    Object.assign(canvas, { width: across, height: down });
  }
  const pen = canvas.getContext("2d");
  pen.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
  pen.clearRect(0, 0, width, height);
  return { pen, width, height };
}

const style = getComputedStyle(document.documentElement);
export const COLOURS = Object.fromEntries(
  ["player", "counterpart", "text", "quiet", "line", "raised"].map((name) => [
    name,
    style.getPropertyValue(`--${name}`),
  ]),
);
