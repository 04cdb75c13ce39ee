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
 * Asks Linux to run the threads that carry notes ahead of all others, as an ordinary thread can wait milliseconds for
 * another's time slice, and to keep the two timers on different cores. Java has no call for either. Where the user has
 * no right to it, nothing changes.
 */
public final class Scheduling {
    /** Linux cuts a thread's name to 15 letters. */
    static final List<String> TIMERS = List.of("likewise-timer1", "likewise-timer2");

    /** By the start of a thread's name. All are below a JACK server's default of 10. */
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

    /** Looks after the threads that have started since the last call. */
    public void placeNewThreads() {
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
                OperatingSystem.launch(
                        "chrt", "--fifo", "--pid", priority.getValue().toString(), id);
            }
        }
        if (TIMERS.contains(name)) {
            OperatingSystem.launch(
                    "taskset",
                    "--pid",
                    everyOtherCore(Files.readString(task.resolve("status")), TIMERS.indexOf(name)),
                    id);
        }
    }

    /** The even (0) or odd (1) ones among the cores that a thread's status allows, as a mask. A lone core is shared. */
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
