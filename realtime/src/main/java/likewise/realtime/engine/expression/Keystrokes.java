package likewise.realtime.engine.expression;

import java.util.stream.IntStream;
import likewise.midi.Midi;
import likewise.realtime.engine.state.Program;

/**
 * A pool of the player's last few thousand keystrokes, so that an answer can take its key's expression however late it
 * sounds.
 */
public final class Keystrokes {
    /** One press of a key, from its note-on until its answers have ended. The object is later reused for another. */
    public static final class Keystroke {
        public final int index;

        /**
         * The message for each of MPE's three dimensions as it stood when the key went down, or 0 if there was none.
         */
        final int[] initialExpression = new int[MpeAllocator.DIMENSIONS];

        /** The latest message for each of MPE's three dimensions, or 0 if there has been none. */
        final int[] latestExpression = new int[MpeAllocator.DIMENSIONS];

        int source;
        public int channel;

        /** The member channels of the key's MPE zone, as bits, or 0 if the key is in no zone. */
        public int zoneMembers;

        /**
         * Keys with the same value here are heard as one chord. The value is the key's channel, or the master channel
         * of its MPE zone, or the first of a MIDI guitar's channels.
         */
        public int chordGroup;

        /** The program that answers this keystroke. */
        public Program program = Program.SILENT;

        long onsetNanos;
        public long endNanos;
        public int releaseVelocity;
        public boolean down;

        /** Whether the key's latest key pressure is above zero. */
        public boolean hasKeyPressure;

        /** Whether the latch or the sustain pedal keeps the key down for a figure. */
        public boolean keptForFigure;

        /** Whether the key's answers are no longer wanted. */
        public boolean silenced;

        /** The number of the key's first move in the {@link MpeHistory}, or {@link MpeHistory#NONE}. */
        long firstMove;

        /** The number of the key's latest move in the {@link MpeHistory}, or {@link MpeHistory#NONE}. */
        long lastMove;

        private Keystroke(int index) {
            this.index = index;
        }

        /** Returns whether the key came from a source, on one of a set of channels given as bits. */
        public boolean isFrom(int fromSource, int channels) {
            return source == fromSource && (channels >> channel & 1) == 1;
        }
    }

    /** The size of the pool, which is more keys than can be down or kept at once. */
    public static final int CAPACITY = 4096;

    private final Keystroke[] all =
            IntStream.range(0, CAPACITY).mapToObj(Keystroke::new).toArray(Keystroke[]::new);
    private int next;

    /** Returns a keystroke for a new note-on. It reuses the oldest one that is neither down nor kept. */
    public Keystroke begin(long nanos, int source, int noteOn) {
        do {
            next = (next + 1) % CAPACITY;
        } while (all[next].down || all[next].keptForFigure);
        Keystroke keystroke = all[next];
        keystroke.source = source;
        keystroke.channel = Midi.channel(noteOn);
        keystroke.zoneMembers = 0;
        keystroke.onsetNanos = nanos;
        keystroke.releaseVelocity = 0;
        keystroke.down = true;
        keystroke.hasKeyPressure = false;
        keystroke.silenced = false;
        keystroke.firstMove = MpeHistory.NONE;
        keystroke.lastMove = MpeHistory.NONE;
        return keystroke;
    }

    /** Returns the keystroke that a held note stems from, given the note's id in any link of a chain of layers. */
    public Keystroke forNoteId(long noteId) {
        return all[(int) (noteId % CAPACITY)];
    }

    /** Marks the answers to a source's keys on some channels, given as bits, as no longer wanted. */
    public void silence(int source, int channels) {
        for (Keystroke keystroke : all) {
            keystroke.silenced |= keystroke.isFrom(source, channels);
        }
    }

    /** Keeps later answers to a source's keys off some member channels, given as bits. */
    public void removeFromZones(int source, int channels) {
        for (Keystroke keystroke : all) {
            keystroke.zoneMembers &= keystroke.source == source ? ~channels : -1;
        }
    }
}
