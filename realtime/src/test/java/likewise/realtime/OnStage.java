package likewise.realtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import likewise.realtime.rigs.Cable;
import likewise.realtime.rigs.Chromium;
import likewise.realtime.rigs.Running;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** The real process, with a cable and a browser. */
abstract class OnStage {
    static final String COUNT_TONES =
            "window.tones = 0; const start = OscillatorNode.prototype.start; OscillatorNode.prototype.start = function () { tones++; window.wave = this.type; start.call(this); }";

    @TempDir
    Path folder;

    Cable cable;
    Chromium page;
    Running play;

    @BeforeEach
    void openTheBrowser() throws IOException {
        cable = new Cable(folder);
        page = new Chromium(folder);
    }

    void start(String options) {
        play = Running.likewise(
                        folder,
                        cable.environment(),
                        ("play --no-browser " + (options.contains("--port") ? "" : "--port 0 ") + options).strip())
                .await("Ready");
        page.open(play);
    }

    @AfterEach
    void closeEverything() throws IOException {
        try (Cable unplugged = cable;
                Chromium closed = page;
                Running stopped = play) {
            if (closed != null) {
                assertThat(closed.errors()).isEmpty();
            }
        }
    }
}
