package likewise.realtime.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import likewise.midi.Midi;
import likewise.realtime.Performer;
import likewise.realtime.engine.events.EventType;
import likewise.realtime.engine.state.Zone;
import likewise.realtime.live.Setup;
import org.junit.jupiter.api.Test;

class WhatSoundsWhenTest {
    @Test
    void withNoChangeInTimeAnswersAtOnceOffTheGrid() {
        assertThat(Performer.of("third-up")
                        .note(60, 0.37, 11.21)
                        .note(62, 7.9, 7.95)
                        .answers())
                .containsExactly("64@0.37-11.21", "65@7.9-7.95");
    }

    @Test
    void retrogradeMirrorsEachNoteInTheNextWindow() {
        assertThat(Performer.of("retrograde")
                        .note(60, 0, 2)
                        .note(62, 2.3, 2.4)
                        .note(64, 2.6, 7.6)
                        .answers())
                .containsExactly("64@8-13", "62@13-14", "60@14-16");
    }

    @Test
    void anEarlyOnsetBelongsToTheNextWindow() {
        assertThat(Performer.of("retrograde").note(60, 7.6, 9.2).answers()).containsExactly("60@23-24");
    }

    @Test
    void halfTimeAnswersTheFirstHalfInTheSameWindow() {
        assertThat(Performer.of("half-time")
                        .note(60, 0, 1)
                        .note(62, 1, 3)
                        .note(64, 3, 6)
                        .note(65, 6, 8)
                        .answers())
                .containsExactly("60@0-2", "62@2-6", "64@6-8");
    }

    @Test
    void halfTimeWaitsForAnEarlyFirstNoteAndHurriesAfterALateOne() {
        assertThat(Performer.of("half-time").note(60, 7.7, 9).note(62, 16.3, 17).answers())
                .containsExactly("60@8-10", "62@16.3-18");
    }

    @Test
    void doubleTimePacksTheNextWindowAndSharesSteps() {
        assertThat(Performer.of("double-time")
                        .note(60, 0, 1)
                        .note(62, 1, 2)
                        .note(64, 2, 6)
                        .note(65, 7, 8)
                        .answers())
                .containsExactly("60@8-8.5", "62@8.5-9", "64@9-11", "65@11.5-12");
    }

    @Test
    void aRepeatedNoteIsStruckAgainAndAHeldOneIsNot() {
        assertThat(Performer.of("retrograde").note(60, 0, 2).note(60, 2, 4).answers())
                .containsExactly("60@12-14", "60@14-16");
        assertThat(Performer.of("retrograde").note(60, 0, 24).answers()).containsExactly("60@8-32");
        assertThat(Performer.of("half-time").note(60, 0, 10).answers()).containsExactly("60@0-12");
    }

    @Test
    void halfTimeDoesNotCarryALegatoOverlapIntoTheNextWindow() {
        assertThat(Performer.of("half-time").note(60, 0, 8).answers()).containsExactly("60@0-8");
        assertThat(Performer.of("half-time").note(60, 0, 8.2).note(62, 6, 8.3).answers())
                .containsExactly("60@0-8.2");
    }

    @Test
    void anEchoThatRunsPastTheWindowSoundsInTheNext() {
        assertThat(Performer.of("echo-4").note(60, 6, 8).answers()).containsExactly("60@6-8", "60@10-12");
        assertThat(Performer.of("echo-1").note(60, 0, 3).answers()).containsExactly("60@0-1", "60@1-4");
    }

    @Test
    void keepsVelocityAndChannel() {
        Performer player =
                Performer.of("retrograde").send(1, Midi.noteOn(4, 60, 37)).send(2, Midi.noteOn(4, 60, 0));
        assertThat(player.sent(EventType.COUNTERPART))
                .extracting(Performer.Sent::message)
                .containsExactly(0x943c25, 0x843c00);
    }

    @Test
    void leavesOutPitchesOffTheKeyboardAndTheDrums() {
        Performer player = Performer.of("octave-up")
                .note(115, 0, 1)
                .note(116, 1, 2)
                .send(3, Midi.noteOn(9, 36, 90))
                .send(4, Midi.noteOff(9, 36));
        assertThat(player.answers()).containsExactly("127@0-1");
        assertThat(player.sent(EventType.PLAYER)).hasSize(6);
    }

    @Test
    void answersOnlyTheChosenHandAndChannels() {
        Performer player = new Performer(
                Performer.stack("octave-up"), Setup.DEFAULT.wiring().withZone(new Zone(1, 60, 127, false, null)));
        player.note(59, 0, 1).note(60, 1, 2).send(2, Midi.noteOn(1, 64, 90)).send(3, Midi.noteOff(1, 64));
        assertThat(player.answers()).containsExactly("72@1-2");
    }

    @Test
    void clicksOnlyWhileAChangeNeedsTheClock() {
        assertThat(Performer.of("octave-up").note(60, 0, 1).sent(EventType.CLICK))
                .isEmpty();
        assertThat(Performer.of("retrograde").note(60, 0, 1).sent(EventType.CLICK))
                .filteredOn(it -> Midi.isNoteOn(it.message()))
                .extracting(it -> Math.round(it.step()), it -> Midi.data1(it.message()))
                .startsWith(tuple(0L, 76), tuple(4L, 77), tuple(8L, 76));
    }
}
