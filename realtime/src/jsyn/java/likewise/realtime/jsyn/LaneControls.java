package likewise.realtime.jsyn;

import likewise.midi.Midi;

/** One lane's tuning, vibrato and volume, which all of the lane's voices follow. */
final class LaneControls {
    /** The depth of the vibrato when the modulation wheel or the pressure is at its highest. */
    private static final double VIBRATO_SEMITONES = 0.4;

    double semitones;
    private double modulation;
    private double pressure;
    private double volume = 1;
    private double expression = 1;

    void hear(int message) {
        double value = Midi.data2(message) / 127.0;
        if (Midi.command(message) == Midi.PRESSURE) {
            pressure = Midi.data1(message) / 127.0;
        } else if (Midi.isControl(message, Midi.MODULATION)) {
            modulation = value;
        } else if (Midi.isControl(message, Midi.VOLUME)) {
            volume = Math.pow(value * 127 / 100, 2);
        } else if (Midi.isControl(message, Midi.EXPRESSION)) {
            expression = value * value;
        }
    }

    /** Sets a voice's pitch and volume. {@code vibratoWave} is the vibrato's present value, from -1 to 1. */
    void applyTo(Voice voice, double vibratoWave) {
        voice.setTuningAndVolume(
                semitones + VIBRATO_SEMITONES * Math.max(modulation, pressure) * vibratoWave, volume * expression);
    }
}
