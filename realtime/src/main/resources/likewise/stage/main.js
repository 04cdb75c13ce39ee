import { byId } from "./dom.js";
import { startDrawing } from "./drawing.js";
import { lightKey, releaseKeys, startKeyboard } from "./keyboard.js";
import { showKey } from "./key.js";
import { showLayers } from "./layers.js";
import { download, showPresets, startPresets } from "./presets.js";
import { addToRoll, resetRoll, setRollClock, setRollTempo, startRoll } from "./roll.js";
import { showSetup } from "./setup.js";
import { connect } from "./socket.js";
import { chooseSound, silence, sound } from "./sound.js";
import { showOffline, showProblem, showStatus, startStatus } from "./status.js";
import { showTemplate } from "./template.js";

const handlers = {
  state(state) {
    chooseSound(state);
    setRollTempo(state.bpm, state.wiring.window);
    for (const show of [showStatus, showTemplate, showPresets, showKey, showLayers, showSetup]) {
      show(state);
    }
  },
  events({ now, events }) {
    setRollClock(now);
    for (const [millis, lane, message] of events) {
      sound(lane, message);
      lightKey(lane, message);
      addToRoll(millis, lane, message);
    }
  },
  problem: ({ text }) => showProblem(text),
  export: download,
};

const tabs = [...document.querySelectorAll("[role=tab]")];
for (const tab of tabs) {
  tab.addEventListener("click", () => {
    for (const other of tabs) {
      other.setAttribute("aria-selected", other === tab);
      byId(other.getAttribute("aria-controls")).hidden = other !== tab;
    }
  });
}

startStatus();
startKeyboard();
startRoll();
startPresets();
startDrawing();
connect(
  (message) => handlers[message.type](message),
  () => {
    silence();
    releaseKeys(true);
    resetRoll();
    showOffline();
  },
);
