package likewise.pattern;

import likewise.music.Pitch;
import likewise.music.PitchClasses;
import likewise.music.ScaleMap;
import likewise.music.Words;

/** What a selector may ask of a note besides its place. */
public sealed interface Condition {
    boolean holds(NoteContext note);

    /** The notes that it leaves. */
    Condition opposite();

    /** The same in a key that lies so many semitones higher. */
    default Condition shifted(int semitones) {
        return this;
    }

    default boolean dependsOnKey() {
        return false;
    }

    /** What it costs to say, in nats. */
    double cost();

    /** Such as "below C4". */
    String describe();

    /** The keys from a pitch up, or those below it. */
    record Keys(int from, boolean above) implements Condition {
        @Override
        public boolean holds(NoteContext note) {
            return note.pitch >= from == above;
        }

        @Override
        public Condition opposite() {
            return new Keys(from, !above);
        }

        @Override
        public double cost() {
            return 3;
        }

        @Override
        public String describe() {
            return above ? "from " + Pitch.name(from) + " up" : "below " + Pitch.name(from);
        }
    }

    /** The notes from a velocity up, or the softer ones. */
    record Velocities(int from, boolean above) implements Condition {
        @Override
        public boolean holds(NoteContext note) {
            return note.velocity >= from == above;
        }

        @Override
        public Condition opposite() {
            return new Velocities(from, !above);
        }

        @Override
        public double cost() {
            return 3.5;
        }

        @Override
        public String describe() {
            return above ? "at velocity " + from + " or more" : "below velocity " + from;
        }
    }

    /** Two conditions at once, such as the ends of a range, or else the notes that fail either. */
    record Both(Condition one, Condition other, boolean inside) implements Condition {
        @Override
        public boolean holds(NoteContext note) {
            return (one.holds(note) && other.holds(note)) == inside;
        }

        @Override
        public Condition opposite() {
            return new Both(one, other, !inside);
        }

        @Override
        public double cost() {
            return one.cost() + other.cost();
        }

        @Override
        public String describe() {
            return inside
                    ? one.describe() + " and " + other.describe()
                    : one.opposite().describe() + " or " + other.opposite().describe();
        }
    }

    /** The first, third and fifth chord or note after a rest, or those between. */
    record Alternate(boolean first) implements Condition {
        @Override
        public boolean holds(NoteContext note) {
            return note.chordNumber % 2 == 0 == first;
        }

        @Override
        public Condition opposite() {
            return new Alternate(!first);
        }

        @Override
        public double cost() {
            return 3;
        }

        @Override
        public String describe() {
            return "of every other chord, from the " + (first ? "first" : "second");
        }
    }

    /** The notes of a scale, whose pitch classes are given as bits, or those outside it. */
    record InScale(int classes, boolean inside) implements Condition {
        @Override
        public boolean holds(NoteContext note) {
            return PitchClasses.has(classes, ScaleMap.into(note.scale, note.pitch)) == inside;
        }

        @Override
        public Condition opposite() {
            return new InScale(classes, !inside);
        }

        @Override
        public Condition shifted(int semitones) {
            return new InScale(PitchClasses.transpose(classes, semitones), inside);
        }

        @Override
        public boolean dependsOnKey() {
            return true;
        }

        @Override
        public double cost() {
            return Integer.bitCount(classes) == 7 ? 2 : 7;
        }

        @Override
        public String describe() {
            int size = Integer.bitCount(classes);
            return (inside ? "in " : "outside ")
                    + (size == 7 ? "the scale" : "a scale of " + Words.count(size, "note"));
        }
    }
}
