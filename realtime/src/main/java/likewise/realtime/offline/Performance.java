package likewise.realtime.offline;

import java.text.Normalizer;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.function.DoubleConsumer;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import likewise.LikewiseException;
import likewise.midi.ChannelRoles;
import likewise.midi.Midi;
import likewise.midi.MidiFile;
import likewise.midi.MpeZones;
import likewise.midi.RoleMessage;
import likewise.midi.Track;
import likewise.music.Window;

/**
 * A MIDI file, and how it is to be played.
 *
 * @param downbeatNanos where a window begins, for a file that was recorded with no click
 * @param answered tells by a track's index whether the track is answered
 */
public record Performance(MidiFile file, OptionalLong downbeatNanos, IntPredicate answered) {
    public Performance(MidiFile file) {
        this(file, OptionalLong.empty(), track -> true);
    }

    /**
     * Returns a test for the tracks that the player wants answered, or for all if none is named. A track is named by
     * its number from 1, or by its name or a part of it in any letter case.
     */
    public static IntPredicate tracks(MidiFile file, List<String> wanted) {
        BitSet chosen = new BitSet();
        wanted.forEach(text -> find(file.tracks(), text).forEach(chosen::set));
        return track -> wanted.isEmpty() || chosen.get(track);
    }

    private static List<Integer> find(List<Track> tracks, String text) {
        String word = plain(text);
        List<Integer> playing = IntStream.range(0, tracks.size())
                .filter(i -> tracks.get(i).noteChannels() != 0)
                .boxed()
                .toList();
        return Stream.<Predicate<Integer>>of(
                        i -> word.equals(String.valueOf(i + 1)),
                        i -> plain(tracks.get(i).name()).equals(word),
                        i -> !word.matches("\\d*")
                                && plain(tracks.get(i).name()).contains(word))
                .map(test -> playing.stream().filter(test).toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElseThrow(() ->
                        new LikewiseException("No track with notes is \"" + text + "\". Give --track one of: "
                                + playing.stream()
                                        .limit(32)
                                        .map(i -> (i + 1 + " " + tracks.get(i).name()).strip())
                                        .collect(Collectors.joining(", "))
                                + "."));
    }

    private static String plain(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC).strip().toLowerCase(Locale.ROOT);
    }

    /** Returns, for each port, the channels that have notes to answer, as bits. */
    int[] answeredChannels() {
        int[] channels = new int[MidiFile.MAX_PORTS];
        for (int i = 0; i < file.tracks().size(); i++) {
            channels[file.tracks().get(i).port()] |=
                    answered.test(i) ? file.tracks().get(i).noteChannels() : 0;
        }
        return channels;
    }

    /**
     * Adds to each port's channels the whole of every MPE zone that includes one of them. A zone's master channel has
     * no notes, and would otherwise be left out.
     */
    private int[] withZones(int[] channels) {
        int[] all = channels.clone();
        MpeZones[] zones = Stream.generate(MpeZones::new).limit(channels.length).toArray(MpeZones[]::new);
        for (MidiFile.Event event : file.events()) {
            int port = file.portOf(event);
            if (zones[port].isConfiguration(event.message())
                    && (MpeZones.channelsClaimedBy(event.message()) & channels[port]) != 0) {
                all[port] |= MpeZones.channelsClaimedBy(event.message());
            }
            zones[port].hear(event.message());
        }
        return all;
    }

    /**
     * Plays the file. The answered tracks of port n are source n, and its other tracks are source n +
     * {@link MidiFile#MAX_PORTS}.
     *
     * @param ports the ports that are played in full. The notes of the others count only for the harmony.
     * @param progress is told the share of the file that is done, from 0 to 1
     */
    public void play(Playback to, Window window, IntPredicate ports, DoubleConsumer progress) {
        FileConductor conductor = new FileConductor(file, window, downbeatNanos);
        int[] channels = withZones(answeredChannels());
        int[][] holders = new int[2 * MidiFile.MAX_PORTS][Midi.NOTE_INDEXES];

        boolean allAnswered = IntStream.range(0, file.tracks().size()).allMatch(answered);
        double length = Math.max(1, file.tempoMap().nanosAt(file.lastTick()));
        for (MidiFile.Event event : file.events()) {
            long nanos = file.tempoMap().nanosAt(event.tick());
            conductor.playUntil(nanos, to);
            if (!to.runUntil(nanos)) {
                return;
            }
            progress.accept(nanos / length);
            int message = event.message();
            int port = file.portOf(event);
            boolean isKey = Midi.command(message) <= Midi.KEY_PRESSURE;
            // A channel's pedal is the same pedal, whichever track it stands in.
            boolean heard = ports.test(port)
                    && (answered.test(event.track()) || (!isKey && (channels[port] >> Midi.channel(message) & 1) == 1));
            int source = heard ? port : MidiFile.MAX_PORTS + port;
            if (ports.test(port) && RoleMessage.isReset(message)) {
                // A reset is for all of the port's channels, whichever track it stands in.
                to.receive(port, message);
                if (!allAnswered) {
                    to.receive(MidiFile.MAX_PORTS + port, message);
                }
                continue;
            }
            if (ChannelRoles.isAffectedBy(message)) {
                to.setRole(heard ? MidiFile.MAX_PORTS + port : port, message);
            }
            if (!isKey && !ports.test(port)) {
                to.setRole(source, message);
            } else if (!staysDown(holders[source], event)) {
                to.receive(source, message);
            }
        }
        to.release();
        conductor.playUntil(Long.MAX_VALUE, to);
    }

    /**
     * Counts the notes that overlap on one key, and returns true for a note-off that is to be skipped because another
     * note still holds that key.
     */
    private static boolean staysDown(int[] holders, MidiFile.Event event) {
        int note = Midi.noteIndex(event.message());
        holders[note] += Midi.isNoteOn(event.message()) && !event.endless() ? 1 : 0;
        return Midi.isNoteOff(event.message()) && holders[note] > 0 && --holders[note] > 0;
    }
}
