package likewise.training.pairs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import likewise.analogy.Example;
import likewise.music.Note;
import likewise.music.Phrase;
import likewise.pattern.Condition;
import likewise.pattern.Origin;
import likewise.transformation.CMajor;

/**
 * A generated change, shown once by hand in C major.
 *
 * @param size the notes of each chord of A
 * @param sources for each note of B in turn, what it was meant to be; a slip has another pitch than that
 * @param stepMillis the length of a step in B
 */
public record GeneratedPair(
        Kind kind, List<Rule> rules, int size, Example example, List<Rule.Given> sources, double stepMillis) {

    private static final int MAX_NOTES = 120;

    private record Played(Rule.Given meant, Note note) {}

    /** Any pair at all, as loose as real hands get, and often too short to settle its reading. */
    public static GeneratedPair any(SplittableRandom random) {
        Dice dice = new Dice(random);
        return draw(dice.of(List.of(Kind.values())), false, dice);
    }

    /** One that a careful player would give. */
    public static GeneratedPair telling(Kind kind, SplittableRandom random) {
        return draw(kind, true, new Dice(random));
    }

    private static GeneratedPair draw(Kind kind, boolean telling, Dice dice) {
        while (true) {
            boolean onChords = kind == Kind.BROKEN
                    || kind == Kind.VOICING
                    || (kind != Kind.TABLE && dice.chance(kind == Kind.MIXED || kind == Kind.REPEAT ? 0.4 : 0.1));
            int size = kind.isWide()
                    ? (kind == Kind.RANGES || (kind == Kind.CHORDAL && dice.chance(0.1))
                            ? 1
                            : dice.of(List.of(3, 3, 4)))
                    : onChords ? dice.of(List.of(2, 3, 3, 3, 3, 4, 4, 5)) : 1;
            List<Rule> rules = Rules.draw(kind, size, dice);
            List<List<Note>> chords = forRules(PhraseGenerator.draw(kind, size, telling, dice), rules, telling, dice);
            List<Rule.Given> answers = rules.stream()
                    .flatMap(rule -> rule.answer(chords, kind.split()).stream())
                    .toList();
            if (!answers.isEmpty() && answers.size() <= MAX_NOTES) {
                double step = telling ? dice.between(110, 170) : dice.between(90, 220);
                double looseness = telling ? 0.4 : dice.of(0.05, 0.3, 0.4, 0.6, 1, 1.3);
                Hands first = new Hands(step * (1 + dice.noise(0.08 * looseness)), looseness, dice);
                List<Note> a = Hands.playable(
                        chords.stream().flatMap(List::stream).map(first::play).toList(),
                        note -> note,
                        (old, note) -> note);
                List<Played> b = play(
                        answers, new Hands(step, looseness, dice), telling ? 0 : dice.of(0, 0, 0, 0.03, 0.06), dice);
                Example example = new Example(
                        new Phrase(a), new Phrase(b.stream().map(Played::note).toList()));
                return new GeneratedPair(
                        kind,
                        rules,
                        size,
                        example,
                        b.stream().map(Played::meant).toList(),
                        step);
            }
        }
    }

    /** A phrase that can show them: rolled for the order of keys, and on both sides of a range's end. */
    private static List<List<Note>> forRules(List<List<Note>> chords, List<Rule> rules, boolean telling, Dice dice) {
        if (telling && rules.get(rules.size() - 1).selector().condition() instanceof Condition.PitchThreshold keys) {
            return PhraseGenerator.about(keys.from(), chords, dice);
        }
        return rules.get(0).origin().equals(Origin.STRIKING_ORDER)
                ? chords.stream()
                        .map(chord -> PhraseGenerator.rolled(chord, dice))
                        .toList()
                : chords;
    }

    /** In the order that a phrase keeps its notes in. */
    private static List<Played> play(List<Rule.Given> answers, Hands hands, double slips, Dice dice) {
        List<Played> played = new ArrayList<>();
        for (Rule.Given given : answers) {
            Note note = hands.play(given.note());
            int pitch = note.pitch() + (dice.chance(slips) ? (int) dice.of(-2, -1, 1, 2) : 0);
            if (played.isEmpty() || !dice.chance(slips / 3)) {
                played.add(new Played(
                        given,
                        new Note(
                                Math.max(0, Math.min(127, pitch)),
                                Math.rint(note.onsetMillis()),
                                note.lengthMillis(),
                                note.velocity())));
            }
        }
        played.sort(Comparator.comparingInt(each -> each.note().pitch()));
        return Hands.playable(played, Played::note, (old, note) -> new Played(old.meant(), note));
    }

    public boolean isSlip(int note) {
        return example.b().notes().get(note).pitch() != sources.get(note).note().pitch();
    }

    /** The same rhythm with pitches that have nothing to do with A. */
    public Phrase unrelated(SplittableRandom random) {
        List<Note> b = example.b().notes().stream()
                .map(note -> new Note(
                        CMajor.pitch(random.nextInt(28, 44)), note.onsetMillis(), note.lengthMillis(), note.velocity()))
                .toList();
        return new Phrase(b);
    }

    /** Other music for the same change, and what the rules make of it, played exactly at the speed that was shown. */
    public Example probe(SplittableRandom random) {
        List<List<Note>> chords =
                forRules(PhraseGenerator.draw(kind, size, true, new Dice(random)), rules, true, new Dice(random));
        List<Note> answer = rules.stream()
                .flatMap(rule -> rule.answer(chords, kind.split()).stream())
                .map(given -> exactly(given.note()))
                .toList();
        if (answer.isEmpty() || answer.size() > Phrase.MAX_NOTES) {
            return probe(random);
        }
        return new Example(
                new Phrase(
                        chords.stream().flatMap(List::stream).map(this::exactly).toList()),
                new Phrase(Hands.playable(answer, note -> note, (old, note) -> note)));
    }

    private Note exactly(Note note) {
        return new Note(
                note.pitch(), stepMillis * note.onsetMillis(), stepMillis * note.lengthMillis(), note.velocity());
    }
}
