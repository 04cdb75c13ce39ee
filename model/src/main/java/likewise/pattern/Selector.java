package likewise.pattern;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Chooses which of the keys that are played a strand answers. */
@SuppressWarnings("ClassInitializationDeadlock") // The constants' records are made nowhere else.
public sealed interface Selector {
    Selector EVERY = new Every();
    Selector LOWEST = new RankRange("low", 0, 0);
    Selector HIGHEST = new RankRange("high", -1, -1);
    Selector MIDDLE = new RankRange("middle", 1, -2);
    Selector UPPER = new RankRange("upper", 1, -1);
    Selector LOWER = new RankRange("lower", 0, -2);
    List<Selector> INNER = List.of(new Inner("second", 1), new Inner("third", 2), new Inner("fourth", 3));
    Selector BEAT = new Beat(true);
    Selector OFFBEAT = new Beat(false);

    /**
     * The selectors that the strand reader proposes, simplest first. Checkpoints know them by their index here, so a
     * new one goes last.
     */
    List<Selector> ALL = List.of(
            EVERY, LOWEST, HIGHEST, MIDDLE, UPPER, LOWER, INNER.get(0), INNER.get(1), INNER.get(2), BEAT, OFFBEAT);

    boolean takes(NoteContext note);

    /** Whether this selector takes the key of some rank in a chord, leaving aside its beat and its condition. */
    default boolean takes(int rank, int chordSize) {
        return !goesByRank() || takes(NoteContext.at(rank, chordSize, true));
    }

    /** Whether this selector takes a key that was played, once an origin has put the key's chord in order. */
    default boolean takes(NoteContext played, Origin origin) {
        Condition condition = condition();
        if (condition != null && !condition.holds(played)) {
            return false;
        }
        if (!goesByRank() && !origin.needsChord()) {
            return withoutCondition().takes(played);
        }
        int rank = played.isMelody ? -1 : origin.rank(played);
        int size = origin.folds() ? Integer.bitCount(played.chord.classes()) : played.chordSize;
        return rank >= 0 && withoutCondition().takes(NoteContext.at(rank, size, played.onBeat));
    }

    /**
     * Whether this selector goes by a key's rank in its chord. Any other selector is asked about each key by itself.
     */
    default boolean goesByRank() {
        return !needsBeat() && !equals(EVERY);
    }

    /**
     * Whether this selector means one inner rank of the chords that were shown, which is spread over a chord of another
     * size.
     */
    default boolean isSpread() {
        return INNER.contains(this);
    }

    default boolean needsBeat() {
        return false;
    }

    /** Returns what this selector asks of a key besides its rank or its beat, or null if it asks nothing more. */
    default @Nullable Condition condition() {
        return null;
    }

    /** Returns this selector without its condition. */
    default Selector withoutCondition() {
        return this;
    }

    /** Returns this selector in a key that lies so many semitones higher. */
    default Selector shifted(int semitones) {
        return this;
    }

    /** Returns how unlikely this selector is in a reading, in nats. */
    default double cost() {
        return 1;
    }

    /** Returns a short name, such as "low". */
    String word();

    /** Returns words such as "the low note". */
    default String describe() {
        return "the " + word() + " note";
    }

    /** Takes every key, each by itself. */
    record Every() implements Selector {
        @Override
        public boolean takes(NoteContext note) {
            return true;
        }

        @Override
        public double cost() {
            return 0;
        }

        @Override
        public String word() {
            return "every note";
        }

        @Override
        public String describe() {
            return word();
        }
    }

    /** Takes a chord's keys from one rank to another. A negative rank counts from the top, so -1 is the highest key. */
    record RankRange(String word, int from, int to) implements Selector {
        @Override
        public boolean takes(NoteContext note) {
            return note.rank >= (from < 0 ? note.chordSize + from : from)
                    && note.rank <= (to < 0 ? note.chordSize + to : to);
        }

        @Override
        public String describe() {
            return "the " + word + (from == to || from + to == -1 ? " note" : " notes");
        }
    }

    /** Takes one of the middle keys of a large chord, by its rank. */
    record Inner(String word, int rank) implements Selector {
        @Override
        public boolean takes(NoteContext note) {
            return note.rank == rank && rank < note.chordSize - 1;
        }
    }

    /** Takes the keys that are on the beat, or else the others. */
    record Beat(boolean on) implements Selector {
        @Override
        public boolean takes(NoteContext note) {
            return note.onBeat == on;
        }

        @Override
        public boolean needsBeat() {
            return true;
        }

        @Override
        public double cost() {
            return 2;
        }

        @Override
        public String word() {
            return on ? "on the beat" : "off the beat";
        }

        @Override
        public String describe() {
            return "notes " + word();
        }
    }

    /** Takes those of another selector's keys for which a condition holds. */
    record Where(Selector withoutCondition, Condition condition) implements Selector {
        @Override
        public boolean takes(NoteContext note) {
            return withoutCondition.takes(note) && condition.holds(note);
        }

        @Override
        public boolean takes(int rank, int chordSize) {
            return withoutCondition.takes(rank, chordSize);
        }

        @Override
        public boolean goesByRank() {
            return withoutCondition.goesByRank();
        }

        @Override
        public boolean isSpread() {
            return withoutCondition.isSpread();
        }

        @Override
        public boolean needsBeat() {
            return withoutCondition.needsBeat();
        }

        @Override
        public Selector shifted(int semitones) {
            return new Where(withoutCondition, condition.shifted(semitones));
        }

        @Override
        public double cost() {
            return withoutCondition.cost() + condition.cost();
        }

        @Override
        public String word() {
            return withoutCondition.word() + " " + condition.describe();
        }

        @Override
        public String describe() {
            return withoutCondition.describe() + " " + condition.describe();
        }
    }
}
