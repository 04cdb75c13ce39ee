package likewise.realtime.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import likewise.midi.Midi;
import likewise.midi.MpeZones;
import likewise.midi.RoleMessage;
import likewise.music.Key;
import likewise.realtime.Performer;
import likewise.realtime.Renders;
import likewise.realtime.engine.events.EventType;
import likewise.realtime.engine.events.MpeZoneMemory;
import likewise.realtime.layers.Layer;
import likewise.realtime.layers.LayerStack;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ResetsAndZonesTest {
    private static final String GM_ON = "7e7f0901f7";
    private static final String XG_ON = "43104c00007e00f7";
    private static final String ZONE = "b06500 b06406 b0060f";
    private static final String RANGE_12 = "b06500 b06400 b0060c";

    /** The message for a SysEx, or for "ff". */
    private static int system(String hex) {
        return hex.equals("ff")
                ? Midi.RESET << 16
                : RoleMessage.fromSysEx(HexFormat.of().parseHex(hex), 0, hex.length() / 2);
    }

    private static Performer on(String preset, int channel) {
        return new Performer(stack(preset, channel), Renders.WIRING);
    }

    private static LayerStack stack(String preset, int channel) {
        return Performer.stack(null)
                .withLayer(0, new Layer(Performer.loaded(preset), channel, 100, false, false, false));
    }

    /** The counterpart's pitches as a receiver bends them, each time that a note begins or its pitch moves. */
    private static List<String> pitches(Performer player) {
        MpeZones zones = new MpeZones();
        int[] bends = new int[Midi.CHANNELS];
        List<Integer> sounding = new ArrayList<>();
        List<String> heard = new ArrayList<>();
        for (Performer.Sent sent : player.sent(EventType.COUNTERPART)) {
            int message = sent.message();
            int channel = Midi.channel(message);
            zones.hear(message);
            if (Midi.command(message) == Midi.BEND) {
                bends[channel] = Midi.value14(message) - Midi.CENTRE_14;
            } else if (Midi.isNoteOn(message)) {
                sounding.add(message);
            } else if (Midi.isNoteOff(message)) {
                sounding.removeIf(note -> Midi.noteIndex(note) == Midi.noteIndex(message));
            }
            sounding.stream()
                    .filter(note ->
                            Midi.command(message) == Midi.BEND ? Midi.channel(note) == channel : note == message)
                    .forEach(note -> heard.add(String.format(
                            Locale.ROOT,
                            "%.1f",
                            Midi.data1(note)
                                    + bends[channel] * zones.bendRangeCents(channel) / 100.0 / Midi.CENTRE_14)));
        }
        return heard;
    }

    @ParameterizedTest
    @ValueSource(strings = {GM_ON, "7e100903f7", "4110421240007f0041f7", XG_ON, "ff"})
    void aResetEndsTheNotesAndPutsEverythingBack(String reset) {
        Performer player = on("octave-up", 3)
                .hex(0, RANGE_12 + " b00714 c00500 b00b10 b0407f e07f7f 903c40")
                .send(1, system(reset));
        assertThat(player.wire().replaceAll("\\w+@0 ", "").replace("@1", ""))
                .isEqualTo("834800 b30b7f b34000 e30040 b30602 b30764 c30000 b3657f b3647f");
    }

    @ParameterizedTest
    @CsvSource({"retrograde, grid", "retrograde, phrase", "half-time, grid", "echo-4, grid"})
    void nothingFromBeforeAResetArrivesAfterIt(String preset, String window) {
        Performer player = new Performer(
                        Performer.stack(preset),
                        Renders.WIRING.withWindow(Renders.WIRING.window().withLength(window)))
                .note(60, 1, 2)
                .hex(1.5, RANGE_12 + " b0407f e07f7f")
                .send(2.5, system(GM_ON))
                .note(62, 3, 3.5);
        List<Integer> later = player.sent(EventType.COUNTERPART).stream()
                .filter(it -> it.step() > 2.6)
                .map(Performer.Sent::message)
                .toList();
        assertThat(later).isNotEmpty().allMatch(message -> Midi.data1(message) == 62);
        assertThat(pitches(player)).last().isEqualTo("62.0");
    }

    @Test
    void aResetLeavesAnotherSourcesChannelAlone() {
        Performer player = Performer.of("octave-up")
                .hex(0, RANGE_12 + " e07f7f")
                .note(60, 0, 2)
                .send(0, 1, Midi.control(1, Midi.VOLUME, 20))
                .send(1, 1, system(GM_ON));
        assertThat(player.wire()).endsWith("@0 b10764@1 804800@2");
        assertThat(player.sent(EventType.RESET))
                .extracting(Performer.Sent::message)
                .containsExactly(0xFFFE);
    }

    @Test
    void whatAResetUndidIsNotSentAtTheFirstCapture() {
        Performer player = Performer.of(null)
                .hex(0, ZONE + " b00714")
                .send(1, system(GM_ON))
                .hex(1, "b10750")
                .hold(2, 60, 64, 62)
                .hold(7, 72, 76, 74);
        assertThat(player.wire()).isEqualTo("b10750@10");
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, 3})
    void afterResetAllControllersDataEntryGoesNowhere(int channel) {
        assertThat(pitches(on("octave-up", channel)
                        .hex(0, RANGE_12 + " b07900 b00605 e00000")
                        .note(60, 1, 2)))
                .containsExactly("60.0");
    }

    @Test
    void resetAllControllersThatStaysBehindStillEndsItsSourcesDataEntry() {
        Performer player = Performer.of("octave-up")
                .send(0, 1, Midi.noteOn(0, 60, 64))
                .hex(1, RANGE_12 + " b07900")
                .send(2, 1, Midi.noteOff(0, 60));
        assertThat(player.sent(EventType.PLAYER))
                .extracting(Performer.Sent::message)
                .endsWith(0xb0060c, 0xb0657f, 0xb0647f, 0x803c00);
    }

    @Test
    void resetAllControllersReleasesKeyPressure() {
        assertThat(Performer.of("octave-up")
                        .note(60, 0, 3)
                        .note(64, 0, 3)
                        .hex(1, "a03c30")
                        .hex(2, "b07900")
                        .controls())
                .containsExactly("a04830@1", "a04800@2");
    }

    @ParameterizedTest
    @CsvSource({
        XG_ON + ", b90000 b92000 c90500, b90000 b92000 c90500 994840 894800",
        XG_ON + ", b9007f c90000, ''",
        XG_ON + ", c90000, ''",
        GM_ON + ", b90000 c90500, ''"
    })
    void underXgTheBankSaysWhetherChannelTenIsDrums(String reset, String setUp, String wire) {
        assertThat(on("octave-up", -1)
                        .send(0, system(reset))
                        .hex(0, setUp + " 993c40 893c00")
                        .wire()
                        .replace("@0", ""))
                .isEqualTo(wire);
    }

    /** Zones, ranges and resets at random, while the counterpart comes and goes. */
    @Test
    void aReceiverThatCatchesUpHasThePlayersZonesAndRanges() {
        Random random = new Random(1);
        MpeZones played = new MpeZones();
        MpeZones received = new MpeZones();
        MpeZoneMemory memory = new MpeZoneMemory();
        Engine engine = new Engine((nanos, type, message) -> {
            memory.accept(nanos, type, message);
            if (type == EventType.COUNTERPART) {
                received.hear(message);
            }
        });
        engine.play(Performer.stack("octave-up").program(Key.C_MAJOR, 0));
        for (int round = 0; round < 1000; round++) {
            engine.setBypassed(random.nextBoolean());
            for (int i = random.nextInt(6); i >= 0; i--) {
                boolean zone = random.nextInt(3) == 0;
                int channel = zone ? 15 * random.nextInt(2) : new int[] {0, 1, 4, 8, 11, 14, 15}[random.nextInt(7)];
                IntStream.of(
                                Midi.control(channel, 101, 0),
                                Midi.control(channel, 100, zone ? 6 : 0),
                                Midi.control(channel, random.nextInt(8) == 0 ? Midi.RESET_CONTROLLERS : 20, 0),
                                Midi.control(channel, Midi.DATA_ENTRY, random.nextInt(16)))
                        .peek(played::hear)
                        .forEach(message -> engine.receive(0, 0, message));
                if (random.nextInt(20) == 0) {
                    engine.receive(0, 0, system(GM_ON));
                    played.reset(Midi.ALL_CHANNELS);
                }
            }
            engine.setBypassed(false);
            assertThat(describe(received)).as("round " + round).isEqualTo(describe(played));
            MpeZones late = new MpeZones();
            memory.replayTo(0, (nanos, type, message) -> late.hear(type == EventType.PLAYER ? message : 0));
            assertThat(describe(late)).isEqualTo(describe(played));
        }
    }

    private static List<String> describe(MpeZones zones) {
        return IntStream.range(0, Midi.CHANNELS)
                .mapToObj(it -> zones.masterOf(it) + ":" + zones.bendRangeCents(it))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "b16500 b16400 b10618 " + ZONE + ", 84.0",
        ZONE + " b26500 b26400 b2060c b16500 b16400 b10618, 78.0",
        ZONE + " b16500 b16400 b10618 b26500 b26400 b2060c, 75.0",
        ZONE + " b16500 b16400 b10618 b0060f, 84.0",
        "b06500 b06406 b00607 bf6500 bf6406 bf060f, 84.0",
        ZONE + " b16500 b16400 b10630 b00600, 72.5"
    })
    void zoneMessagesFromBeforeTheFirstCaptureKeepTheirOrder(String setUp, String pitch) {
        Performer player = Performer.of(null)
                .hex(0, setUp)
                .hold(2, 60, 64, 62)
                .hold(7, 72, 76, 74)
                .hex(12, "e10050 913c40")
                .hex(13, "813c00");
        assertThat(pitches(player)).containsExactly(pitch);
    }

    @ParameterizedTest
    @CsvSource({
        "0, " + ZONE + " e10050, 84.0",
        "4, " + ZONE + " e10050 e00000, 82.0",
        "4, " + ZONE + " b26500 b26400 b20618 " + RANGE_12 + " e10050 e00060, 84.0",
        "4, " + ZONE + " e20050, 72.0",
        "4, " + ZONE + " b00600 e10060, 73.0"
    })
    void aLayerWithItsOwnChannelSoundsAZonesBends(int channel, String setUp, String pitch) {
        Performer player = on("octave-up", channel).hex(0, setUp + " 913c40").hex(1, "813c00");
        assertThat(pitches(player)).containsExactly(pitch);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0f", "01"})
    void twoKeysOnOneMemberChannelBothKeepTheirBend(String members) {
        Performer player = Performer.of("octave-up")
                .hex(0, "b06500 b06406 b006" + members + " 913c40 913e40 914040")
                .hex(1, "814000 e10050")
                .hex(2, "813c00 e10030")
                .hex(3, "813e00");
        assertThat(pitches(player)).containsExactly("72.0", "74.0", "76.0", "84.0", "86.0", "62.0");
    }

    @Test
    void theAnswersToKeysThatShareAChannelLeaveTheOtherMembersTheirs() {
        Performer player = Performer.of("octave-up")
                .hex(0, "b06500 b06406 b00602 913c40 913e40")
                .hex(1, "924040 e20050")
                .hex(2, "813c00 813e00 824000");
        assertThat(player.wire()).contains("914840@0 914a40@0 924c40@1 e20050@1");
        assertThat(pitches(player)).containsExactly("72.0", "74.0", "76.0", "88.0");
    }

    @Test
    void aChangeOfZoneEndsTheNotesOnlyOfTheChannelsThatLeave() {
        Performer player = Performer.of("octave-up")
                .hex(0, ZONE + " 913c40 e50050 953e40")
                .hex(1, "b00603")
                .hex(2, "813c00 853e00");
        assertThat(player.wire()).contains("854a00@1", "e50040@1").endsWith("b00603@1 814800@2");
    }
}
