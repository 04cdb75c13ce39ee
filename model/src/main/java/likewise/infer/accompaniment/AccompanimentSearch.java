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
    private static final String MISFIT =
            "As an accompaniment, too many of its notes lie outside their chords. Change chords in B where A does, and hold each in A with its bass lowest";
    private static final String OUT_OF_TIME =
            "As an accompaniment, it keeps no steady pulse. Play it again at one tempo";

    /** One example, measured. Its step is so long in B. */
    private record Take(
            List<BlockChord> chords, List<Accompaniment.ShownChord> shown, double stepMillis, boolean locked) {}

    private final VoicingGae model;

    public AccompanimentSearch(VoicingGae model) {
        this.model = model;
    }

    /** Nothing, unless every A is chords and every B has several strokes for each. */
    public Optional<AccompanimentFit> read(List<PhrasePair> pairs, Key key, double stepMillis) {
        List<Take> takes = new ArrayList<>();
        for (PhrasePair pair : pairs) {
            List<BlockChord> chords = BlockChord.of(pair, key);
            List<Stroke> strokes = Stroke.of(pair.b().notes());
            Optional<ChordSpans.Laid> laid =
                    chords.isEmpty() || strokes.size() < AccompanimentTuning.STROKES_PER_CHORD * chords.size()
                            ? Optional.empty()
                            : ChordSpans.lay(chords, strokes, stepMillis);
            if (laid.isEmpty()) {
                return Optional.empty();
            }
            takes.add(measure(
                    chords,
                    strokes,
                    laid.get(),
                    takes.isEmpty() ? 0 : takes.get(0).shown.get(0).figure().steps()));
        }
        List<Accompaniment.Section> sections = takes.stream()
                .map(take -> new Accompaniment.Section(take.shown))
                .toList();
        AccompanimentReading reading =
                new AccompanimentReading(key, Accompaniment.of(model, sections, key, takes.get(0).locked));
        return IntStream.range(0, takes.size())
                .mapToObj(i -> {
                    Verdict verdict = judge(takes.get(i), pairs.get(i).b(), key);
                    String fault = !ChordFit.holds(takes.get(i).shown.stream()
                                    .map(Accompaniment.ShownChord::figure)
                                    .toList())
                            ? MISFIT
                            : verdict.fault(0, true).isPresent() ? OUT_OF_TIME : null;
                    return new AccompanimentFit(reading, verdict, fault);
                })
                .max(Comparator.comparing((AccompanimentFit fit) -> fit.fault() != null)
                        .thenComparingDouble(fit -> fit.verdict().cost()));
    }

    /** Its first figure is made so many steps long, if it is near that. */
    private static Take measure(
            List<BlockChord> chords, List<Stroke> strokes, ChordSpans.Laid laid, double firstSteps) {
        List<ChordSpans.Span> spans = laid.last().all();
        double stretch = firstSteps / (laid.pulses().steps() * spans.get(0).count());
        StrokeGrid pulses = Math.abs(Math.log(stretch)) < Math.log(AccompanimentTuning.SAME_FIGURE)
                ? laid.pulses().stretched(stretch)
                : laid.pulses();
        List<Accompaniment.ShownChord> shown = IntStream.range(0, chords.size())
                .mapToObj(i -> new Accompaniment.ShownChord(
                        figure(chords.get(i), strokes, pulses, spans.get(i)),
                        chords.get(i).keys().stream().map(Note::pitch).toList()))
                .toList();
        return new Take(chords, shown, pulses.stepMillis(), pulses.locked());
    }

    /** A note ends with its chord at the latest. */
    private static ChordFigure figure(BlockChord chord, List<Stroke> strokes, StrokeGrid pulses, ChordSpans.Span span) {
        double steps = pulses.steps() * span.count();
        List<ChordFigure.Tone> tones = new ArrayList<>();
        for (int count = 0; count < span.count(); count++) {
            List<Note> notes =
                    strokes
                            .subList(pulses.firstFrom(span.from() + count), pulses.firstFrom(span.from() + count + 1))
                            .stream()
                            .flatMap(stroke -> stroke.notes().stream())
                            .toList();
            double onset = pulses.time(count);
            for (Note note : notes) {
                double first = notes.get(0).onsetMillis();
                double lag = notes.get(notes.size() - 1).onsetMillis() - first < AccompanimentTuning.ROLL_MILLIS
                        ? 0
                        : (note.onsetMillis() - first) / pulses.stepMillis();
                double length = Math.max(
                        AccompanimentTuning.SHORTEST_STEPS,
                        Math.min(note.lengthMillis() / pulses.stepMillis(), steps - onset - lag));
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
    private Verdict judge(Take take, Phrase b, Key key) {
        List<Note> played = new ArrayList<>();
        double start = 0;
        for (int i = 0; i < take.chords.size(); i++) {
            double millis = take.stepMillis * take.shown.get(i).figure().steps();
            for (Note note : take.chords.get(i).keys()) {
                played.add(new Note(note.pitch(), Math.max(0, start - 0.5), millis - 1, note.velocity()));
            }
            start += millis;
        }
        Pattern pattern = Accompaniment.of(model, List.of(new Accompaniment.Section(take.shown)), key, take.locked)
                .compile(pitch -> true);
        List<ExpectedNote> expected = new OfflinePlayer(played, take.stepMillis, Window.DEFAULT)
                .play(pattern, index -> true).stream()
                        .map(answer -> ExpectedNote.of(played.get(answer.source()), answer))
                        .toList();
        return Judge.of(expected, b.notes(), PulseTuning.LOCK_SHARE);
    }
}
