/** Short MIDI messages as the instrument packs them: status, first and second data byte. */

const NAMES = ["C", "C♯", "D", "D♯", "E", "F", "F♯", "G", "G♯", "A", "A♯", "B"];

export const pitchName = (pitch) => NAMES[pitch % 12] + (Math.floor(pitch / 12) - 1);
export const isBlack = (pitch) => NAMES[pitch % 12].length > 1;

export function unpack(message) {
  const command = (message >> 16) & 0xf0;
  const [number, value] = [(message >> 8) & 0x7f, message & 0x7f];
  return {
    number,
    value,
    key: (message >> 8) & 0xf7f,
    on: command === 0x90 && value > 0,
    off: command === 0x80 || (command === 0x90 && value === 0),
    // A reset of all controllers has the value 0, and so lifts the pedal.
    sustain: command === 0xb0 && (number === 64 || number === 121),
    soundOff: command === 0xb0 && number === 120,
  };
}
