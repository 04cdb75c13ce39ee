package likewise.realtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import likewise.realtime.rigs.Daw;
import likewise.realtime.rigs.JackRig;
import likewise.realtime.rigs.PluginHost;
import likewise.realtime.rigs.Retry;
import likewise.realtime.rigs.Rigs;
import likewise.realtime.rigs.Song;
import likewise.realtime.rigs.Song.Part;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the plug-in does in any DAW. Only the profile "plugin" runs it. Times are in quarter notes. */
abstract class OnADawsTrack {
    static final int PRESET = 0;
    static final int THRU = 4;

    /** A pair under the pedal; then a tune and chords, which go on in 6/8 and change tempo; and last a long chord. */
    static final Song SONG = new Song(
                    new Part(1, 150, 4, 4), new Part(4, 150, 6, 8), new Part(5, 125, 6, 8), new Part(7, 180, 6, 8))
            .pedal(1.5, 4.2)
            .melody(2, 0.5, 60, 62, 64, 67)
            .pedal(4.6, 7.2)
            .melody(5, 0.5, 67, 64, 62, 60)
            .melody(10, 0.5, 60, 62, 64, 65)
            .melody(12, 0.5, 67, 69, 71, 72)
            .chord(15, 17.5, 43, 47, 50)
            .chord(18, 20.5, 48, 52, 55)
            .chord(21, 23.5, 53, 57, 60)
            .chord(28, 60, 48, 52, 55)
            .loop(15, 21);

    private static final double TUNE = 8;
    private static final double CHORDS = 14.5;
    private static final double TO = 27;

    /** A machine that is busy can make a block late, so a take is played again. */
    private static final int TAKES = 3;

    @TempDir
    Path folder;

    /** With nothing on its PATH that Likewise could use. */
    abstract PluginHost open(Map<String, String> environment) throws Exception;

    Map<String, String> environment() {
        return Map.of(
                "HOME",
                folder.toString(),
                "LIKEWISE_HOME",
                folder.resolve("home").toString(),
                "PATH",
                "/nowhere",
                "JAVA_HOME",
                "");
    }

    static int valueOf(String preset) {
        return Performer.LIBRARY.programNumberOf(Performer.LIBRARY.find(preset).orElseThrow()) + 1;
    }

    static void awaitEnd(List<ProcessHandle> processes) {
        assertThat(processes).isNotEmpty();
        // One that has ended has no command, though nobody may have reaped it.
        Rigs.await(
                processes::toString,
                () -> processes.stream().allMatch(each -> each.info().command().isEmpty()));
    }

    private static String onTheBeat(Callable<String> take) throws Exception {
        AtomicReference<String> onsets = new AtomicReference<>();
        Retry.of("recording a take", () -> "some notes were off the beat in " + onsets.get())
                .upTo(TAKES, () -> {
                    onsets.set(take.call());
                    return !onsets.get().contains("ms");
                });
        return onsets.get();
    }

    /** Two passes, as if the song went on at the loop's tempo. */
    private static String looped(PluginHost host, double first) {
        Song straight = new Song(new Part(1, 125, 6, 8));
        return host.loop(2).stream()
                .filter(Daw.Event::isOnset)
                .map(note -> Map.entry(note.pitch(), straight.seconds(first) + (double) note.frame() / JackRig.RATE))
                .filter(note -> note.getValue() < straight.seconds(26.9))
                .map(note -> note.getKey() + "@" + straight.place(note.getValue(), 1))
                .collect(Collectors.joining(" "));
    }

    private static void assertSame(List<Daw.Event> bounced, List<Daw.Event> played) {
        assertThat(bounced.stream().filter(Daw.Event::isOnset))
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(
                        played.stream().filter(Daw.Event::isOnset).toList());
        assertThat(bounced).hasSameSizeAs(played);
    }

    @Test
    void capturesRecordsOnTheBeatOpensAgainBouncesTheSameAndOutlivesAKill() throws Exception {
        List<ProcessHandle> last;
        try (PluginHost host = open(environment())) {
            host.set(THRU, 0);
            // A bounce waits for Likewise to start.
            host.bounce(0, 1);
            host.record(0, TUNE);

            assertThat(onTheBeat(() -> host.record(TUNE, TO)))
                    .startsWith("65@12 64@12.5 62@13 60@13.5 72@14 71@14.5 69@15 67@15.5 ")
                    .contains("55@20", "60@22");
            List<Daw.Event> retrograde = host.played();
            assertThat(onTheBeat(() -> looped(host, 16))).contains("43@16", "55@20", "55@23.5", "55@26");
            host.set(PRESET, valueOf("waltz"));
            assertThat(onTheBeat(() -> host.record(CHORDS, TO)))
                    .matches("43@15 .*@16 .*@17 36@18 .*@19 .*@20 41@21 .*@22 .*@23");
            List<Daw.Event> accompaniment = host.played();
            assertThat(onTheBeat(() -> looped(host, 15))).matches("43@15 .* 36@18 .* 43@21 .* 36@24 .*@26");

            last = host.children();
            host.reopen();
            awaitEnd(last);
            assertSame(host.bounce(CHORDS, TO), accompaniment);

            List<Daw.Event> notes =
                    host.playAcross(27.5, 29.3, () -> host.children().forEach(ProcessHandle::destroyForcibly));
            assertThat(notes).anyMatch(Daw.Event::isOnset);
            assertThat(notes.stream()
                            .collect(Collectors.groupingBy(
                                    Daw.Event::pitch, Collectors.summingInt(note -> note.isOnset() ? 1 : -1)))
                            .values())
                    .containsOnly(0);
            assertSame(host.bounce(CHORDS, TO), accompaniment);
            host.set(PRESET, 0);
            assertSame(host.bounce(TUNE, TO), retrograde);
            last = host.children();
        }
        awaitEnd(last);
    }
}
