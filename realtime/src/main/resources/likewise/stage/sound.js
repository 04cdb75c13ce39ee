/** Sounds the notes in the browser, for a machine with no audio or MIDI output of its own. */
import { setting } from "./dom.js";
import { unpack } from "./midi.js";

const MAX_VOICES = 48;
const PARTS = { player: { pan: -0.4 }, counterpart: { pan: 0.4 }, click: { pan: 0 } };
/** Times are seconds. A patch with no decay holds its level. */
const PATCHES = {
  piano: { wave: "triangle", level: 0.22, attack: 0.002, decay: 0.9 },
  electric: { wave: "triangle", level: 0.2, attack: 0.006, decay: 2.2 },
  vibes: { wave: "sine", level: 0.26, attack: 0.002, decay: 1.2 },
  organ: { wave: "square", level: 0.07, attack: 0.005 },
  pad: { wave: "sawtooth", level: 0.08, attack: 0.12 },
  click: { wave: "square", level: 0.07, attack: 0.002, decay: 0.012 },
};

const volume = setting("volume", 80);
const patches = { player: "piano", counterpart: "vibes", click: "click" };
/** The timers of a phrase that is being previewed. */
let preview = [];

const voices = new Map();
const sustained = new Set();
let context;
let output;
let loudness;
let needed = false;
/** The player's own choice, once made. */
let wanted;

export const isSounding = () => wanted ?? needed;

export function setSounding(on) {
  wanted = on;
  silence();
}

export const getVolume = volume.get;

export function setVolume(percent) {
  volume.set(percent);
  if (loudness) {
    loudness.gain.value = (percent / 80) ** 2;
  }
}

export function chooseSound(state) {
  const before = isSounding();
  Object.assign(patches, { player: state.settings.playerPatch, counterpart: state.settings.counterpartPatch });
  needed =
    !state.hosted &&
    !state.ports.some(
      (port) => !port.input && port.open && (port.name !== "virtual" || state.settings.outputs.length > 0),
    );
  if (before && !isSounding()) {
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

function begin(id, kind, pitch, velocity) {
  end(id);
  end(voices.size >= MAX_VOICES ? voices.keys().next().value : undefined);
  const { pan } = PARTS[kind];
  const { wave, level, attack, decay } = PATCHES[patches[kind]];
  const oscillator = new OscillatorNode(context, { type: wave, frequency: 440 * 2 ** ((pitch - 69) / 12) });
  const envelope = new GainNode(context, { gain: 0 });
  const damper = new GainNode(context);
  envelope.gain.setTargetAtTime((level * velocity) / 127, context.currentTime, attack);
  if (decay) {
    envelope.gain.setTargetAtTime(0, context.currentTime + 6 * attack, decay);
  }
  oscillator.connect(envelope).connect(damper).connect(new StereoPannerNode(context, { pan })).connect(output);
  oscillator.start();
  voices.set(id, { oscillator, damper, kind, released: false });
}

export function sound(kind, message) {
  if (!(kind in PARTS) || !isSounding() || context?.state !== "running") {
    return;
  }
  const { number, value, key, on, off, sustain, soundOff } = unpack(message);
  if (on) {
    begin(kind + key, kind, number, value);
  } else if (off && voices.has(kind + key)) {
    voices.get(kind + key).released = true;
  } else if (sustain) {
    sustained[value >= 64 ? "add" : "delete"](kind);
  }
  for (const [id, voice] of voices) {
    if (voice.released && (soundOff || !sustained.has(voice.kind))) {
      end(id);
    }
  }
}

export function stopPhrases() {
  preview.forEach(clearTimeout);
  [...voices.keys()].filter((id) => id.startsWith("preview")).forEach(end);
}

/** Sounds a phrase, and another so much later, in this page alone. The outputs hear nothing of it. */
export function playPhrases(a, b, laterMillis) {
  wake();
  stopPhrases();
  const play = (kind, delay) => (note, i) => [
    setTimeout(() => begin(`preview${kind}${i}`, kind, note.pitch, note.velocity || 90), delay + note.onsetMillis),
    setTimeout(() => end(`preview${kind}${i}`), delay + note.onsetMillis + note.lengthMillis),
  ];
  preview = [...a.flatMap(play("player", 0)), ...b.flatMap(play("counterpart", laterMillis))];
}

function wake() {
  if (!context) {
    context = new AudioContext({ latencyHint: "interactive" });
    output = new DynamicsCompressorNode(context);
    loudness = new GainNode(context);
    output.connect(loudness).connect(context.destination);
    setVolume(volume.get());
  }
  context.resume();
}

// Browsers allow sound only after a key or a touch.
for (const gesture of ["keydown", "pointerdown", "click", "change"]) {
  addEventListener(gesture, () => isSounding() && wake());
}
