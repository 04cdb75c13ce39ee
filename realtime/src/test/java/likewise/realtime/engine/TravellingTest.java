package likewise.realtime.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import likewise.midi.Midi;
import likewise.realtime.Performer;
import likewise.realtime.Renders;
import likewise.realtime.controls.Action;
import likewise.realtime.engine.events.EventType;
import likewise.realtime.engine.state.Program;
import likewise.realtime.engine.state.Zone;
import likewise.realtime.layers.Layer;
import likewise.realtime.layers.LayerStack;
import likewise.realtime.live.Setup;
import likewise.realtime.settings.NoteRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A note's expression and set-up travel with it. */
class TravellingTest {
    private static final String ZONE = "b06500 b06406 b0060f";
    private static final String SET_UP = "b00005 b02001 c00c00 b06500 b06400 b0060c b0657f b0647f b05b28";

    private static Performer offline(LayerStack stack) {
        return new Performer(stack, Renders.WIRING);
    }

    @Test
    void everyMemberOfAnMpeZoneIsAnsweredOnItsOwnChannel() {
        Performer player = Performer.of("octave-up").hex(0, ZONE);
        IntStream.range(1, 16)
                .forEach(channel ->
                        player.send(channel, Midi.noteOn(channel, 60, 64)).send(20, Midi.noteOff(channel, 60)));
        assertThat(player.sent(EventType.COUNTERPART))
                .filteredOn(it -> Midi.isNoteOn(it.message()))
                .extracting(it -> Midi.channel(it.message()))
                .isEqualTo(IntStream.range(1, 16).boxed().toList());
        assertThat(player.wire()).startsWith("b06500@0 b06406@0 b0060f@0");
    }

    @ParameterizedTest
    @CsvSource({
        "octave-up, e10041@0 d11000@0 b14a20@0 914840@0 e10050@1 814820@3 e10030@4 914a40@4 814a00@7",
        "retrograde, e10030@9 d11000@9 b14a20@9 913e40@9 813e00@12 e10050@13 913c40@13 e10041@15 813c20@16"
    })
    void eachMpeNoteKeepsItsOwnExpression(String preset, String wire) {
        Performer player = Performer.of(preset)
                .hex(0, ZONE + " e10041 d11000 b14a20 913c40")
                .hex(1, "e10050")
                .hex(3, "813c20")
                .hex(4, "e10030 913e40")
                .hex(7, "813e00");
        assertThat(player.wire().replaceAll("15\\.08", "15")).endsWith(wire);
    }

    @Test
    void anEchoTakesAFreeChannelAndIsBentAgain() {
        Performer player = Performer.of("echo-4")
                .hex(0, ZONE + " e10040 913c40")
                .hex(1, "e10050")
                .hex(2, "813c00")
                .hex(3, "e10030 913e40")
                .hex(6.5, "813e00");
        assertThat(player.wire()).contains("e20040@4 923c40@4 e20050@5 823c00@6");
    }

    @Test
    void channelTenIsAnsweredWhenItIsNamed() {
        assertThat(new Performer(
                                Performer.stack("octave-up"),
                                Setup.DEFAULT.wiring().withZone(new Zone(1 << 9, 0, 127, true, null)))
                        .hex(0, "993c40")
                        .hex(1, "893c00")
                        .wire())
                .isEqualTo("994840@0 894800@1");
    }

    @Test
    void theFirstCaptureGetsBankProgramAndBendRangeOnce() {
        Performer player = offline(Performer.stack(null))
                .hex(0, SET_UP)
                .hold(2, 60, 64, 62)
                .hold(7, 72, 76, 74)
                .hold(12, 60, 64, 62)
                .hold(17, 48, 52, 50);
        assertThat(player.wire().replace("@10", ""))
                .isEqualTo("b00005 b02001 c00c00 b06500 b06400 b0060c b05b28 b0657f b0647f");
    }

    @Test
    void layersOnOneChannelGetASettingOnce() {
        LayerStack stack = Performer.stack("octave-up")
                .withLayer(1, new Layer(Performer.loaded("third-up"), Program.SAME_CHANNEL, 100, false, false, false));
        assertThat(offline(stack).hex(0, SET_UP + " b05840").wire().replace("@0", ""))
                .isEqualTo(SET_UP);
    }

    @Test
    void aProgramChangeWaitsForTheAnswersToEarlierNotes() {
        assertThat(offline(Performer.stack("retrograde"))
                        .note(60, 0, 1)
                        .hex(7.9, "c00500")
                        .note(62, 8, 9)
                        .wire())
                .isEqualTo("903c5a@15 803c00@16 c00500@16 903e5a@23 803e00@24");
    }

    @Test
    void aResetBringsExpressionBack() {
        assertThat(Performer.of("octave-up").hex(0, "b00b00").hex(1, "b07900").controls())
                .containsExactly("b00b00@0", "b00b7f@1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"octave-up", "retrograde", "dotted-echo", "double-time"})
    void anAnswerIsReleasedAsItsKeyWas(String preset) {
        Performer player =
                Performer.of(preset).hex(0, "903c40").hex(1, "803c6e 903e40").hex(2, "803e0f");
        assertThat(player.sent(EventType.COUNTERPART))
                .isNotEmpty()
                .filteredOn(it -> Midi.isNoteOff(it.message()))
                .allMatch(it -> Midi.data2(it.message()) == (Midi.data1(it.message()) % 12 == 0 ? 110 : 15));
    }

    @Test
    void keyswitchesReachEachLayersChannelUnchanged() {
        LayerStack stack = Performer.stack(null)
                .withLayer(0, new Layer(Performer.loaded("octave-up"), 2, 50, false, false, false));
        Performer player = new Performer(
                stack, Setup.DEFAULT.wiring().withZone(new Zone(1, 60, 127, false, NoteRange.parse("c1 - B1"))));
        assertThat(player.note(24, 0, 1).note(40, 0, 1).note(60, 2, 3).wire())
                .isEqualTo("92185a@0 821800@1 92482d@2 824800@3");
    }

    @ParameterizedTest
    @CsvSource({
        "PANIC, b05840 901540 b05800 801500, panic is key A0 on channel 1",
        "PANIC, b06500 b06406 b0060f b34a40 e30040 931540 d34000 b34a00 831500, panic is key A0.",
        "PANIC, b0147f b0347f b01400, panic is CC 20",
        "MORPH, b05840 903c40 803c00 b02105 b00140, morph is CC 1",
        "PANIC, b00000 b02000 c00500, cannot use a program change",
        "MORPH, b06301 b06208 b00640, cannot use an RPN or NRPN",
        "MORPH, e0007f, cannot use pitch bend",
        "PANIC, b0147f b0147f, sends nothing when it is released"
    })
    void learningTakesTheControlThatWasMovedOrSaysWhyNot(Action action, String gesture, String said) {
        Performer player = Performer.of(null)
                .at(0, manager -> manager.assignments().learn(List.of(action)))
                .hex(1, gesture);
        assertThat(player.sent(EventType.PROGRAM_CHANGE)).isEmpty();
        assertThat(player.said).last().asString().contains(said);
    }
}
