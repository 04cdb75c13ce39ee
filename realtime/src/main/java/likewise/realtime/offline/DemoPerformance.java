package likewise.realtime.offline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import likewise.midi.Midi;
import likewise.midi.MidiFile;
import likewise.midi.TrackWriter;
import likewise.music.Key;
import likewise.music.Pitch;
import likewise.music.Roll;
import likewise.realtime.engine.state.Zone;

/** A short performance, written for the demo: six captures with the pedal, each followed by playing. */
public final class DemoPerformance {
    public static final Key KEY = Key.parse("D");

    /** Only channel 1 is answered. Channel 2 has a tune that is not. */
    public static final Zone ZONE = new Zone(1, 0, Pitch.COUNT - 1, false, null);

    private static final int TICKS_PER_STEP = 120;
    private static final int MICROS_PER_QUARTER = 560_000;

    private final List<MidiFile.Event> events = new ArrayList<>();
    private double step;

    private DemoPerformance() {}

    public static MidiFile create() {
        DemoPerformance demo = new DemoPerformance();
        demo.hold("D4:2 E4:2 F#4:2 A4:2");
        demo.hold("F#4:2 G4:2 A4:2 C#5:2");
        demo.play("A4:3 B4 A4:2 F#4:2 G4:2 E4:2 F#4:4 D4 E4 F#4 G4 A4:2 B4:2 E4:4 D4:4");
        demo.hold("D4:2 F#4:2 G4:2 B4:2");
        demo.hold("B5:2 G5:2 F#5:2 D5:2");
        demo.play("D4 E4 F#4:2 A4:4 -:8 B3 C#4 D4:2 G4:4 -:8 A3:2 C#4:2 E4:2 D4:2 -:8");
        demo.hold("A4:2 G4:2 F#4:2 D4:2");
        demo.hold("A3:4 G3:4 F#3:4 D3:4");
        demo.play("D5:2 A4:2 B4 A4 G4 F#4 G4:2 B4:2 E5 D5 C#5 B4 A4:2 C#5:2 E5:2 C#5:2 D5:8");
        demo.hold("D3+F#3+A3:4 D3+G3+B3:8 C#3+E3+A3:4");
        demo.hold("D3 A3 F#3 A3 D3 B3 G3 B3 D3 B3 G3 B3 C#3 A3 E3 A3");
        demo.play("D4+F#4+A4:8 B3+D4+F#4:8 B3+E4+G4:8 A3+C#4+E4+G4:12 A3+D4+F#4:8");
        demo.hold("A4:4 F#4:6 B4:4 E4:8");
        demo.hold("A4:.5 B4:.5 A4:3 F#4:.5 G4:.5 F#4:5 B4:.5 C#5:.5 B4:3 E4:.5 F#4:.5 E4:7");
        demo.play("F#5:6 E5:2 D5:4 B4:4 C#5:4 E5:4 D5:8");
        demo.hold("D3+F#3+A3:8 B2+D3+F#3:8 A2+C#3+E3:8");
        demo.hold("D2+A3+F#4:2 A2:2 D3+D4:2 A3:2 B1+B3+F#4:2 F#2:2 B2+D4:2 B3:2 A1+A3+E4:2 E2:2 A2+C#4:2 A3:2");
        demo.play(
                "D3+F#3+A3:8 C#3+E3+A3:8 B2+D3+F#3+A3:8 G2+B2+D3:8 E3+G3+B3:8 A2+D3+E3:4 A2+C#3+E3+G3:4 D3+F#3+A3:9",
                "F#5:6 G5:2 A5:4 E5:4 D5:6 F#5:2 B5:8 G5:3 F#5 E5:2 B4:2 D5:4 C#5:2 E5:2 D5:12");
        demo.events.sort(Comparator.comparingLong(MidiFile.Event::tick));
        TrackWriter track = new TrackWriter("");
        track.tempo(0, MICROS_PER_QUARTER);
        demo.events.forEach(event -> track.add(event.tick(), event.message()));
        return MidiFile.parse(TrackWriter.wholeFile(4 * TICKS_PER_STEP, List.of(track.drain())), "The demo");
    }

    /** Plays a phrase under the capture pedal. */
    private void hold(String notes) {
        step += 2;
        events.add(new MidiFile.Event(tick(step - 1), Midi.control(0, Midi.SOSTENUTO, 127)));
        notes(0, notes);
        events.add(new MidiFile.Event(tick(step), Midi.control(0, Midi.SOSTENUTO, 0)));
        step += 2;
    }

    /** Plays some parts together from the start of the next window, each on a channel of its own. */
    private void play(String... parts) {
        double start = Math.ceil(step / Roll.STEPS) * Roll.STEPS;
        for (int channel = 0; channel < parts.length; channel++) {
            step = start;
            notes(channel, parts[channel]);
        }
    }

    /**
     * Plays notes that are written as in "D4:2 D3+F#3 -:8". A word is a note, a chord joined by "+", or "-" for a rest.
     * Its length in steps follows a colon, and is otherwise 1.
     */
    private void notes(int channel, String words) {
        for (String word : words.split(" ", -1)) {
            String[] parts = word.split(":", -1);
            double steps = parts.length > 1 ? Double.parseDouble(parts[1]) : 1;
            for (String name : parts[0].equals("-") ? new String[0] : parts[0].split("\\+", -1)) {
                int pitch = Pitch.parse(name);
                events.add(new MidiFile.Event(tick(step), Midi.noteOn(channel, pitch, step % 4 == 0 ? 92 : 82)));
                events.add(new MidiFile.Event(tick(step + steps) - 12, Midi.noteOff(channel, pitch)));
            }
            step += steps;
        }
    }

    private static long tick(double steps) {
        return Math.round(steps * TICKS_PER_STEP);
    }
}
