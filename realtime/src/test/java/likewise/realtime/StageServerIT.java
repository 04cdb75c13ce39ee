package likewise.realtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import likewise.realtime.rigs.Cable;
import likewise.realtime.rigs.PageSocket;
import likewise.realtime.rigs.Running;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the server lets in, and what a page that misbehaves can do to the notes. */
class StageServerIT {
    @TempDir
    Path folder;

    private Running start(Map<String, String> environment, String options) {
        return Running.likewise(folder, environment, "play --no-browser " + options)
                .await("Ready");
    }

    private static String portOf(Running play) {
        return play.find("127.0.0.1:(\\d+)");
    }

    private static int status(String port, String path, String... headers) throws IOException {
        try (Socket socket = new Socket("127.0.0.1", Integer.parseInt(port))) {
            socket.getOutputStream()
                    .write(("GET " + path + " HTTP/1.1\r\n" + String.join("\r\n", headers) + "\r\n\r\n")
                            .getBytes(StandardCharsets.US_ASCII));
            return Integer.parseInt(new BufferedReader(new InputStreamReader(socket.getInputStream()))
                    .readLine()
                    .split(" ")[1]);
        }
    }

    @Test
    void aForeignHostOrOriginIsRefusedOnTheSocketToo() throws IOException {
        try (Running play = start(Map.of(), "--in none --port 0")) {
            String port = portOf(play);
            String own = "Host: localhost:" + port;
            String upgrade =
                    "Upgrade: websocket\r\nConnection: Upgrade\r\nSec-WebSocket-Version: 13\r\nSec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==";
            assertThat(status(port, "/", own)).isEqualTo(200);
            assertThat(status(port, "/socket", own, upgrade, "Origin: http://localhost:" + port))
                    .isEqualTo(101);
            assertThat(status(port, "/", "Host: other.example:" + port)).isEqualTo(403);
            assertThat(status(port, "/main.js", own, "Origin: http://other.example"))
                    .isEqualTo(403);
            assertThat(status(port, "/socket", "Host: other.example", upgrade, "Origin: http://other.example"))
                    .isEqualTo(403);
            assertThat(status(port, "/socket", own, upgrade, "Origin: http://localhost:1"))
                    .isEqualTo(403);
            assertThat(status(port, "/socket", own, upgrade, "Origin: null")).isEqualTo(403);
            assertThat(status(port, "/..%2fpresets%2forder.txt", own)).isBetween(400, 404);
        }
    }

    @Test
    void theLocalNetworkNeedsTheToken() throws IOException {
        try (Running play = start(Map.of(), "--in none --port 0 --lan")) {
            String port = portOf(play);
            String token = play.find("token=(\\S+)");
            assertThat(status(port, "/", "Host: localhost")).isEqualTo(403);
            assertThat(status(port, "/?token=wrong", "Host: localhost")).isEqualTo(403);
            assertThat(status(port, "/?token=" + token, "Host: localhost")).isEqualTo(200);
            assertThat(status(port, "/main.js", "Host: localhost", "Cookie: likewise-token=" + token))
                    .isEqualTo(200);
            assertThatThrownBy(() -> PageSocket.to(port)).hasMessageContaining("Handshake");
            new PageSocket("ws://127.0.0.1:" + port + "/socket?token=" + token, "http://127.0.0.1:" + port)
                    .await("IDLE");
        }
    }

    @Test
    void aPortInUseIsNamedOrPassedOver() {
        try (Running first = start(Map.of(), "--in none");
                Running second = start(Map.of(), "--in none");
                Running third =
                        Running.likewise(folder, Map.of(), "play --no-browser --in none --port " + portOf(first))) {
            assertThat(portOf(second)).isNotEqualTo(portOf(first));
            assertThat(third.exitCode()).isOne();
            assertThat(third.printed()).contains("is in use").doesNotContain("Exception");
        }
    }

    @Test
    void aPageThatVanishesFloodsOrSendsTooMuchLeavesNoNoteSounding() throws IOException {
        try (Cable cable = new Cable(folder);
                Running play = start(cable.environment(), "--port 0 --out cable --preset octave-up")) {
            List<Consumer<PageSocket>> misdeeds = List.of(
                    PageSocket::freeze,
                    page -> page.send("x".repeat(300_000)),
                    page -> IntStream.range(0, 5000).forEach(i -> page.send("{'type':'morph','value':1}")));
            for (Consumer<PageSocket> misdeed : misdeeds) {
                PageSocket page = PageSocket.to(portOf(play));
                page.send("{'type':'note','pitch':60,'velocity':64}");
                assertThat(cable.next(1)).isEqualTo("904840");
                misdeed.accept(page);
                assertThat(cable.next(1)).isEqualTo("804800");
            }
            PageSocket page = PageSocket.to(portOf(play));
            page.send("{'type':'note','pitch':600,'velocity':64}");
            page.await("pitch must be a number from 0 to 127");
            cable.send(0x903e40);
            assertThat(cable.next(1)).isEqualTo("904a40");
        }
    }
}
