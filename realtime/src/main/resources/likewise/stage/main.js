import { showCoach, startCoach } from "./coach.js";
import { byId } from "./dom.js";
import { startEditor } from "./editor.js";
import { showFiles, startFiles } from "./files.js";
import { showGroove, startGroove } from "./groove.js";
import { showKey } from "./key.js";
import { lightKey, releaseKeys, startKeyboard } from "./keyboard.js";
import { showLayers } from "./layers.js";
import { ask, showDone, showNotice, showProblem } from "./notices.js";
import { showPair } from "./pair.js";
import { download, replacePreset, showPresets, startPresets } from "./presets.js";
import { addToRoll, resetRoll, setRollClock, setRollTempo, startRoll } from "./roll.js";
import { replaceScene, showScenes, startScenes } from "./scenes.js";
import { showSetup } from "./setup.js";
import { connect } from "./socket.js";
import { chooseSound, playPhrases, silence, sound } from "./sound.js";
import { showOffline, showStatus, startStatus } from "./status.js";

const tabs = [...document.querySelectorAll("[role=tab]")];

function selectTab(tab) {
  for (const other of tabs) {
    other.setAttribute("aria-selected", other === tab);
    byId(other.getAttribute("aria-controls")).hidden = other !== tab;
  }
}

const PARTS = [showStatus, showCoach, showNotice, showFiles, showGroove, showKey];
const PANELS = [showPair, showPresets, showLayers, showScenes, showSetup];

let justRefused = false;

const handlers = {
  state(state) {
    chooseSound(state);
    setRollTempo(state.bpm, state.settings.window);
    for (const show of [...PARTS, ...PANELS]) {
      show(state);
    }
    if (state.justRefused && !justRefused) {
      selectTab(byId("tab-pair"));
    }
    justRefused = state.justRefused;
  },
  events({ now, events }) {
    setRollClock(now);
    for (const [millis, kind, message] of events) {
      sound(kind, message);
      lightKey(kind, message);
      addToRoll(millis, kind, message);
    }
  },
  problem: ({ text }) => showProblem(text),
  done: ({ text }) => showDone(text),
  taken: ({ text, kind }) =>
    ask(`You have a ${kind} named “${text}”. Replace it?`, "Keep it", "Replace", () =>
      (kind === "scene" ? replaceScene : replacePreset)(text),
    ),
  preview: ({ a, b }) => playPhrases(a, b, 0),
  export: download,
};

tabs.forEach((tab, index) => {
  tab.addEventListener("click", () => {
    selectTab(tab);
    // On a phone the tabs begin at the lower edge.
    document.querySelector("main").scrollTo(0, byId("playing").offsetHeight);
  });
  tab.addEventListener("keydown", ({ code }) => {
    const next = tabs.at((index + ({ ArrowLeft: -1, ArrowRight: 1 }[code] ?? 0)) % tabs.length);
    if (next !== tab) {
      selectTab(next);
      next.focus();
    }
  });
});

/** Browsers allow it only on a secure page, may refuse it, and take it back when the page is hidden. */
function keepAwake() {
  navigator.wakeLock?.request("screen").catch(() => {});
}

keepAwake();
document.addEventListener("visibilitychange", keepAwake);
startStatus();
startCoach();
startGroove();
startScenes();
startKeyboard();
startRoll();
startPresets();
startFiles();
startEditor();
connect(
  (message) => handlers[message.type](message),
  () => {
    silence();
    releaseKeys(true);
    resetRoll();
  },
  showOffline,
);
