package likewise.realtime.sound;

import likewise.realtime.engine.events.EventType;

/**
 * What makes the audio of a {@link Sound}. It has lanes, which are like MIDI channels but many, and knows nothing of
 * zones, resets, bend ranges or the sustain pedal.
 */
public interface Synth {
    int LANES = 96;

    /** As a program: the patch that the part was given. */
    int DEFAULT_PATCH = -1;

    /**
     * Chooses the sound of a lane's next notes.
     *
     * @param part the player, the counterpart, or the click for all drums
     * @param program its 14 bits of bank * 128 + its number
     */
    void chooseInstrument(int lane, EventType voiceOf, int program);

    /** Takes a note, a controller or pressure, on whatever channel. */
    void play(int lane, int message);

    /** Moves all of a lane's notes from their keys' pitches. */
    void tune(int lane, double semitones);

    /** See {@link Sound#render}. */
    void render(byte[] block);

    void close();
}
