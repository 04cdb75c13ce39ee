package likewise.pattern;

/**
 * One line of an answer. Its five components know nothing of one another: which keys it answers, at what pitch, when,
 * for how long and how loudly.
 */
public record Strand(Selector selector, StrandPitch pitch, Timing timing, Length length, Level level) implements Line {
    /**
     * How unlikely one more strand is in a reading, in nats, before the costs of its components. The cheaper of two
     * readings is the simpler. The costs were chosen to give the order that docs/reference.md promises, and the strand
     * GAE is taught by them.
     */
    public static final double COST = 3;

    /** Returns the steps from a key's onset to this strand's first answer. */
    public double delay() {
        return timing.delay();
    }

    @Override
    public boolean repeats() {
        return timing.period() > 0;
    }

    @Override
    public boolean isMapped() {
        return timing.map() != null;
    }

    @Override
    public boolean needsChord() {
        Timing.StepRow steps = timing.stepRow();
        return selector.goesByRank() || pitch.origin().needsChord() || (steps != null && !steps.rhythm().perKey);
    }

    @Override
    public boolean isAtOnce() {
        return delay() == 0 && !repeats() && !isMapped();
    }

    @Override
    public boolean standsForItsKey() {
        return length.isAsHeld() && !repeats();
    }

    /** Whether this strand changes nothing but the pitch, given that the whole answer has about some level. */
    public boolean isPlain(double wholeLevel) {
        return selector.equals(Selector.EVERY)
                && pitch.origin().equals(Origin.PLAYED)
                && isAtOnce()
                && standsForItsKey()
                && level.isAbout(wholeLevel);
    }

    /** Returns this strand with another delay and period, in steps. A period of 0 makes it sound once. */
    public Strand timed(double delay, double period) {
        return new Strand(selector, pitch, timing.at(delay, period), length, level);
    }

    /** Returns this strand in a key that lies so many semitones higher. */
    public Strand shifted(int semitones) {
        return new Strand(selector.shifted(semitones), pitch.shifted(semitones), timing, length, level);
    }

    public Strand with(StrandPitch newPitch) {
        return new Strand(selector, newPitch, timing, length, level);
    }

    public Strand with(Length newLength, Level newLevel) {
        return new Strand(selector, pitch, timing, newLength, newLevel);
    }

    /** Returns the steps that one round takes, or 0 if this strand does not go round. */
    public double period() {
        return timing.period();
    }

    public boolean isTable() {
        return pitch.rule().isTable();
    }

    /** Whether this strand leaves its origin's pitch as it is. */
    public boolean isUnison() {
        return pitch.map().isUnison();
    }
}
