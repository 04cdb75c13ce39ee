package likewise.pattern;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import likewise.gae.PitchRule;
import likewise.music.Key;
import likewise.music.Words;
import likewise.theory.Moves;

/** Says what a code does in a player's words. It goes by the strands' shape, so every code has a description. */
public final class Description {

    private static final double[] VALUES = {
        0.25, 1 / 3.0, 0.5, 2 / 3.0, 1, 4 / 3.0, 1.5, 2, 8 / 3.0, 3, 4, 16 / 3.0, 6, 8, 12, 16
    };
    private static final List<String> VALUE_NAMES =
            List.of(("sixty-fourth,triplet thirty-second,thirty-second,triplet sixteenth,"
                            + "sixteenth,triplet eighth,dotted sixteenth,eighth,triplet quarter,dotted eighth,quarter note,triplet half,"
                            + "dotted quarter,half note,dotted half note,whole note")
                    .split(","));

    /** A note that a strand gives within a figure. */
    private record Turn(Strand strand, double steps) {}

    private final Code code;
    private final List<Strand> strands;
    private final Key key;

    private Description(Code code, Key key) {
        this.code = code;
        this.key = key;
        strands = code.strands();
    }

    /** The code must be in this key. */
    public static String of(Code code, Key key) {
        Description description = new Description(code, key);
        return description.shape() + (code.isDiatonic() ? ", in " + key : "");
    }

    /** A strand's voice and pitch, such as "low, an octave down". */
    public static String label(Strand strand, Key key) {
        String pitch = strand.pitch().isUnison()
                ? ""
                : ", " + Moves.name(strand.pitch().shifted(-key.shiftFromC()), key);
        return strand.selector().word() + pitch;
    }

    /** ", softer", ", louder" or nothing. */
    public static String level(double level) {
        return level < 1 ? ", softer" : level > 1 ? ", louder" : "";
    }

    private String shape() {
        boolean everyNote = all(strand -> strand.selector() == Selector.EVERY);
        if (everyNote && all(Strand::isAtOnce)) {
            return harmony();
        }
        Strand first = strands.get(0);
        Strand last = strands.get(strands.size() - 1);
        if (everyNote && !code.repeats() && all(strand -> strand.ending() == Strand.Ending.AS_HELD)) {
            return echoes();
        }
        if (everyNote
                && !code.repeats()
                && first.ending() == Strand.Ending.FIXED
                && last.delay() <= 4
                && !all(strand -> strand.pitch().isUnison())) {
            return strands.size() == 2 && last.pitch().isUnison() && last.ending() != Strand.Ending.FIXED
                    ? "a grace note, " + pitch(first)
                    : "an ornament: " + strands.stream().map(this::pitch).collect(Collectors.joining(", "));
        }
        List<Turn> turns = turns();
        double gap = evenGap(turns);
        if (gap > 0 && !code.needsBeat()) {
            return evenFigure(turns, gap, everyNote);
        }
        if (everyNote && all(strand -> strand.pitch().isUnison() && strand.period() == first.period())) {
            return "notes struck again after "
                    + Words.list(turns.stream()
                            .skip(1)
                            .map(turn -> time(turn.steps()))
                            .toList()) + every(first);
        }
        if (code.needsBeat()
                && strands.size() == 2
                && first.selector() == Selector.BEAT
                && last.selector() == Selector.OFFBEAT
                && !code.repeats()
                && all(strand -> strand.pitch().isUnison())) {
            if (last.delay() > 0) {
                return "swing: notes off the beat come " + time(last.delay()) + " late" + level(last.level());
            }
            if (first.level() != last.level()) {
                return "accents " + (first.level() > last.level() ? "on" : "off") + " the beat";
            }
        }
        return strands.stream().map(this::strand).collect(Collectors.joining("; "));
    }

    private boolean all(Predicate<Strand> test) {
        return strands.stream().allMatch(test);
    }

    private String harmony() {
        boolean staccato = all(strand -> strand.ending() == Strand.Ending.FIXED && strand.length() < 2);
        long tables = strands.stream()
                .filter(strand -> strand.pitch().way() == PitchRule.TABLE)
                .count();
        if (staccato && strands.size() == 1 && strands.get(0).pitch().isUnison()) {
            return "staccato" + level(strands.get(0).level());
        }
        List<String> voices = new ArrayList<>(strands.stream()
                .filter(strand -> tables < 2 || strand.pitch().way() != PitchRule.TABLE)
                .map(strand -> pitch(strand)
                        + (staccato ? "" : length(strand))
                        + (strands.size() == 1
                                ? level(strand.level())
                                : level(strand.level()).replaceFirst(", (.*)", " ($1)")))
                .toList());
        if (tables >= 2) {
            voices.add("a chord for each degree");
        }
        return (voices.size() > 1 ? "harmony: " : "") + Words.list(voices) + (staccato ? ", staccato" : "");
    }

    private String echoes() {
        List<String> atOnce =
                strands.stream().filter(Strand::isAtOnce).map(this::pitch).toList();
        List<Strand> later =
                strands.stream().filter(strand -> !strand.isAtOnce()).toList();
        boolean oneLevel = later.stream()
                .allMatch(strand -> Math.signum(strand.level() - 1)
                        == Math.signum(later.get(0).level() - 1));
        List<String> each = later.stream()
                .map(strand -> (strand.pitch().isUnison() ? "" : pitch(strand) + " ") + "after " + time(strand.delay())
                        + (oneLevel ? "" : level(strand.level())))
                .toList();
        return (atOnce.equals(List.of("the note")) ? "" : Words.list(atOnce) + ", and ")
                + (later.size() == 1 ? "an echo " : "echoes ")
                + Words.list(each)
                + (oneLevel ? level(later.get(0).level()) : "");
    }

    private String evenFigure(List<Turn> turns, double gap, boolean everyNote) {
        String speed = " in " + (code.locked() ? "" : "about ") + VALUE_NAMES.get(nearestValue(gap)) + "s";
        if (!everyNote) {
            String order = turns.stream().map(turn -> voice(turn.strand())).collect(Collectors.joining(", "));
            boolean strummed = !code.repeats() && gap < 1 && all(strand -> strand.ending() != Strand.Ending.FIXED);
            return strummed
                    ? "chords strummed " + order
                    : "chords broken " + order + speed + (code.repeats() ? "" : ", once");
        }
        if (all(strand -> strand.pitch().isUnison())) {
            return (code.repeats() ? "notes repeated" : "notes struck " + turns.size() + " times") + speed;
        }
        Strand other = turns.get(turns.size() - 1).strand();
        if (turns.size() == 2
                && code.repeats()
                && turns.get(0).strand().pitch().isUnison()
                && other.pitch().way().sign() == 1
                && Math.abs(other.pitch().target(0)) <= 2) {
            return "a trill with " + pitch(other) + speed;
        }
        return turns.stream().map(turn -> pitch(turn.strand())).collect(Collectors.joining(", "))
                + (code.repeats() ? ", round and round" : "")
                + speed;
    }

    /** The notes of one round of the figure, in order. */
    private List<Turn> turns() {
        double round = round();
        List<Turn> turns = new ArrayList<>();
        for (Strand strand : strands) {
            turns.add(new Turn(strand, strand.delay()));
            for (int turn = 1; strand.repeats() && strand.delay() + turn * strand.period() < round - 0.01; turn++) {
                turns.add(new Turn(strand, strand.delay() + turn * strand.period()));
            }
        }
        turns.sort(Comparator.comparingDouble(Turn::steps));
        return turns;
    }

    private double round() {
        return strands.stream().mapToDouble(Strand::period).max().orElseThrow();
    }

    /** The time from each note of the figure to the next if that is always the same, and otherwise 0. */
    private double evenGap(List<Turn> turns) {
        double gap = code.repeats()
                ? round() / turns.size()
                : turns.get(turns.size() - 1).steps() / Math.max(1, turns.size() - 1);
        boolean even = IntStream.range(0, turns.size())
                .allMatch(i -> Math.abs(turns.get(i).steps() - i * gap) < 0.01);
        return even && all(strand -> strand.repeats() == code.repeats()) ? gap : 0;
    }

    private String voice(Strand strand) {
        return (strand.selector() == Selector.EVERY ? "all" : strand.selector().word())
                + (strand.pitch().isUnison() ? "" : " " + pitch(strand));
    }

    private String strand(Strand strand) {
        String selector = switch (strand.selector()) {
            case EVERY -> "every note";
            case BEAT, OFFBEAT -> "notes " + strand.selector().word();
            case UPPER, LOWER -> "the " + strand.selector().word() + " notes";
            default -> "the " + strand.selector().word() + " note";
        };
        return selector
                + (strand.pitch().isUnison() ? "" : " " + pitch(strand))
                + (strand.delay() > 0 ? " after " + time(strand.delay()) : "")
                + (strand.repeats() ? every(strand) : length(strand))
                + level(strand.level());
    }

    private String every(Strand strand) {
        return strand.repeats() ? ", every " + time(strand.period()).replaceFirst("^(about )?an? ", "") : "";
    }

    private String length(Strand strand) {
        return strand.ending() == Strand.Ending.FIXED ? " for about " + value(strand.length()) : "";
    }

    private String time(double steps) {
        if (!code.locked() || Math.abs(VALUES[nearestValue(steps)] - steps) < 0.01) {
            return (code.locked() ? "" : "about ") + value(steps);
        }
        return Math.abs(steps - Math.rint(steps)) < 0.01 ? Math.round(steps) + " sixteenths" : "about " + value(steps);
    }

    private static String value(double steps) {
        String name = VALUE_NAMES.get(nearestValue(steps));
        return (name.startsWith("e") ? "an " : "a ") + name;
    }

    private static int nearestValue(double steps) {
        return IntStream.range(0, VALUES.length)
                .boxed()
                .min(Comparator.comparingDouble(i -> Math.abs(Math.log(VALUES[i] / steps))))
                .orElseThrow();
    }

    private String pitch(Strand strand) {
        return strand.pitch().isUnison()
                ? "the note"
                : Moves.name(strand.pitch().shifted(-key.shiftFromC()), key);
    }
}
