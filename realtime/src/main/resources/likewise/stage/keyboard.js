/** The on-screen keyboard and pedal, played by pointer or by the computer's keys. */
import { byId, html, setting } from "./dom.js";
import { isBlack, pitchName, unpack } from "./midi.js";
import { send } from "./socket.js";

/** By position, so any layout works: the home row is the white keys from C. */
const CODES = [..."AWSEDFTGYHUJKOLP"].map((letter) => `Key${letter}`).concat("Semicolon", "Quote");
/** Those that open a menu on one system or another. */
const MENU_CODES = ["Enter", "ArrowUp", "ArrowDown", "F4"];
const KEYS_BELOW = 7;
const KEY_COUNT = 32;
const VELOCITY_STEP = 16;
/** A shorter click latches the pedal, since one mouse cannot hold it and play. */
const LATCH_MILLIS = 300;

/** The pitch that each computer key or pointer holds. */
const held = new Map();
/** The computer's keys that are down and have done something. */
const typed = new Set();
const keys = new Map();
let labels = new Map();
let hinted = [];
let lowestC = 60;
let pedalDown = false;
let sustaining = false;
/** Whether the focus was last moved by keys. Space then works the control that has it, and not the pedal. */
let navigating = true;

const velocity = setting("velocity", 96);

function setVelocity(value) {
  velocity.set(Math.max(1, Math.min(127, value)));
  byId("velocity").value = velocity.get();
}

function setSustain(down) {
  if (down !== sustaining) {
    sustaining = down;
    byId("sustain").setAttribute("aria-pressed", down);
    send("sustain", { down });
  }
}

const isHeld = (pitch) => [...held.values()].includes(pitch);

function press(holder, pitch) {
  if (held.get(holder) !== pitch) {
    release(holder);
    held.set(holder, pitch);
    send("note", { pitch, velocity: velocity.get() });
  }
}

function release(holder) {
  const pitch = held.get(holder);
  if (held.delete(holder) && !isHeld(pitch)) {
    send("note", { pitch, velocity: 0 });
  }
}

function setPedal(down) {
  if (down !== pedalDown) {
    pedalDown = down;
    send("pedal", { down });
  }
}

/** Lets go of everything; `unlight` is for when the note-offs will never be heard of. */
export function releaseKeys(unlight) {
  typed.clear();
  [...held.keys()].forEach(release);
  setPedal(false);
  setSustain(false);
  if (unlight) {
    keys.forEach((key) => key.classList.remove("player", "counterpart"));
  }
}

function layOut() {
  const pitches = Array.from({ length: KEY_COUNT }, (_, i) => lowestC - KEYS_BELOW + i);
  const width = 100 / pitches.filter((pitch) => !isBlack(pitch)).length;
  let whites = 0;
  keys.clear();
  for (const pitch of pitches) {
    const code = CODES[pitch - lowestC];
    const label = labels.get(code) ?? { Semicolon: ";", Quote: "'" }[code] ?? code?.slice(3);
    const key = html(
      "div",
      { class: isBlack(pitch) ? "key black" : "key", "data-pitch": pitch },
      html("span", {}, label?.toUpperCase()),
      html("small", {}, pitch % 12 === 0 && pitchName(pitch)),
    );
    key.style.left = `${(isBlack(pitch) ? whites - 0.31 : whites++) * width}%`;
    key.style.width = `${(isBlack(pitch) ? 0.62 : 1) * width}%`;
    keys.set(pitch, key);
  }
  byId("keys").replaceChildren(...keys.values());
  hintKeys(hinted);
}

function shiftOctave(octaves) {
  lowestC = Math.max(24, Math.min(96, lowestC + 12 * octaves));
  layOut();
}

export function hintKeys(codes) {
  hinted = codes;
  keys.forEach((key, pitch) => key.classList.toggle("hinted", codes.includes(CODES[pitch - lowestC])));
}

/** What is printed on a computer key, where the browser tells. */
export const keyLabel = (code) => (labels.get(code) ?? code.slice(3)).toUpperCase();

export function lightKey(kind, message) {
  const { number, on, off } = unpack(message);
  if ((kind === "player" || kind === "counterpart") && (on || off)) {
    keys.get(number)?.classList.toggle(kind, on);
  }
}

function keyDown(event) {
  // Enter gives the keys back to playing, unless they are being used to get about.
  if (event.code === "Enter" && !navigating && event.target.matches("input.short")) {
    event.target.blur();
  }
  if (event.code === "Escape" && !document.querySelector("dialog[open]")) {
    send("action", { action: "panic" });
  }
  // A Mac sends no key-up for a key that is released while Command is down.
  if (event.metaKey) {
    releaseKeys(false);
  }
  if (event.target.matches("select") && (MENU_CODES.includes(event.code) || (event.code === "Space" && navigating))) {
    releaseTyped();
  }
  navigating = event.code === "Tab" || (navigating && (!CODES.includes(event.code) || event.target.matches("input")));
  if (event.code === "Space" && navigating && event.target.matches("button:not(#pedal), input, select, dialog *")) {
    return;
  }
  if (
    event.target.matches("input[type=text], input[type=search], dialog *") ||
    event.ctrlKey ||
    event.metaKey ||
    event.altKey
  ) {
    return;
  }
  const action = CODES.includes(event.code)
    ? () => press(event.code, lowestC + CODES.indexOf(event.code))
    : {
        Space: () => setPedal(true),
        KeyZ: () => shiftOctave(-1),
        KeyX: () => shiftOctave(1),
        KeyC: () => setVelocity(velocity.get() - VELOCITY_STEP),
        KeyV: () => setVelocity(velocity.get() + VELOCITY_STEP),
        KeyB: () => setSustain(true),
      }[event.code];
  if (action) {
    event.preventDefault();
    if (!event.repeat) {
      typed.add(event.code);
      action();
    }
  }
}

function releaseCode(code) {
  typed.delete(code);
  release(code);
  if (code === "KeyB") {
    setSustain(false);
  }
  if (code === "Space") {
    setPedal(false);
  }
}

/** An open menu keeps key-ups from the page, and the window gets no blur. */
const releaseTyped = () => typed.forEach(releaseCode);

function keyUp(event) {
  if (event.code === "Space" && pedalDown) {
    event.preventDefault();
  }
  releaseCode(event.code);
}

function point(event) {
  const pitch = document.elementFromPoint(event.clientX, event.clientY)?.dataset.pitch;
  if (pitch && event.buttons & 1) {
    press(event.pointerId, Number(pitch));
  } else {
    release(event.pointerId);
  }
}

function startPedal() {
  let pressedAt = 0;
  // A click with no pointer comes from Enter.
  byId("pedal").addEventListener("click", (event) => event.detail === 0 && setPedal(!pedalDown));
  byId("pedal").addEventListener("pointerdown", (event) => {
    event.currentTarget.setPointerCapture(event.pointerId);
    pressedAt = pedalDown ? -Infinity : event.timeStamp;
    setPedal(true);
  });
  byId("pedal").addEventListener("lostpointercapture", (event) => setPedal(event.timeStamp - pressedAt < LATCH_MILLIS));
}

export function startKeyboard() {
  layOut();
  navigator.keyboard?.getLayoutMap().then((map) => {
    labels = map;
    layOut();
  });
  startPedal();
  setVelocity(velocity.get());
  byId("velocity").addEventListener("input", (event) => setVelocity(Number(event.target.value)));
  byId("sustain").addEventListener("click", () => setSustain(!sustaining));
  addEventListener("pointerdown", () => (navigating = false));
  addEventListener("pointerdown", (event) => event.target.matches("select") && releaseTyped());
  addEventListener("contextmenu", (event) => event.defaultPrevented || releaseTyped());
  addEventListener("keydown", keyDown);
  addEventListener("keyup", keyUp);
  addEventListener("blur", () => releaseKeys(false));
  document.addEventListener("visibilitychange", () => releaseKeys(false));
  byId("keys").addEventListener("pointerdown", (event) => {
    byId("keys").setPointerCapture(event.pointerId);
    point(event);
  });
  // A drag that began elsewhere is not captured, so its end would not be heard of.
  byId("keys").addEventListener(
    "pointermove",
    (event) => byId("keys").hasPointerCapture(event.pointerId) && point(event),
  );
  byId("keys").addEventListener("lostpointercapture", (event) => release(event.pointerId));
  byId("playing").addEventListener("contextmenu", (event) => event.preventDefault());
  byId("octave-down").addEventListener("click", () => shiftOctave(-1));
  byId("octave-up").addEventListener("click", () => shiftOctave(1));
}
