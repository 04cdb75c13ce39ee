package likewise.realtime.cli;

import java.io.PrintWriter;
import java.util.List;
import likewise.LikewiseException;
import likewise.realtime.library.OperatingSystem;
import likewise.realtime.ports.Device;
import likewise.realtime.ports.DeviceCatalogue;
import likewise.realtime.ports.Routing;
import likewise.realtime.sound.SoundFactory;
import likewise.realtime.sound.Speaker;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "ports")
final class PortsCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Override
    public void run() {
        PrintWriter out = spec.commandLine().getOut();
        List<Device> devices = DeviceCatalogue.all();
        for (boolean input : new boolean[] {true, false}) {
            out.println(input ? "Inputs:" : "Outputs:");
            devices.stream()
                    .filter(device -> device.input() == input && device.isListed())
                    .forEach(device -> row(out, device.name(), device.description()));
            row(out, Routing.VIRTUAL, virtual(devices, input));
            row(out, Routing.JACK, "likewise:" + (input ? "in" : "out") + ", if JACK or PipeWire is running");
        }
        String audio = Speaker.isAvailable() ? "" : " (no audio device is available)";
        SoundFactory.availableNames().forEach(sound -> row(out, sound, "built-in sound" + audio));
    }

    private static String virtual(List<Device> devices, boolean input) {
        try {
            return DeviceCatalogue.virtualPort(OperatingSystem.current(), devices, Routing.DEFAULT, input)
                            .description()
                    + (OperatingSystem.current() == OperatingSystem.WINDOWS ? "" : ", which a DAW lists");
        } catch (LikewiseException e) {
            return LikewiseException.explain(e);
        }
    }

    private static void row(PrintWriter out, String name, String description) {
        out.printf("  %-28s %s%n", name, description);
    }
}
