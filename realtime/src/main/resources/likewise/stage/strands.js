/** A code's strands, as what each does while one key is held. */
import { html, svg } from "./dom.js";

const WIDTH = 200;
const HEIGHT = 14;

/** The notes of a strand as [from, to] in steps, under a key that is held for so many. */
function notes({ delay, period, length, ending }, held) {
  const count = period > 0 ? Math.ceil((held - delay) / period - 0.01) : 1;
  return Array.from({ length: count }, (_, turn) => {
    const from = delay + turn * period;
    const to = { FIXED: from + length, AS_HELD: from + held, AT_RELEASE: held }[ending];
    return [from, period > 0 ? Math.min(to, from + period) : to];
  });
}

export function strandsPicture(strands) {
  const latest = Math.max(...strands.map((strand) => strand.delay));
  const round = Math.max(...strands.map((strand) => strand.period));
  const echoes = round === 0 && latest > 0 && strands.every((strand) => strand.ending === "AS_HELD");
  const held = echoes ? 1.5 : Math.max(4, 2 * round, latest + 2);
  const steps = Math.ceil(Math.max(held, ...strands.flatMap((strand) => notes(strand, held).map(([, to]) => to))));
  const x = (step) => (step * WIDTH) / steps;
  const row = (label, part, spans, level) => [
    html("span", {}, label),
    svg(
      "svg",
      { viewBox: `0 0 ${WIDTH} ${HEIGHT}`, preserveAspectRatio: "none", "aria-hidden": true },
      Array.from({ length: steps }, (_, step) =>
        svg("line", { class: step % 4 === 0 ? "beat" : "step", x1: x(step), x2: x(step), y1: 0, y2: HEIGHT }),
      ),
      spans.map(([from, to]) =>
        svg("rect", {
          class: part,
          x: x(from),
          y: 2,
          width: Math.max(2, x(to - from) - 1),
          height: HEIGHT - 4,
          opacity: Math.min(1, 0.2 + 0.8 * level),
        }),
      ),
    ),
  ];
  return html(
    "figure",
    {},
    html("figcaption", {}, "Its strands, in sixteenths"),
    html(
      "div",
      { id: "strands" },
      row("your key", "player", [[0, held]], 1),
      strands.map((strand) => row(strand.label, "counterpart", notes(strand, held), strand.level)),
    ),
  );
}
