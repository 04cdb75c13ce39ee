package likewise.realtime.threads;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import likewise.realtime.library.OperatingSystem;

/**
 * Asks Windows for a timer of 1 ms. Otherwise it wakes a parked thread only every 15.6 ms. Other systems need nothing.
 */
final class TimerResolution {
    /** Calls a function of a system library. Tests supply their own. */
    interface Calls {
        int call(String library, String function, Object... arguments);
    }

    private static final int PERIOD_MILLIS = 1;

    // From processthreadsapi.h.
    private static final long CURRENT_PROCESS = -1;
    private static final int POWER_THROTTLING = 4;
    private static final int THROTTLING_VERSION = 1;
    private static final int IGNORE_TIMER_RESOLUTION = 4;

    private final OperatingSystem host;
    private final Calls calls;
    private final AtomicBoolean raised = new AtomicBoolean();

    TimerResolution() {
        this(
                OperatingSystem.current(),
                (library, function, arguments) ->
                        NativeLibrary.getInstance(library).getFunction(function).invokeInt(arguments));
    }

    TimerResolution(OperatingSystem host, Calls calls) {
        this.host = host;
        this.calls = calls;
    }

    /** Asks for the finer timer, and tells the player if Windows refuses. */
    void raise(Consumer<String> say) {
        if (host != OperatingSystem.WINDOWS) {
            return;
        }
        try {
            raised.set(calls.call("winmm", "timeBeginPeriod", PERIOD_MILLIS) == 0);
            // Windows 11 ignores the request while the program's window is hidden, as it is behind a DAW, unless this
            // throttling is turned off. Earlier versions refuse the call, and do not need it.
            int[] state = {THROTTLING_VERSION, IGNORE_TIMER_RESOLUTION, 0};
            calls.call(
                    "kernel32",
                    "SetProcessInformation",
                    new Pointer(CURRENT_PROCESS),
                    POWER_THROTTLING,
                    state,
                    state.length * Integer.BYTES);
        } catch (LinkageError e) {
            // The library is missing. The instrument plays without the finer timer.
        }
        if (!raised.get()) {
            say.accept(
                    "Windows gave no finer timer, so delayed notes may be 16 ms late. Check that no security program blocks Likewise.");
        }
    }

    void restore() {
        if (raised.getAndSet(false)) {
            calls.call("winmm", "timeEndPeriod", PERIOD_MILLIS);
        }
    }
}
