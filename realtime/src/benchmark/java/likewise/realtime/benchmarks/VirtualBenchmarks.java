package likewise.realtime.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.StringJoiner;
import likewise.analogy.Preset;
import likewise.midi.Midi;
import likewise.midi.MidiFile;
import likewise.midi.TrackWriter;
import likewise.music.Key;
import likewise.music.Note;
import likewise.music.Phrase;
import likewise.realtime.Performer;
import likewise.realtime.engine.events.EventType;
import likewise.realtime.engine.state.Wiring;
import likewise.realtime.engine.state.Zone;
import likewise.realtime.layers.LayerStack;
import likewise.realtime.layers.LoadedPreset;
import likewise.realtime.manager.ProgramManager;
import likewise.realtime.offline.Performance;
import likewise.realtime.offline.Rendering;
import likewise.realtime.offline.VirtualSession;
import likewise.transformation.CMajor;

/** What can be measured on a virtual clock, with random playing of ten notes a second. */
final class VirtualBenchmarks {
    private static final Wiring WIRING = Wiring.offline(Wiring.DEFAULT_CONTROLS, Zone.EVERYTHING);

    private VirtualBenchmarks() {}

    private static byte[] playing(int minutes) {
        Random random = new Random(1);
        List<MidiFile.Event> events = new ArrayList<>();
        for (long tick = 0; tick < minutes * 57_600L; tick += random.nextInt(192)) {
            int pitch = CMajor.pitch(28 + random.nextInt(21));
            events.add(new MidiFile.Event(tick, Midi.noteOn(0, pitch, 80)));
            events.add(new MidiFile.Event(tick + 30 + random.nextInt(400), Midi.noteOff(0, pitch)));
        }
        TrackWriter track = new TrackWriter("Playing");
        events.stream()
                .sorted(Comparator.comparingLong(MidiFile.Event::tick))
                .forEach(event -> track.add(event.tick(), event.message()));
        return TrackWriter.wholeFile(480, List.of(track.drain()));
    }

    /** From a file's bytes to a file's bytes. */
    static void render(Path folder) {
        for (String preset : List.of("third-up", "retrograde")) {
            LayerStack stack = LayerStack.EMPTY.withSelectedPreset(Performer.loaded(preset));
            double[] seconds = {Double.MAX_VALUE, Double.MAX_VALUE};
            List<byte[]> files = List.of(playing(12), playing(120));
            for (int round = 0; round < 10; round++) {
                long start = System.nanoTime();
                new Rendering(
                                new Performance(MidiFile.parse(files.get(round % 2), "in")),
                                Performer.ANALOGIST,
                                Performer.LIBRARY,
                                stack,
                                WIRING,
                                text -> {})
                        .writeMidi(folder.resolve("out.mid"), false);
                seconds[round % 2] = Math.min(seconds[round % 2], (System.nanoTime() - start) / 1e9);
            }
            Benchmarks.print(
                    "%-11s %.0f x real time; ten times the input takes %.1f x the time",
                    preset, 7200 / seconds[1], seconds[1] / seconds[0]);
        }
    }

    /** Two hours, with a capture or a change of preset every ten seconds. */
    static void memory() {
        VirtualSession session = new VirtualSession(
                Performer.ANALOGIST,
                Performer.LIBRARY,
                new ProgramManager.Start(LayerStack.EMPTY, WIRING, Key.C_MAJOR),
                (nanos, type, message) -> {},
                text -> {});
        MidiFile tenMinutes = MidiFile.parse(playing(10), "in");
        List<Preset> presets = Preset.shipped();
        StringJoiner megabytes = new StringJoiner(" ");
        int changes = 0;
        for (long part = 0; part < 12; part++) {
            for (MidiFile.Event event : tenMinutes.events()) {
                session.receive(
                        part * 600_000_000_000L + tenMinutes.tempoMap().nanosAt(event.tick()), 0, event.message());
                if (session.nanos() > changes * 10_000_000_000L) {
                    Preset preset = presets.get(changes++ % presets.size());
                    if (changes % 2 == 0) {
                        session.manager().choose(preset.name());
                    } else {
                        session.manager().captureCoach().teach(preset.examples().get(0));
                    }
                }
            }
            System.gc();
            megabytes.add(String.format(
                    Locale.ROOT,
                    "%.1f",
                    (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory()) / 1e6));
        }
        Benchmarks.print("live heap in MB after each ten minutes: %s", megabytes);
    }

    /** Sweeps the control while playing, between every two shipped presets, and counts what would be heard as a fault. */
    static void morph() {
        List<LoadedPreset> lessons =
                Preset.shippedNames().stream().map(Performer::loaded).toList();
        int[] counts = new int[3];
        for (LoadedPreset from : lessons) {
            for (LoadedPreset to : lessons) {
                Performer player = new Performer(
                        Performer.stack(null).withSelectedPreset(from).withMorphTarget(to), WIRING);
                int positions = 16;
                for (int i = 0; i < positions; i++) {
                    int value = i * 127 / (positions - 1);
                    player.at(24 * i, manager -> manager.setMorph(value)).note(60 + i * 5 % 12, 24 * i + 1, 24 * i + 2);
                }
                // This also fails on a stuck note.
                List<Performer.Sent> struck = player.sent(EventType.COUNTERPART).stream()
                        .filter(it -> Midi.isNoteOn(it.message()))
                        .toList();
                for (int i = 0; i < positions; i++) {
                    int position = i;
                    long voices = struck.stream()
                            .filter(it -> (int) it.step() / 24 == position)
                            .map(it -> Midi.data1(it.message()))
                            .distinct()
                            .count();
                    counts[0]++;
                    counts[1] += voices == 0 ? 1 : 0;
                    counts[2] += voices > Math.max(voices(from), voices(to)) ? 1 : 0;
                }
            }
        }
        Benchmarks.print(
                "%d notes: %d with no answer, %d with more voices than either preset has, none stuck",
                counts[0], counts[1], counts[2]);
    }

    private static int voices(LoadedPreset loaded) {
        return (int) loaded.analogy().answer(Phrase.melody(125, 60), Key.C_MAJOR).stream()
                .map(Note::pitch)
                .distinct()
                .count();
    }
}
