package likewise.realtime;

import java.nio.file.Path;
import likewise.midi.MidiFile;
import likewise.realtime.engine.state.Wiring;
import likewise.realtime.engine.state.Zone;
import likewise.realtime.layers.LayerStack;
import likewise.realtime.offline.Performance;
import likewise.realtime.offline.Rendering;

/** Renders a file to MIDI, and reads the result. */
public final class Renders {
    public static final Wiring WIRING = Wiring.offline(Wiring.DEFAULT_CONTROLS, Zone.EVERYTHING);

    private Renders() {}

    public static MidiFile of(Performance performance, LayerStack stack, Wiring wiring, boolean thru, Path folder) {
        Path file = folder.resolve("rendered.mid");
        new Rendering(performance, Performer.ANALOGIST, Performer.LIBRARY, stack, wiring, text -> {})
                .writeMidi(file, thru);
        return MidiFile.read(file);
    }
}
