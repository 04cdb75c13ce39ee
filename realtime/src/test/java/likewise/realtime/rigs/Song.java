package likewise.realtime.rigs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import likewise.midi.Midi;

/** What a DAW plays in a test. Times are in quarter notes. */
public final class Song {
    /** From a bar on. The tempo counts quarter notes. */
    public record Part(int bar, double bpm, int count, int unit) {
        public double barQuarters() {
            return 4.0 * count / unit;
        }
    }

    /** A key from its press to its release. */
    public record Note(int pitch, double from, double to) {}

    /** Any other short message. */
    public record Message(double at, int bytes) {}

    private final List<Part> parts;
    private final List<Message> messages = new ArrayList<>();
    private final List<Note> notes = new ArrayList<>();
    private double loopFrom;
    private double loopTo = 4;

    public Song(Part... parts) {
        this.parts = List.of(parts);
    }

    public Song chord(double from, double to, int... pitches) {
        for (int pitch : pitches) {
            notes.add(new Note(pitch, from, to));
        }
        return this;
    }

    /** Notes of one length that rise by semitones. */
    public Song run(int pitch, double from, double length, int count) {
        for (int i = 0; i < count; i++) {
            chord(from + i * length, from + (i + 1) * length, pitch + i);
        }
        return this;
    }

    public Song send(double at, int message) {
        messages.add(new Message(at, message));
        return this;
    }

    /** A hold of the capture pedal. */
    public Song pedal(double from, double to) {
        return send(from, Midi.control(0, Midi.SOSTENUTO, 127)).send(to, Midi.control(0, Midi.SOSTENUTO, 0));
    }

    public Song melody(double from, double length, int... pitches) {
        for (int i = 0; i < pitches.length; i++) {
            chord(from + i * length, from + (i + 0.9) * length, pitches[i]);
        }
        return this;
    }

    /** All of it in order. At one time, releases come first and presses last. */
    public List<Message> messages() {
        return Stream.of(
                        notes.stream().map(note -> new Message(note.to, Midi.noteOff(0, note.pitch))),
                        messages.stream(),
                        notes.stream().map(note -> new Message(note.from, Midi.noteOn(0, note.pitch, 90))))
                .flatMap(each -> each)
                .sorted(Comparator.comparingDouble(Message::at))
                .toList();
    }

    /** The range that goes round if the DAW is told to loop. */
    public Song loop(double from, double to) {
        loopFrom = from;
        loopTo = to;
        return this;
    }

    public double loopFrom() {
        return loopFrom;
    }

    public double loopTo() {
        return loopTo;
    }

    public List<Part> parts() {
        return parts;
    }

    public List<Note> notes() {
        return List.copyOf(notes);
    }

    public double start(Part part) {
        int index = parts.indexOf(part);
        if (index == 0) {
            return 0;
        }
        Part before = parts.get(index - 1);
        return start(before) + (part.bar() - before.bar()) * before.barQuarters();
    }

    public Part partAt(double quarters) {
        return parts.stream().filter(part -> start(part) <= quarters).reduce(parts.get(0), (earlier, later) -> later);
    }

    public double seconds(double quarters) {
        double seconds = 0;
        for (int i = 0; i < parts.size() && start(parts.get(i)) < quarters; i++) {
            double end = i + 1 < parts.size() ? Math.min(quarters, start(parts.get(i + 1))) : quarters;
            seconds += (end - start(parts.get(i))) * 60 / parts.get(i).bpm();
        }
        return seconds;
    }

    public double quarters(double seconds) {
        Part part = parts.stream()
                .filter(it -> seconds(start(it)) <= seconds)
                .reduce(parts.get(0), (earlier, later) -> later);
        return start(part) + (seconds - seconds(start(part))) * part.bpm() / 60;
    }

    /** The sixteenth that is nearest to a time, like "4.25". If it is further than some milliseconds, like "4.25(+21 ms)". */
    public String place(double seconds, double slackMillis) {
        double quarters = Math.rint(4 * quarters(seconds)) / 4;
        double millis = 1000 * (seconds - seconds(quarters));
        return Double.toString(quarters).replaceFirst("\\.0$", "")
                + (Math.abs(millis) > slackMillis ? String.format(Locale.ROOT, "(%+d ms)", Math.round(millis)) : "");
    }
}
