package likewise.realtime.cli;

import likewise.realtime.library.Home;
import likewise.realtime.live.Messages;
import likewise.realtime.live.Session;
import picocli.CommandLine.Option;
final class StageOptions {
    @Option(names = "--no-stage", description = "Serve no stage page.")
    private boolean noStage;
    @Option(names = "--no-browser", description = "Serve no stage page.")
    private boolean noBrowser;

    void checkPort() {}

    void start(Session session, Home home, Messages messages) {}
}
