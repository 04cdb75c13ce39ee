package likewise.midi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.LongUnaryOperator;
import likewise.files.Text;

/** Collects the events, tempos and signatures of a file's tracks as they are parsed, one track after another. */
final class TrackCollector implements TrackParser.Listener {
    private final Track.Source source;
    private final List<Track> tracks = new ArrayList<>();

    /**
     * Each distinct combination of port number and device name. Its index here is the port of the tracks that have it.
     */
    private final List<String> routes = new ArrayList<>();

    /** The changes of tempo. Each event's message is not MIDI, but a tempo in microseconds per quarter note. */
    private final List<MidiFile.Event> tempos = new ArrayList<>();

    private final List<MidiFile.Signature> signatures = new ArrayList<>();
    private boolean cutShort;

    TrackCollector(byte[] bytes) {
        source = new Track.Source(bytes);
    }

    int count() {
        return tracks.size();
    }

    /** Reads the track between two offsets of the file, and returns the tick at which it ends. */
    long read(int from, int to, long startTick) {
        Track track = new Track(source, from, to, startTick);
        tracks.add(track);
        TrackParser parser = new TrackParser(source.bytes, from, to);
        long end = parser.parse(startTick, this);
        cutShort |= parser.cutShort();
        String route = Arrays.toString(track.portNumber == null ? new byte[1] : track.portNumber)
                + Arrays.toString(track.deviceName);
        if (!routes.contains(route) && routes.size() < MidiFile.MAX_PORTS) {
            routes.add(route);
        }
        track.port = Math.floorMod(routes.indexOf(route), MidiFile.MAX_PORTS);
        return end;
    }

    /** Returns to the default tempo at a tick, since each track of a format 2 file is a piece with its own tempo. */
    void resetTempo(long tick) {
        tempos.add(new MidiFile.Event(tick, TempoMap.DEFAULT_MICROS_PER_QUARTER));
    }

    private Track currentTrack() {
        return tracks.get(tracks.size() - 1);
    }

    @Override
    public void channelMessage(long tick, int message) {
        source.events.add(tick, message, tracks.size() - 1);
        currentTrack().noteChannels |= Midi.isNoteOn(message) ? 1 << Midi.channel(message) : 0;
        currentTrack().hasChannelMessages = true;
        currentTrack().hasContent = true;
    }

    @Override
    public void sysEx(long tick, int status, int from, int length) {
        int role = status == Midi.SYSTEM ? RoleMessage.fromSysEx(source.bytes, from, length) : 0;
        if (role != 0) {
            source.events.add(tick, role, tracks.size() - 1);
        }
        currentTrack().hasContent = true;
    }

    @Override
    public void meta(long tick, int type, int from, int length) {
        Track track = currentTrack();
        byte[] data = Arrays.copyOfRange(source.bytes, from, from + length);
        int value = 0;
        for (byte part : data) {
            value = value << 8 | (part & 0xFF);
        }
        switch (type) {
            case TrackParser.TEMPO -> {
                if (length == 3 && value > 0) {
                    tempos.add(new MidiFile.Event(tick, value));
                }
            }
            case TrackParser.TIME_SIGNATURE, TrackParser.KEY_SIGNATURE -> {
                if (length == (type == TrackParser.TIME_SIGNATURE ? 4 : 2)) {
                    signatures.add(new MidiFile.Signature(tick, type, length, value));
                }
            }
            case TrackParser.TRACK_NAME -> track.name = track.name.isEmpty() ? Text.decodeLabel(data) : track.name;
            default -> {
                track.portNumber =
                        type == TrackParser.PORT && track.portNumber == null && length == 1 ? data : track.portNumber;
                track.deviceName = type == TrackParser.DEVICE_NAME && track.deviceName == null && length < 256
                        ? data
                        : track.deviceName;
                track.hasContent = true;
            }
        }
    }

    /**
     * Puts all the tracks on one time line, and returns the file.
     *
     * @param map an empty map, which is filled with the file's tempos
     * @param toTick converts the ticks as they were read to the map's ticks
     */
    MidiFile merge(TempoMap map, LongUnaryOperator toTick, boolean tracksMissing) {
        source.toTick = toTick;
        tempos.sort(Comparator.comparingLong(MidiFile.Event::tick));
        tempos.forEach(tempo -> map.add(toTick.applyAsLong(tempo.tick()), tempo.message()));
        source.events.finish(toTick, tracks);
        signatures.sort(Comparator.comparingLong(MidiFile.Signature::tick));
        signatures.replaceAll(
                it -> new MidiFile.Signature(toTick.applyAsLong(it.tick()), it.type(), it.length(), it.value()));
        return new MidiFile(
                map, source.events, List.copyOf(signatures), List.copyOf(tracks), tracksMissing || cutShort);
    }
}
