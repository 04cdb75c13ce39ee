package likewise.player;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import likewise.midi.Midi;
import likewise.music.Note;
import likewise.music.ScaleMap;
import likewise.music.Window;
import likewise.pattern.Line;
import likewise.pattern.Pattern;
import likewise.pattern.Strand;
import org.jspecify.annotations.Nullable;

/** Plays a whole phrase through a pattern at once, for the library and the judge. Time 0 begins a window. */
public final class OfflinePlayer implements NoteSink<Pattern> {
    /** A note with no velocity is played mezzo forte. */
    public static final int USUAL_VELOCITY = 80;

    /**
     * One note that a line gave.
     *
     * @param source the index in the phrase of the note that it answers
     * @param level its velocity over that note's
     */
    public record Answer(int source, Line line, Note note, double level) {
        /** Returns the line as a strand, for a caller that has played strands. */
        public Strand strand() {
            return (Strand) line;
        }
    }

    private record Event(double millis, boolean down, int index) {}

    private final Clock clock = new Clock(new Bars());
    private final List<Note> phrase;
    private final double stepMillis;
    private final List<Answer> sounding = new ArrayList<>();
    private final List<Answer> answers = new ArrayList<>();

    /** Times in and out are milliseconds, of which so many make a step. */
    public OfflinePlayer(List<Note> phrase, double stepMillis, Window window) {
        this.phrase = phrase;
        this.stepMillis = stepMillis;
        clock.stepMillis = stepMillis;
        clock.bars.setWindow(window);
    }

    /** The counterpart as it sounds, by onset: answers that share a pitch strike it again, and it ends with the last of them. */
    public static List<Note> sound(Pattern pattern, List<Note> phrase, double stepMillis) {
        List<Note> notes = new ArrayList<>();
        Map<Integer, Integer> latest = new HashMap<>();
        for (Answer answer : new OfflinePlayer(phrase, stepMillis, Window.DEFAULT).play(pattern, null)) {
            Note note = answer.note;
            Integer index = latest.get(note.pitch());
            Note before = index == null ? null : notes.get(index);
            double end = Math.max(note.endMillis(), before == null ? 0 : before.endMillis());
            if (index != null && before != null) {
                boolean together = before.onsetMillis() == note.onsetMillis();
                notes.set(index, until(before, together ? end : Math.min(before.endMillis(), note.onsetMillis())));
                if (together) {
                    continue;
                }
            }
            latest.put(note.pitch(), notes.size());
            notes.add(until(note, end));
        }
        return notes.stream()
                .sorted(Comparator.comparingDouble(Note::onsetMillis).thenComparingInt(Note::pitch))
                .toList();
    }

    private static Note until(Note note, double endMillis) {
        return new Note(
                note.pitch(), note.onsetMillis(), Math.max(0, tenths(endMillis - note.onsetMillis())), note.velocity());
    }

    private static double tenths(double millis) {
        return Math.round(10 * millis) / 10.0;
    }

    /**
     * Each strand's answers by onset, overlaps and all.
     *
     * @param onBeat null for live playing. Otherwise the phrase is a score: this tells by its index which note is on a
     *     beat, and no chord has to be waited for.
     */
    public List<Answer> play(Pattern pattern, @Nullable IntPredicate onBeat) {
        clock.isScore = onBeat != null;
        clock.stepMillis = clock.isScore ? 1e6 : stepMillis;
        List<Event> events = new ArrayList<>();

        for (int i = 0; i < phrase.size(); i++) {
            Note note = phrase.get(i);
            events.add(new Event(tenths(note.onsetMillis()), true, i));
            events.add(new Event(Math.max(tenths(note.onsetMillis()) + 0.01, tenths(note.endMillis())), false, i));
        }
        events.sort(Comparator.comparingDouble(Event::millis).thenComparing(Event::down));
        PatternPlayer<Pattern> player =
                new PatternPlayer<>(clock, this, phrase.size() + 1, (pattern.isMapped ? 64 : 16) * (phrase.size() + 8));
        for (Event event : events) {
            playUntil(player, event.millis / stepMillis);
            if (onBeat != null && event.down) {
                clock.bars.changeMetre(clock.nearestStep() - (onBeat.test(event.index) ? 0 : 1), 4, 4);
            }
            if (event.down) {
                int noteOn = Midi.noteOn(0, phrase.get(event.index).pitch(), velocity(event.index));
                player.press(event.index, noteOn, ScaleMap.NONE, pattern, 0, pattern);
            } else {
                player.lift(event.index);
            }
        }
        playUntil(player, Double.MAX_VALUE);
        answers.sort(Comparator.comparingDouble(answer -> answer.note.onsetMillis()));
        return answers;
    }

    private int velocity(int index) {
        return phrase.get(index).velocity() == Note.NO_VELOCITY
                ? USUAL_VELOCITY
                : phrase.get(index).velocity();
    }

    private void playUntil(PatternPlayer<Pattern> player, double steps) {
        while (player.due() <= steps) {
            clock.steps = Math.max(clock.steps, player.due());
            player.playNext();
        }
        clock.steps = steps;
    }

    @Override
    public void strike(PlannedNote<Pattern> note) {
        Note struck = new Note(Midi.data1(note.noteOn), tenths(clock.steps * stepMillis), 0, Midi.data2(note.noteOn));
        sounding.add(
                new Answer((int) note.id, note.line, struck, (double) struck.velocity() / velocity((int) note.id)));
    }

    @Override
    public void release(PlannedNote<Pattern> note) {
        Answer begun = sounding.remove(IntStream.range(0, sounding.size())
                .filter(i -> sounding.get(i).source == note.id
                        && sounding.get(i).note.pitch() == Midi.data1(note.noteOn)
                        && (note.line.isMapped() || sounding.get(i).line.equals(note.line)))
                .findFirst()
                .orElseThrow());
        answers.add(new Answer(begun.source, begun.line, until(begun.note, clock.steps * stepMillis), begun.level));
    }
}
