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

/**
 * Plays a whole phrase through a pattern at once, for the library, the judge and the page's drawings. A window begins
 * at time 0.
 */
public final class OfflinePlayer implements NoteSink<Pattern> {
    /** A note with no velocity is played mezzo forte. */
    public static final int USUAL_VELOCITY = 80;

    /**
     * One note that a line gave.
     *
     * @param sourceIndex the index in the phrase of the note that it answers
     * @param level its velocity over that note's
     */
    public record Answer(int sourceIndex, Line line, Note note, double level) {
        /** Returns the line as a strand, for a caller that has played strands. */
        public Strand strand() {
            return (Strand) line;
        }
    }

    private record Event(double millis, boolean down, int index) {}

    private final PlayerClock clock = new PlayerClock(new BarLines());
    private final List<Note> phrase;
    private final double stepMillis;
    private final List<Answer> sounding = new ArrayList<>();
    private final List<Answer> answers = new ArrayList<>();

    /**
     * Makes a player for one phrase. The times of the phrase and of its answers are milliseconds, and
     * {@code stepMillis} gives the tempo.
     */
    public OfflinePlayer(List<Note> phrase, double stepMillis, Window window) {
        this.phrase = phrase;
        this.stepMillis = stepMillis;
        clock.stepMillis = stepMillis;
        clock.bars.setWindow(window);
    }

    /**
     * Returns the counterpart as it would be heard, in order of onset. Where answers overlap on one pitch, each strikes
     * the pitch again, and it ends with the last of them.
     */
    public static List<Note> counterpart(Pattern pattern, List<Note> phrase, double stepMillis) {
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

    /** Rounds a time to a tenth of a millisecond. */
    private static double tenths(double millis) {
        return Math.round(10 * millis) / 10.0;
    }

    /**
     * Returns every line's answers in order of onset, including those that overlap.
     *
     * @param onBeat null to treat the phrase as live playing. Otherwise the phrase is a score, in which no chord has to
     *     be waited for, and this tells by a note's index whether that note is on a beat.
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
            clock.nowSteps = Math.max(clock.nowSteps, player.due());
            player.playNext();
        }
        clock.nowSteps = steps;
    }

    @Override
    public void strike(PlannedNote<Pattern> note) {
        Note struck =
                new Note(Midi.data1(note.noteOn), tenths(clock.nowSteps * stepMillis), 0, Midi.data2(note.noteOn));
        sounding.add(
                new Answer((int) note.id, note.line, struck, (double) struck.velocity() / velocity((int) note.id)));
    }

    @Override
    public void release(PlannedNote<Pattern> note) {
        Answer begun = sounding.remove(IntStream.range(0, sounding.size())
                .filter(i -> sounding.get(i).sourceIndex == note.id
                        && sounding.get(i).note.pitch() == Midi.data1(note.noteOn)
                        && (note.line.isMapped() || sounding.get(i).line.equals(note.line)))
                .findFirst()
                .orElseThrow());
        answers.add(
                new Answer(begun.sourceIndex, begun.line, until(begun.note, clock.nowSteps * stepMillis), begun.level));
    }
}
