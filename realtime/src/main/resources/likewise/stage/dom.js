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

export const checkbox = (checked, changed, attributes = {}) =>
  html("input", { type: "checkbox", checked, onchange: (event) => changed(event.target.checked), ...attributes });

export const slider = (attributes, changed) =>
  html("input", { type: "range", onchange: (event) => changed(Number(event.target.value)), ...attributes });

/** Takes a decimal comma and a per cent sign. A number out of range gets a line beside the field, and is not sent. */
export function numberField({ least, most, whole, complaint }, attributes, changed) {
  const line = html("span", { class: "complaint", role: "alert", id: `${attributes.id}-complaint` });
  const onchange = ({ target }) => {
    const text = target.value.replace(",", ".").replace(/%\s*$/, "").trim();
    const number = (whole ? /^\d+$/ : /^\d+\.?\d*$/).test(text) ? Number(text) : NaN;
    const good = number >= least && number <= most;
    line.textContent = good ? "" : complaint;
    target.setAttribute("aria-invalid", !good);
    if (good) {
      changed(number);
    }
  };
  const input = { type: "text", class: "short", inputmode: "decimal", "aria-describedby": line.id, onchange };
  return [html("input", { ...input, ...attributes }), line];
}

/** A setting of this browser's own. */
export function setting(name, usual) {
  return {
    get: () => Number(localStorage.getItem(`likewise-${name}`) ?? usual),
    set: (value) => localStorage.setItem(`likewise-${name}`, value),
  };
}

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
    const controls = () => [...byId(id).querySelectorAll("button, input, select, a")];
    const focused = document.activeElement;
    const place = controls().indexOf(focused);
    byId(id).replaceChildren(...present([build()]));
    if (place >= 0) {
      (byId(focused.id) ?? controls()[place] ?? controls().at(-1))?.focus({ preventScroll: true });
    }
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
  ["player", "counterpart", "layer-0", "layer-1", "layer-2", "layer-3", "text", "quiet", "line", "raised"].map(
    (name) => [name, style.getPropertyValue(`--${name}`)],
  ),
);
