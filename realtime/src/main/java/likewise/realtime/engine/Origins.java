package likewise.realtime.engine;

import java.util.Arrays;
import likewise.midi.Midi;

/** The player's last few thousand keys, so that an answer can take its key's expression however late it sounds. */
final class Origins {
    /** One stroke of a key. It is reused. */
    static final class Origin {
        final int index;

        /** The messages of MPE's three dimensions, at its start and so far. */
        final int[] first = new int[Members.DIMENSIONS];

        final int[] latest = new int[Members.DIMENSIONS];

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

        /** Its first and last {@link Moves}. */
        long firstMove;

        long lastMove;

        private Origin(int index) {
            this.index = index;
        }
    }

    /** More than can be down at once. */
    static final int COUNT = 4096;

    private final Origin[] all = new Origin[COUNT];
    private int next;

    Origins() {
        Arrays.setAll(all, Origin::new);
    }

    Origin begin(long nanos, int source, int noteOn) {
        do {
            next = (next + 1) % COUNT;
        } while (all[next].down);
        Origin origin = all[next];
        origin.source = source;
        origin.channel = Midi.channel(noteOn);
        origin.zone = 0;
        origin.onsetNanos = nanos;
        origin.releaseVelocity = 0;
        origin.down = true;
        origin.silenced = false;
        origin.firstMove = Moves.NONE;
        origin.lastMove = Moves.NONE;
        return origin;
    }

    /** That of a {@link HeldNotes.Held#id}, in any link. */
    Origin of(long key) {
        return all[(int) (key % COUNT)];
    }

    /** For a source's channels, given as bits. */
    void silence(int source, int channels) {
        for (Origin origin : all) {
            origin.silenced |= origin.source == source && (channels >> origin.channel & 1) == 1;
        }
    }
}
