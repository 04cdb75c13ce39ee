package likewise.realtime.cli;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import likewise.realtime.library.Home;
import likewise.realtime.live.Messages;
import likewise.realtime.live.Session;
import likewise.realtime.settings.SettingTypes;
import likewise.realtime.stage.Browser;
import likewise.realtime.stage.StageServer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

final class StageOptions {
    @Option(names = "--port", paramLabel = "N")
    private @Nullable Integer port;

    @Option(names = "--lan")
    private boolean lan;

    @Option(names = "--no-browser")
    private boolean noBrowser;

    @Option(names = "--no-stage")
    private boolean noStage;

    private @Nullable StageServer server;

    void start() {
        OptionalInt asked =
                port == null ? OptionalInt.empty() : OptionalInt.of(SettingTypes.within("--port", port, 0, 65_535));
        server = noStage ? null : new StageServer(asked, lan);
    }

    /** Returns the page's address, if there is one. */
    Optional<String> open(Session session, Home home, Messages messages) {
        if (server == null) {
            return Optional.empty();
        }
        List<String> addresses = server.open(session, home, messages);
        messages.accept("Stage page: " + addresses.get(0));
        addresses.stream().skip(1).forEach(address -> messages.accept("On a tablet: " + address));
        if (!noBrowser) {
            Browser.open(addresses.get(0));
        }
        return Optional.of(addresses.get(0));
    }
}
