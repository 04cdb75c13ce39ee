package likewise.pattern;

import java.util.List;
import java.util.Optional;
import likewise.music.Pitch;
import likewise.music.Words;

/** Where a strand's pitch is counted from: the note itself, or where its chord leads it. That also gives the chord's order. */
@SuppressWarnings("ClassInitializationDeadlock") // The constants' records are made nowhere else.
public sealed interface Origin {
    Origin KEY = new Played();
    Origin STRUCK = new Struck();
    Origin NEAREST = new Nearest();
    Origin ROOT = new RootPosition(SoundingChord.NONE);

    /** One of each kind. Checkpoints know them by their place, so a new one goes last. */
    List<Origin> KINDS = List.of(KEY, STRUCK, NEAREST, ROOT, new Folded(0), new ChordSteps(1), new Melody(1));

    /** It may be {@link SoundingChord#NONE}. */
    default int pitch(NoteContext note) {
        return note.pitch;
    }

    /** The note's place in its chord, or -1 if it has none. */
    default int rank(NoteContext note) {
        return note.rank;
    }

    /** Whether it must wait for its note's chord. */
    default boolean needsChord() {
        return true;
    }

    /** Whether it answers only a melody, by the chord that is held under that. */
    default boolean isMelody() {
        return false;
    }

    /** Whether notes that are octaves apart become one. */
    default boolean folds() {
        return false;
    }

    /** Whether its ranks are the root, the third, the fifth and the seventh. */
    default boolean countsFromRoot() {
        return false;
    }

    /** The same so many octaves higher, if it has a register of its own. */
    default Optional<Origin> raised(int octaves) {
        return Optional.empty();
    }

    /** The same in a key that lies so many semitones higher. */
    default Origin shifted(int semitones) {
        return this;
    }

    /** What it costs to say, in nats. */
    double cost();

    /** Such as "in the nearest inversion", or nothing. */
    String describe();

    /** The note as it was played. */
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

    /** The same, with the key that was struck first as the lowest. */
    record Struck() implements Origin {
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

    /** Every note goes to its place in one octave. */
    sealed interface Fold extends Origin {
        /** That octave's lowest pitch, or {@link SoundingChord#NONE} to leave the chord as it is. */
        int low(NoteContext note);

        @Override
        default int pitch(NoteContext note) {
            int low = low(note);
            return low == SoundingChord.NONE ? note.pitch : low + Math.floorMod(note.pitch - low, 12);
        }

        @Override
        default int rank(NoteContext note) {
            int low = low(note);
            return note.chord.foldedRank(note.rank, low == SoundingChord.NONE ? note.chord.bass() : low);
        }

        @Override
        default boolean folds() {
            return true;
        }
    }

    /** Into the octave from a pitch up. */
    record Folded(int lowest) implements Fold {
        @Override
        public int low(NoteContext note) {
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

    /** Close above the root. That lies in the octave from a pitch up, or with {@link SoundingChord#NONE} at or below the bass. */
    record RootPosition(int lowest) implements Fold {
        @Override
        public int low(NoteContext note) {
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

    /** The close inversion whose middle is nearest to that of the last. The first chord after a rest stays as it is. */
    record Nearest() implements Fold {
        @Override
        public int low(NoteContext note) {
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

    /** So many notes along the ladder of its own chord. */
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

    /** A melody's note, moved along the ladder of the left hand's chord. In block harmony, a triad's ladder has a fourth note. */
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
            // Three notes down a triad are more likely an octave.
            return steps == 0 ? 1.5 : block ? 3 : 2 + Math.abs(steps) / 3.0;
        }

        @Override
        public String describe() {
            return steps == 0 ? "" : new ChordSteps(steps).describe() + (block ? " in block harmony" : "");
        }
    }
}
