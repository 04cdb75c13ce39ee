/** The list of presets, and saving, importing and exporting them. */
import { button, byId, html, show } from "./dom.js";
import { send } from "./socket.js";
import { showProblem } from "./status.js";

const MAX_FILE_BYTES = 160_000;

let current;
/** The name of the preset whose tools are open. */
let opened;

function open(name) {
  opened = name;
  showPresets(current);
}

function renameForm(name) {
  const input = html("input", { type: "text", id: "new-name", value: name, maxlength: 80, "aria-label": "New name" });
  const onsubmit = (event) => {
    event.preventDefault();
    send("rename", { name, to: input.value });
    open(undefined);
  };
  return html(
    "form",
    { class: "row", onsubmit },
    html("span", { class: "number" }),
    input,
    html("button", {}, "Rename"),
  );
}

function tools({ name, own }) {
  return [
    own && renameForm(name),
    html(
      "div",
      { class: "tools" },
      own && button("Up", () => send("move", { name, places: -1 }), { id: "move-up" }),
      own && button("Down", () => send("move", { name, places: 1 }), { id: "move-down" }),
      button("Export", () => send("export", { name }), { id: "export" }),
      own && button("Delete", () => send("delete", { name }), { id: "delete" }),
    ),
  ];
}

export function showPresets(state) {
  current = state;
  const { presets, lastDeleted } = state;
  const playing = state.layers[state.selected].name;
  byId("save-button").disabled = !playing;
  show("preset-list", [presets, lastDeleted, playing, opened], () => [
    lastDeleted &&
      html(
        "div",
        { class: "row" },
        html("span", { class: "grow quiet" }, `Deleted “${lastDeleted}”`),
        button("Undo", () => send("undoDelete"), { id: "undo-delete" }),
      ),
    presets.map((preset, program) => [
      preset.own !== presets[program - 1]?.own && html("h3", {}, preset.own ? "Yours" : "Shipped"),
      html(
        "div",
        { class: "row preset" },
        html("span", { class: "number", title: "Program number" }, String(program)),
        button(preset.name, () => send("choose", { name: preset.name }), {
          class: "grow",
          "aria-pressed": preset.name === playing,
        }),
        button("⋯", () => open(opened === preset.name ? undefined : preset.name), {
          class: "more",
          "aria-label": `More for ${preset.name}`,
          "aria-expanded": opened === preset.name,
        }),
      ),
      opened === preset.name && tools(preset),
    ]),
  ]);
}

export function download({ name, text }) {
  const href = URL.createObjectURL(new Blob([text], { type: "application/json" }));
  const plain = name.replace(/[^\p{L}\p{N}]+/gu, "-").replace(/^-|-$/g, "");
  html("a", { href, download: `${plain || "preset"}.json` }).click();
  URL.revokeObjectURL(href);
}

/** The bytes go as they are, since the instrument knows the encodings. */
async function importFile(file) {
  if (file.size > MAX_FILE_BYTES) {
    showProblem(`${file.name} is too large to be a preset. Check that it is the file you meant.`);
    return;
  }
  const bytes = new Uint8Array(await file.arrayBuffer());
  send("import", { name: file.name, base64: btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join("")) });
}

export function startPresets() {
  byId("save").addEventListener("submit", (event) => {
    event.preventDefault();
    send("save", { name: byId("save-name").value.trim() || current.layers[current.selected].name });
    byId("save-name").value = "";
    byId("save-name").blur();
  });
  byId("import").addEventListener("click", () => byId("import-file").click());
  byId("import-file").addEventListener("change", async (event) => {
    for (const file of [...event.target.files]) {
      await importFile(file);
    }
    event.target.value = "";
  });
}
