/** Sounds the notes in the browser, for a machine with no audio or MIDI output of its own. */
import { unpack } from "./midi.js";

const MAX_VOICES = 48;
const PARTS = {
  player: { wave: "triangle", pan: -0.4, level: 0.22, decay: 0.9 },
  counterpart: { wave: "sine", pan: 0.4, level: 0.26, decay: 1.2 },
  click: { wave: "square", pan: 0, level: 0.07, decay: 0.012 },
};

const voices = new Map();
const sustained = new Set();
let context;
let output;
let needed = false;
/** The player's own choice, once made. */
let wanted;

export const isSounding = () => wanted ?? needed;

export function setSounding(on) {
  wanted = on;
  silence();
}

export function chooseSound(state) {
  needed = !state.ports.some(
    (port) => !port.input && port.open && (port.name !== "virtual" || state.routing.outputs.length > 0),
  );
  if (!isSounding()) {
    silence();
  }
}

function end(id) {
  const voice = voices.get(id);
  if (voices.delete(id)) {
    voice.damper.gain.setTargetAtTime(0, context.currentTime, 0.04);
    voice.oscillator.stop(context.currentTime + 0.4);
  }
}

export function silence() {
  [...voices.keys()].forEach(end);
  sustained.clear();
}

function begin(id, lane, pitch, velocity) {
  end(id);
  end(voices.size >= MAX_VOICES ? voices.keys().next().value : undefined);
  const { wave, pan, level, decay } = PARTS[lane];
  const oscillator = new OscillatorNode(context, { type: wave, frequency: 440 * 2 ** ((pitch - 69) / 12) });
  const envelope = new GainNode(context, { gain: 0 });
  const damper = new GainNode(context);
  envelope.gain.setTargetAtTime((level * velocity) / 127, context.currentTime, 0.002);
  envelope.gain.setTargetAtTime(0, context.currentTime + 0.012, decay);
  oscillator.connect(envelope).connect(damper).connect(new StereoPannerNode(context, { pan })).connect(output);
  oscillator.start();
  voices.set(id, { oscillator, damper, lane, released: false });
}

export function sound(lane, message) {
  if (!(lane in PARTS) || !isSounding() || context?.state !== "running") {
    return;
  }
  const { number, value, key, on, off, sustain, soundOff } = unpack(message);
  if (on) {
    begin(lane + key, lane, number, value);
  } else if (off && voices.has(lane + key)) {
    voices.get(lane + key).released = true;
  } else if (sustain) {
    sustained[value >= 64 ? "add" : "delete"](lane);
  }
  for (const [id, voice] of voices) {
    if (voice.released && (soundOff || !sustained.has(voice.lane))) {
      end(id);
    }
  }
}

// Browsers allow sound only after a key or a touch.
function wake() {
  if (isSounding()) {
    if (!context) {
      context = new AudioContext({ latencyHint: "interactive" });
      output = new DynamicsCompressorNode(context);
      output.connect(context.destination);
    }
    context.resume();
  }
}

for (const gesture of ["keydown", "pointerdown", "click", "change"]) {
  addEventListener(gesture, wake);
}
