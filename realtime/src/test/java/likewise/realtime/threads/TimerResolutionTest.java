package likewise.realtime.threads;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import likewise.realtime.library.OperatingSystem;
import org.junit.jupiter.api.Test;

class TimerResolutionTest {
    private final List<String> called = new ArrayList<>();
    private final List<String> said = new ArrayList<>();

    private int record(String library, String function, Object... arguments) {
        called.add(function + Arrays.deepToString(arguments));
        return 0;
    }

    private void playAndCloseTwice(OperatingSystem host, TimerResolution.Calls calls) {
        TimerResolution resolution = new TimerResolution(host, calls);
        resolution.raise(said::add);
        resolution.restore();
        resolution.restore();
    }

    @Test
    void windowsIsAskedForAMillisecondEvenWhenHiddenAndGetsItBackOnce() {
        playAndCloseTwice(OperatingSystem.WINDOWS, this::record);
        assertThat(called)
                .containsExactly(
                        "timeBeginPeriod[1]",
                        "SetProcessInformation[native@0xffffffffffffffff, 4, [1, 4, 0], 12]",
                        "timeEndPeriod[1]");
        assertThat(said).isEmpty();
    }

    @Test
    void otherSystemsAreLeftAlone() {
        playAndCloseTwice(OperatingSystem.LINUX, this::record);
        playAndCloseTwice(OperatingSystem.MAC, this::record);
        assertThat(called).isEmpty();
        assertThat(said).isEmpty();
    }

    @Test
    void aLibraryThatWillNotLoadCostsOnlyAWarning() {
        playAndCloseTwice(OperatingSystem.WINDOWS, (library, function, arguments) -> {
            throw new UnsatisfiedLinkError(library);
        });
        assertThat(said).singleElement().asString().contains("16 ms late");
    }
}
