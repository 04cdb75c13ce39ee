package likewise.pattern;

/** The rule for when a strand's notes end. Times are steps. */
@SuppressWarnings("ClassInitializationDeadlock") // The constants' records are made nowhere else.
public sealed interface Length {
    Length AS_HELD = new AsHeld();
    Length TO_RELEASE = new ToRelease();
    Length AS_HIT = new AsHit();
    Length LEGATO = new Legato();

    /** Returns the longest that an answer lasts, given the room that its timing leaves before the next one. */
    default double longest(double room) {
        return room;
    }

    /**
     * Returns the latest that an answer ends, given its own start and the onset and release of its key. The release is
     * infinite while the key is down.
     */
    double end(double start, double onset, double release);

    /** Whether an answer lasts just as long as its key is held, so that it may stand for that key's note. */
    default boolean isAsHeld() {
        return equals(AS_HELD);
    }

    /** Whether an answer ends by itself, however long its key is held. */
    default boolean isFixed() {
        return Double.isFinite(longest(Double.POSITIVE_INFINITY));
    }

    /** Whether the next key ends an answer. */
    default boolean endsAtNextKey() {
        return false;
    }

    /** Returns this length with any times of its own multiplied by a factor. */
    default Length scaled(double factor) {
        return this;
    }

    /** Returns words such as " for about an eighth", or an empty string if there is nothing to say. */
    default String describe() {
        return "";
    }

    /** An answer lasts as long as its key was held, however late it starts. */
    record AsHeld() implements Length {
        @Override
        public double end(double start, double onset, double release) {
            return start == onset ? release : start + (release - onset);
        }
    }

    /** An answer ends when its key comes up. It lasts half a step even so, unless the key was held for less. */
    record ToRelease() implements Length {
        @Override
        public double end(double start, double onset, double release) {
            return Math.max(release, start + Math.min(release - onset, 0.5));
        }
    }

    /** Every answer lasts the same number of steps. */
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
            return " for about " + TimeWords.nearest(steps);
        }
    }

    /** An answer lasts as long as its hit in a step pattern, even if its key comes up. */
    record AsHit() implements Length {
        @Override
        public double end(double start, double onset, double release) {
            return Double.POSITIVE_INFINITY;
        }
    }

    /** An answer lasts as long as its key was held, and some steps more. */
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
            return " with a tail of about " + TimeWords.nearest(steps);
        }
    }

    /** An answer lasts until the next key goes down, but no more than a bar after its own key has come up. */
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
