package likewise.realtime.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import likewise.analogy.Shaping;
import likewise.midi.Midi;
import likewise.pattern.LineEdit;
import likewise.realtime.Performer;
import likewise.realtime.clock.Grid;
import likewise.realtime.controls.Action;
import likewise.realtime.engine.events.EventType;
import likewise.realtime.engine.state.Wiring;
import likewise.realtime.engine.state.Zone;
import likewise.realtime.layers.KeyChoice;
import likewise.realtime.layers.Layer;
import likewise.realtime.layers.LayerStack;
import likewise.realtime.layers.LoadedPreset;
import likewise.realtime.live.Setup;
import likewise.realtime.manager.ProgramManager;
import likewise.realtime.settings.Settings;
import likewise.realtime.settings.SyncMode;
import org.junit.jupiter.api.Test;

/** An accompaniment under the hands. The waltz has a bass on 0 and chords on 4 and 8, and the ballad holds its notes. */
class AccompanyingTest {
    private static final String WALTZ_IN_C = "36@0 55@4 60@4 64@4 55@8 60@8 64@8";
    private static final Wiring LEFT_HAND =
            Setup.DEFAULT.wiring().withZone(new Zone(Zone.ALL_CHANNELS, 0, 59, false, null));

    /** By onset and then pitch. */
    private static String onsets(Performer player, double from, double until) {
        return struck(player, from, until)
                .map(it -> Midi.data1(it.message()) + "@" + Math.round(it.step()))
                .collect(Collectors.joining(" "));
    }

    private static Stream<Performer.Sent> struck(Performer player, double from, double until) {
        return player.sent(EventType.COUNTERPART).stream()
                .filter(it -> Midi.isNoteOn(it.message()) && it.step() > from - 0.01 && it.step() < until - 0.01)
                .sorted(Comparator.comparingLong((Performer.Sent it) -> Math.round(it.step()))
                        .thenComparingInt(it -> Midi.data1(it.message())));
    }

    private static List<Integer> classes(Performer player, double from, double until) {
        return struck(player, from, until)
                .map(it -> Midi.data1(it.message()) % 12)
                .toList();
    }

    @Test
    void itGoesRoundFromTheFrameOfItsKeysUntilTheyComeUp() {
        Performer player = Performer.of("waltz").chord(0, 17, 48, 52, 55);
        assertThat(onsets(player, 0, 99)).isEqualTo(WALTZ_IN_C + " 36@12 55@16 60@16 64@16");
        assertThat(player.answers().get(0)).startsWith("36@0-");
        assertThat(player.answers()).last().asString().endsWith("-17");
    }

    @Test
    void aChordInMidBarKeepsThePlaceAndGetsItsBass() {
        Performer player = Performer.of("waltz").chord(0, 7.8, 48, 52, 55).chord(8, 15, 45, 48, 52);
        assertThat(onsets(player, 8, 99)).isEqualTo("45@8 57@8 60@8 64@8 45@12");
    }

    @Test
    void whatWouldClashEndsAndWhatFitsRingsOn() {
        Performer player = Performer.of("ballad")
                .note(48, 0, 7)
                .note(52, 0, 3)
                .note(55, 0, 7)
                .note(53, 3, 7);
        assertThat(player.answers()).contains("36@0-7", "64@0-3", "67@0-7");
    }

    @Test
    void aNewBassDoesNotSoundBesideItsNeighbourInAWalkingLine() {
        Performer player = Performer.of("boogie").chord(0, 3.8, 48, 52, 55).chord(4, 6, 41, 45, 48);
        assertThat(onsets(player, 4, 6)).isEqualTo("41@4");
    }

    @Test
    void aHandThatLeavesKeyByKeyPlaysNoOtherChord() {
        Performer player =
                Performer.of("waltz").note(48, 0, 3.2).note(52, 0, 3.5).note(55, 0, 4.6);
        assertThat(classes(player, 0, 99)).isSubsetOf(0, 4, 7);
    }

    @Test
    void underASplitTheTuneIsLeftAloneAndTellsTheKey() {
        LayerStack stack = Performer.stack("waltz").withKey(KeyChoice.Open.TEMPLATE);
        assertThat(classes(
                        new Performer(stack, LEFT_HAND)
                                .melody(0, 72, 74, 76, 77, 79, 77, 76)
                                .note(50, 8, 14),
                        0,
                        99))
                .containsOnly(2, 5, 9);
        assertThat(classes(
                        new Performer(stack, LEFT_HAND)
                                .melody(0, 74, 76, 78, 79, 81, 78, 73)
                                .note(50, 8, 14),
                        0,
                        99))
                .containsOnly(2, 6, 9);
    }

    private static Performer shown(Performer player) {
        player.control(0, Midi.SOSTENUTO, 127)
                .chord(1, 8.8, 48, 52, 55)
                .chord(9, 16.8, 41, 45, 48)
                .control(17, Midi.SOSTENUTO, 0)
                .control(19, Midi.SOSTENUTO, 127);
        int[][] strokes = {{36}, {43}, {55, 64}, {60}, {41}, {48}, {57, 65}, {60}};
        IntStream.range(0, strokes.length).forEach(i -> player.chord(20 + 2 * i, 21.8 + 2 * i, strokes[i]));
        return player.control(37, Midi.SOSTENUTO, 0);
    }

    @Test
    void underASplitBothHandsMayShowIt() {
        Performer player = shown(new Performer(Performer.stack(null), LEFT_HAND))
                .chord(40, 47.5, 48, 52, 55)
                .melody(40, 72, 74, 76);
        assertThat(onsets(player, 40, 99)).isEqualTo("36@40 43@42 55@44 64@44 60@46");
    }

    @Test
    void aHandThatPlaysItsOwnPartInBothPhrasesIsNotCaptured() {
        Performer player = new Performer(Performer.stack(null), LEFT_HAND)
                .hold(1, 48, 52, 50, 55)
                .melody(1, 72, 79)
                .hold(9, 36, 40, 38, 43)
                .melody(9, 71, 65, 81)
                .note(53, 16, 17);
        assertThat(player.onsets()).isEqualTo("41@16");
    }

    @Test
    void undoTakesItBack() {
        Performer player = shown(Performer.of("waltz"));
        player.at(38, manager -> player.session.engine().trigger(Action.UNDO)).chord(48, 51, 48, 52, 55);
        assertThat(player.answers()).containsExactly("36@48-51");
        assertThat(player.said).anyMatch(text -> text.contains("shown on C and F"));
    }

    @Test
    void theSustainPedalAndTheLatchHoldItsChord() {
        Performer pedalled = Performer.of("waltz")
                .chord(0, 1, 48, 52, 55)
                .control(0.5, Midi.SUSTAIN, 127)
                .control(11.5, Midi.SUSTAIN, 0);
        Performer latched = Performer.of("waltz");
        Consumer<ProgramManager> latch = manager -> latched.session.engine().trigger(Action.LATCH);
        latched.at(0, latch).chord(0, 1, 48, 52, 55).chord(12, 13, 45, 48, 52).at(19, latch);
        assertThat(onsets(pedalled, 0, 99)).isEqualTo(WALTZ_IN_C);
        assertThat(pedalled.controls()).isEmpty();
        assertThat(onsets(latched, 0, 99)).isEqualTo(WALTZ_IN_C + " 45@12 57@16 60@16 64@16");
    }

    @Test
    void inASongItJoinsTheBar() {
        Performer player =
                new Performer(Performer.stack("stride"), Setup.DEFAULT.wiring().with(Settings.SYNC, SyncMode.GRID));
        player.at(0, manager -> player.session.engine().transport().start(0, 0, Grid.nanosPerBeat(120)))
                .chord(7.9, 17, 48, 52, 55);
        assertThat(onsets(player, 12, 99)).isEqualTo("55@12 60@12 64@12 36@16 48@16");
    }

    @Test
    void itsRowsCanBeEditedAndOtherLayersJoinOrFollowIt() {
        LoadedPreset noBass = Performer.loaded("waltz")
                .shaped(new Shaping(null, List.of(new LineEdit(true, 100, 0), LineEdit.NONE)), Performer.ANALOGIST);
        LayerStack stack = Performer.stack(null)
                .withSelectedPreset(noBass)
                .withLayer(1, new Layer(Performer.loaded("octave-up"), -1, 100, true, false, false))
                .withLayer(2, new Layer(Performer.loaded("bass-line"), 1, 100, false, false, false));
        assertThat(onsets(new Performer(stack, Setup.DEFAULT.wiring()).chord(0, 7, 48, 52, 55), 0, 99))
                .isEqualTo("36@0 67@4 72@4 76@4");
    }

    @Test
    void itsAccentsDoNotStayOnForTheNextPreset() {
        Performer player = Performer.of("waltz")
                .chord(0, 11, 48, 52, 55)
                .at(12, manager -> manager.changeFromNextNote(Performer.stack("retrograde")))
                .chord(16, 18, 48, 52, 55);
        assertThat(struck(player, 16, 99).map(it -> Midi.data2(it.message()))).containsExactly(90, 90, 90);
    }
}
