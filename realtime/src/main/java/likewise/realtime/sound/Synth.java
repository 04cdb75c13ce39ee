package likewise.realtime.sound;

import likewise.realtime.engine.events.EventType;
import likewise.realtime.settings.Patch;

/**
 * Makes the audio of a {@link Sound}. It has lanes, which are like MIDI channels but more, so that each MPE note can
 * have one. It knows nothing of zones, resets, bend ranges or the sustain pedal, which {@link SoundModule} handles.
 */
public interface Synth {
    int LANES = 96;

    /** In place of a program number, this asks for the {@link Patch} that the player or the counterpart was given. */
    int DEFAULT_PATCH = -1;

    /**
     * Chooses the instrument of a lane's next notes.
     *
     * @param voiceOf whose notes they are: {@code PLAYER}, {@code COUNTERPART}, or {@code CLICK} for all drums
     * @param program the 14-bit bank * 128 + the program number, or {@link #DEFAULT_PATCH}
     */
    void chooseInstrument(int lane, EventType voiceOf, int program);

    /** Plays a note, controller or pressure message on a lane. The message's own channel is ignored. */
    void play(int lane, int message);

    /** Detunes all of a lane's notes from their written pitches, by a number of semitones that need not be whole. */
    void tune(int lane, double semitones);

    /** Fills the array with the next block of audio, as {@link Sound#render} does. */
    void render(byte[] block);

    void close();
}
