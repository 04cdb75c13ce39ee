package likewise.realtime.stage;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import likewise.realtime.library.OperatingSystem;

/** Opens a page in the user's browser, without loading Java's desktop toolkit into the instrument. */
public final class Browser {
    private Browser() {}

    /** Asks our own server for the page and for its first state, as a browser would, so that their classes are loaded. */
    public static void rehearse(String address) {
        URI own = URI.create(address);
        for (String request : List.of(
                "/ HTTP/1.1",
                "/socket HTTP/1.1\r\nConnection: Upgrade\r\nUpgrade: websocket\r\nSec-WebSocket-Version: 13\r\nSec-WebSocket-Key: "
                        + "A".repeat(22) + "==")) {
            try (Socket socket = new Socket(own.getHost(), own.getPort())) {
                socket.setSoTimeout(10_000);
                socket.getOutputStream()
                        .write(("GET " + request + "\r\nHost: localhost\r\n\r\n").getBytes(StandardCharsets.US_ASCII));
                socket.getInputStream().readNBytes(2000);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    /**
     * Opens an address in the browser. Where there is no desktop this does nothing, since the address has been printed
     * too.
     */
    public static void open(String address) {
        if (OperatingSystem.current() == OperatingSystem.WINDOWS) {
            OperatingSystem.launchIfInstalled("rundll32", "url.dll,FileProtocolHandler", address);
        } else if (OperatingSystem.current() == OperatingSystem.MAC) {
            OperatingSystem.launchIfInstalled("open", address);
        } else if (Stream.of("DISPLAY", "WAYLAND_DISPLAY", "BROWSER").anyMatch(name -> System.getenv(name) != null)) {
            OperatingSystem.launchIfInstalled("xdg-open", address);
        }
    }
}
