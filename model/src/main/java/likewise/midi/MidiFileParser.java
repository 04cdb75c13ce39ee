package likewise.midi;

import java.nio.ByteBuffer;
import java.util.concurrent.TimeUnit;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import likewise.LikewiseException;

/**
 * Finds a MIDI file's tracks, as leniently as other programs that play such files do, and puts them on one time line.
 */
final class MidiFileParser {
    private static final int HEADER = 0x4D546864; // MThd
    private static final int TRACK = 0x4D54726B; // MTrk
    private static final int RIFF = 0x52494646;
    /** How far into a file its header may start, which leaves room for a MacBinary header or the like. */
    private static final int MAX_PREFIX_BYTES = 1024;
    /** The resolution that a file timed in SMPTE frames is converted to. */
    private static final int SMPTE_TICKS_PER_QUARTER = 960;

    private final ByteBuffer file;
    private final String source;
    private final TrackCollector tracks;

    MidiFileParser(byte[] bytes, String source) {
        this.file = ByteBuffer.wrap(bytes);
        this.source = source;
        this.tracks = new TrackCollector(bytes);
    }

    MidiFile parse() {
        int size = file.limit();
        int header = findTag(HEADER, 0, hasTagAt(RIFF, 0) ? size : MAX_PREFIX_BYTES);
        if (header + 14 > size || file.getInt(header + 4) < 6 || file.getInt(header + 4) > size) {
            throw new LikewiseException(source + (size == 0 ? " is empty" : " is not a MIDI file")
                    + ". Export the music as a Standard MIDI File (.mid).");
        }
        boolean isFormat2 = file.getShort(header + 8) == 2;

        long startTick = 0;
        int offset = header + 8 + file.getInt(header + 4);
        while (offset + 8 <= size) {
            if (hasTagAt(TRACK, offset)) {
                int end = hasTrustworthyLength(offset) ? (int) declaredEnd(offset) : findTag(TRACK, offset + 8, size);
                if (isFormat2) {
                    tracks.resetTempo(startTick);
                }
                long endTick = tracks.read(offset + 8, end, startTick);
                startTick = isFormat2 ? endTick : 0;
                if (tracks.count() > MidiFile.MAX_TRACKS) {
                    throw new LikewiseException(
                            source + " is over the limit of " + MidiFile.MAX_TRACKS + " tracks. Export fewer.");
                }
                offset = end;
            } else {
                offset = looksLikeChunk(offset) && hasTrustworthyLength(offset)
                        ? (int) declaredEnd(offset)
                        : findTag(TRACK, offset + 1, size);
            }
        }
        if (tracks.count() == 0) {
            throw damaged("it has no tracks");
        }
        return merge(file.getShort(header + 12), tracks.count() < file.getShort(header + 10));
    }

    private MidiFile merge(short division, boolean tracksMissing) {
        int frames = -(division >> 8);
        double ticksPerSecond = (frames == 29 ? 30_000 / 1001.0 : frames) * (division & 0xFF);
        if (division == 0 || (division < 0 && ticksPerSecond == 0)) {
            throw damaged("its time division is zero");
        }
        TempoMap map = new TempoMap(division > 0 ? division : SMPTE_TICKS_PER_QUARTER);
        LongUnaryOperator toTick =
                division > 0 ? tick -> tick : tick -> map.tickAt(Math.round(tick * 1e9 / ticksPerSecond));
        MidiFile result = tracks.merge(map, toTick, tracksMissing);
        if (result.lastTick() < 0
                || result.lastTick() / map.ticksPerQuarter() > MidiFile.MAX_QUARTERS
                || map.nanosAt(result.lastTick()) > TimeUnit.HOURS.toNanos(MidiFile.MAX_HOURS)) {
            throw new LikewiseException(source + " is over the limit of " + MidiFile.MAX_HOURS + " hours or "
                    + MidiFile.MAX_QUARTERS + " quarter notes. Split it into shorter files.");
        }
        return result;
    }

    private LikewiseException damaged(String how) {
        return new LikewiseException(source + " is a damaged MIDI file: " + how + ". Export it again.");
    }

    private long declaredEnd(int chunk) {
        return chunk + 8 + Integer.toUnsignedLong(file.getInt(chunk + 4));
    }

    /** Returns whether a chunk's stated length can be trusted: the file ends there, or another chunk starts. */
    private boolean hasTrustworthyLength(int chunk) {
        long end = declaredEnd(chunk);
        return end == file.limit() || (end < file.limit() && looksLikeChunk((int) end));
    }

    private boolean looksLikeChunk(int offset) {
        return offset + 8 <= file.limit()
                && IntStream.range(offset, offset + 4).allMatch(i -> file.get(i) >= ' ' && file.get(i) <= '~')
                && (hasTagAt(TRACK, offset) || declaredEnd(offset) <= file.limit());
    }

    private boolean hasTagAt(int tag, int offset) {
        return offset + 4 <= file.limit() && file.getInt(offset) == tag;
    }

    /**
     * Returns the first offset from {@code from} and below {@code to} that holds a tag, or else the length of the file.
     */
    private int findTag(int tag, int from, int to) {
        for (int offset = from; offset < to; offset++) {
            if (hasTagAt(tag, offset)) {
                return offset;
            }
        }
        return file.limit();
    }
}
