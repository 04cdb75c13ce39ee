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

/** Reads a template whose A is block chords, and whose B is what an accompanist plays for them. Thread-safe. */
public final class AccompanimentSearch {
    private static final String OUTSIDE_CHORDS =
            "As an accompaniment, too many of its notes lie outside their chords. Change chords in B where A does, and hold each in A with its bass lowest";
    private static final String OUT_OF_TIME =
            "As an accompaniment, it keeps no steady pulse. Play it again at one tempo";

    private static final double MARGIN_MILLIS = 0.5;

    /** One example, measured. Its step is so long in B. */
    private record MeasuredPair(
            List<BlockChord> chords, List<Accompaniment.ShownChord> shown, double stepMillis, boolean locked) {}

    private final VoicingGae model;

    public AccompanimentSearch(VoicingGae model) {
        this.model = model;
    }

    /** Nothing, unless every A is chords and every B has several strokes for each. */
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
                            : measured.get(0).shown.get(0).figure().steps()));
        }
        List<Accompaniment.Section> sections = measured.stream()
                .map(each -> new Accompaniment.Section(each.shown))
                .toList();
        AccompanimentReading reading =
                new AccompanimentReading(key, Accompaniment.of(model, sections, key, measured.get(0).locked));
        return IntStream.range(0, measured.size())
                .mapToObj(i -> {
                    Verdict verdict = judge(measured.get(i), pairs.get(i).b(), key);
                    String fault = !ChordFit.figuresBelong(measured.get(i).shown.stream()
                                    .map(Accompaniment.ShownChord::figure)
                                    .toList())
                            ? OUTSIDE_CHORDS
                            : verdict.fault(0, true).isPresent() ? OUT_OF_TIME : null;
                    return new AccompanimentFit(reading, verdict, fault);
                })
                .max(Comparator.comparing((AccompanimentFit fit) -> fit.fault() != null)
                        .thenComparingDouble(fit -> fit.verdict().cost()));
    }

    /** Its first figure is made so many steps long, if it is near that. */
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

    /** A note ends with its chord at the latest. */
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

    /** Plays an example's chords through its own figures, on the instrument's player. */
    private Verdict judge(MeasuredPair pair, Phrase b, Key key) {
        List<Note> played = new ArrayList<>();
        double start = 0;
        for (int i = 0; i < pair.chords.size(); i++) {
            double millis = pair.stepMillis * pair.shown.get(i).figure().steps();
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
                        .map(answer -> ExpectedNote.of(played.get(answer.source()), answer))
                        .toList();
        return Judge.of(expected, b.notes(), PulseTuning.LOCK_SHARE);
    }
}
