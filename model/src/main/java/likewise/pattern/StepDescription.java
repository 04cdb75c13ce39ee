package likewise.pattern;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import likewise.music.Key;
import likewise.music.Words;

/**
 * Says in a musician's words what a step pattern does: its notes, its rhythm, its accents and level, and where it
 * starts.
 */
final class StepDescription {
    /** A pattern with more slots than this has only its first few named, and the rest counted. */
    private static final int MOST_SLOTS = 8;

    /** A rhythm of more pulses than this is not drawn as "x..x..x.". */
    private static final int MOST_MARKS = 32;

    /** The most letters that are spent on naming slots before the rest are counted. */
    private static final int MOST_LETTERS = 70;

    private final StrandSet set;
    private final Key key;
    private final StepRhythm rhythm;
    private final List<Strand> rows;

    /** For each slot that is not silent, the rows that sound at it, in the order of a strum. */
    private final List<List<Strand>> slots;

    private StepDescription(StrandSet set, Key key) {
        this.set = set;
        this.key = key;
        rhythm = set.stepRhythm().orElseThrow();
        rows = set.strands().stream()
                .filter(strand -> strand.timing().stepRow() != null)
                .toList();
        slots = IntStream.range(0, stepRow(rows.get(0)).slotCount())
                .mapToObj(slot -> rows.stream()
                        .filter(row -> stepRow(row).slots().contains(slot))
                        .sorted(Comparator.comparingDouble(row -> stepRow(row).lag()))
                        .toList())
                .filter(slot -> !slot.isEmpty())
                .toList();
    }

    static String of(StrandSet set, Key key) {
        return new StepDescription(set, key).whole();
    }

    private static Timing.StepRow stepRow(Strand row) {
        return requireNonNull(row.timing().stepRow());
    }

    private String whole() {
        return notes()
                + rhythmWords()
                + (rhythm.hits.stream().anyMatch(hit -> hit.accent() != 1) ? ", with accents" : "")
                + level()
                + rows.stream()
                        .map(row -> row.pitch().origin().describe())
                        .filter(words -> !words.isEmpty())
                        .distinct()
                        .map(words -> ", " + words)
                        .collect(Collectors.joining())
                + rhythm.start.words
                + (rows.size() < set.strands().size() ? ", under the melody" : "");
    }

    /**
     * Returns words for the level. Where the accents are as loud as the keys, the other notes do not make the whole
     * "softer".
     */
    private String level() {
        Level level = rows.get(0).level();
        double loudest =
                rhythm.hits.stream().mapToDouble(StepRhythm.Hit::accent).max().orElseThrow();
        return level.isAbout(1 / loudest) ? "" : level.describe();
    }

    private String notes() {
        if (rows.stream().allMatch(row -> StrandDescription.takesAll(row) && row.isUnison())) {
            return set.chordSize() > 1 ? "chords struck" : "notes struck";
        }
        List<String> words = slots.stream().map(this::slotWords).toList();
        if (words.stream().allMatch(word -> word.equals("down") || word.equals("up"))) {
            return "chords strummed " + shortened(words);
        }
        int octaves = octaves();
        return (set.chordSize() > 1 ? "chords broken " : "a riff: ")
                + (octaves > 1
                        ? shortened(words.subList(0, words.size() / octaves)) + " over "
                                + Words.count(octaves, "octave")
                        : shortened(words));
    }

    /** Returns words for the rows of one slot. A strum is "down" if it begins with its lowest note, as on a guitar. */
    private String slotWords(List<Strand> notes) {
        if (stepRow(notes.get(notes.size() - 1)).lag() > stepRow(notes.get(0)).lag()
                && notes.stream().allMatch(Strand::isUnison)) {
            return rank(notes.get(0)) <= rank(notes.get(notes.size() - 1)) ? "down" : "up";
        }
        return notes.stream()
                .map(row -> set.chordSize() == 1 && StrandDescription.takesAll(row)
                        ? row.pitch().describe(key)
                        : StrandDescription.voice(row, key))
                .collect(Collectors.joining(" with "));
    }

    private int rank(Strand row) {
        return IntStream.range(0, set.chordSize())
                .filter(rank -> row.selector().takes(rank, set.chordSize()))
                .findFirst()
                .orElse(0);
    }

    private static String shortened(List<String> words) {
        if (words.size() <= MOST_SLOTS) {
            return String.join(", ", words);
        }
        int named = MOST_SLOTS - 2;
        while (named > 1 && String.join(", ", words.subList(0, named)).length() > MOST_LETTERS) {
            named--;
        }
        return String.join(", ", words.subList(0, named)) + " and " + (words.size() - named) + " more";
    }

    /** Returns how many times the order of notes is played, an octave higher each time, or 1 if it does not climb. */
    private int octaves() {
        return IntStream.rangeClosed(2, slots.size() / 2)
                .filter(times -> slots.size() % times == 0
                        && IntStream.range(slots.size() / times, slots.size())
                                .allMatch(i -> isOctaveAbove(slots.get(i), slots.get(i - slots.size() / times))))
                .findFirst()
                .orElse(1);
    }

    private static boolean isOctaveAbove(List<Strand> one, List<Strand> other) {
        return one.size() + other.size() == 2
                && one.get(0).selector().equals(other.get(0).selector())
                && one.get(0).pitch().equals(other.get(0).pitch().raised(1));
    }

    /** Returns words such as " in sixteenths", " in swung eighths" or " in the rhythm x..x..x. of sixteenths". */
    private String rhythmWords() {
        int size = rhythm.hits.size();
        String about = set.lockedToClock() ? "" : "about ";
        if (rhythm.isEven()) {
            return " in " + about + TimeWords.name(rhythm.period / size) + "s";
        }
        boolean inPairs = size % 2 == 0
                && IntStream.range(0, size)
                        .allMatch(
                                i -> Math.abs(rhythm.timeOfHit(i + 2L) - rhythm.timeOfHit(i) - 2 * rhythm.period / size)
                                        < 0.01);
        if (inPairs && rhythm.timeOfHit(1) > rhythm.period / size && rhythm.timeOfHit(1) < 1.4 * rhythm.period / size) {
            return " in " + about + "swung " + TimeWords.name(rhythm.period / size) + "s";
        }
        double pulse = FigureTiming.of(set).pulse();
        int count = (int) Math.round(rhythm.period / pulse);
        if (count < size || count > MOST_MARKS) {
            return " " + size + " times"
                    + TimeWords.every(rhythm.period, set.lockedToClock()).substring(1);
        }
        char[] marks = ".".repeat(count).toCharArray();
        rhythm.hits.forEach(hit -> marks[(int) Math.round(hit.onset() / pulse) % count] = 'x');
        return " in the rhythm " + new String(marks) + " of " + about + TimeWords.name(pulse) + "s";
    }
}
