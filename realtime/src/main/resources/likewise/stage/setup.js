/** The Set-up tab: the ports, the form of settings, this page's own sound, and MIDI learn. */
import { button, byId, checkbox, field, html, show, slider, svg } from "./dom.js";
import { change, formFacts, formRows } from "./form.js";
import { send } from "./socket.js";
import { getVolume, isSounding, setSounding, setVolume } from "./sound.js";

const LIGHT_MILLIS = 250;
const ACTIONS = {
  capture: "Capture pedal",
  panic: "Panic",
  bypass: "Bypass",
  tap: "Tap tempo",
  undo: "Undo",
  next: "Next preset",
  previous: "Previous preset",
  morph: "Morph",
  latch: "Latch",
  speed: "Speed of figures",
  add: "Add a pair",
  "next-scene": "Next scene",
  "previous-scene": "Previous scene",
  rate: "Rate of a figure",
  gate: "Gate of a figure",
  swing: "Swing of a figure",
  octaves: "Octaves of a figure",
};
const PORT_NAMES = {
  virtual: "A port called Likewise",
  jack: "JACK / PipeWire",
  synth: "Built-in synthesizer",
  jsyn: "JSyn",
};

let current;
const lights = new Map();

function choosePort(port, on) {
  const side = port.input ? "inputs" : "outputs";
  // "jack:PART" says what to connect to as well, which must outlive a change to another port.
  const jack = current.settings[side].filter((name) => /^jack:/i.test(name));
  const names = current.ports
    .filter((other) => other.input === port.input && (other.name === port.name ? on : other.chosen))
    .flatMap((other) => (other.name === "jack" && jack.length > 0 ? jack : other.name));
  change({ [side]: names.length > 0 ? names : ["none"] });
}

function portRow(port, index) {
  return html(
    "label",
    { class: "row port" },
    checkbox(port.chosen, (on) => choosePort(port, on)),
    html(
      "span",
      { class: "grow" },
      PORT_NAMES[port.name] ?? port.name,
      port.chosen && !port.open && html("span", { class: "quiet" }, " (not found)"),
    ),
    html("span", { class: port.open ? "light open" : "light", id: `light-${index}` }),
  );
}

function showPorts(state) {
  const { ports } = state;
  const rows = (input) => ports.map((port, index) => port.input === input && portRow(port, index));
  show(
    "ports",
    [ports.map((port) => ({ ...port, activity: 0 })), formFacts(state, "inputs"), formFacts(state, "outputs")],
    () => [
      html("h2", {}, "Inputs"),
      rows(true),
      formRows(state, "inputs"),
      html("h2", {}, "Outputs"),
      rows(false),
      formRows(state, "outputs"),
    ],
  );
  ports.forEach((port, index) => {
    const light = lights.get(index) ?? { activity: port.activity };
    if (port.activity !== light.activity) {
      byId(`light-${index}`).classList.add("active");
      clearTimeout(light.timer);
      light.timer = setTimeout(() => byId(`light-${index}`)?.classList.remove("active"), LIGHT_MILLIS);
    }
    lights.set(index, { ...light, activity: port.activity });
  });
}

function tablet({ address, rows }) {
  const squares = rows.flatMap((row, y) => [...row].map((mark, x) => (mark === "#" ? `M${x} ${y}h1v1h-1z` : "")));
  const size = rows.length + 8;
  return [
    html("h2", {}, "On a tablet"),
    svg(
      "svg",
      { class: "qr", viewBox: `-4 -4 ${size} ${size}`, role: "img", "aria-label": "QR code of the address" },
      svg("path", { d: squares.join("") }),
    ),
    html("p", { class: "quiet" }, address),
  ];
}

function controlRow([action, label], { controls, learning }) {
  const forget = () => change({ controls: current.settings.controls.filter((control) => control.action !== action) });
  return html(
    "div",
    { class: "row" },
    html("span", { class: "grow" }, label, " ", html("span", { class: "quiet" }, controls[action])),
    controls[action] && button("×", forget, { "aria-label": `Forget the control for ${action}` }),
    button(
      learning === action ? "Cancel" : "Learn",
      () => send("learn", { action: learning === action ? null : action }),
      {
        id: `learn-${action}`,
        "aria-pressed": learning === action,
        "aria-label": `${learning === action ? "Cancel learning" : "Learn"} ${label}`,
      },
    ),
  );
}

export function showSetup(state) {
  current = state;
  const { controls, learning } = state;
  byId("quit").hidden = state.hosted;
  show("tablets", state.tablets, () => state.tablets.map(tablet));
  showPorts(state);
  show("time", formFacts(state, "time"), () => [html("h2", {}, "Time"), formRows(state, "time")]);
  show("sound", [formFacts(state, "sound"), isSounding()], () => [
    html("h2", {}, "Sound"),
    field("Sound the notes in this page", checkbox(isSounding(), setSounding)),
    field("Its volume", slider({ id: "volume", min: 0, max: 100, value: getVolume() }, setVolume)),
    formRows(state, "sound"),
  ]);
  show("controls", [controls, learning], () => [
    html("h2", {}, "MIDI learn"),
    Object.entries(ACTIONS).map((entry) => controlRow(entry, state)),
  ]);
}
