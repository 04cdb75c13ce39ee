package likewise.realtime.threads;

import java.io.File;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import likewise.realtime.library.OperatingSystem;

/**
 * Asks Linux to run the threads that carry notes at real-time priority, as an ordinary thread can wait milliseconds for
 * another's time slice. It also keeps the two timers on different cores. Java has no call for either, so this runs chrt
 * and taskset. If the user lacks the right to do so, nothing changes.
 */
public final class ThreadPriorities {
    /** The timers' thread names. They fit in the 15 characters that Linux keeps of a name. */
    static final List<String> TIMERS = List.of("likewise-timer1", "likewise-timer2");

    /** Real-time priorities, keyed by the start of a thread's name. All are below a JACK server's default of 10. */
    private static final Map<String, Integer> PRIORITIES = Map.of(
            "Java Sound Midi",
            4,
            "likewise-alsa",
            4,
            "likewise-timer",
            4,
            "likewise-relay",
            4,
            "likewise-blocks",
            4,
            "likewise-sound",
            3);

    private final Set<String> handledThreadIds = new HashSet<>();

    /** Sets the priority of each thread that carries notes and has started since the last call. */
    public void prioritiseNewThreads() {
        File[] tasks = new File("/proc/self/task").listFiles();
        for (File task : tasks == null ? new File[0] : tasks) {
            try {
                if (!handledThreadIds.contains(task.getName())) {
                    prioritise(task.toPath(), task.getName());
                }
            } catch (IOException e) {
                // The thread has ended.
            }
        }
    }

    private void prioritise(Path task, String id) throws IOException {
        String name = Files.readString(task.resolve("comm")).strip();
        for (Map.Entry<String, Integer> priority : PRIORITIES.entrySet()) {
            if (name.startsWith(priority.getKey())) {
                handledThreadIds.add(id);
                OperatingSystem.launchIfInstalled(
                        "chrt", "--fifo", "--pid", priority.getValue().toString(), id);
            }
        }
        if (TIMERS.contains(name)) {
            OperatingSystem.launchIfInstalled(
                    "taskset",
                    "--pid",
                    everyOtherCore(Files.readString(task.resolve("status")), TIMERS.indexOf(name)),
                    id);
        }
    }

    /**
     * Returns a hexadecimal mask of every second core that a thread may use. If it may use only one, that one is
     * returned.
     *
     * @param status the text of the thread's status file under /proc
     * @param half 0 to start from the first core, or 1 to start from the second
     */
    static String everyOtherCore(String status, int half) {
        BigInteger allowed = status.lines()
                .filter(line -> line.startsWith("Cpus_allowed:"))
                .map(line -> new BigInteger(line.replaceAll(".*:|[\\s,]", ""), 16))
                .findFirst()
                .orElse(BigInteger.ZERO);
        BigInteger chosen = BigInteger.ZERO;
        int count = 0;
        for (int core = 0; core < allowed.bitLength(); core++) {
            if (allowed.testBit(core) && count++ % 2 == half) {
                chosen = chosen.setBit(core);
            }
        }
        return (count < 2 ? allowed : chosen).toString(16);
    }
}
