package likewise.pattern;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import likewise.music.Key;
import likewise.music.Words;

/** Says what a step pattern does in a player's words: its notes, its rhythm, its touch and its start. */
final class StepDescription {
    private static final int MOST_PLACES = 8;
    private static final int MOST_MARKS = 32;

    /** Of the places that are named before the rest are counted. */
    private static final int MOST_LETTERS = 70;

    private final StrandSet code;
    private final Key key;
    private final StepRhythm gate;
    private final List<Strand> rows;

    /** The rows that sound at each place of the order, in the order of a strum. */
    private final List<List<Strand>> places;

    private StepDescription(StrandSet code, Key key) {
        this.code = code;
        this.key = key;
        gate = code.stepRhythm().orElseThrow();
        rows = code.strands().stream()
                .filter(strand -> strand.timing().stepRow() != null)
                .toList();
        places = IntStream.range(0, steps(rows.get(0)).order())
                .mapToObj(place -> rows.stream()
                        .filter(row -> steps(row).places().contains(place))
                        .sorted(Comparator.comparingDouble(row -> steps(row).lag()))
                        .toList())
                .filter(place -> !place.isEmpty())
                .toList();
    }

    static String of(StrandSet code, Key key) {
        return new StepDescription(code, key).whole();
    }

    private static Timing.StepRow steps(Strand row) {
        return requireNonNull(row.timing().stepRow());
    }

    private String whole() {
        return notes()
                + rhythm()
                + (gate.hits.stream().anyMatch(hit -> hit.accent() != 1) ? ", with accents" : "")
                + level()
                + rows.stream()
                        .map(row -> row.pitch().origin().describe())
                        .filter(words -> !words.isEmpty())
                        .distinct()
                        .map(words -> ", " + words)
                        .collect(Collectors.joining())
                + gate.start.words
                + (rows.size() < code.strands().size() ? ", under the melody" : "");
    }

    /** Where the accents are as loud as the keys, the other notes do not make the whole softer. */
    private String level() {
        Level level = rows.get(0).level();
        double loudest =
                gate.hits.stream().mapToDouble(StepRhythm.Hit::accent).max().orElseThrow();
        return level.isAbout(1 / loudest) ? "" : level.describe();
    }

    private String notes() {
        if (rows.stream().allMatch(row -> StrandDescription.takesAll(row) && row.isUnison())) {
            return code.chordSize() > 1 ? "chords struck" : "notes struck";
        }
        List<String> words = places.stream().map(this::place).toList();
        if (words.stream().allMatch(word -> word.equals("down") || word.equals("up"))) {
            return "chords strummed " + shortened(words);
        }
        int octaves = octaves();
        return (code.chordSize() > 1 ? "chords broken " : "a riff: ")
                + (octaves > 1
                        ? shortened(words.subList(0, words.size() / octaves)) + " over "
                                + Words.count(octaves, "octave")
                        : shortened(words));
    }

    /** A guitar's down stroke begins with its lowest string. */
    private String place(List<Strand> notes) {
        if (steps(notes.get(notes.size() - 1)).lag() > steps(notes.get(0)).lag()
                && notes.stream().allMatch(Strand::isUnison)) {
            return rank(notes.get(0)) <= rank(notes.get(notes.size() - 1)) ? "down" : "up";
        }
        return notes.stream()
                .map(row -> code.chordSize() == 1 && StrandDescription.takesAll(row)
                        ? row.pitch().describe(key)
                        : StrandDescription.voice(row, key))
                .collect(Collectors.joining(" with "));
    }

    private int rank(Strand row) {
        return IntStream.range(0, code.chordSize())
                .filter(rank -> row.selector().takes(rank, code.chordSize()))
                .findFirst()
                .orElse(0);
    }

    private static String shortened(List<String> words) {
        if (words.size() <= MOST_PLACES) {
            return String.join(", ", words);
        }
        int said = MOST_PLACES - 2;
        while (said > 1 && String.join(", ", words.subList(0, said)).length() > MOST_LETTERS) {
            said--;
        }
        return String.join(", ", words.subList(0, said)) + " and " + (words.size() - said) + " more";
    }

    /** How many times the order comes again, an octave higher each time. */
    private int octaves() {
        return IntStream.rangeClosed(2, places.size() / 2)
                .filter(times -> places.size() % times == 0
                        && IntStream.range(places.size() / times, places.size())
                                .allMatch(i -> isOctaveAbove(places.get(i), places.get(i - places.size() / times))))
                .findFirst()
                .orElse(1);
    }

    private static boolean isOctaveAbove(List<Strand> one, List<Strand> other) {
        return one.size() + other.size() == 2
                && one.get(0).selector().equals(other.get(0).selector())
                && one.get(0).pitch().equals(other.get(0).pitch().raised(1));
    }

    /** Such as " in sixteenths", " in swung eighths" or " in the rhythm x..x..x. of sixteenths". */
    private String rhythm() {
        int size = gate.hits.size();
        String about = code.locked() ? "" : "about ";
        if (gate.isEven()) {
            return " in " + about + NoteValues.name(gate.period / size) + "s";
        }
        boolean inPairs = size % 2 == 0
                && IntStream.range(0, size)
                        .allMatch(i -> Math.abs(gate.time(i + 2L) - gate.time(i) - 2 * gate.period / size) < 0.01);
        if (inPairs && gate.time(1) > gate.period / size && gate.time(1) < 1.4 * gate.period / size) {
            return " in " + about + "swung " + NoteValues.name(gate.period / size) + "s";
        }
        double pulse = FigureTiming.of(code).pulse();
        int count = (int) Math.round(gate.period / pulse);
        if (count < size || count > MOST_MARKS) {
            return " " + size + " times"
                    + NoteValues.every(gate.period, code.locked()).substring(1);
        }
        char[] marks = ".".repeat(count).toCharArray();
        gate.hits.forEach(hit -> marks[(int) Math.round(hit.onset() / pulse) % count] = 'x');
        return " in the rhythm " + new String(marks) + " of " + about + NoteValues.name(pulse) + "s";
    }
}
