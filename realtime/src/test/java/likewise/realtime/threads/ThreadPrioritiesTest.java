package likewise.realtime.threads;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ThreadPrioritiesTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "3 | 1 | 2",
                "ff | 55 | aa",
                "54 | 44 | 10",
                "4 | 4 | 4",
                "00000003,80000000 | 280000000 | 100000000"
            })
    void theTimersShareOutTheCoresThatAreAllowed(String allowed, String first, String second) {
        String status = "Name:\tjava\nCpus_allowed:\t" + allowed + "\nCpus_allowed_list:\t0-1\n";
        assertThat(ThreadPriorities.everyOtherCore(status, 0)).isEqualTo(first);
        assertThat(ThreadPriorities.everyOtherCore(status, 1)).isEqualTo(second);
    }
}
