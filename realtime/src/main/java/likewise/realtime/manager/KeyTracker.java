package likewise.realtime.manager;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import likewise.harmony.ChordNames;
import likewise.harmony.KeyFollower;
import likewise.music.Key;
import likewise.music.Tonality;
import likewise.realtime.engine.events.EventType;
import likewise.realtime.layers.KeyChoice;
import likewise.realtime.layers.LoadedPreset;

/** Keeps track of the key, scale and chord that are being played, and names them for the player. */
final class KeyTracker {
    /** The key that is assumed after {@link #restart}, until the playing shows another. */
    static final Key FIRST = Key.C_MAJOR;

    private KeyFollower follower;

    /** The pitch classes that the engine last chose, as bits, or 0. */
    private int scale;

    /** The chord that an accompaniment hears, as {@link EventType#CHORD} has it. */
    private int chord;

    KeyTracker(Key start) {
        follower = new KeyFollower(start);
    }

    Key followed() {
        return follower.key();
    }

    /** Takes a played pitch, and returns whether the followed key has changed. */
    boolean hear(int pitch) {
        return follower.hear(pitch);
    }

    /** Forgets the playing, and tells whether the followed key has changed. */
    boolean restart() {
        Key before = followed();
        follower = new KeyFollower(FIRST);
        scale = 0;
        return !before.equals(followed());
    }

    void setKey(Key key) {
        follower.setKey(key);
        scale = 0;
    }

    void setScale(int pitchClasses) {
        scale = pitchClasses;
    }

    void setChord(int id) {
        chord = id;
    }

    /**
     * Returns the name of the chord that is heard, such as "Am7", spelled for a key. There is none while no
     * accompaniment has keys down.
     */
    Optional<String> chordIn(Key key) {
        return chord == 0 ? Optional.empty() : Optional.of(ChordNames.of(chord, key));
    }

    /**
     * Names the scale that a preset is being played in, such as "A harmonic minor". A scale with no name is given as
     * its notes.
     */
    String scaleOf(LoadedPreset loaded, KeyChoice choice) {
        Key key = choice.keyFor(loaded, followed());
        if (choice.given() != null) {
            return choice.toString();
        }
        if (scale == 0
                || !choice.follows(loaded)
                || !loaded.isDiatonic()
                || IntStream.range(0, 12).allMatch(c -> key.contains(c) == has(c))) {
            return key.toString();
        }
        return Tonality.withNotes(scale)
                .map(Tonality::toString)
                .orElseGet(() -> IntStream.range(key.tonic(), key.tonic() + 12)
                        .filter(this::has)
                        .mapToObj(key::spell)
                        .collect(Collectors.joining(" ")));
    }

    private boolean has(int pitch) {
        return (scale >> pitch % 12 & 1) == 1;
    }

    String describe(LoadedPreset loaded, KeyChoice choice) {
        Key key = choice.keyFor(loaded, followed());
        String description = loaded.analogy().describe(key);
        Tonality given = choice.given();
        return given == null ? description : given.respell(description, key);
    }
}
