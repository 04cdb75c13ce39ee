/** The layers and the morph. */
import { button, byId, checkbox, field, html, select, show } from "./dom.js";
import { send } from "./socket.js";

const MAX_LAYERS = 4;

export const CHANNELS = Array.from({ length: 16 }, (_, i) => [i + 1, `Channel ${i + 1}`]);

function card(layer, index, { layers, selected }) {
  const change = (fields) => send("layer", { ...layer, ...fields, index });
  const heard = !layers[index + 1]?.chained;
  return html(
    "div",
    { class: index === selected ? "card selected" : "card" },
    html(
      "div",
      { class: "row" },
      button(`${index + 1}`, () => send("selectLayer", { index }), {
        "aria-pressed": index === selected,
        "aria-label": `Select layer ${index + 1}`,
      }),
      html("span", { class: "grow" }, layer.reading ?? "Empty: capture, or choose a preset"),
      layers.length > 1 &&
        button("×", () => send("removeLayer", { index }), { "aria-label": `Remove layer ${index + 1}` }),
    ),
    index > 0 &&
      field(
        `Chain: change the answer of layer ${index}`,
        checkbox(layer.chained, (chained) => change({ chained })),
      ),
    heard &&
      html(
        "div",
        { class: "row" },
        select([[0, "Same channel"], ...CHANNELS], layer.channel, (channel) => change({ channel }), {
          id: `channel-${index}`,
          "aria-label": "Channel",
        }),
        html("input", {
          type: "range",
          id: `level-${index}`,
          min: 0,
          max: 200,
          step: 5,
          value: layer.level,
          "aria-label": "Level",
          onchange: (event) => change({ level: Number(event.target.value) }),
        }),
        html("span", {}, `${layer.level}%`),
      ),
  );
}

export function showLayers(state) {
  const { layers, selected, morphTo, presets } = state;
  show("layers", [layers, selected, morphTo, presets], () => [
    html("h3", {}, "Layers"),
    layers.map((layer, index) => card(layer, index, state)),
    layers.length < MAX_LAYERS && button("Add a layer", () => send("addLayer"), { id: "add-layer" }),
    html("h3", {}, "Morph"),
    field(
      `Layer ${selected + 1} moves to`,
      select(
        [[null, "Nothing"], ...presets.map(({ name }) => [name, name])],
        morphTo,
        (name) => send("morphTo", { name }),
        { id: "morph-to" },
      ),
    ),
    html("input", {
      type: "range",
      id: "morph",
      min: 0,
      max: 127,
      disabled: !morphTo,
      "aria-label": "Morph",
      oninput: (event) => send("morph", { value: Number(event.target.value) }),
    }),
  ]);
  if (!byId("morph").matches(":active")) {
    byId("morph").value = state.morph;
  }
}
