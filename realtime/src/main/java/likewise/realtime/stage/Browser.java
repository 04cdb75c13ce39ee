package likewise.realtime.stage;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import likewise.realtime.library.Host;

/** Opens a page in the user's browser, without loading Java's desktop toolkit into the instrument. */
public final class Browser {
    private Browser() {}

    /** Does nothing where there is no desktop; the address has been printed. */
    public static void open(String address) {

        List<String> command;
        if (Host.current() == Host.WINDOWS) {
            command = List.of("rundll32", "url.dll,FileProtocolHandler", address);
        } else if (Host.current() == Host.MAC) {
            command = List.of("open", address);
        } else if (Stream.of("DISPLAY", "WAYLAND_DISPLAY", "BROWSER").anyMatch(name -> System.getenv(name) != null)) {
            command = List.of("xdg-open", address);
        } else {
            return;
        }
        try {
            new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException e) {
            // No opener is installed.
        }
    }
}
