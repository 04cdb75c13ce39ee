package likewise.pattern;

import likewise.music.Pitch;
import likewise.music.PitchClasses;
import likewise.music.ScaleMap;
import likewise.music.Words;

/** A test that a selector may put to a key besides its rank or its beat, such as whether it lies below C4. */
public sealed interface Condition {
    boolean holds(NoteContext note);

    /** Returns the condition that holds for just the keys that fail this one. */
    Condition opposite();

    /** Returns this condition in a key that lies so many semitones higher. */
    default Condition shifted(int semitones) {
        return this;
    }

    default boolean dependsOnKey() {
        return false;
    }

    /** Returns how unlikely this condition is in a reading, in nats. */
    double cost();

    /** Returns words such as "below C4". */
    String describe();

    /** Holds for the keys from a pitch up, or else for those below that pitch. */
    record PitchThreshold(int from, boolean above) implements Condition {
        @Override
        public boolean holds(NoteContext note) {
            return note.pitch >= from == above;
        }

        @Override
        public Condition opposite() {
            return new PitchThreshold(from, !above);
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

    /** Holds for the keys from a velocity up, or else for the softer ones. */
    record VelocityThreshold(int from, boolean above) implements Condition {
        @Override
        public boolean holds(NoteContext note) {
            return note.velocity >= from == above;
        }

        @Override
        public Condition opposite() {
            return new VelocityThreshold(from, !above);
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

    /** Holds where two conditions both do, such as the two ends of a range, or else where either fails. */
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

    /** Holds for the first, third and fifth chord or key after a rest and so on, or else for those between. */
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

    /** Holds for the keys of a scale whose pitch classes are given as bits, or else for those outside it. */
    record InScale(int classes, boolean inside) implements Condition {
        @Override
        public boolean holds(NoteContext note) {
            return PitchClasses.has(classes, ScaleMap.toFrame(note.scale, note.pitch)) == inside;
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
