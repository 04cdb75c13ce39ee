/** The large type, the main buttons and the first-run hint. */
import { byId } from "./dom.js";
import { hintKeys, keyLabel } from "./keyboard.js";
import { send } from "./socket.js";

const HINTED = "likewise-hinted";
const HINT_A = ["1 of 3. Hold Space, play KEYS, then let go of Space.", ["KeyA", "KeyS", "KeyD", "KeyG"]];
const HINT_B = ["2 of 3. Hold Space again and play it a third higher: KEYS.", ["KeyD", "KeyF", "KeyG", "KeyJ"]];
const HINT_PLAY = ["3 of 3. Now play anything. The instrument does likewise.", []];

let current;

const ALL_CROSSED = 7;

/** A capture is named for what it does, which is said once. */
function named(name, reading, { presets }) {
  const title = presets.find((preset) => preset.name === name)?.title;
  const said = (text) => text.toLowerCase().replace(/^an? /, "");
  return !title || said(title) === said(reading) ? reading : `${title}: ${reading}`;
}

function describe(layer, index, state) {
  const own = named(layer.name, layer.reading, state) + (layer.edited ? " (edited)" : "");
  if (index !== state.selected || !state.morphTo || state.crossed === 0) {
    return own;
  }
  const target = named(state.morphTo, state.morphReading, state);
  return state.crossed === ALL_CROSSED ? target : `${own}, ${state.crossed}/${ALL_CROSSED} of the way to ${target}`;
}

const sounds = (layer) => layer.reading && layer.heard && layer.level > 0;

function headline(state) {
  const playing = state.layers
    .map((layer, index) => sounds(layer) && [layer, describe(layer, index, state)])
    .filter(Boolean)
    .map(([layer, text], i) => (i === 0 ? "" : layer.chained ? ", then " : " + ") + text)
    .join("");
  if (state.learning) {
    return [
      "capturing",
      "Learning",
      `${state.learning === "morph" ? "Move" : "Press and release"} the control for ${state.learning}`,
    ];
  }
  switch (state.phase) {
    case "PHRASE_A":
      return ["capturing", "Phrase A", "Play it, then lift the pedal"];
    case "WAITING_FOR_B":
      return ["capturing", "Waiting for B", "Hold the pedal and play it changed"];
    case "PHRASE_B":
      return ["capturing", "Phrase B", "Play it changed, then lift the pedal"];
  }
  if (state.bypassed) {
    return ["idle", "Bypassed", "Nothing is answered"];
  }
  if (state.justRefused) {
    return ["alarm", "Refused", playing ? `Still playing ${playing}` : "Hold the pedal and start again with phrase A"];
  }
  if (playing) {
    const rough = state.layers.some((layer) => sounds(layer) && layer.rough);
    return ["live", state.addingExample ? "Adding a pair" : rough ? "Playing roughly" : "Live", playing];
  }
  return state.layers.some((layer) => layer.reading)
    ? ["idle", "Muted", "No layer is heard"]
    : ["idle", "Ready", "Hold the pedal and play a phrase"];
}

function setHeadline([tone, phase, reading]) {
  document.body.dataset.tone = tone;
  // A screen reader says a line again whenever it is set.
  for (const [id, text] of Object.entries({ phase, reading })) {
    if (byId(id).textContent !== text) {
      byId(id).textContent = text;
    }
  }
  byId("reading").classList.toggle("long", reading.length > 48);
}

function showHint(state) {
  const answered = state.phase === "IDLE" && state.template;
  const second = state.phase === "WAITING_FOR_B" || state.phase === "PHRASE_B";
  const [text, keys] = answered ? HINT_PLAY : second ? HINT_B : HINT_A;
  // The hint has done its work once the player goes on from its last step.
  if (byId("hint-text").textContent === HINT_PLAY[0] && !answered) {
    localStorage.setItem(HINTED, "yes");
  }
  const hidden = localStorage.getItem(HINTED) !== null || (answered && !state.canUndo);
  byId("hint").hidden = hidden;
  byId("hint-text").textContent = text.replace("KEYS", keys.map(keyLabel).join(" "));
  hintKeys(hidden ? [] : keys);
}

export function showStatus(state) {
  current = state;
  setHeadline(headline(state));
  showHint(state);
  byId("message").textContent = state.message;
  byId("bypass").setAttribute("aria-pressed", state.bypassed);
  byId("latch").setAttribute("aria-pressed", state.latched);
  byId("speed").setAttribute("aria-pressed", state.speed !== "as shown");
  byId("speed").textContent = `Speed ×${{ double: "2", half: "½" }[state.speed] ?? "1"}`;
  byId("undo").disabled = !state.canUndo && state.phase === "IDLE";
  byId("pedal").setAttribute("aria-pressed", state.phase.startsWith("PHRASE"));
  byId("tempo").textContent = `${state.wiring.clock === "internal" ? state.bpm : state.bpm.toFixed(1)} BPM`;
}

export function showOffline(reason) {
  setHeadline(["offline", "Not connected", reason]);
}

export function startStatus() {
  for (const action of ["undo", "bypass", "panic", "latch", "speed"]) {
    byId(action).addEventListener("click", () => send("action", { action }));
  }
  byId("hint-close").addEventListener("click", () => {
    localStorage.setItem(HINTED, "yes");
    showHint(current);
  });
}
