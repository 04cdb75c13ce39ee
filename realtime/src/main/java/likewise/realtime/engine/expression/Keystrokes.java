package likewise.realtime.engine.expression;

import java.util.stream.IntStream;
import likewise.midi.Midi;
import likewise.realtime.engine.state.Program;

/** The player's last few thousand keys, so that an answer can take its key's expression however late it sounds. */
public final class Keystrokes {
    /** One stroke of a key. It is reused. */
    public static final class Keystroke {
        public final int index;

        /** The messages of MPE's three dimensions, at its start and so far. */
        final int[] initialExpression = new int[MpeAllocator.DIMENSIONS];

        final int[] latestExpression = new int[MpeAllocator.DIMENSIONS];

        int source;
        public int channel;

        /** The member channels of its MPE zone, as bits, or 0. */
        public int zone;

        /** Keys are one chord if this is the same: their channel, their zone's master, or the first of a guitar's. */
        public int chord;

        public Program program = Program.SILENT;
        long onsetNanos;
        public long endNanos;
        public int releaseVelocity;
        public boolean down;

        /** Whether it has key pressure. */
        public boolean pressed;

        /** Whether the latch or the pedal keeps it for a figure. */
        public boolean kept;

        /** Whether its answers are no longer wanted. */
        public boolean silenced;

        /** Its first and last {@link MpeHistory}. */
        long firstMove;

        long lastMove;

        private Keystroke(int index) {
            this.index = index;
        }

        public boolean isFrom(int fromSource, int channels) {
            return source == fromSource && (channels >> channel & 1) == 1;
        }
    }

    /** More than can be down or kept at once. */
    public static final int COUNT = 4096;

    private final Keystroke[] all =
            IntStream.range(0, COUNT).mapToObj(Keystroke::new).toArray(Keystroke[]::new);
    private int next;

    public Keystroke begin(long nanos, int source, int noteOn) {
        do {
            next = (next + 1) % COUNT;
        } while (all[next].down || all[next].kept);
        Keystroke keystroke = all[next];
        keystroke.source = source;
        keystroke.channel = Midi.channel(noteOn);
        keystroke.zone = 0;
        keystroke.onsetNanos = nanos;
        keystroke.releaseVelocity = 0;
        keystroke.down = true;
        keystroke.pressed = false;
        keystroke.silenced = false;
        keystroke.firstMove = MpeHistory.NONE;
        keystroke.lastMove = MpeHistory.NONE;
        return keystroke;
    }

    /** That of a {@link HeldNotes.Held#id}, in any link. */
    public Keystroke of(long noteId) {
        return all[(int) (noteId % COUNT)];
    }

    /** For a source's channels, given as bits. */
    public void silence(int source, int channels) {
        for (Keystroke keystroke : all) {
            keystroke.silenced |= keystroke.isFrom(source, channels);
        }
    }

    /** The answers to a source's keys are no longer to sound on some member channels, as bits. */
    public void narrowZones(int source, int channels) {
        for (Keystroke keystroke : all) {
            keystroke.zone &= keystroke.source == source ? ~channels : -1;
        }
    }
}
