package likewise.realtime.manager;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import likewise.LikewiseException;
import likewise.analogy.Preset;
import likewise.midi.Midi;
import likewise.music.Key;
import likewise.realtime.Performer;
import likewise.realtime.controls.Action;
import likewise.realtime.engine.events.EventType;
import likewise.realtime.layers.LayerStack;
import likewise.realtime.layers.LoadedPreset;
import likewise.realtime.live.Setup;
import org.junit.jupiter.api.Test;

class ProgramManagerTest {
    @Test
    void capturesAPairAndAnswersOnlyAfterIt() {
        Performer player = Performer.of(null)
                .note(55, 0, 1)
                .hold(2, 60, 64, 62, 67)
                .hold(10, 71, 65, 67, 64)
                .note(60, 16, 18);
        assertThat(player.answers()).containsExactly("64@30-32");
        assertThat(player.said).endsWith("Playing: a third up in C major, retrograde");
        assertThat(player.sent(EventType.PLAYER)).noneMatch(it -> Midi.isControl(it.message(), Midi.SOSTENUTO));
    }

    @Test
    void aRefusedPairOrAnEmptyHoldKeepsTheOldCodeAndStartsOver() {
        Performer player = Performer.of("octave-up")
                .hold(1, 60, 64, 62, 67, 69, 65)
                .hold(9, 66, 72, 58, 71, 62, 75)
                .note(60, 16, 17);
        player.hold(18, 60, 62).control(22, 66, 127).control(24, 66, 0).note(60, 25, 26);
        player.hold(28, 60, 62, 65).hold(33, 48, 50, 53).note(60, 37, 38);
        assertThat(player.answers()).containsExactly("72@16-17", "72@25-26", "48@37-38");
        assertThat(player.said)
                .anyMatch(text -> text.contains("% of it fits"))
                .anyMatch(text -> text.equals("Phrase A dropped."));
    }

    @Test
    void saysWhenItPlaysOnlyRoughlyAndWhatIsNotCopied() {
        int[] scale = {60, 62, 64, 65, 67, 69, 71, 72};
        Performer player = Performer.of(null).hold(1, scale).control(11, Midi.SOSTENUTO, 127);
        for (int i = 0; i < scale.length; i++) {
            player.send(12 + i, Midi.noteOn(0, scale[i], 40 + 11 * i)).send(12.9 + i, Midi.noteOff(0, scale[i]));
        }
        assertThat(player.control(20, Midi.SOSTENUTO, 0).note(62, 24, 25).answers())
                .containsExactly("62@24-25");
        assertThat(player.said).contains("Playing roughly: unison. B grows louder, which is not copied.");
    }

    @Test
    void addsNoPairWhereThereIsNoneOrNoRoom() {
        Performer player = Performer.of(null);
        for (int pair = 0; pair < 5; pair++) {
            player.at(12 * pair, manager -> player.session.engine().trigger(Action.ADD))
                    .hold(12 * pair + 1, 60, 64, 62)
                    .hold(12 * pair + 6, pair < 4 ? new int[] {72, 76, 74} : new int[] {48, 52, 50});
        }
        assertThat(player.note(60, 64, 65).answers()).containsExactly("48@64-65");
        assertThat(player.said)
                .containsSubsequence(
                        "There is no pair to add to. Capture one first.",
                        "The next pair is added to this one.",
                        "This change has 4 pairs, which is the most. The next pair replaces them.");
    }

    @Test
    void aNoteJustAheadOfThePedalIsPartOfThePhrase() {
        Performer player = Performer.of(null)
                .melody(1, 60, 64, 62)
                .control(1.2, 66, 127)
                .control(4, 66, 0)
                .hold(6, 67, 71, 69);
        assertThat(player.note(50, 10, 11).answers()).containsExactly("57@10-11");
    }

    @Test
    void aStrayPhraseAIsForgottenAfterAMinute() {
        Performer player = Performer.of(null)
                .hold(1, 40, 41)
                .hold(500, 60, 64, 62)
                .hold(505, 67, 71, 69)
                .note(50, 510, 511);
        assertThat(player.answers()).containsExactly("57@510-511");
    }

    @Test
    void aProgramChangeTakesEffectAtTheNextWindowAndCutsNoNote() {
        Performer player = Performer.of("octave-up")
                .note(60, 1, 12)
                .send(2, Midi.message(Midi.PROGRAM_CHANGE, 1, 0))
                .note(62, 7, 7.2)
                .note(64, 7.6, 9);
        assertThat(player.answers()).containsExactly("72@1-12", "74@7-7.2", "52@7.6-9");
    }

    @Test
    void learntKeysAndButtonsWorkTheirActionsAndMakeNoSound() {
        Performer player = Performer.of("octave-up")
                .at(
                        0,
                        manager -> manager.assignments()
                                .learn(List.of(
                                        Action.BYPASS, Action.NEXT, Action.PREVIOUS, Action.UNDO, Action.PANIC)));
        player.melody(1, 21, 22, 23, 24).control(5, 30, 127).control(6, 30, 0);
        player.melody(8, 21, 60, 21, 60).melody(15, 22, 60).melody(23, 23, 60);
        player.hold(26, 60, 62, 65)
                .hold(31, 67, 69, 72)
                .melody(35, 60, 24, 60)
                .note(62, 40, 44)
                .control(41, 30, 127);
        assertThat(player.answers())
                .containsExactly("72@11-11.9", "48@16-16.9", "72@24-24.9", "67@35-35.9", "72@37-37.9", "74@40-41");
    }

    @Test
    void undoBringsBackACaptureThatAProgramChangeReplaced() {
        Performer player = Performer.of(null)
                .hold(1, 60, 64, 62)
                .hold(6, 67, 71, 69)
                .send(10, Midi.PROGRAM_CHANGE << 16)
                .note(60, 16, 17);
        player.at(18, manager -> player.session.engine().trigger(Action.UNDO)).note(60, 20, 21);
        assertThat(player.answers()).containsExactly("72@16-17", "67@20-21");
    }

    @Test
    void aSecondExampleIsAddedOnRequest() {
        Performer player = Performer.of(null)
                .hold(1, 60, 67)
                .hold(5, 62, 69)
                .note(64, 8, 9)
                .at(9, manager -> manager.captureCoach().setAddingExample(true));
        assertThat(player.hold(11, 64, 62).hold(15, 65, 64).note(71, 18, 19).answers())
                .containsExactly("66@8-9", "72@18-19");
    }

    @Test
    void aShippedPresetFollowsThePlayingAndACaptureKeepsItsKey() {
        int[] inD = IntStream.range(0, 32)
                .map(i -> new int[] {62, 64, 66, 67, 69, 71, 73, 74}[i % 8])
                .toArray();
        Performer shipped = new Performer(
                        LayerStack.EMPTY.withSelectedPreset(Performer.loaded("third-up")), Setup.DEFAULT.wiring())
                .melody(0, inD)
                .note(69, 40, 41);
        assertThat(shipped.answers()).endsWith("73@40-41");
        Performer captured = new Performer(LayerStack.EMPTY, Setup.DEFAULT.wiring())
                .hold(1, 60, 62, 64, 67)
                .hold(7, 64, 65, 67, 71)
                .melody(12, inD);
        assertThat(captured.note(69, 50, 51).answers()).endsWith("72@50-51");
    }

    @Test
    void learnsFromAPairOfMostlySingleNotes() {
        Performer player = Performer.of(null).control(1, Midi.SOSTENUTO, 127);
        int[][] a = {{60}, {62}, {64}, {60, 67}, {62, 69}};
        for (int i = 0; i < a.length; i++) {
            player.chord(2 + 4 * i, 5.8 + 4 * i, a[i])
                    .note(a[i][0], 26 + 4 * i, 27.8 + 4 * i)
                    .note(a[i][a[i].length - 1], 28 + 4 * i, 29.8 + 4 * i);
        }
        player.control(23, Midi.SOSTENUTO, 0).control(25, Midi.SOSTENUTO, 127).control(47, Midi.SOSTENUTO, 0);
        assertThat(player.chord(48, 51.8, 65, 72).onsets()).matches("65@48\\S* 72@50\\S*");
    }

    @Test
    void aChangeThatCannotBeCompiledIsRefusedAndTheOldOnePlaysOn() {
        LoadedPreset broken = new LoadedPreset(Preset.shipped("fifth-up"), null, Key.C_MAJOR);
        Performer player = Performer.of("octave-up")
                .at(1, manager -> assertThatThrownBy(() -> manager.take(broken)).isInstanceOf(LikewiseException.class))
                .at(2, manager -> manager.changeFromNextNote(manager.stack()))
                .note(60, 3, 4);
        assertThat(player.answers()).containsExactly("72@3-4");
        assertThat(player.session.manager().status().canUndo()).isFalse();
    }
}
