package likewise.infer.accompaniment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import likewise.gae.VoicingGae;
import likewise.harmony.ChordFigure;
import likewise.infer.judge.ExpectedNote;
import likewise.infer.judge.Judge;
import likewise.infer.judge.Verdict;
import likewise.infer.pulse.PulseTuning;
import likewise.infer.steps.Stroke;
import likewise.music.Key;
import likewise.music.Note;
import likewise.music.Phrase;
import likewise.music.PhrasePair;
import likewise.music.Window;
import likewise.pattern.Accompaniment;
import likewise.pattern.Pattern;
import likewise.player.OfflinePlayer;
import likewise.reading.AccompanimentReading;

/**
 * Measures an accompaniment from pairs whose phrase A is block chords, and whose phrase B is what an accompanist plays
 * for them. Each pair becomes one section. Thread-safe.
 */
public final class AccompanimentSearch {
    private static final String OUTSIDE_CHORDS =
            "As an accompaniment, too many of its notes lie outside their chords. Change chords in B where A does, and hold each in A with its bass lowest";
    private static final String OUT_OF_TIME =
            "As an accompaniment, it keeps no steady pulse. Play it again at one tempo";

    /**
     * For the judge, each chord starts this much before its figure and ends this much before the next chord, so that
     * rounding cannot give a stroke to the wrong chord.
     */
    private static final double MARGIN_MILLIS = 0.5;

    /**
     * What was measured from one pair.
     *
     * @param shown each chord's keys and figure
     * @param stepMillis how long one step of the figures is in phrase B
     * @param locked whether the pulse was near enough to a note value of the clock to have been meant as one
     */
    private record MeasuredPair(
            List<BlockChord> chords, List<Accompaniment.ShownChord> shown, double stepMillis, boolean locked) {}

    private final VoicingGae model;

    public AccompanimentSearch(VoicingGae model) {
        this.model = model;
    }

    /**
     * Returns the accompaniment that some pairs show, with a fault if any of them does not bear it out. Returns nothing
     * unless every phrase A is a row of chords, and every phrase B has several strokes for each and can be divided
     * among them.
     *
     * @param stepMillis how long a step of the clock is
     */
    public Optional<AccompanimentFit> read(List<PhrasePair> pairs, Key key, double stepMillis) {
        List<MeasuredPair> measured = new ArrayList<>();
        for (PhrasePair pair : pairs) {
            List<BlockChord> chords = BlockChord.of(pair, key);
            List<Stroke> strokes = Stroke.of(pair.b().notes());
            Optional<ChordSpans.Alignment> alignment =
                    chords.isEmpty() || strokes.size() < AccompanimentTuning.MIN_STROKES_PER_CHORD * chords.size()
                            ? Optional.empty()
                            : ChordSpans.align(chords, strokes, stepMillis);
            if (alignment.isEmpty()) {
                return Optional.empty();
            }
            measured.add(measure(
                    chords,
                    strokes,
                    alignment.get(),
                    measured.isEmpty()
                            ? 0
                            : measured.get(0).shown.get(0).figure().lengthSteps()));
        }
        List<Accompaniment.Section> sections = measured.stream()
                .map(each -> new Accompaniment.Section(each.shown))
                .toList();
        AccompanimentReading reading =
                new AccompanimentReading(key, Accompaniment.of(model, sections, key, measured.get(0).locked));
        return IntStream.range(0, measured.size())
                .mapToObj(i -> {
                    Verdict verdict = judge(measured.get(i), pairs.get(i).b(), key);
                    String fault = !ChordEvidence.figuresBelong(measured.get(i).shown.stream()
                                    .map(Accompaniment.ShownChord::figure)
                                    .toList())
                            ? OUTSIDE_CHORDS
                            : verdict.fault(0, true).isPresent() ? OUT_OF_TIME : null;
                    return new AccompanimentFit(reading, verdict, fault);
                })
                .max(Comparator.comparing((AccompanimentFit fit) -> fit.fault() != null)
                        .thenComparingDouble(fit -> fit.verdict().cost()));
    }

    /**
     * Cuts one pair's phrase B into figures.
     *
     * @param firstFigureSteps the length of the first pair's first figure, or 0 if this is the first pair. If this
     *     pair's first figure is nearly as long, the pair is brought to that speed.
     */
    private static MeasuredPair measure(
            List<BlockChord> chords, List<Stroke> strokes, ChordSpans.Alignment alignment, double firstFigureSteps) {
        List<ChordSpans.Span> spans = alignment.last().path();
        double stretch =
                firstFigureSteps / (alignment.grid().pulseSteps() * spans.get(0).pulseCount());
        StrokeGrid grid = Math.abs(Math.log(stretch)) < Math.log(AccompanimentTuning.SAME_FIGURE_FACTOR)
                ? alignment.grid().stretched(stretch)
                : alignment.grid();
        List<Accompaniment.ShownChord> shown = IntStream.range(0, chords.size())
                .mapToObj(i -> new Accompaniment.ShownChord(
                        figure(chords.get(i), strokes, grid, spans.get(i)),
                        chords.get(i).keys().stream().map(Note::pitch).toList()))
                .toList();
        return new MeasuredPair(chords, shown, grid.stepMillis(), grid.locked());
    }

    /**
     * Makes a figure of the notes on one chord's pulses. Notes on one pulse keep their lags if they were clearly
     * rolled, and a note ends with its chord at the latest.
     */
    private static ChordFigure figure(BlockChord chord, List<Stroke> strokes, StrokeGrid grid, ChordSpans.Span span) {
        double steps = grid.pulseSteps() * span.pulseCount();
        List<ChordFigure.Tone> tones = new ArrayList<>();
        for (int pulse = 0; pulse < span.pulseCount(); pulse++) {
            List<Note> notes = strokes
                    .subList(
                            grid.firstStrokeFrom(span.firstPulse() + pulse),
                            grid.firstStrokeFrom(span.firstPulse() + pulse + 1))
                    .stream()
                    .flatMap(stroke -> stroke.notes().stream())
                    .toList();
            double onset = grid.timeOfPulse(pulse);
            for (Note note : notes) {
                double first = notes.get(0).onsetMillis();
                double lag = notes.get(notes.size() - 1).onsetMillis() - first < AccompanimentTuning.ROLL_MILLIS
                        ? 0
                        : (note.onsetMillis() - first) / grid.stepMillis();
                double length = Math.max(
                        AccompanimentTuning.SHORTEST_STEPS,
                        Math.min(note.lengthMillis() / grid.stepMillis(), steps - onset - lag));
                tones.add(new ChordFigure.Tone(
                        note.pitch(),
                        onset,
                        lag,
                        length,
                        note.velocity() == Note.NO_VELOCITY ? 1 : note.velocity() / chord.velocity()));
            }
        }
        return ChordFigure.of(chord.symbol(), tones, steps);
    }

    /**
     * Plays a pair's chords through its own figures on the instrument's player, and compares the result with its phrase
     * B.
     */
    private Verdict judge(MeasuredPair pair, Phrase b, Key key) {
        List<Note> played = new ArrayList<>();
        double start = 0;
        for (int i = 0; i < pair.chords.size(); i++) {
            double millis = pair.stepMillis * pair.shown.get(i).figure().lengthSteps();
            for (Note note : pair.chords.get(i).keys()) {
                played.add(new Note(
                        note.pitch(), Math.max(0, start - MARGIN_MILLIS), millis - 2 * MARGIN_MILLIS, note.velocity()));
            }
            start += millis;
        }
        Pattern pattern = Accompaniment.of(model, List.of(new Accompaniment.Section(pair.shown)), key, pair.locked)
                .compile(pitch -> true);
        List<ExpectedNote> expected = new OfflinePlayer(played, pair.stepMillis, Window.DEFAULT)
                .play(pattern, index -> true).stream()
                        .map(answer -> ExpectedNote.of(played.get(answer.sourceIndex()), answer))
                        .toList();
        return Judge.of(expected, b.notes(), PulseTuning.LOCK_SHARE);
    }
}
