/** A change's strands: the figure that they make, and the controls of each. */
import { button, byId, html, select, slider } from "./dom.js";
import { curvePicture, figurePicture } from "./figure.js";
import { send } from "./socket.js";

const MAX_OCTAVES = 3;

/** With more strands than this, only the chosen one has its controls shown. */
const MOST_LISTED = 8;

let chosen = 0;

const changes = ({ percent, octaves }) =>
  [percent !== 100 && `${percent}%`, octaves !== 0 && `${octaves > 0 ? "+" : ""}${octaves} oct`].filter(Boolean);

const heading = (strand, index) =>
  html("p", {}, `${index + 1}. ${strand.label} `, html("span", { class: "quiet" }, changes(strand).join(", ")));

function menu(strands, choose) {
  const options = strands.map((strand, index) => {
    const edits = [...(strand.muted ? ["muted"] : []), ...changes(strand)].join(", ");
    return [index, `${index + 1}. ${strand.label}${edits && ` (${edits})`}`];
  });
  return html(
    "label",
    { class: "row" },
    "Strand",
    select(options, chosen, choose, { id: "strand-menu", class: "grow" }),
  );
}

function controls({ muted, percent, octaves }, index, edit) {
  const name = `strand ${index + 1}`;
  const octave = (text, by, word) =>
    button(text, () => edit({ octaves: octaves + by }), {
      id: `strand-${word}-${index}`,
      "aria-label": `Move ${name} ${word} an octave`,
      disabled: Math.abs(octaves + by) > MAX_OCTAVES,
    });
  return html(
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
  );
}

export function strandsPicture(template) {
  const { strands, figure, taken } = template;
  const edits = strands.map(({ muted, percent, octaves }) => ({ muted, level: percent, octaves }));
  const edit = (index) => (change) =>
    send("shape", { reading: taken, strands: edits.map((old, i) => (i === index ? { ...old, ...change } : old)) });
  const choose = (index) => {
    const inMenu = document.activeElement === byId("strand-menu");
    chosen = index;
    byId("strands").replaceWith(strandsPicture(template));
    if (inMenu) {
      byId("strand-menu").focus({ preventScroll: true });
    }
  };
  const listed = strands.length <= MOST_LISTED;
  chosen = chosen < strands.length ? chosen : 0;
  return html(
    "div",
    { id: "strands" },
    figurePicture(figure, strands, listed ? undefined : { chosen, choose }),
    curvePicture(strands),
    listed
      ? strands.map((strand, index) => [heading(strand, index), controls(strand, index, edit(index))])
      : [menu(strands, choose), controls(strands[chosen], chosen, edit(chosen))],
  );
}
