/** A change's strands: the figure that they make under one held key or chord, and a row of controls for each. */
import { button, html, slider, svg } from "./dom.js";
import { send } from "./socket.js";

const WIDTH = 360;
const HEIGHT = 110;
const NOTE = 13;
const MAX_OCTAVES = 3;

/** The notes of a strand as [from, to] in steps, under a key that is held for so many. */
function notes({ delay, period, length, toRelease }, held) {
  const count = period > 0 ? Math.ceil((held - delay) / period - 0.01) : 1;
  return Array.from({ length: count }, (_, turn) => {
    const from = delay + turn * period;
    const to = toRelease ? held : from + (length || held);
    return [from, period > 0 ? Math.min(to, from + period) : to];
  });
}

function picture(strands) {
  const latest = Math.max(...strands.map((strand) => strand.delay));
  const round = Math.max(...strands.map((strand) => strand.period));
  const echoes = round === 0 && latest > 0 && strands.every((strand) => !strand.length && !strand.toRelease);
  const held = echoes ? Math.min(1.5, 0.75 * latest) : Math.max(4, 2 * round, latest + 2);
  const steps = Math.ceil(Math.max(held, ...strands.flatMap((strand) => notes(strand, held).map(([, to]) => to))));
  const heights = [...new Set(strands.map((strand) => strand.height))].sort((low, high) => low - high);
  const x = (step) => (step * WIDTH) / steps;
  const y = (height) => (HEIGHT - 14) * (1 - (heights.indexOf(height) + 0.5) / heights.length) - NOTE / 2;
  return svg(
    "svg",
    { viewBox: `0 0 ${WIDTH} ${HEIGHT}`, id: "figure", role: "img", "aria-label": "The figure, in pitch and time" },
    Array.from({ length: steps }, (_, step) =>
      svg("line", { class: step % 4 === 0 ? "beat" : "step", x1: x(step), x2: x(step), y1: 0, y2: HEIGHT }),
    ),
    svg("rect", { class: "player", y: HEIGHT - 8, width: x(held), height: 8 }),
    strands.map((strand, index) =>
      notes(strand, held).map(([from, to]) => {
        const width = Math.max(3, x(to - from) - 2);
        const loudness = Math.min(1, 0.45 + (0.55 * strand.level * strand.percent) / 100);
        const look = strand.muted ? { class: "muted" } : { class: "counterpart", opacity: loudness };
        return [
          svg("rect", { ...look, x: x(from), y: y(strand.height), width, height: NOTE, rx: 2 }),
          width > 9 &&
            svg(
              "text",
              { class: strand.muted ? "" : "dark", x: x(from) + 6, y: y(strand.height) + 11 },
              `${index + 1}`,
            ),
        ];
      }),
    ),
  );
}

function controls({ label, muted, percent, octaves }, index, edit) {
  const name = `strand ${index + 1}`;
  const octave = (text, by, word) =>
    button(text, () => edit({ octaves: octaves + by }), {
      id: `strand-${word}-${index}`,
      "aria-label": `Move ${name} ${word} an octave`,
      disabled: Math.abs(octaves + by) > MAX_OCTAVES,
    });
  const changes = [percent !== 100 && `${percent}%`, octaves !== 0 && `${octaves > 0 ? "+" : ""}${octaves} oct`];
  return [
    html("p", {}, `${index + 1}. ${label} `, html("span", { class: "quiet" }, changes.filter(Boolean).join(", "))),
    html(
      "div",
      { class: "row" },
      button("Mute", () => edit({ muted: !muted }), {
        id: `strand-mute-${index}`,
        "aria-pressed": muted,
        "aria-label": `Mute ${name}`,
      }),
      slider(
        { id: `strand-level-${index}`, min: 10, max: 200, step: 10, value: percent, "aria-label": `Level of ${name}` },
        (level) => edit({ level }),
      ),
      octave("−8ve", -1, "down"),
      octave("+8ve", 1, "up"),
    ),
  ];
}

export function strandsPicture({ strands, taken }) {
  const edits = strands.map(({ muted, percent, octaves }) => ({ muted, level: percent, octaves }));
  const edit = (index) => (change) =>
    send("shape", { reading: taken, strands: edits.map((old, i) => (i === index ? { ...old, ...change } : old)) });
  return html(
    "div",
    { id: "strands" },
    html("figure", {}, html("figcaption", {}, "While you hold a key, in sixteenths"), picture(strands)),
    strands.map((strand, index) => controls(strand, index, edit(index))),
  );
}
