/** The form of settings. The instrument describes its fields from the table in Settings.java, and this draws them. */
import { button, checkbox, field, html, numberField, select } from "./dom.js";
import { CHANNELS } from "./layers.js";
import { pitchName } from "./midi.js";
import { send } from "./socket.js";

/** The channels that MIDI guitars usually give their six strings. */
const GUITARS = [1, 2, 11].map((first) => Array.from({ length: 6 }, (_, string) => first + string));
const HANDS = [
  ["both", "Both hands"],
  ["right", "Right hand"],
  ["left", "Left hand"],
];
const PIANO_KEYS = Array.from({ length: 88 }, (_, i) => [i + 21, pitchName(i + 21)]);

/** Asks the instrument to change some settings, given by name. */
export const change = (changes) => send("settings", { changes });

function numberRow({ id, label, value, set, least, most, whole }, noun, ...extras) {
  const range = { least, most, whole, complaint: `Give a ${noun} from ${least} to ${most}.` };
  const [input, complaint] = numberField(range, { id, value }, set);
  return [html("div", { class: "row" }, html("label", { class: "grow", for: id }, label), input, extras), complaint];
}

function channelsRow({ id, label, value: channels }) {
  const offered = [[0, "All channels"], ...CHANNELS];
  const chosen = channels.length === 16 ? 0 : channels.length === 1 ? channels[0] : -1;
  const choices = chosen < 0 ? [[-1, `Channels ${channels.join(", ")}`], ...offered] : offered;
  const choose = (channel) =>
    change({ channels: channel > 0 ? [channel] : CHANNELS.map(([each]) => each), answersTen: channel === 10 });
  return field(label, select(choices, chosen, choose, { id }));
}

function chordChannelsRow({ id, label, value: channels, set }) {
  const name = (group) =>
    group.at(-1) - group[0] === group.length - 1 ? `${group[0]}–${group.at(-1)}` : group.join(", ");
  const groups = new Map(
    [...GUITARS, channels].filter((group) => group.length > 1).map((group) => [name(group), group]),
  );
  const choices = [["", "Each channel or MPE zone"], ...[...groups.keys()].map((text) => [text, `Channels ${text}`])];
  const chosen = channels.length > 1 ? name(channels) : "";
  return field(
    label,
    select(choices, chosen, (text) => set(groups.get(text) ?? []), { id }),
  );
}

function splitRow({ id, label }, { lowestPitch, highestPitch }) {
  const hand = lowestPitch > 0 ? "right" : highestPitch < 127 ? "left" : "both";
  const point = { right: lowestPitch, left: highestPitch + 1, both: 60 }[hand];
  const split = (side, at) =>
    change({ lowestPitch: side === "right" ? at : 0, highestPitch: side === "left" ? at - 1 : 127 });
  return field(
    label,
    select(HANDS, hand, (side) => split(side, point), { id }),
    hand !== "both" && select(PIANO_KEYS, point, (at) => split(hand, at), { "aria-label": "Split point" }),
  );
}

/** Each editor takes a field, with its value and a function that sets it, and then all the settings. */
const EDITORS = {
  checkbox: ({ id, label, value, set }) => field(label, checkbox(value, set, { id })),
  oppositeCheckbox: ({ id, label, value, set }) =>
    field(
      label,
      checkbox(!value, (on) => set(!on), { id }),
    ),
  menu: ({ id, label, value, set, choices }) => field(label, select(choices, value, set, { id })),
  number: (row) => numberRow(row, row.whole ? "whole number" : "number"),
  text: ({ id, label, value, set, example }) =>
    field(
      label,
      html("input", {
        type: "text",
        id,
        value: value ?? "",
        placeholder: example,
        onchange: (event) => set(event.target.value.trim() || null),
      }),
    ),
  tempo: (row) =>
    numberRow(
      row,
      "tempo",
      button("Tap", () => send("action", { action: "tap" }), { id: "tap" }),
    ),
  anyKeyboard: ({ id, label, value, set }) =>
    field(
      label,
      checkbox(value.length === 0, (on) => set(on ? [] : ["none"]), { id }),
    ),
  channels: channelsRow,
  chordChannels: chordChannelsRow,
  split: splitRow,
};

/** A panel's fields with their values. The tempo is the clock's present one, which a tap changes too. */
const fieldsOf = ({ form, settings, bpm }, panel) =>
  form.filter((row) => row.panel === panel).map((row) => ({ ...row, value: { ...settings, bpm }[row.name] }));

/** All that a panel's rows depend on, for `show`. An editor may read other settings than its own. */
export const formFacts = (state, panel) => [fieldsOf(state, panel), state.settings];

/** Builds a panel's rows. A control's id is its setting's name with hyphens, such as "send-clock". */
export const formRows = (state, panel) =>
  fieldsOf(state, panel).map((row) => {
    const id = row.name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
    return EDITORS[row.editor]({ ...row, id, set: (value) => change({ [row.name]: value }) }, state.settings);
  });
