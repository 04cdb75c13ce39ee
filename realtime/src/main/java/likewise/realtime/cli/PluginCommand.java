package likewise.realtime.cli;

import likewise.realtime.library.Home;
import likewise.realtime.plugin.Instance;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Serves one instance of the plug-in. Only the native plug-in runs this command. */
@Command(name = "plugin", hidden = true)
final class PluginCommand implements Runnable {
    @Parameters(paramLabel = "PROTOCOL")
    private int protocol;

    @Mixin
    private CheckpointOption checkpoint = new CheckpointOption();

    @Override
    public void run() {
        Instance.serve(protocol, Home.ofUser(), checkpoint.analogist());
    }
}
