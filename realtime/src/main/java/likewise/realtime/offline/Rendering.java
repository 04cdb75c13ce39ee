package likewise.realtime.offline;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.function.Consumer;
import likewise.analogy.Analogist;
import likewise.midi.Midi;
import likewise.midi.MidiFile;
import likewise.midi.TempoMap;
import likewise.midi.TrackWriter;
import likewise.music.Key;
import likewise.music.Pitch;
import likewise.realtime.desk.Desk;
import likewise.realtime.engine.Lane;
import likewise.realtime.engine.Wiring;
import likewise.realtime.library.Library;
import likewise.realtime.rack.Rack;
import likewise.realtime.sound.Sound;
import likewise.realtime.sound.WavFile;

/** What the instrument plays for a MIDI file, on that file's time line. */
public final class Rendering {
    /** Fine enough that every slot of the grid falls on a tick. */
    private static final int MIN_TICKS_PER_QUARTER = 96;

    private record Played(long nanos, Lane lane, int message) {}

    private final MidiFile input;
    private final Score score;
    private final List<Played> played = new ArrayList<>();

    /** Plays the file; {@code say} gets the desk's messages with their times. */
    public Rendering(
            MidiFile input, Analogist analogist, Library library, Rack rack, Wiring wiring, Consumer<String> say) {
        this(input, analogist, library, rack, wiring, OptionalLong.empty(), say);
    }

    /** With a time at which a window begins, for a file that was recorded with no click. */
    public Rendering(
            MidiFile input,
            Analogist analogist,
            Library library,
            Rack rack,
            Wiring wiring,
            OptionalLong downbeatNanos,
            Consumer<String> say) {
        this.input = input;
        score = new Score(input, wiring.window(), downbeatNanos);
        long[] now = {0};
        VirtualSession session = new VirtualSession(
                analogist,
                library,
                new Desk.Start(rack, wiring, Key.C_MAJOR),
                this::keep,
                text -> say.accept(String.format(
                        Locale.ROOT, "%d:%04.1f  %s", now[0] / 60_000_000_000L, now[0] % 60_000_000_000L / 1e9, text)));
        TempoMap map = input.tempoMap();
        int[] holders = new int[Midi.CHANNELS * Pitch.COUNT];
        for (MidiFile.Event event : input.events()) {
            now[0] = map.nanosAt(event.tick());
            score.playUntil(now[0], session);
            int message = event.message();
            // Tracks may overlap on one key, which then stays down until the last of them lets go.
            if (Midi.isNoteOn(message)) {
                holders[Midi.key(message)]++;
            } else if (Midi.isNoteOff(message) && holders[Midi.key(message)] > 0 && --holders[Midi.key(message)] > 0) {
                continue;
            }
            session.receive(now[0], 0, message);
        }
        session.engine().release(0);
        score.playUntil(Long.MAX_VALUE, session);
        session.finish();
    }

    private void keep(long nanos, Lane lane, int message) {
        if (lane == Lane.PLAYER || lane == Lane.COUNTERPART) {
            played.add(new Played(nanos, lane, message));
        }
    }

    public long counterpartNotes() {
        return played.stream()
                .filter(it -> it.lane() == Lane.COUNTERPART && Midi.isNoteOn(it.message()))
                .count();
    }

    /** A format 1 file: the input's tempo and signatures, the counterpart, and the player if asked. */
    public byte[] midi(boolean withPlayer) {
        int ticks = input.tempoMap().ticksPerQuarter();
        int finer = ticks >= MIN_TICKS_PER_QUARTER ? 1 : MIN_TICKS_PER_QUARTER;
        TempoMap map = new TempoMap(ticks * finer);
        TrackWriter conductor = new TrackWriter("Tempo");
        Deque<MidiFile.Signature> signatures = new ArrayDeque<>(input.signatures());
        for (TempoMap.Tempo tempo : input.tempoMap().tempos()) {
            if (score.reaches(tempo.tick())) {
                copySignatures(signatures, tempo.tick(), finer, conductor);
                map.add(tempo.tick() * finer, tempo.microsPerQuarter());
                conductor.tempo(tempo.tick() * finer, tempo.microsPerQuarter());
            }
        }
        copySignatures(signatures, input.lastTick(), finer, conductor);
        TrackWriter counterpart = new TrackWriter("Counterpart");
        TrackWriter player = new TrackWriter("Player");
        played.forEach(
                it -> (it.lane() == Lane.PLAYER ? player : counterpart).add(map.tickAt(it.nanos()), it.message()));
        return TrackWriter.file(
                map.ticksPerQuarter(),
                withPlayer ? List.of(conductor, counterpart, player) : List.of(conductor, counterpart));
    }

    private static void copySignatures(
            Deque<MidiFile.Signature> signatures, long upToTick, int finer, TrackWriter track) {
        while (!signatures.isEmpty() && signatures.element().tick() <= upToTick) {
            MidiFile.Signature signature = signatures.remove();
            track.signature(signature.tick() * finer, signature);
        }
    }

    /** Sounds the player and the counterpart into a WAV file. */
    public void writeWav(Path file, Sound sound) {
        WavFile.write(
                file,
                sound,
                played.isEmpty() ? 0 : played.get(played.size() - 1).nanos(),
                sink -> played.forEach(it -> sink.accept(it.nanos(), it.lane(), it.message())));
    }
}
