package likewise.pattern;

/** One line of an answer, in five parts that know nothing of one another. */
public record Strand(Selector selector, StrandPitch pitch, Timing timing, Length length, Level level) implements Line {
    /**
     * What it costs to say a strand, in nats, before its parts' own costs. The cheaper of two readings is the simpler. The costs
     * were chosen to give the order that docs/playing.md promises, and the strand GAE is taught by them.
     */
    public static final double COST = 3;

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
        return selector.isVoice() || pitch.origin().needsChord() || (steps != null && !steps.rhythm().perKey);
    }

    @Override
    public boolean isAtOnce() {
        return delay() == 0 && !repeats() && !isMapped();
    }

    @Override
    public boolean isWhole() {
        return length.isAsHeld() && !repeats();
    }

    /** Whether it changes nothing but the pitch, once the whole answer has about this level. */
    public boolean isPlain(double wholeLevel) {
        return selector.equals(Selector.EVERY)
                && pitch.origin().equals(Origin.KEY)
                && isAtOnce()
                && isWhole()
                && level.isAbout(wholeLevel);
    }

    public Strand timed(double delay, double period) {
        return new Strand(selector, pitch, timing.at(delay, period), length, level);
    }

    /** The same change in a key that lies so many semitones higher. */
    public Strand shifted(int semitones) {
        return new Strand(selector.shifted(semitones), pitch.shifted(semitones), timing, length, level);
    }

    public Strand with(StrandPitch newPitch) {
        return new Strand(selector, newPitch, timing, length, level);
    }

    public Strand with(Length newLength, Level newLevel) {
        return new Strand(selector, pitch, timing, newLength, newLevel);
    }

    /** The time that one round takes, or 0 if it does not go round. */
    public double period() {
        return timing.period();
    }

    public boolean isTable() {
        return pitch.rule().isTable();
    }

    /** Whether it leaves its origin's pitch as it is. */
    public boolean isUnison() {
        return pitch.map().isUnison();
    }
}
