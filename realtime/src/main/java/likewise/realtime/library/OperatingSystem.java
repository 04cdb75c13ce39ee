package likewise.realtime.library;

import java.io.IOException;

/** The operating system. */
public enum OperatingSystem {
    LINUX,
    MAC,
    WINDOWS;

    /** Any other is taken for Linux. */
    public static OperatingSystem current() {
        String name = System.getProperty("os.name", "");
        return name.startsWith("Windows") ? WINDOWS : name.startsWith("Mac") ? MAC : LINUX;
    }

    /** Starts a program and leaves it to itself. */
    public static void launch(String... command) {
        try {
            new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException e) {
            // It is not installed, and the instrument does without it.
        }
    }
}
