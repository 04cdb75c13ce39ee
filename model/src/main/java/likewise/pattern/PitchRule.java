package likewise.pattern;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import likewise.gae.PitchMap;
import likewise.gae.StrandShape;
import likewise.music.Key;
import likewise.music.ScaleMap;
import likewise.transformation.CMajor;
import likewise.transformation.Inversion;
import likewise.transformation.Transposition;

/**
 * How a strand gets from its origin's pitch to the answer's: by semitones, by scale steps, by a mirror and so on. A
 * rule is a line, {@code sign * pitch + base}, from which each pitch class may stray by its leeway. One note of phrase
 * A and the note of phrase B that it leads to give the base. Rules count in C major.
 */
@SuppressWarnings("ClassInitializationDeadlock") // The constants' records are made nowhere else.
public sealed interface PitchRule {
    PitchRule SEMITONES = new Semitones();
    PitchRule SCALE_STEPS = new ScaleSteps();
    PitchRule TABLE = new Table();
    PitchRule MIRROR = new Mirror(false);
    PitchRule SCALE_MIRROR = new Mirror(true);
    PitchRule DRONE = new Drone();

    /** Every rule. Checkpoints know the rules by their index here, so a new one goes last. */
    List<PitchRule> ALL = List.of(SEMITONES, SCALE_STEPS, TABLE, MIRROR, SCALE_MIRROR, DRONE);

    /** Returns how the answer moves as the key rises: 1 with it, -1 against it, and 0 not at all. */
    default int sign() {
        return 1;
    }

    /**
     * Returns how many semitones a pitch class's answer may lie from the line. A rule with any leeway counts in a
     * scale.
     */
    default int leeway() {
        return 0;
    }

    /** Whether each degree may lead anywhere, so that this rule would fit any phrase that is short enough. */
    default boolean isTable() {
        return leeway() >= StrandShape.MAX_OFFSET;
    }

    /** Returns the base of the line that leads from one pitch to another. */
    default int base(int from, int to) {
        return to - sign() * from;
    }

    /**
     * Returns where the line leads a pitch, before its pitch class's own offset. The network decodes by this line, so
     * no rule may override it.
     */
    default int alongLine(int pitch, int base) {
        return sign() * pitch + base;
    }

    /** Returns the answer to a pitch in a scale, by the map that the network decoded. */
    default int apply(PitchMap map, int pitch, int scale) {
        int fit = leeway() > 0 ? scale : ScaleMap.NONE;
        return ScaleMap.fromFrame(fit, map.target(ScaleMap.toFrame(fit, pitch)));
    }

    /**
     * Returns what music theory says this rule does to every pitch, given one pitch and its answer. The result teaches
     * the network and checks it, and is never played.
     */
    default IntUnaryOperator theory(int from, int to) {
        return pitch -> alongLine(pitch, base(from, to));
    }

    /**
     * Whether a map follows this rule throughout, also for the pitch classes that were not shown. Those that were are
     * given as bits.
     */
    default boolean isFollowedThroughout(PitchMap map, int shownClasses) {
        IntUnaryOperator theory = theory(0, map.target(0));
        return IntStream.range(0, 12).allMatch(c -> theory.applyAsInt(c) == map.target(c));
    }

    /** Returns how unlikely this rule is in a reading with some base, in nats. */
    double cost(int base);

    /** Returns words such as "a third up", given where middle C leads. Notes are spelled as they are in a key. */
    String describe(int to, Key key);

    /** Moves every pitch by the same number of semitones. */
    record Semitones() implements PitchRule {
        @Override
        public double cost(int base) {
            return base == 0 ? 0 : base % 12 == 0 ? 1 : 2.6;
        }

        @Override
        public String describe(int to, Key key) {
            return Transposition.chromatic(0).intervalName(to - CMajor.MIDDLE_C);
        }
    }

    /** Moves every pitch by the same number of scale steps. */
    record ScaleSteps() implements PitchRule {
        @Override
        public int leeway() {
            return 1;
        }

        @Override
        public IntUnaryOperator theory(int from, int to) {
            Transposition steps = Transposition.diatonic(CMajor.degree(to - CMajor.sharp(from)) - CMajor.degree(from));
            return pitch -> steps.apply(0, pitch);
        }

        @Override
        public double cost(int base) {
            return 3;
        }

        @Override
        public String describe(int to, Key key) {
            return Transposition.diatonic(0).intervalName(CMajor.degree(to) - CMajor.degree(CMajor.MIDDLE_C));
        }
    }

    /** Moves each degree of the scale by an interval of its own. */
    record Table() implements PitchRule {
        @Override
        public int leeway() {
            return StrandShape.MAX_OFFSET;
        }

        @Override
        public boolean isFollowedThroughout(PitchMap map, int shownClasses) {
            return IntStream.range(0, 12)
                    .allMatch(c -> (shownClasses >> c & 1) == 1 || map.target(c) == map.target(c - 1) + 1);
        }

        @Override
        public double cost(int base) {
            return 12;
        }

        @Override
        public String describe(int to, Key key) {
            return "a note of its own for each degree";
        }
    }

    /** Turns the keys upside down about an axis, in semitones or in scale steps. */
    record Mirror(boolean diatonic) implements PitchRule {
        @Override
        public int sign() {
            return -1;
        }

        @Override
        public int leeway() {
            return diatonic ? 1 : 0;
        }

        private Inversion inversion(int from, int to) {
            return new Inversion(
                    diatonic, diatonic ? CMajor.degree(to - CMajor.sharp(from)) + CMajor.degree(from) : from + to);
        }

        @Override
        public IntUnaryOperator theory(int from, int to) {
            return pitch -> inversion(from, to).apply(0, pitch);
        }

        @Override
        public double cost(int base) {
            return diatonic ? 4 : 4.4;
        }

        @Override
        public String describe(int to, Key key) {
            return (diatonic ? "its" : "its chromatic") + " mirror about "
                    + inversion(CMajor.MIDDLE_C, to).axisName(key, key.shiftFromC());
        }
    }

    /** Gives one pitch, whatever is played. */
    record Drone() implements PitchRule {
        @Override
        public int sign() {
            return 0;
        }

        @Override
        public double cost(int base) {
            return 3.4;
        }

        @Override
        public String describe(int to, Key key) {
            int pitch = to + key.shiftFromC();
            return "a drone on " + key.spell(pitch) + (Math.floorDiv(pitch, 12) - 1);
        }
    }
}
