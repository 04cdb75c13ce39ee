/** The layers and the morph. */
import { button, byId, checkbox, field, html, select, show, slider } from "./dom.js";
import { send } from "./socket.js";

const MAX_LAYERS = 4;

export const CHANNELS = Array.from({ length: 16 }, (_, i) => [i + 1, `Channel ${i + 1}`]);

function presetMenu(presets, none, chosen, changed, attributes) {
  const known = presets.some(({ name }) => name === chosen);
  const options = [...none, ...presets.map(({ name, title }) => [name, title])];
  return select(known || !chosen ? options : [[chosen, chosen], ...options], chosen, changed, attributes);
}

function card(layer, index, { layers, selected, presets }) {
  const name = `layer ${index + 1}`;
  const change = (fields) => send("layer", { ...layer, ...fields, index });
  const toggle = (label, flag) =>
    button(label, () => change({ [flag]: !layer[flag] }), {
      id: `${flag}-${index}`,
      "aria-pressed": layer[flag],
      "aria-label": `${label} ${name}`,
    });
  const sounds = !layers[index + 1]?.chained;
  return html(
    "div",
    { class: `card layer layer-${index}${index === selected ? " selected" : ""}` },
    html(
      "div",
      { class: "row" },
      button(`${index + 1}`, () => send("selectLayer", { index }), {
        class: "layer-number",
        "aria-pressed": index === selected,
        "aria-label": `Capture into ${name}`,
      }),
      presetMenu(
        presets,
        layer.name ? [] : [[null, "Choose a preset"]],
        layer.name,
        (chosen) => chosen !== layer.name && send("fill", { index, name: chosen }),
        { id: `fill-${index}`, class: "grow", "aria-label": `Preset of ${name}` },
      ),
      layers.length > 1 && button("×", () => send("removeLayer", { index }), { "aria-label": `Remove ${name}` }),
    ),
    html("p", { class: "quiet" }, layer.reading ?? "Empty. Captures go to the layer whose number is lit."),
    index > 0 &&
      field(
        `Chain: change the answer of layer ${index}`,
        checkbox(layer.chained, (chained) => change({ chained })),
      ),
    sounds && [
      html(
        "div",
        { class: "row" },
        toggle("Mute", "muted"),
        toggle("Solo", "solo"),
        select([[0, "Same channel"], ...CHANNELS], layer.channel, (channel) => change({ channel }), {
          id: `channel-${index}`,
          class: "grow",
          "aria-label": `Channel of ${name}`,
        }),
      ),
      html(
        "div",
        { class: "row" },
        slider(
          { id: `level-${index}`, min: 0, max: 200, step: 5, value: layer.level, "aria-label": `Level of ${name}` },
          (level) => change({ level }),
        ),
        html("span", {}, `${layer.level}%`),
      ),
    ],
  );
}

export function showLayers(state) {
  const { layers, selected, morphTo, presets } = state;
  show("layers", [layers, selected, morphTo, presets], () => [
    layers.map((layer, index) => card(layer, index, state)),
    layers.length < MAX_LAYERS && button("Add a layer", () => send("addLayer"), { id: "add-layer" }),
    html("h2", {}, "Morph"),
    field(
      `Layer ${selected + 1} moves to`,
      presetMenu(presets, [[null, "Nothing"]], morphTo, (name) => send("morphTo", { name }), { id: "morph-to" }),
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
