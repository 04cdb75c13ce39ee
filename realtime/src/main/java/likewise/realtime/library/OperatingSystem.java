package likewise.realtime.library;

import java.io.IOException;

/** The families of operating system that Likewise treats differently. */
public enum OperatingSystem {
    LINUX,
    MAC,
    WINDOWS;

    /** Returns the system that Likewise runs on. Any but Windows and macOS is taken for Linux. */
    public static OperatingSystem current() {
        String name = System.getProperty("os.name", "");
        return name.startsWith("Windows") ? WINDOWS : name.startsWith("Mac") ? MAC : LINUX;
    }

    /** Starts a program without waiting for it, and discards what it prints. A program that is missing is ignored. */
    public static void launchIfInstalled(String... command) {
        try {
            new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException e) {
            // The program is not installed, and the instrument does without it.
        }
    }
}
