package likewise.realtime.ports.jack;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TempoUnitTest {
    @ParameterizedTest
    @CsvSource({"120, 0.5", "240, 0.5", "120, 2", "60, 2", "120, 1"})
    void readsASongAt120QuartersHoweverItsTempoIsStated(double stated, double beat) {
        TempoUnit unit = new TempoUnit();
        for (long period = 0; period < 1000; period++) {
            // It loops after two quarters, and its ticks are whole.
            double quarters = Math.floor(period * 128 / 24_000.0 % 2 / beat * 1920) / 1920 * beat;
            double read = unit.quartersPerMinute(
                    period * 128 * 1_000_000_000 / 48_000, true, quarters, stated, beat, 1 / 1920.0);
            if (period > 15) {
                assertThat(read).isEqualTo(120);
            }
        }
    }
}
