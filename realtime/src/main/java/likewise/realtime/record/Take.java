package likewise.realtime.record;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import likewise.files.AtomicFile;
import likewise.midi.TempoMap;
import likewise.midi.TrackWriter;
import likewise.realtime.engine.events.EventSink;
import likewise.realtime.engine.events.EventType;

/** One recording: the tempo, the player and the counterpart as three tracks of a MIDI file. */
final class Take implements EventSink {
    private static final int TICKS_PER_QUARTER = 960;

    /** The share by which the tempo must change to get a tempo event. A followed clock wavers by less than this. */
    private static final double TEMPO_TOLERANCE = 0.002;

    final Path file;
    private final long startNanos;
    private final TempoMap tempoMap = new TempoMap(TICKS_PER_QUARTER);
    private final RecordedTrack tempos = new RecordedTrack(TrackWriter.TEMPO_TRACK);
    private final RecordedTrack player = new RecordedTrack("Player");
    private final RecordedTrack counterpart = new RecordedTrack("Counterpart");
    private final List<RecordedTrack> tracks = List.of(tempos, player, counterpart);
    private int microsPerQuarter;
    private long tick;

    /** The size of the file as it was last written, or -1 while the file cannot be trusted. */
    private long expectedFileSize = -1;

    Take(Path file, long startNanos, int microsPerQuarter) {
        this.file = file;
        this.startNanos = startNanos;
        setTempo(microsPerQuarter);
    }

    /** Returns whether events of a type go into the player's track or the counterpart's. */
    static boolean records(EventType type) {
        return type == EventType.PLAYER || type == EventType.COUNTERPART || type == EventType.ROLE;
    }

    @Override
    public void accept(long nanos, EventType type, int message) {
        tick = Math.max(tick, tempoMap.tickAt(nanos - startNanos));
        if (records(type)) {
            (type == EventType.COUNTERPART ? counterpart : player).add(tick, message);
        } else if (type == EventType.TEMPO && Math.abs(message - microsPerQuarter) > TEMPO_TOLERANCE * message) {
            setTempo(message);
        }
    }

    private void setTempo(int micros) {
        microsPerQuarter = micros;
        tempoMap.add(tick, micros);
        tempos.writer.tempo(tick, micros);
    }

    /**
     * Writes only what is new. The whole file is replaced only when a track has run out of room, or after a failure.
     */
    void save() {
        if (!appendInPlace()) {
            expectedFileSize = -1;
            List<byte[]> laidOut = new ArrayList<>();
            for (RecordedTrack track : tracks) {
                // A track's events start after the tracks before it, and after its own header of eight bytes.
                laidOut.add(
                        track.bytesWithRoom(TrackWriter.wholeFile(TICKS_PER_QUARTER, laidOut).length + 8L, tick + 1));
            }
            byte[] bytes = TrackWriter.wholeFile(TICKS_PER_QUARTER, laidOut);
            AtomicFile.write(file, bytes);
            expectedFileSize = bytes.length;
        }
    }

    private boolean appendInPlace() {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            boolean grown = channel.size() == expectedFileSize;
            for (RecordedTrack track : tracks) {
                grown = grown && track.appendInPlace(channel, tick + 1);
            }
            return grown;
        } catch (IOException e) {
            return false;
        }
    }

    /** Replaces the file with its final form, which has no spare room in it. */
    void finish() {
        AtomicFile.write(
                file,
                TrackWriter.wholeFile(
                        TICKS_PER_QUARTER,
                        tracks.stream()
                                .map(track -> track.finishedBytes(tick + 1))
                                .toList()));
    }
}
