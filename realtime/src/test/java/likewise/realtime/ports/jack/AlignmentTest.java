package likewise.realtime.ports.jack;

import static org.assertj.core.api.Assertions.assertThat;

import likewise.realtime.clock.ClockSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AlignmentTest {
    @ParameterizedTest
    @CsvSource({"0, 1040, 0", "0, 1040, 1024", "512, 1040, 0", "16, 1040, 1024"})
    void aDawsNotesMeetTheGridAndAreHeardOnTheBeat(int output, int ahead, int loop) {
        Alignment alignment = new Alignment(ClockSource.JACK, output, ahead, loop);
        assertThat(ahead - loop - alignment.delay()).isEqualTo(alignment.lead()).isEqualTo(output);
        assertThat(alignment.latency()).isEqualTo(ahead);
    }

    @ParameterizedTest
    @CsvSource({"JACK", "MIDI", "INTERNAL"})
    void aKeyboardNeverWaitsAndIsToldTheOutputsLatency(ClockSource clock) {
        Alignment alignment = new Alignment(clock, 256, 0, 0);
        assertThat(alignment.delay()).isZero();
        assertThat(alignment.latency()).isEqualTo(256);
    }

    @Test
    void aClientIsLateWhileItsFirstConnectionWasFromTheOutput() {
        LateClients clients = new LateClients();
        clients.connect(1, 2, "first:", true);
        clients.connect(3, 4, "first:", false);
        clients.connect(5, 4, "second:", false);
        clients.connect(1, 6, "second:", true);
        assertThat(clients.isLate("first:")).isTrue();
        assertThat(clients.isLate("second:")).isFalse();
        clients.disconnect(1, 2);
        clients.disconnect(3, 4);
        assertThat(clients.isLate("first:")).isFalse();
    }
}
