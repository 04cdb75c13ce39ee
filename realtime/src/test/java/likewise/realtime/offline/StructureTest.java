package likewise.realtime.offline;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import likewise.midi.Midi;
import likewise.midi.MidiFile;
import likewise.midi.Track;
import likewise.realtime.Performer;
import likewise.realtime.Renders;
import likewise.realtime.controls.Action;
import likewise.realtime.engine.state.Wiring;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A file keeps its meaning and its structure. Tracks are written in hex, each event with its delta time. */
class StructureTest {
    private static final String NOTE = "00903c40 60803c00";

    @TempDir
    Path folder;

    private List<String> tracks = List.of();
    private Wiring wiring = Renders.WIRING;

    private static String text(int type, String text) {
        return "00ff%02x%02x%s"
                .formatted(type, text.length(), HexFormat.of().formatHex(text.getBytes(StandardCharsets.ISO_8859_1)));
    }

    private static String chunk(String events) {
        String hex = events.replace(" ", "") + "00ff2f00";
        return "4d54726b%08x%s".formatted(hex.length() / 2, hex);
    }

    private MidiFile render(boolean thru, String... events) {
        MidiFile file = MidiFile.parse(
                HexFormat.of()
                        .parseHex("4d546864000000060001%04x0060".formatted(events.length)
                                + Stream.of(events).map(StructureTest::chunk).collect(Collectors.joining())),
                "in");
        return Renders.of(
                new Performance(file, OptionalLong.empty(), Performance.tracks(file, tracks)),
                Performer.stack("octave-up"),
                wiring,
                thru,
                folder);
    }

    private String written() throws IOException {
        return HexFormat.of().formatHex(Files.readAllBytes(folder.resolve("rendered.mid")));
    }

    private static List<String> notes(MidiFile file) {
        return file.pitchedNotes().stream()
                .map(note -> note.pitch() + "@" + note.onTick() + "-" + note.offTick())
                .toList();
    }

    @Test
    void aNoteWithNoEndDoesNotMakeALaterOneDrone() {
        assertThat(notes(render(true, "00903c40 60903c40 20803c00 60903e40 20803e00")))
                .containsExactly("72@0-96", "60@0-96", "72@96-128", "60@96-128", "74@224-256", "62@224-256");
        assertThat(notes(render(false, "00903c40", "60903c40 20803c00 60b00740")))
                .containsExactly("72@0-96", "72@96-128");
    }

    @ParameterizedTest
    @CsvSource({
        "00f00a4110421240111502 18f7, 1",
        "00b0007f 00c000, 1",
        "00b00078 00c000, 1",
        "00f00843104c08000702f7, 1",
        "00f00a4110421240007f0041f7 00b0007f 00c000, 2",
        "00f00a4110421240111502 18f7 00f0057e7f0901f7, 2"
    })
    void drumPartsAreLeftAloneAndTheirMessageIsKept(String setUp, int noteOns) throws IOException {
        assertThat(render(true, setUp + NOTE).events())
                .filteredOn(event -> Midi.isNoteOn(event.message()))
                .hasSize(noteOns);
        assertThat(written()).contains((setUp + NOTE).replace(" ", ""));
    }

    @Test
    void aCounterpartOnChannelTenTakesAlongTheSysExThatFreesIt() throws IOException {
        render(false, "00f00843104c00007e00f7 00b90000 00c905 00993c40 60893c00");
        assertThat(written()).contains("00f00843104c00007e00f7" + "00b90000" + "00c905" + "00994840");
        render(false, "00f00a4110421240101500 1bf7 00993c40 60893c00");
        assertThat(written()).contains("00f00a4110421240101500" + "1bf7" + "00994840");
    }

    @Test
    void aResetComesBeforeTheAnswersOnItsTick() {
        assertThat(render(true, "00f0057e7f0901f7" + NOTE).tracks())
                .extracting(Track::name)
                .containsExactly("Tempo", "Player", "Counterpart");
        assertThat(render(true, "00f0057e7f0901f7 01b00740" + NOTE).tracks())
                .extracting(Track::name)
                .containsExactly("Tempo", "Counterpart", "Player");
    }

    @Test
    void aChosenTrackGetsTheZoneAndTheResetOfAnother() throws IOException {
        tracks = List.of("2");
        render(false, "00b06500 00b06406 00b00603 30f0057e7f0901f7", "00913c40 60813c00");
        assertThat(written()).contains("00b00603" + "00914840" + "30814800" + "00b00600");
    }

    @Test
    void theInputsTracksComeOutAsTheyWere() throws IOException {
        String song = text(3, "Song") + text(2, "Public domain") + text(6, "Verse");
        String voice = text(3, "Voix é") + "00ff210100" + text(5, "La") + NOTE;
        String bass = text(3, "Bass") + "00c120 00912440 60912400";
        assertThat(render(true, song + "00ff5103061a80", voice, bass).tracks())
                .extracting(Track::name)
                .containsExactly("Tempo", "Counterpart", "Song", "Voix é", "Bass");
        assertThat(written()).endsWith(chunk(song) + chunk(voice) + chunk(bass));
        assertThat(render(true, "00ff5103061a80", NOTE).tracks())
                .extracting(Track::name)
                .containsExactly("Tempo", "Counterpart", "Player");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2", "left hand", "LEFT"})
    void onlyTheTracksThatAreNamedAreAnswered(String name) {
        tracks = List.of(name);
        MidiFile file = render(
                false,
                text(3, "Right hand") + "00b0407f" + NOTE + "00b04000",
                text(3, "Left hand") + "00903040 60803000");
        assertThat(file.events())
                .extracting(MidiFile.Event::message)
                .containsExactly(0xb0407f, 0x903c40, 0xb04000, 0x803c00);
    }

    @Test
    void portsStayApartInTheCounterpart() {
        MidiFile file = render(false, "00c005" + NOTE, "00ff210101 00c028 00903c40 30803c00");
        assertThat(file.tracks()).extracting(Track::port).containsExactly(0, 0, 1);
        assertThat(file.events().stream()
                        .filter(event -> file.portOf(event) == 1)
                        .map(event -> Integer.toHexString(event.message()) + "@" + event.tick()))
                .containsExactly("c02800@0", "904840@0", "804800@48");
        assertThat(notes(file)).contains("72@0-96");
    }

    @Test
    void withNoCapturePedalTheSostenutoIsPassedOn() {
        String held = "00b0427f" + NOTE + "00b04200";
        assertThat(render(true, held).events()).hasSize(2);
        wiring = wiring.withControl(Action.CAPTURE, null);
        assertThat(render(true, held).events())
                .hasSize(8)
                .filteredOn(event -> event.message() == 0xb0427f)
                .hasSize(2);
    }
}
