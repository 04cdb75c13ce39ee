package likewise.pattern;

/** When a strand's notes end. */
@SuppressWarnings("ClassInitializationDeadlock") // The constants' records are made nowhere else.
public sealed interface Length {
    Length AS_HELD = new AsHeld();
    Length TO_RELEASE = new ToRelease();
    Length GATED = new Gated();
    Length LEGATO = new Legato();

    /** The longest that an answer lasts, given the room that its timing leaves it. */
    default double longest(double room) {
        return room;
    }

    /** The latest that an answer ends, given its start and its note's onset and release. The release may be infinite. */
    double end(double start, double onset, double release);

    /** Whether an answer lasts just as long as its note, so that it may stand for the note. */
    default boolean isAsHeld() {
        return equals(AS_HELD);
    }

    /** Whether an answer ends by itself, however long its note is held. */
    default boolean isFixed() {
        return Double.isFinite(longest(Double.POSITIVE_INFINITY));
    }

    /** Whether the next key ends an answer. */
    default boolean endsAtNextKey() {
        return false;
    }

    /** With its own times multiplied by a factor. */
    default Length scaled(double factor) {
        return this;
    }

    /** Such as " for about an eighth", or nothing. */
    default String describe() {
        return "";
    }

    /** As long as the note was held. */
    record AsHeld() implements Length {
        @Override
        public double end(double start, double onset, double release) {
            return start == onset ? release : start + (release - onset);
        }
    }

    /** With the note, but it lasts half a step even so, unless the note was held for less. */
    record ToRelease() implements Length {
        @Override
        public double end(double start, double onset, double release) {
            return Math.max(release, start + Math.min(release - onset, 0.5));
        }
    }

    /** The same for every note. */
    record Fixed(double steps) implements Length {
        @Override
        public double longest(double room) {
            return steps;
        }

        @Override
        public double end(double start, double onset, double release) {
            return Double.POSITIVE_INFINITY;
        }

        @Override
        public Length scaled(double factor) {
            return new Fixed(steps * factor);
        }

        @Override
        public String describe() {
            return " for about " + NoteValues.nearest(steps);
        }
    }

    /** As long as the hit of a step pattern, though the key comes up. */
    record Gated() implements Length {
        @Override
        public double end(double start, double onset, double release) {
            return Double.POSITIVE_INFINITY;
        }
    }

    /** As long as the note was held, and some steps more. */
    record Tail(double steps) implements Length {
        @Override
        public double end(double start, double onset, double release) {
            return start + (release - onset) + steps;
        }

        @Override
        public Length scaled(double factor) {
            return new Tail(steps * factor);
        }

        @Override
        public String describe() {
            return " with a tail of about " + NoteValues.nearest(steps);
        }
    }

    /** Until the next key, but no more than a bar after the release. */
    record Legato() implements Length {
        @Override
        public double end(double start, double onset, double release) {
            return start + (release - onset) + 16;
        }

        @Override
        public boolean endsAtNextKey() {
            return true;
        }

        @Override
        public String describe() {
            return " held until the next key";
        }
    }
}
