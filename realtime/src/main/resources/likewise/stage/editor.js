/** Drawing a template on two rolls. */
import { byId, COLOURS, paintOn } from "./dom.js";
import { isBlack, pitchName } from "./midi.js";
import { send } from "./socket.js";

const LOWEST = 48;
const ROWS = 37;
const STEP_MILLIS = 250;

/** The first column of each holds the pitches' names. */
const rolls = [
  { id: "draw-a", steps: 8, part: "player", notes: [] },
  { id: "draw-b", steps: 16, part: "counterpart", notes: [] },
];

function paint() {
  for (const { id, steps, part, notes } of rolls) {
    const { pen, width, height } = paintOn(byId(id));
    const [column, row] = [width / (steps + 1), height / ROWS];
    const y = (pitch) => height - (pitch - LOWEST + 1) * row;
    pen.font = "11px system-ui";
    for (let pitch = LOWEST; pitch < LOWEST + ROWS; pitch++) {
      if (!isBlack(pitch)) {
        pen.fillStyle = COLOURS.raised;
        pen.fillRect(column, y(pitch), width, row - 1);
        pen.fillStyle = pitch % 12 === 0 ? COLOURS.text : COLOURS.quiet;
        pen.fillText(pitchName(pitch), 4, y(pitch) + row / 2 + 4);
      }
    }
    for (let step = 0; step < steps; step++) {
      pen.fillStyle = step % 4 === 0 ? COLOURS.quiet : COLOURS.line;
      pen.fillRect((step + 1) * column, 0, 1, height);
    }
    pen.fillStyle = COLOURS[part];
    for (const note of notes) {
      pen.fillRect((note.step + 1) * column + 2, y(note.pitch), note.steps * column - 3, row - 1);
    }
  }
  byId("draw-teach").disabled = rolls.some((roll) => roll.notes.length === 0);
}

function cellAt(roll, event) {
  const box = byId(roll.id).getBoundingClientRect();
  const within = (share, count) => Math.max(0, Math.min(count - 1, Math.floor(share * count)));
  return {
    step: within((event.clientX - box.left) / box.width, roll.steps + 1) - 1,
    pitch: LOWEST + within((box.bottom - event.clientY) / box.height, ROWS),
  };
}

function listen(roll) {
  const canvas = byId(roll.id);
  let growing;
  canvas.addEventListener("pointerdown", (event) => {
    const { step, pitch } = cellAt(roll, event);
    const hit = roll.notes.find((note) => note.pitch === pitch && step >= note.step && step < note.step + note.steps);
    growing = hit || step < 0 ? undefined : { pitch, step, steps: 1 };
    roll.notes = [...roll.notes, growing].filter((note) => note && note !== hit);
    canvas.setPointerCapture(event.pointerId);
    paint();
  });
  canvas.addEventListener("pointermove", (event) => {
    if (growing) {
      const later = roll.notes.filter((note) => note.pitch === growing.pitch && note.step > growing.step);
      const end = Math.min(cellAt(roll, event).step + 1, ...later.map((note) => note.step));
      growing.steps = Math.max(1, end - growing.step);
      paint();
    }
  });
  canvas.addEventListener("lostpointercapture", () => (growing = undefined));
}

export function openDrawing() {
  byId("drawing").showModal();
  paint();
}

export function startDrawing() {
  rolls.forEach(listen);
  addEventListener("resize", paint);
  byId("draw-close").addEventListener("click", () => byId("drawing").close());
  byId("draw-clear").addEventListener("click", () => {
    rolls.forEach((roll) => (roll.notes = []));
    paint();
  });
  byId("draw-teach").addEventListener("click", () => {
    const [a, b] = rolls.map((roll) =>
      roll.notes.map((note) => ({
        pitch: note.pitch,
        onsetMillis: note.step * STEP_MILLIS,
        lengthMillis: note.steps * STEP_MILLIS,
      })),
    );
    send("teach", { a, b });
    byId("drawing").close();
  });
}
