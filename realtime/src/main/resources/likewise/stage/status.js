/** The large type and the main buttons. */
import { byId } from "./dom.js";
import { ask } from "./notices.js";
import { send } from "./socket.js";

/** A longer name gets smaller type. */
const LONG_NAME = 26;

const ALL_CROSSED = 7;

/** A capture is named for what it does, which is said once. */
function named(name, reading, { presets, scene, layers, morphTo }) {
  // A lone preset's title stands right above.
  const isHeadline = !scene && !morphTo && layers.filter(sounds).length === 1;
  const title = isHeadline ? null : presets.find((preset) => preset.name === name)?.title;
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

const capital = (text) => text.replace(/^./, (first) => first.toUpperCase());

function joined(state, words) {
  return state.layers
    .map((layer, index) => sounds(layer) && [layer, words(layer, index)])
    .filter(Boolean)
    .map(([layer, text], i) => (i === 0 ? "" : layer.chained ? ", then " : " + ") + text)
    .join("");
}

/** Its tone, the state in a word, the line after that, and the name in large type if that is not the state. */
function headline(state) {
  const playing = joined(state, (layer, index) => describe(layer, index, state));
  const title = (layer, index) => {
    const morphed = index === state.selected && state.morphTo && state.crossed === ALL_CROSSED;
    const name = morphed ? state.morphTo : layer.name;
    return state.presets.find((preset) => preset.name === name)?.title ?? name;
  };
  const name = state.scene ?? capital(joined(state, title));
  if (state.learning) {
    const verb = state.learnsKnob ? "Move" : "Press and release";
    return ["capturing", "Learning", `${verb} the control for ${state.learning}`];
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
    return ["alarm", "Refused", state.refusal.reason + (playing && ` Still playing ${playing}.`)];
  }
  if (playing) {
    const rough = state.layers.some((layer) => sounds(layer) && layer.rough);
    return ["live", state.addingExample ? "Adding a pair" : rough ? "Playing roughly" : "Live", playing, name];
  }
  return state.layers.some((layer) => layer.reading)
    ? ["idle", "Muted", "No layer is heard"]
    : ["idle", "Ready", "Hold the pedal and play a phrase"];
}

function setHeadline([tone, phase, reading, name = phase]) {
  document.body.dataset.tone = tone;
  // A screen reader says a line again whenever it is set.
  for (const [id, text] of Object.entries({ name, phase, reading })) {
    if (byId(id).textContent !== text) {
      Object.assign(byId(id), { textContent: text, title: text });
    }
  }
  byId("name").classList.toggle("long", name.length > LONG_NAME);
  byId("phase").hidden = name === phase;
  byId("reading").hidden = name === capital(reading);
}

export function showStatus(state) {
  setHeadline(headline(state));

  byId("message").textContent = state.message;
  byId("bypass").setAttribute("aria-pressed", state.bypassed);
  byId("latch").setAttribute("aria-pressed", state.latched);
  byId("speed").setAttribute("aria-pressed", state.speed !== "as shown");
  byId("speed").textContent = `Speed ×${{ double: "2", half: "½" }[state.speed] ?? "1"}`;
  byId("undo").disabled = !state.canUndo && state.phase === "IDLE";
  byId("pedal").setAttribute("aria-pressed", state.phase.startsWith("PHRASE"));
  byId("tempo").textContent = `${state.holdsTempo ? state.bpm : state.bpm.toFixed(1)} BPM`;
}

export function showOffline(reason) {
  setHeadline(["offline", "Not connected", reason]);
}

export function startStatus() {
  for (const action of ["undo", "bypass", "panic", "latch", "speed"]) {
    byId(action).addEventListener("click", () => send("action", { action }));
  }
  byId("quit").addEventListener("click", () =>
    ask("End every note, and quit Likewise?", "Play on", "Quit", () => send("quit")),
  );
}
