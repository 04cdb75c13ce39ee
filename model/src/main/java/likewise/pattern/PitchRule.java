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

/** How a strand counts its pitch. One note of A and the note of B that it leads to give a base for all. It counts in C major. */
@SuppressWarnings("ClassInitializationDeadlock") // The constants' records are made nowhere else.
public sealed interface PitchRule {
    PitchRule SEMITONES = new Semitones();
    PitchRule STEPS = new ScaleSteps();
    PitchRule TABLE = new Table();
    PitchRule MIRROR = new Mirror(false);
    PitchRule SCALE_MIRROR = new Mirror(true);
    PitchRule FIXED = new Drone();

    /** Checkpoints know them by their place, so a new one goes last. */
    List<PitchRule> ALL = List.of(SEMITONES, STEPS, TABLE, MIRROR, SCALE_MIRROR, FIXED);

    /** How the answer moves as the note rises: 1 with it, -1 against it, 0 not at all. */
    default int sign() {
        return 1;
    }

    /** How many semitones a pitch class's answer may lie from where the base leads. Any means that it counts in a scale. */
    default int leeway() {
        return 0;
    }

    /** Whether each degree may lead anywhere, so that it would fit any phrase that is short enough. */
    default boolean isTable() {
        return leeway() >= StrandShape.REACH;
    }

    default int base(int from, int to) {
        return to - sign() * from;
    }

    /** Where a pitch leads, before its pitch class's own offset. The model decodes by this line, so no rule may bend it. */
    default int reach(int pitch, int base) {
        return sign() * pitch + base;
    }

    /** The answer to a pitch in a scale, by the map that the model decoded. */
    default int apply(PitchMap map, int pitch, int scale) {
        int fit = leeway() > 0 ? scale : ScaleMap.NONE;
        return ScaleMap.outOf(fit, map.target(ScaleMap.into(fit, pitch)));
    }

    /** What theory says it does to every pitch, given one. It teaches the model and checks it, and is never played. */
    default IntUnaryOperator theory(int from, int to) {
        return pitch -> reach(pitch, base(from, to));
    }

    /** Whether a map is one whole reading, also for the pitch classes that are not among those shown, given as bits. */
    default boolean isWhole(PitchMap map, int shownClasses) {
        IntUnaryOperator theory = theory(0, map.target(0));
        return IntStream.range(0, 12).allMatch(c -> theory.applyAsInt(c) == map.target(c));
    }

    /** What it costs to say, in nats. */
    double cost(int base);

    /** Such as "a third up", given where middle C leads. Notes are named as they are in a key. */
    String describe(int to, Key key);

    /** So many semitones away. */
    record Semitones() implements PitchRule {
        @Override
        public double cost(int base) {
            return base == 0 ? 0 : base % 12 == 0 ? 1 : 2.6;
        }

        @Override
        public String describe(int to, Key key) {
            return Transposition.chromatic(0).name(to - CMajor.MIDDLE_C);
        }
    }

    /** So many steps of the scale away. */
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
            return Transposition.diatonic(0).name(CMajor.degree(to) - CMajor.degree(CMajor.MIDDLE_C));
        }
    }

    /** An interval of its own for each degree. */
    record Table() implements PitchRule {
        @Override
        public int leeway() {
            return StrandShape.REACH;
        }

        @Override
        public boolean isWhole(PitchMap map, int shownClasses) {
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

    /** An inversion, in semitones or in the scale. */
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
                    + inversion(CMajor.MIDDLE_C, to).axis(key, key.shiftFromC());
        }
    }

    /** One pitch, whatever is played. */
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
