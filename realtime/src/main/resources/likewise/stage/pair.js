/** The template: its phrases, what it was read as, and its routes or strands. */
import { button, html, show, svg } from "./dom.js";
import { openDrawing } from "./drawing.js";
import { send } from "./socket.js";
import { strandsPicture } from "./strands.js";

const WIDTH = 180;
const MAX_EXAMPLES = 4;

const figure = (caption, picture) => html("figure", {}, html("figcaption", {}, caption), picture);

/** Both phrases share their scales, so that a change in pitch or speed shows. */
function phrases({ a, b }) {
  const all = [...a, ...b];
  const high = Math.max(...all.map((note) => note.pitch), 0) + 1;
  const rows = Math.max(12, high + 2 - Math.min(...all.map((note) => note.pitch), high));
  const scale = (WIDTH - 8) / Math.max(1, ...all.map((note) => note.onsetMillis + note.lengthMillis));
  const row = 84 / rows;
  const roll = (notes, part) =>
    svg(
      "svg",
      { viewBox: `0 0 ${WIDTH} 84`, class: "drawable", onclick: openDrawing },
      notes.map((note) =>
        svg("rect", {
          class: part,
          x: 4 + note.onsetMillis * scale,
          y: (high - note.pitch) * row,
          width: Math.max(3, note.lengthMillis * scale - 1),
          height: Math.max(3, row),
        }),
      ),
    );
  return html(
    "div",
    { class: "pair" },
    figure("Phrase A", roll(a, "player")),
    figure("Phrase B", roll(b, "counterpart")),
  );
}

/** What is played runs along the top, and where it leads along the bottom. */
function routes(links, froms, tos, fromName, toName) {
  const place = (values, value) => ((values.indexOf(value) + 0.5) * WIDTH) / values.length;
  const labels = (values, name, part, y) =>
    values.map((value) => svg("text", { class: part, x: place(values, value), y }, name(value)));
  return svg(
    "svg",
    { viewBox: `0 0 ${WIDTH} 84` },
    links.map((link) => svg("line", { x1: place(froms, link.from), y1: 18, x2: place(tos, link.to), y2: 66 })),
    labels(froms, fromName, "player", 13),
    labels(tos, toName, "counterpart", 79),
  );
}

function pictures({ pitchRoutes, stepRoutes }) {
  const sorted = (end) => [...new Set(pitchRoutes.map((link) => link[end]))].sort((x, y) => x - y);
  const name = (end) => (pitch) => pitchRoutes.find((link) => link[end] === pitch)[`${end}Name`];
  const steps = (count) => Array.from({ length: count }, (_, step) => step);
  const span = Math.max(8, ...stepRoutes.map((link) => link.to + 1));
  const number = (step) => String((step % 8) + 1);
  return html(
    "div",
    { class: "pair" },
    figure("Routes in pitch", routes(pitchRoutes, sorted("from"), sorted("to"), name("from"), name("to"))),
    figure("Routes in time", routes(stepRoutes, steps(8), steps(span), number, number)),
  );
}

function otherReadings(others) {
  return (
    others.length > 0 &&
    html(
      "div",
      { class: "card", id: "others" },
      html("strong", {}, "This pair has other readings"),
      others.map((other) =>
        html(
          "p",
          {},
          `It could be ${other.reading}. `,
          html("span", { class: "quiet" }, `To settle it, add ${other.settledBy}.`),
        ),
      ),
    )
  );
}

export function showTemplate({ template, addingExample }) {
  show("template", [template, addingExample], () => {
    const tools = html(
      "div",
      { class: "row" },
      button("Draw a pair", openDrawing, { id: "draw" }),
      template &&
        button("Add an example", () => send("addExample", { on: !addingExample }), {
          id: "add-example",
          "aria-pressed": addingExample,
          disabled: template.examples.length >= MAX_EXAMPLES,
        }),
    );
    if (!template) {
      return [
        phrases({ a: [], b: [] }),
        html("p", { class: "quiet" }, "Capture a pair with the pedal, draw one, or choose a preset."),
        tools,
      ];
    }
    return [
      template.examples.map(phrases),
      html(
        "p",
        { id: "read-as" },
        "Read as ",
        html("strong", {}, template.reading),
        `. The model rebuilds ${Math.floor(100 * template.rebuild)}% of B.`,
      ),
      template.strands ? strandsPicture(template.strands) : pictures(template),
      tools,
      addingExample && html("p", {}, "The next pair that you capture or draw is added to this one."),
      otherReadings(template.others),
    ];
  });
}
