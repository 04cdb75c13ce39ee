package likewise.realtime.cli;

import java.io.PrintWriter;
import java.util.List;
import likewise.realtime.ports.Routing;
import likewise.realtime.ports.jdk.Device;
import likewise.realtime.sound.Sounds;
import likewise.realtime.sound.Speaker;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "ports", description = "List what --in and --out can name.")
final class PortsCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Override
    public void run() {
        PrintWriter out = spec.commandLine().getOut();
        List<Device> devices = Device.all();
        for (boolean input : new boolean[] {true, false}) {
            out.println(input ? "Inputs:" : "Outputs:");
            devices.stream()
                    .filter(device -> device.input() == input)
                    .forEach(device -> row(out, device.name(), device.description()));
            row(out, Routing.JACK, "likewise:" + (input ? "in" : "out") + ", if JACK or PipeWire is running");
        }
        String audio = Speaker.isAvailable() ? "" : " (no audio device is available)";
        Sounds.available().forEach(sound -> row(out, sound, "built-in sound" + audio));
    }

    private static void row(PrintWriter out, String name, String description) {
        out.printf("  %-28s %s%n", name, description);
    }
}
