package likewise.realtime.engine;

import java.util.Arrays;
import likewise.midi.Midi;

/** The player's last few thousand keys, so that an answer can take its key's expression however late it sounds. */
final class Keystrokes {
    /** One stroke of a key. It is reused. */
    static final class Keystroke {
        final int index;

        /** The messages of MPE's three dimensions, at its start and so far. */
        final int[] first = new int[MpeAllocator.DIMENSIONS];

        final int[] latest = new int[MpeAllocator.DIMENSIONS];

        int source;
        int channel;

        /** The member channels of its MPE zone, as bits, or 0. */
        int zone;

        Program program = Program.SILENT;
        long onsetNanos;
        long endNanos;
        int releaseVelocity;
        boolean down;

        /** Whether its answers are no longer wanted. */
        boolean silenced;

        /** Its first and last {@link MpeHistory}. */
        long firstMove;

        long lastMove;

        private Keystroke(int index) {
            this.index = index;
        }
    }

    /** More than can be down at once. */
    static final int COUNT = 4096;

    private final Keystroke[] all = new Keystroke[COUNT];
    private int next;

    Keystrokes() {
        Arrays.setAll(all, Keystroke::new);
    }

    Keystroke begin(long nanos, int source, int noteOn) {
        do {
            next = (next + 1) % COUNT;
        } while (all[next].down);
        Keystroke keystroke = all[next];
        keystroke.source = source;
        keystroke.channel = Midi.channel(noteOn);
        keystroke.zone = 0;
        keystroke.onsetNanos = nanos;
        keystroke.releaseVelocity = 0;
        keystroke.down = true;
        keystroke.silenced = false;
        keystroke.firstMove = MpeHistory.NONE;
        keystroke.lastMove = MpeHistory.NONE;
        return keystroke;
    }

    /** That of a {@link HeldNotes.Held#id}, in any link. */
    Keystroke of(long key) {
        return all[(int) (key % COUNT)];
    }

    /** For a source's channels, given as bits. */
    void silence(int source, int channels) {
        for (Keystroke keystroke : all) {
            keystroke.silenced |= keystroke.source == source && (channels >> keystroke.channel & 1) == 1;
        }
    }
}
