package likewise.midi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import likewise.Fuzz;
import likewise.music.Phrase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class MidiFileTest {
    private static final String TWO_NOTES = "00903c40 60803c00 00903e40 60803e00";
    private static final String END = "00ff2f00";

    private static String chunk(String tag, String body) {
        String hex = body.replace(" ", "");
        return HexFormat.of().formatHex(tag.getBytes(StandardCharsets.US_ASCII))
                + "%08x".formatted(hex.length() / 2)
                + hex;
    }

    private static String file(int format, String division, String... tracks) {
        return chunk("MThd", "%04x%04x%s".formatted(format, tracks.length, division))
                + Stream.of(tracks).map(track -> chunk("MTrk", track)).collect(Collectors.joining());
    }

    private static MidiFile parse(String hex) {
        return MidiFile.parse(HexFormat.of().parseHex(hex), "song.mid");
    }

    static Stream<String> dialects() {
        String plain = file(0, "0060", TWO_NOTES + END);
        String twoTracks = file(1, "0060", "00903c40 60803c00" + END, "60903e40 60803e00" + END);
        int secondTrack = twoTracks.lastIndexOf("4d54726b");
        return Stream.of(
                plain,
                twoTracks,
                file(2, "0060", "00903c40 60803c00" + END, "00903e40 60803e00" + END),
                "52494646000000ff524d49446461746100000000" + plain + "4c4953540400000061626364",
                "00".repeat(128) + plain,
                file(0, "0060", "00903c40 00ff050268 69 603c00 00f0027ef7 003e40 603e00" + END),
                file(0, "0060", "00903c40 30f8 30803cf800 00f20000 00903e40 60803e00" + END),
                file(0, "0060", TWO_NOTES),
                file(0, "e728", "00903c40 8374803c00 00903e40 8374803e00" + END),
                file(0, "0060", "00ff51030f4240 00903c40 30803c00 00ff510303d090 00903e40 8140803e00" + END),
                file(0, "0060", "00992440" + TWO_NOTES + END),
                plain.substring(0, 28) + chunk("XFIH", "4d54726b00000000") + plain.substring(28),
                plain + "00",
                plain.substring(0, plain.length() - 2),
                twoTracks.substring(0, secondTrack) + "00" + twoTracks.substring(secondTrack),
                twoTracks.substring(0, secondTrack - 2) + twoTracks.substring(secondTrack));
    }

    @ParameterizedTest
    @MethodSource("dialects")
    void readsTheSameNotesFromEveryDialect(String hex) {
        MidiFile file = parse(hex);
        assertThat(file.phrase()).isEqualTo(Phrase.melody(500, 60, 62));
        assertThat(file.cutShort()).isFalse();
    }

    @Test
    void keepsWhatCameBeforeACutAndSaysSo() {
        String plain = file(0, "0060", TWO_NOTES + END);
        MidiFile file = parse(plain.substring(0, plain.length() - 12));
        assertThat(file.events()).hasSize(3);
        assertThat(file.cutShort()).isTrue();
    }

    @Test
    void refusesWhatIsNoMusic() {
        assertThatThrownBy(() -> parse("")).hasMessageContaining("song.mid is empty");
        assertThatThrownBy(() -> parse("68656c6c6f".repeat(9))).hasMessageContaining("not a MIDI file");
        assertThatThrownBy(() -> parse(file(0, "0000", TWO_NOTES))).hasMessageContaining("division is zero");
        assertThatThrownBy(() -> parse(file(0, "0060", "00903c40 ffffff7f803c00")))
                .hasMessageContaining("limit of 6 hours");
    }

    @Test
    void readsBackWhatItWrites() {
        TrackWriter track = new TrackWriter("Melody");
        track.tempo(0, 250_000);
        track.add(0, Midi.noteOn(2, 60, 99));
        track.add(200, Midi.message(Midi.PRESSURE | 2, 5, 0));
        track.add(20_000, Midi.noteOff(2, 60));
        MidiFile file = MidiFile.parse(TrackWriter.wholeFile(480, List.of(track.drain())), "written");
        assertThat(file.events())
                .containsExactly(
                        new MidiFile.Event(0, 0x923c63),
                        new MidiFile.Event(200, 0xd20500),
                        new MidiFile.Event(20_000, 0x823c00));
        assertThat(file.tempoMap().nanosAt(480)).isEqualTo(250_000_000);
    }

    @Test
    void survivesDamage() {
        dialects()
                .forEach(hex -> Fuzz.reader(HexFormat.of().parseHex(hex), 1500, bytes -> {
                    MidiFile file = MidiFile.parse(bytes, "fuzzed");
                    assertThat(file.events()).isSortedAccordingTo(Comparator.comparingLong(MidiFile.Event::tick));
                    assertThat(file.pitchedNotes()).allMatch(note -> note.offTick() >= note.onTick());
                }));
    }

    @ParameterizedTest
    @ValueSource(strings = {"c-major-scale", "corrupt-file-missing-byte", "running-status-metaevent", "vlq-4-byte"})
    void hearsTheScaleInThePublicTestFiles(String name) {
        Path file = Path.of(System.getProperty("likewise.root"), "../shared/data/midi-files/test-" + name + ".mid");
        assumeTrue(Files.exists(file), "../shared is absent");
        assertThat(MidiFile.read(file).pitchedNotes())
                .extracting(MidiFile.Span::pitch)
                .containsExactly(60, 62, 64, 65, 67, 69, 71, 72);
    }
}
