/** The large type, the main buttons and the first-run hint. */
import { byId } from "./dom.js";
import { hintKeys, keyLabel } from "./keyboard.js";
import { send } from "./socket.js";

const PROBLEM_MILLIS = 7000;
const HINTED = "likewise-hinted";
const HINT_A = ["1 of 3. Hold Space, play KEYS, then let go of Space.", ["KeyA", "KeyS", "KeyD", "KeyG"]];
const HINT_B = ["2 of 3. Hold Space again and play it a third higher: KEYS.", ["KeyD", "KeyF", "KeyG", "KeyJ"]];
const HINT_PLAY = ["3 of 3. Now play anything. The instrument does likewise.", []];

let current;
let problemTimer;

function headline(state) {
  const playing = state.layers
    .filter((layer) => layer.reading)
    .map((layer, i) => (i === 0 ? "" : layer.chained ? ", then " : " + ") + layer.reading)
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
  if (state.refusal) {
    return ["alarm", playing ? "Refused, still live" : "Refused", state.refusal];
  }
  if (state.bypassed) {
    return ["idle", "Bypassed", "Nothing is answered"];
  }
  return playing ? ["live", "Live", playing] : ["idle", "Ready", "Hold the pedal and play a phrase"];
}

function setHeadline([tone, phase, reading]) {
  document.body.dataset.tone = tone;
  byId("phase").textContent = phase;
  byId("reading").textContent = reading;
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
  byId("record").setAttribute("aria-pressed", state.recording);
  byId("undo").disabled = !state.canUndo && state.phase === "IDLE";
  byId("pedal").setAttribute("aria-pressed", state.phase.startsWith("PHRASE"));
  byId("tempo").textContent = `${state.bpm.toFixed(state.wiring.clock === "internal" ? 0 : 1)} BPM`;
}

export function showOffline() {
  setHeadline(["offline", "Not connected", "Start ./likewise play, and this page will find it"]);
}

export function showProblem(text) {
  byId("problem").textContent = text;
  byId("problem").hidden = false;
  clearTimeout(problemTimer);
  problemTimer = setTimeout(() => (byId("problem").hidden = true), PROBLEM_MILLIS);
}

export function startStatus() {
  for (const action of ["undo", "bypass", "panic", "latch", "speed"]) {
    byId(action).addEventListener("click", () => send("action", { action }));
  }
  byId("record").addEventListener("click", () => send("record", { on: !current?.recording }));
  byId("problem").addEventListener("click", () => (byId("problem").hidden = true));
  byId("hint-close").addEventListener("click", () => {
    localStorage.setItem(HINTED, "yes");
    showHint(current);
  });
}
