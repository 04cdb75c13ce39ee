package likewise.pattern;

import java.util.List;
import java.util.Optional;
import likewise.music.Pitch;
import likewise.music.Words;

/**
 * Where a strand's pitch is counted from: the key itself, or a pitch that the key's chord leads it to. An origin also
 * decides the order in which a chord's keys are ranked.
 */
@SuppressWarnings("ClassInitializationDeadlock") // The constants' records are made nowhere else.
public sealed interface Origin {
    Origin PLAYED = new Played();
    Origin STRIKING_ORDER = new StrikingOrder();
    Origin NEAREST_INVERSION = new NearestInversion();
    Origin ROOT_POSITION = new RootPosition(SoundingChord.NONE);

    /** One origin of each kind. Checkpoints know the kinds by their index here, so a new one goes last. */
    List<Origin> KINDS = List.of(
            PLAYED, STRIKING_ORDER, NEAREST_INVERSION, ROOT_POSITION, new Folded(0), new ChordSteps(1), new Melody(1));

    /**
     * Returns the pitch from which the answer to a key is counted, or {@link SoundingChord#NONE} if the key gets no
     * answer.
     */
    default int pitch(NoteContext note) {
        return note.pitch;
    }

    /**
     * Returns a key's rank as this origin orders its chord, or -1 if it has none, as a doubled note in a folded chord
     * has not.
     */
    default int rank(NoteContext note) {
        return note.rank;
    }

    /** Whether a strand with this origin must wait until its key's chord is known. */
    default boolean needsChord() {
        return true;
    }

    /** Whether this origin answers only a melody, by the chord that is held under it. */
    default boolean isMelody() {
        return false;
    }

    /** Whether notes that are octaves apart become one. */
    default boolean folds() {
        return false;
    }

    /** Whether this origin's ranks are the root, the third, the fifth and the seventh. */
    default boolean countsFromRoot() {
        return false;
    }

    /** Returns this origin so many octaves higher, or nothing if it has no register of its own. */
    default Optional<Origin> raised(int octaves) {
        return Optional.empty();
    }

    /** Returns this origin in a key that lies so many semitones higher. */
    default Origin shifted(int semitones) {
        return this;
    }

    /** Returns how unlikely this origin is in a reading, in nats. */
    double cost();

    /** Returns words such as "in the nearest inversion", or an empty string if there is nothing to say. */
    String describe();

    /** Counts from the key as it was played. */
    record Played() implements Origin {
        @Override
        public boolean needsChord() {
            return false;
        }

        @Override
        public double cost() {
            return 0;
        }

        @Override
        public String describe() {
            return "";
        }
    }

    /** Counts from the key as it was played, but ranks a chord's keys in the order in which they were struck. */
    record StrikingOrder() implements Origin {
        @Override
        public int rank(NoteContext note) {
            return note.chord.struckRank(note.rank);
        }

        @Override
        public double cost() {
            return 3;
        }

        @Override
        public String describe() {
            return "counted in the order of the keys";
        }
    }

    /** Counts from the note of the key's name within one octave, so that a whole chord is folded into that octave. */
    sealed interface Fold extends Origin {
        /** Returns the lowest pitch of the octave, or {@link SoundingChord#NONE} to leave the chord as it is. */
        int lowestPitch(NoteContext note);

        @Override
        default int pitch(NoteContext note) {
            int low = lowestPitch(note);
            return low == SoundingChord.NONE ? note.pitch : low + Math.floorMod(note.pitch - low, 12);
        }

        @Override
        default int rank(NoteContext note) {
            int low = lowestPitch(note);
            return note.chord.foldedRank(note.rank, low == SoundingChord.NONE ? note.chord.bass() : low);
        }

        @Override
        default boolean folds() {
            return true;
        }
    }

    /** Folds every key into the octave from a fixed pitch up. */
    record Folded(int lowest) implements Fold {
        @Override
        public int lowestPitch(NoteContext note) {
            return lowest;
        }

        @Override
        public boolean needsChord() {
            return false;
        }

        @Override
        public Optional<Origin> raised(int octaves) {
            return Optional.of(new Folded(lowest + 12 * octaves));
        }

        @Override
        public double cost() {
            return 4;
        }

        @Override
        public String describe() {
            return "folded into the octave from " + Pitch.name(Math.max(0, lowest));
        }
    }

    /**
     * Folds a chord into close position above its root. The root lies in the octave from the pitch {@code lowest} up,
     * or if that is {@link SoundingChord#NONE}, at or below the lowest key.
     */
    record RootPosition(int lowest) implements Fold {
        @Override
        public int lowestPitch(NoteContext note) {
            return lowest == SoundingChord.NONE
                    ? note.chord.root()
                    : lowest + Math.floorMod(note.chord.root() - lowest, 12);
        }

        @Override
        public boolean countsFromRoot() {
            return true;
        }

        @Override
        public Optional<Origin> raised(int octaves) {
            return lowest == SoundingChord.NONE
                    ? Optional.empty()
                    : Optional.of(new RootPosition(lowest + 12 * octaves));
        }

        @Override
        public double cost() {
            return lowest == SoundingChord.NONE ? 2.5 : 4.5;
        }

        @Override
        public String describe() {
            return lowest == SoundingChord.NONE
                    ? "in root position"
                    : "with the root in the octave from " + Pitch.name(Math.max(0, lowest));
        }
    }

    /**
     * Folds a chord into the close inversion whose mean pitch is nearest to that of the chord before. The first chord
     * after a rest stays as it is.
     */
    record NearestInversion() implements Fold {
        @Override
        public int lowestPitch(NoteContext note) {
            return note.chord.nearest();
        }

        @Override
        public double cost() {
            return 3.5;
        }

        @Override
        public String describe() {
            return "in the nearest inversion";
        }
    }

    /** Counts from the note that lies so many chord steps from the key. Under C, E and G, one step up from G4 is C5. */
    record ChordSteps(int steps) implements Origin {
        @Override
        public int pitch(NoteContext note) {
            return note.chord.step(note.pitch, steps);
        }

        @Override
        public double cost() {
            return 3.5;
        }

        @Override
        public String describe() {
            return Words.count(Math.abs(steps), "chord note") + (steps > 0 ? " up" : " down");
        }
    }

    /**
     * Counts from a melody's key, moved by so many steps of the chord that the left hand holds. In {@code block}
     * harmony a triad is given a fourth note first.
     */
    record Melody(int steps, boolean block) implements Origin {
        public Melody(int steps) {
            this(steps, false);
        }

        @Override
        public int pitch(NoteContext note) {
            if (!note.isMelody) {
                return SoundingChord.NONE;
            }
            return steps == 0
                    ? note.pitch
                    : block ? note.chord.blockStep(note.pitch, steps) : note.chord.step(note.pitch, steps);
        }

        @Override
        public boolean needsChord() {
            return false;
        }

        @Override
        public boolean isMelody() {
            return true;
        }

        @Override
        public double cost() {
            // Three steps along a triad are an octave, and that is then the likelier reading.
            return steps == 0 ? 1.5 : block ? 3 : 2 + Math.abs(steps) / 3.0;
        }

        @Override
        public String describe() {
            return steps == 0 ? "" : new ChordSteps(steps).describe() + (block ? " in block harmony" : "");
        }
    }
}
