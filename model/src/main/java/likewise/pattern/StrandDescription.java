package likewise.pattern;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import likewise.music.Key;
import likewise.music.Pitch;
import likewise.music.Words;

/**
 * Says in a musician's words what a strand set does. Well-known shapes have names, and any other set is described
 * strand by strand, so every set has a description.
 */
public final class StrandDescription {
    /** The description of a change whose strands or parts have all been muted. */
    public static final String ALL_MUTED = "nothing, as every strand is muted";

    /** One note of a figure: the strand that gives it, and how many steps into the figure it comes. */
    private record Turn(Strand strand, double steps) {}

    /** What a selector's word becomes when the chord is in root position. */
    private static final Map<String, String> CHORD_TONE_NAMES =
            Map.of("low", "root", "middle", "third", "second", "third", "high", "fifth", "third", "fifth");

    private final StrandSet set;
    private final List<Strand> strands;
    private final Key key;

    private StrandDescription(StrandSet set, Key key) {
        this.set = set;
        this.key = key;
        strands = set.strands();
    }

    /** Describes a strand set, which must be in the given key. */
    public static String of(StrandSet set, Key key) {
        StrandDescription description = new StrandDescription(set, key);
        return description.whole() + (set.isDiatonic() ? ", in " + key : "");
    }

    /** Whether two descriptions are of one reading. A stored one may say "the note, softer" for "softer by half". */
    public static boolean areSame(String one, String other) {
        return withoutOldWording(one).equals(withoutOldWording(other));
    }

    private static String withoutOldWording(String words) {
        return words.replace(" by half", "").replaceFirst("^the note, (softer|louder)$", "$1");
    }

    /** Returns a short label for a strand's selector and pitch, such as "low, an octave down". */
    public static String label(Strand strand, Key key) {
        String origin = strand.pitch().origin().describe();
        return (strand.pitch().origin().isMelody() ? "melody" : selectorWord(strand))
                + (strand.isUnison() ? "" : ", " + strand.pitch().describe(key))
                + (origin.isEmpty() ? "" : ", " + origin);
    }

    /** Returns the name of a well-known shape, or else each strand in its own words. */
    private String whole() {
        if (set.stepRhythm().isPresent()) {
            return StepDescription.of(set, key);
        }
        if (!all(strand -> strand.pitch().origin().equals(Origin.PLAYED))) {
            return fromOrigins();
        }
        return plainShape();
    }

    /**
     * Describes strands of which some count from another origin than the key. An origin that all of them share is said
     * once.
     */
    private String fromOrigins() {
        Origin origin = strands.get(0).pitch().origin();
        if (!origin.isMelody() && all(strand -> strand.pitch().origin().equals(origin))) {
            return all(StrandDescription::isBare)
                    ? (origin.needsChord() ? "chords " : "every note ")
                            + origin.describe()
                            + strands.get(0).level().describe()
                    : plainShape() + ", " + origin.describe();
        }
        if (strands.stream()
                        .filter(strand -> strand.pitch().origin() instanceof Origin.Melody melody && melody.block())
                        .count()
                == 3) {
            List<Strand> others = strands.stream()
                    .filter(strand -> !(strand.pitch().origin() instanceof Origin.Melody melody && melody.block()))
                    .toList();
            return (others.isEmpty() ? "" : new StrandDescription(set.with(others), key).whole() + "; ")
                    + "block harmony from the chord below " + Pitch.name(set.split());
        }
        if (all(strand -> strand.pitch().origin().isMelody()
                && isBare(strand)
                && strand.level().isAbout(1))) {
            return "the melody "
                    + Words.list(strands.stream()
                            .map(strand -> strand.pitch().origin().describe())
                            .toList()) + ", by the chord below " + Pitch.name(set.split());
        }
        return strands.stream()
                .map(strand -> inItsOwnWords(strand)
                        + (strand.pitch().origin().isMelody() ? " " : ", ")
                        + strand.pitch().origin().describe())
                .map(words -> words.replaceFirst(",? $", ""))
                .collect(Collectors.joining("; "));
    }

    /** Whether a strand gives its origin's pitch for every key, at once and for as long as the key is held. */
    private static boolean isBare(Strand strand) {
        return takesAll(strand) && strand.isAtOnce() && strand.isUnison() && strand.standsForItsKey();
    }

    /** Describes the strands without their origins. */
    private String plainShape() {
        boolean everyNote = all(StrandDescription::takesAll);
        if (everyNote && all(Strand::isAtOnce)) {
            return harmony();
        }
        Strand first = strands.get(0);
        Strand last = strands.get(strands.size() - 1);
        if (everyNote && all(Strand::standsForItsKey)) {
            return echoes();
        }
        if (everyNote && !set.repeats() && first.length().isFixed() && last.delay() <= 4 && !all(Strand::isUnison)) {
            return strands.size() == 2 && last.isUnison() && !last.length().isFixed()
                    ? "a grace note, " + pitch(first)
                    : "an ornament: " + strands.stream().map(this::pitch).collect(Collectors.joining(", "));
        }
        List<Turn> turns = turns();
        boolean even = all(strand -> strand.timing().isRegular());
        double gap = even ? evenGap(turns) : 0;
        if (gap > 0 && all(strand -> strand.selector().goesByRank() || takesAll(strand))) {
            return evenFigure(turns, gap, everyNote);
        }
        if (everyNote && even && all(strand -> strand.isUnison() && strand.period() == first.period())) {
            List<String> times =
                    turns.stream().skip(1).map(it -> time(it.steps())).toList();
            return "notes struck again after " + Words.list(times)
                    + TimeWords.every(first.period(), set.lockedToClock());
        }
        if (strands.size() == 2
                && first.selector().equals(Selector.BEAT)
                && last.selector().equals(Selector.OFFBEAT)
                && !set.repeats()
                && all(Strand::isUnison)) {
            if (last.delay() > 0) {
                return "swing: notes off the beat come " + time(last.delay()) + " late"
                        + last.level().describe();
            }
            if (first.level().factor() != last.level().factor()) {
                return "accents " + (first.level().factor() > last.level().factor() ? "on" : "off") + " the beat";
            }
        }
        boolean conditional = !all(strand -> strand.selector().condition() == null);
        return strands.stream()
                .map(strand -> conditional ? withCondition(strand) : inItsOwnWords(strand))
                .collect(Collectors.joining("; "));
    }

    /**
     * Describes one strand of a set in which some strand has a condition. A strand that changes nothing then has to say
     * so.
     */
    private String withCondition(Strand strand) {
        String words = inItsOwnWords(strand);
        if (!words.equals(subject(strand))) {
            return words;
        }
        return strands.size() == 1 ? "only " + words : words + " as played";
    }

    private boolean all(Predicate<Strand> test) {
        return strands.stream().allMatch(test);
    }

    private String harmony() {
        boolean staccato =
                all(strand -> strand.length().isFixed() && strand.length().longest(0) < 2);
        long tables = strands.stream().filter(Strand::isTable).count();
        if (staccato && strands.size() == 1 && strands.get(0).isUnison()) {
            return "staccato" + strands.get(0).level().describe();
        }
        if (strands.size() == 1
                && strands.get(0).isUnison()
                && strands.get(0).length().endsAtNextKey()) {
            return "legato: every note" + strands.get(0).length().describe()
                    + strands.get(0).level().describe();
        }
        if (strands.size() == 1
                && strands.get(0).isUnison()
                && strands.get(0).standsForItsKey()
                && !strands.get(0).level().describe().isEmpty()) {
            Level level = strands.get(0).level();
            return level instanceof Level.Curve
                    ? "every note" + level.describe()
                    : level.describe().substring(", ".length());
        }
        String levelForm = strands.size() == 1 ? ", $1" : " ($1)";
        List<String> voices = new ArrayList<>(strands.stream()
                .filter(strand -> tables < 2 || !strand.isTable())
                .map(strand -> pitch(strand)
                        + (staccato ? "" : strand.length().describe())
                        + strand.level().describe().replaceFirst(", (.*)", levelForm))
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
                .allMatch(strand -> Math.signum(strand.level().factor() - 1)
                        == Math.signum(later.get(0).level().factor() - 1));
        List<String> each = later.stream()
                .map(strand -> (strand.isUnison() ? "" : pitch(strand) + " ") + "after " + time(strand.delay())
                        + (oneLevel ? "" : strand.level().describe()))
                .toList();
        return (atOnce.isEmpty() || atOnce.equals(List.of("the note")) ? "" : Words.list(atOnce) + ", and ")
                + (later.size() == 1 ? "an echo " : "echoes ")
                + Words.list(each)
                + (oneLevel ? later.get(0).level().describe() : "");
    }

    private String evenFigure(List<Turn> turns, double gap, boolean everyNote) {
        String speed = " in " + (set.lockedToClock() ? "" : "about ") + TimeWords.name(gap) + "s";
        if (!everyNote) {
            String order = turns.stream().map(turn -> voice(turn.strand())).collect(Collectors.joining(", "));
            boolean strummed =
                    !set.repeats() && gap < 1 && all(strand -> !strand.length().isFixed());
            return strummed
                    ? "chords strummed " + order
                    : "chords broken " + order + speed + (set.repeats() ? "" : ", once");
        }
        if (all(Strand::isUnison)) {
            return (set.repeats() ? "notes repeated" : "notes struck " + turns.size() + " times") + speed;
        }
        Strand other = turns.get(turns.size() - 1).strand();
        if (turns.size() == 2
                && set.repeats()
                && turns.get(0).strand().isUnison()
                && other.pitch().rule().sign() == 1
                && Math.abs(other.pitch().target(0)) <= 2) {
            return "a trill with " + pitch(other) + speed;
        }
        return turns.stream().map(turn -> pitch(turn.strand())).collect(Collectors.joining(", "))
                + (set.repeats() ? ", round and round" : "")
                + speed;
    }

    /** Returns the notes of one round of the figure, in order. */
    private List<Turn> turns() {
        double round = set.period();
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

    /** Returns the steps from each note of the figure to the next if that is always the same, and otherwise 0. */
    private double evenGap(List<Turn> turns) {
        double gap = set.repeats()
                ? set.period() / turns.size()
                : turns.get(turns.size() - 1).steps() / Math.max(1, turns.size() - 1);
        boolean even = IntStream.range(0, turns.size())
                .allMatch(i -> Math.abs(turns.get(i).steps() - i * gap) < 0.01);
        return even && all(strand -> strand.repeats() == set.repeats()) ? gap : 0;
    }

    private String voice(Strand strand) {
        return voice(strand, key);
    }

    /** Returns words for a strand's selector and pitch, such as "low an octave up". */
    static String voice(Strand strand, Key key) {
        return (takesAll(strand) ? "all" : selectorWord(strand))
                + (strand.isUnison() ? "" : " " + strand.pitch().describe(key));
    }

    /**
     * Returns the word for a strand's selector. In root position a chord's keys have their own names, such as "fifth".
     */
    private static String selectorWord(Strand strand) {
        String word = strand.selector().word();
        return strand.pitch().origin().countsFromRoot() ? CHORD_TONE_NAMES.getOrDefault(word, word) : word;
    }

    /** Describes any strand at all, by joining the words of its components. */
    private String inItsOwnWords(Strand strand) {
        return subject(strand)
                + (strand.isUnison() ? "" : " " + pitch(strand))
                + strand.timing().describe(set.lockedToClock())
                + (strand.repeats() ? "" : strand.length().describe())
                + strand.level().describe();
    }

    /** Returns words for the keys that a strand answers, such as "the root" or "notes below C4". */
    private static String subject(Strand strand) {
        Selector selector = strand.selector();
        Condition condition = selector.condition();
        if (strand.pitch().origin().isMelody()) {
            return "the melody";
        }
        if (condition != null && selector.withoutCondition().equals(Selector.EVERY)) {
            return condition instanceof Condition.Alternate alternate
                    ? "every other chord or key from the " + (alternate.first() ? "first" : "second")
                    : "notes " + condition.describe();
        }
        return selectorWord(strand).equals(selector.word()) ? selector.describe() : "the " + selectorWord(strand);
    }

    private String time(double steps) {
        return TimeWords.time(steps, set.lockedToClock());
    }

    static boolean takesAll(Strand strand) {
        return strand.selector().equals(Selector.EVERY);
    }

    private String pitch(Strand strand) {
        return strand.pitch().describe(key);
    }
}
