package likewise.training.music;

import java.util.List;
import likewise.midi.MidiFile;

/** A note on its file's grid of sixteenths. */
record Steps(int pitch, int from, int to, boolean onGrid) {
    private static final double ON_GRID_STEPS = 0.25;
    /** A note whose note-off is missing would otherwise fill the rest of the piece. */
    private static final int MAX_STEPS = 64;

    static List<Steps> of(MidiFile file) {
        double ticksPerStep = file.tempoMap().ticksPerQuarter() / 4.0;
        return file.pitchedNotes().stream()
                .map(note -> {
                    int from = (int) Math.round(note.onTick() / ticksPerStep);
                    int to = (int)
                            Math.max(from + 1, Math.min(from + MAX_STEPS, Math.round(note.offTick() / ticksPerStep)));
                    return new Steps(
                            note.pitch(), from, to, Math.abs(note.onTick() / ticksPerStep - from) <= ON_GRID_STEPS);
                })
                .toList();
    }
}
