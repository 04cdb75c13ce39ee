package likewise.realtime.engine;

import static org.assertj.core.api.Assertions.assertThat;

import likewise.midi.Midi;
import likewise.realtime.Performer;
import org.junit.jupiter.api.Test;

class ExpressionTest {
    private static Performer bend(String preset) {
        return Performer.of(preset).note(60, 1, 3).send(1, 0xe00060).send(3, 0xe00040);
    }

    @Test
    void controllersPassAtOnceWhereNotesDo() {
        Performer player = bend("octave-up")
                .control(1, 64, 127)
                .control(1, 1, 50)
                .send(2, 0xd02000)
                .send(2, 0xa03c30)
                .control(4, 64, 0);
        assertThat(player.controls())
                .containsExactly("e00060@1", "b0407f@1", "b00132@1", "d02000@2", "a04830@2", "e00040@3", "b04000@4");
    }

    @Test
    void aBendStaysOnItsNoteWhereverTheNoteGoes() {
        assertThat(bend("half-time").controls()).containsExactly("e00060@2", "e00040@6");
        assertThat(bend("double-time").controls()).containsExactly("e00060@8.5", "e00040@9.5");
        assertThat(bend("retrograde").answers()).containsExactly("60@13-15");
        assertThat(bend("retrograde").controls()).endsWith("e00060@13", "e00040@15");
    }

    @Test
    void aPedalHeldAcrossWindowsIsMirroredInEach() {
        assertThat(Performer.of("retrograde")
                        .control(6, 64, 127)
                        .control(10, 64, 0)
                        .controls())
                .containsExactly("b0407f@8", "b04000@10", "b0407f@22", "b04000@24");
    }

    @Test
    void aDelayedPedalDoesNotOutliveAChangeOfPreset() {
        Performer player = Performer.of("double-time")
                .control(7, 64, 127)
                .at(7.1, manager -> manager.choose("octave-up"))
                .control(8, 64, 0);
        assertThat(player.controls()).endsWith("b0407f@11.5", "b04000@12");
    }

    @Test
    void unpluggingEndsOnlyThatInputsNotesAndPedal() {
        Performer player = Performer.of("octave-up")
                .send(0, 1, Midi.noteOn(0, 62, 90))
                .send(0, 1, Midi.control(0, 64, 127))
                .note(60, 0, 5);
        player.at(2, manager -> player.session.engine().release(1));
        assertThat(player.answers()).containsExactly("74@0-2", "72@0-5");
        assertThat(player.controls()).containsExactly("b0407f@0", "b04000@2");
    }
}
