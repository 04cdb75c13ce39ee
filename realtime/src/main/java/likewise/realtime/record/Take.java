package likewise.realtime.record;

import java.nio.file.Path;
import java.util.List;
import likewise.files.AtomicFile;
import likewise.midi.Midi;
import likewise.midi.TempoMap;
import likewise.midi.TrackWriter;
import likewise.realtime.engine.events.EventSink;
import likewise.realtime.engine.events.EventType;

/** One recording: the tempo, the player and the counterpart as three tracks of a MIDI file. */
final class Take implements EventSink {
    private static final int TICKS_PER_QUARTER = 960;
    /** A followed clock wavers by less than this, which is not worth a tempo event. */
    private static final double TEMPO_TOLERANCE = 0.002;

    private static final class Part {
        final TrackWriter track;
        final boolean[] sounding = new boolean[Midi.NOTES];

        Part(String name) {
            track = new TrackWriter(name);
        }

        void add(long tick, int message) {
            if (Midi.isNoteOn(message) || Midi.isNoteOff(message)) {
                if (!Midi.isNoteOn(message) && !sounding[Midi.noteIndex(message)]) {
                    return;
                }
                sounding[Midi.noteIndex(message)] = Midi.isNoteOn(message);
            }
            track.add(tick, message);
        }

        /** A copy in which the notes that sound are ended, so that the file is whole whenever it is the last. */
        TrackWriter ended(long tick) {
            TrackWriter copy = track.copy();
            for (int note = 0; note < sounding.length; note++) {
                if (sounding[note]) {
                    copy.add(tick, Midi.noteOff(note >> 7, note & 0x7F));
                }
            }
            return copy;
        }
    }

    private final Path file;
    private final long startNanos;
    private final TempoMap tempoMap = new TempoMap(TICKS_PER_QUARTER);
    private final TrackWriter tempos = new TrackWriter("Tempo");
    private final Part player = new Part("Player");
    private final Part counterpart = new Part("Counterpart");
    private int microsPerQuarter;
    private long tick;

    Take(Path file, long startNanos, int microsPerQuarter) {
        this.file = file;
        this.startNanos = startNanos;
        setTempo(microsPerQuarter);
    }

    Path file() {
        return file;
    }

    @Override
    public void accept(long nanos, EventType type, int message) {
        tick = Math.max(tick, tempoMap.tickAt(nanos - startNanos));
        if (type == EventType.PLAYER || type == EventType.COUNTERPART) {
            (type == EventType.PLAYER ? player : counterpart).add(tick, message);
        } else if (type == EventType.TEMPO && Math.abs(message - microsPerQuarter) > TEMPO_TOLERANCE * message) {
            setTempo(message);
        }
    }

    private void setTempo(int micros) {
        microsPerQuarter = micros;
        tempoMap.add(tick, micros);
        tempos.tempo(tick, micros);
    }

    void save() {
        AtomicFile.write(
                file,
                TrackWriter.file(
                        TICKS_PER_QUARTER, List.of(tempos, player.ended(tick + 1), counterpart.ended(tick + 1))));
    }
}
