package likewise.player;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import likewise.midi.Midi;
import likewise.music.Note;
import likewise.music.Phrase;
import likewise.music.Pitch;
import likewise.music.Roll;
import likewise.music.ScaleMap;
import likewise.pattern.Pattern;
import likewise.pattern.Plan;

/** Answers a whole phrase at once, as the instrument would note by note. Time 0 begins a window. */
public final class Answers {

    private Answers() {}

    /** The counterpart's notes by onset, for a figure. */
    public static List<Note> of(List<Note> phrase, Pattern figure, double stepMillis) {
        Collector collector = new Collector(stepMillis);
        PatternPlayer<Pattern> player = new PatternPlayer<>(collector, 2 * Phrase.MAX_NOTES);
        record Event(double steps, boolean down, int index) {}
        List<Event> events = new ArrayList<>();
        for (int i = 0; i < phrase.size(); i++) {
            Note note = phrase.get(i);
            events.add(new Event(note.onsetMillis() / stepMillis, true, i));
            // A release goes before an onset at the same moment, unless it is that note's own.
            events.add(new Event((note.endMillis() + (note.lengthMillis() > 0 ? -1e-3 : 1e-3)) / stepMillis, false, i));
        }
        events.sort(Comparator.comparingDouble(Event::steps));
        for (Event event : events) {
            collector.playUntil(player, event.steps());
            Note note = phrase.get(event.index());
            if (event.down()) {
                player.press(
                        event.index(), Midi.noteOn(0, note.pitch(), velocity(note)), ScaleMap.NONE, figure, 0, figure);
            } else {
                player.lift(event.index());
            }
        }
        collector.playUntil(player, Double.MAX_VALUE);
        return collector.notes();
    }

    /** The counterpart's notes by onset, for a plan. */
    public static List<Note> of(List<Note> phrase, Plan plan, double level, double stepMillis) {
        List<Note> notes = new ArrayList<>();
        double slotMillis = stepMillis / Plan.SLOTS_PER_STEP;
        for (Note note : phrase) {
            int velocity = (int) Math.max(1, Math.min(127, Math.round(level * velocity(note))));
            for (int pitch : plan.atOnce(note.pitch())) {
                notes.add(new Note(pitch, note.onsetMillis(), note.lengthMillis(), velocity));
            }
            for (Plan.Part part : tied(plan, note, stepMillis)) {
                notes.add(new Note(
                        part.pitch(), part.from() * slotMillis, (part.to() - part.from()) * slotMillis, velocity));
            }
        }
        return sorted(notes);
    }

    /** The parts of every step that a note covers, with those that touch joined. */
    private static List<Plan.Part> tied(Plan plan, Note note, double stepMillis) {
        List<Plan.Part> parts = new ArrayList<>();
        int first = (int) Math.round(note.onsetMillis() / stepMillis);
        for (int step = first; step < Math.max(first + 1L, Math.round(note.endMillis() / stepMillis)); step++) {
            int window = step / Roll.STEPS * Plan.SLOTS_PER_WINDOW;
            for (Plan.Part part : plan.parts(note.pitch(), step % Roll.STEPS)) {
                parts.add(new Plan.Part(part.pitch(), window + part.from(), window + part.to(), part.strand()));
            }
        }
        parts.sort(Comparator.comparingInt(Plan.Part::pitch)
                .thenComparingInt(Plan.Part::strand)
                .thenComparingInt(Plan.Part::from));
        List<Plan.Part> joined = new ArrayList<>();
        for (Plan.Part part : parts) {
            Plan.Part last = joined.isEmpty() ? null : joined.get(joined.size() - 1);
            if (last != null
                    && last.pitch() == part.pitch()
                    && last.strand() == part.strand()
                    && last.to() == part.from()) {
                joined.set(joined.size() - 1, new Plan.Part(part.pitch(), last.from(), part.to(), part.strand()));
            } else {
                joined.add(part);
            }
        }
        return joined;
    }

    /** A note with no velocity is played mezzo forte. */
    private static int velocity(Note note) {
        return note.velocity() == Note.NO_VELOCITY ? 80 : note.velocity();
    }

    private static List<Note> sorted(List<Note> notes) {
        return notes.stream()
                .sorted(Comparator.comparingDouble(Note::onsetMillis).thenComparingInt(Note::pitch))
                .toList();
    }

    /** Notes that share a pitch strike it again, and it ends with the last of them. */
    private static final class Collector implements NoteSink<Pattern> {
        private final double stepMillis;
        private final List<Note> ended = new ArrayList<>();
        private final Map<Integer, Note> sounding = new HashMap<>();
        private final int[] holders = new int[Pitch.COUNT];
        private double millis;

        Collector(double stepMillis) {
            this.stepMillis = stepMillis;
        }

        void playUntil(PatternPlayer<Pattern> player, double steps) {
            while (player.due() < steps) {
                setTime(player, player.due());
                player.playNext();
            }
            setTime(player, steps);
        }

        private void setTime(PatternPlayer<Pattern> player, double steps) {
            millis = Math.max(millis, Math.round(10 * steps * stepMillis) / 10.0);
            player.setTime(steps, stepMillis);
        }

        @Override
        public void strike(Pattern figure, long key, int noteOn, boolean whole) {
            int pitch = Midi.data1(noteOn);
            Note before = sounding.get(pitch);
            holders[pitch]++;
            if (before == null || before.onsetMillis() < millis) {
                end(pitch);
                sounding.put(pitch, new Note(pitch, millis, 0, Midi.data2(noteOn)));
            }
        }

        @Override
        public void release(Pattern figure, long key, int noteOn) {
            if (--holders[Midi.data1(noteOn)] == 0) {
                end(Midi.data1(noteOn));
            }
        }

        private void end(int pitch) {
            Note note = sounding.remove(pitch);
            if (note != null) {
                ended.add(new Note(pitch, note.onsetMillis(), millis - note.onsetMillis(), note.velocity()));
            }
        }

        List<Note> notes() {
            return sorted(ended);
        }
    }
}
