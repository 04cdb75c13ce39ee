package likewise.realtime.cli;

import java.io.PrintWriter;
import java.util.Locale;
import likewise.LikewiseException;
import likewise.analogy.Analogist;
import likewise.analogy.Analogy;
import likewise.realtime.library.Home;
import likewise.realtime.library.PresetLibrary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "presets")
final class PresetsCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Mixin
    private CheckpointOption checkpoint = new CheckpointOption();

    @Override
    public void run() {
        PrintWriter out = spec.commandLine().getOut();
        Analogist analogist = checkpoint.analogist();
        Home home = Home.ofUser();
        PresetLibrary library = new PresetLibrary(home, spec.commandLine().getErr()::println);
        // The numbers that are printed here are the ones that a player sets a keyboard to.
        library.storeProgramNumbers();
        for (PresetLibrary.Entry entry : library.entries()) {
            String reading;
            try {
                Analogy analogy = analogist.infer(entry.load());
                reading = (analogy.isExact() ? "" : "roughly ") + analogy.describe(analogy.key());
            } catch (LikewiseException e) {
                reading = "cannot be played: " + e.getMessage();
            }
            out.printf(Locale.ROOT, "%3d  %-22s %s%n", library.programNumberOf(entry), entry.name(), reading);
        }
        out.println("The shipped ones play in your --key, or else follow your playing. Your own are in "
                + home.presetsFolder());
    }
}
