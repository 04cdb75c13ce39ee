package likewise.realtime.ports;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * Asks Linux to run the threads that carry notes ahead of all others; an ordinary thread can wait milliseconds for
 * another's time slice. Java has no call for it. Where the user has no right to it, nothing changes.
 */
final class RealTimePriority {
    /** By the start of a thread's name, which Linux cuts to 15 letters. All are below a JACK server's default of 10. */
    private static final Map<String, Integer> PRIORITIES =
            Map.of("Java Sound Midi", 4, "likewise-timer", 4, "likewise-relay", 4, "likewise-sound", 3);

    private final Set<String> seen = new HashSet<>();

    /** Promotes the threads that have started since the last call. */
    void promoteNewThreads() {
        File[] tasks = new File("/proc/self/task").listFiles();
        for (File task : tasks == null ? new File[0] : tasks) {
            try {
                if (!seen.contains(task.getName())) {
                    promote(task);
                }
            } catch (IOException e) {
                // The thread has ended, or there is no chrt.
            }
        }
    }

    private void promote(File task) throws IOException {
        String name = Files.readString(task.toPath().resolve("comm"));
        for (Map.Entry<String, Integer> priority : PRIORITIES.entrySet()) {
            if (name.startsWith(priority.getKey())) {
                seen.add(task.getName());
                new ProcessBuilder(
                                "chrt", "--fifo", "--pid", priority.getValue().toString(), task.getName())
                        .redirectErrorStream(true)
                        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                        .start();
            }
        }
    }
}
