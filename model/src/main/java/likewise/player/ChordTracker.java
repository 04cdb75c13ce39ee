package likewise.player;

import java.util.Arrays;
import likewise.midi.Midi;
import likewise.music.Pitch;

/**
 * Decides which keys are a chord while hands land and leave. It waits a moment for all of a chord's keys, and guesses
 * which keys of the chord before are only still down because the playing is legato. It hands each decision to the
 * chord's {@link Planner}, and does so again whenever a guess proves wrong.
 */
final class ChordTracker<L> {
    /**
     * A chord is answered this long after its first key. After a release, a figure waits as long for the other keys to
     * leave.
     */
    static final double GATHER_MILLIS = 29;

    /**
     * Within this time of a chord's first key, another key still belongs to it, and an old one that comes up was
     * legato.
     */
    static final double LEGATO_MILLIS = 105;

    /** Keys that come within this time were sent together by a sequencer. */
    private static final double TOGETHER_MILLIS = 0.5;

    /** A sequencer whose notes do not arrive at one instant may send its releases this late. */
    private static final double JITTER_MILLIS = 2;

    /**
     * A full chord that one key has given, through an earlier layer of a chain, waits only this long for more notes.
     */
    private static final double ONE_KEY_MILLIS = 12;

    /**
     * The keys of a chord that seems to have been replaced whole are left out for this long, in case they do come up.
     */
    private static final double DOUBT_MILLIS = 250;

    /** How far a voice is taken to move when one key of a chord changes. */
    private static final int ONE_VOICE_SEMITONES = 2;

    /** How far a voice is taken to move when several keys change. */
    private static final int LEAP_SEMITONES = 7;

    private static final double NEVER = Double.POSITIVE_INFINITY;

    /** What the tracker remembers about how one chord's keys have landed and left. Times are steps. */
    private static final class Gathering {
        /** When the last of the newest keys went down. */
        double lastOnset;

        /**
         * When the chord is next decided on. Until then its figure waits. It is infinite while the keys are settled.
         */
        double decideAt;

        /** When the keys that are set aside come back. */
        double asideUntil;

        /** Whether a sequencer sent the newest keys. */
        boolean sequenced;

        /** Whether a sequencer sent the keys before the newest. */
        boolean wasSequenced;

        /** How many keys have just left, by coming up or by being set aside. */
        int leavers;

        int lowestLeaver;
        int highestLeaver;

        /** The leavers' pitches as bits, modulo 64, less those that have been struck again. */
        long lostPitches;

        void addLeaver(int pitch) {
            leavers++;
            lostPitches |= 1L << pitch;
            lowestLeaver = Math.min(lowestLeaver, pitch);
            highestLeaver = Math.max(highestLeaver, pitch);
        }

        void forgetLeavers() {
            lostPitches = 0;
            leavers = 0;
            lowestLeaver = 2 * Pitch.COUNT;
            highestLeaver = -Pitch.COUNT;
        }
    }

    private final PlayerClock clock;
    private final NoteSink<L> sink;
    private final Gathering[] gatherings;

    ChordTracker(PlayerClock clock, NoteSink<L> sink, int groupCapacity) {
        this.clock = clock;
        this.sink = sink;
        gatherings = new Gathering[groupCapacity];
        Arrays.setAll(gatherings, index -> new Gathering());
    }

    private Gathering gatheringOf(NoteGroup<L> chord) {
        return gatherings[chord.poolIndex()];
    }

    /** Prepares for a chord group that has just been taken from the pool. */
    void reset(NoteGroup<L> chord) {
        gatheringOf(chord).sequenced = false;
        gatheringOf(chord).decideAt = NEVER;
    }

    /** Moves the times that are kept for a chord by some steps, after a jump of the song. */
    void shift(NoteGroup<L> chord, double later) {
        Gathering gathering = gatheringOf(chord);
        gathering.lastOnset += later;
        gathering.decideAt += later;
        gathering.asideUntil += later;
    }

    /** Whether a chord's keys have changed, and the tracker has yet to decide what they are. */
    boolean isGathering(NoteGroup<L> chord) {
        return gatheringOf(chord).decideAt < NEVER;
    }

    /** Adds a key that has gone down to a chord. */
    void press(NoteGroup<L> chord, long id, int noteOn, int scale) {
        Gathering gathering = gatheringOf(chord);
        double now = clock.nowSteps;
        boolean straggles = chord.wasAnswered && isYoung(chord);
        if (!straggles && !isGathering(chord)) {
            chord.firstOnset = now;
            chord.wasAnswered = false;
            chord.isFresh = false;
            gathering.wasSequenced = gathering.sequenced;
            chord.history.centreBefore = chord.history.centre;
            forgetOldLeavers(chord);
        }
        gathering.lastOnset = now;
        if (chord.add(id, noteOn, scale, now)) {
            gathering.lostPitches &= ~(1L << Midi.data1(noteOn));
        }
        gathering.decideAt = straggles || !Double.isNaN(chord.figure.takeOverStart) ? now : gatheredAt(chord);
    }

    private void forgetOldLeavers(NoteGroup<L> chord) {
        if (chord.asideCount == 0 && clock.nowSteps - chord.lastRelease > clock.stepsIn(LEGATO_MILLIS)) {
            gatheringOf(chord).forgetLeavers();
        }
    }

    /**
     * Whether a key that goes down now still belongs with the newest keys. It does while their figure waits for its
     * step.
     */
    private boolean isYoung(NoteGroup<L> chord) {
        double figureStart = chord.isFresh ? chord.figure.start : -NEVER;
        return clock.nowSteps < Math.max(chord.firstOnset + clock.stepsIn(LEGATO_MILLIS), figureStart);
    }

    /** Judges whether a sequencer sent the newest keys, and returns when they can be taken to be all there. */
    private double gatheredAt(NoteGroup<L> chord) {
        Gathering gathering = gatheringOf(chord);
        int added = 0;
        boolean oneKeystroke = true;
        boolean oneVelocity = true;
        InputNote other = null;
        for (int rank = 0; rank < chord.count; rank++) {
            if (chord.isNew(rank)) {
                InputNote note = chord.notes[rank];
                added++;
                oneKeystroke &= other == null || sink.areFromOneKeystroke(note.id, other.id);
                oneVelocity &= other == null || note.velocity == other.velocity;
                other = note;
            }
        }
        boolean full = added >= chord.pattern.chordSize;
        double spread = gathering.lastOnset - chord.firstOnset;
        // Two fingers often land within one millisecond, but seldom exactly on a step and with the same velocity.
        boolean onStep = Math.abs(chord.firstOnset - Math.rint(chord.firstOnset)) <= clock.stepsIn(TOGETHER_MILLIS);
        // A sequencer that ties some notes over ends the others at the very moment when the new ones begin.
        boolean tied =
                added < chord.count && chord.lastRelease == chord.firstOnset && (onStep || gathering.wasSequenced);
        gathering.sequenced = spread <= clock.stepsIn(TOGETHER_MILLIS)
                && (tied || (!oneKeystroke && (full || added > 2 || (onStep && oneVelocity))));
        if (gathering.sequenced) {
            return gathering.lastOnset + (spread > 0 ? clock.stepsIn(TOGETHER_MILLIS) : 0);
        }
        return chord.firstOnset + clock.stepsIn(full && oneKeystroke ? ONE_KEY_MILLIS : GATHER_MILLIS);
    }

    /**
     * Takes a key that has come up out of a chord. A key that was only tapped stays until the chord has been answered.
     */
    void lift(NoteGroup<L> chord, int index) {
        Gathering gathering = gatheringOf(chord);
        double now = clock.nowSteps;
        boolean old = !chord.isNew(index);
        if (!old && !chord.wasAnswered) {
            chord.notes[index].release = now;
            return;
        }
        boolean wasAside = index >= chord.count;
        forgetOldLeavers(chord);
        if (!wasAside) {
            gathering.addLeaver(chord.notes[index].pitch);
        }
        chord.remove(index);
        chord.lastRelease = now;
        chord.isThinned |= !wasAside && (!old || now - chord.firstOnset > clock.stepsIn(2 * DOUBT_MILLIS));
        if (chord.count == 0) {
            chord.bringBack();
        }
        if (wasAside) {
            gathering.decideAt = chord.asideCount == 0 && isHeldBack(chord) ? now : gathering.decideAt;
        } else if (!chord.wasAnswered) {
            gathering.decideAt = gatheredAt(chord);
        } else if (old && isYoung(chord)) {
            gathering.decideAt = now;
        } else if (!isGathering(chord)) {
            chord.figure.catchUp();
            // A turn between a hand's releases would be a stray note. A sequencer's releases all come together.
            boolean exact = gathering.sequenced && Quantiser.isMultiple(now - chord.figure.start, 1);
            chord.figure.notBefore = exact ? now : now + clock.stepsIn(GATHER_MILLIS);
        }
    }

    /**
     * Whether old keys that are still down may be on their way up. A sequencer that ended some notes as the new ones
     * began has tied the rest on purpose, unless it ended them only in order to strike them again.
     */
    private boolean mayBeLegato(NoteGroup<L> chord) {
        Gathering gathering = gatheringOf(chord);
        boolean tied = gathering.sequenced
                && chord.lastRelease == chord.firstOnset
                && (gathering.lostPitches != 0 || gathering.leavers >= chord.newCount());
        return !clock.isScore && !tied;
    }

    /** Whether a chord has been gathered, and now waits to see if the old keys come up. */
    private boolean isHeldBack(NoteGroup<L> chord) {
        return !chord.wasAnswered && gatheringOf(chord).decideAt > chord.firstOnset + clock.stepsIn(GATHER_MILLIS);
    }

    /** Returns when {@link #playNext} must be called for a chord, or infinity if never. */
    double dueOf(NoteGroup<L> chord) {
        Gathering gathering = gatheringOf(chord);
        return isGathering(chord)
                ? gathering.decideAt
                : Math.min(chord.figure.due(), chord.asideCount > 0 ? gathering.asideUntil : NEVER);
    }

    /**
     * Does what is due for a chord: plays its figure's next turn, gives up a guess that keys were leaving, or decides
     * on its keys.
     */
    void playNext(NoteGroup<L> chord) {
        Gathering gathering = gatheringOf(chord);
        if (!isGathering(chord) && (chord.asideCount == 0 || chord.figure.due() < gathering.asideUntil)) {
            chord.planner.playTurn(chord);
        } else if (!isGathering(chord) || isHeldBack(chord)) {
            chord.bringBack();
            answer(chord);
        } else if (mayBeLegato(chord) && setAsideLegato(chord) && !chord.pattern.repeats && !chord.wasAnswered) {
            // What sounds only once had better be late than wrong.
            gathering.decideAt = chord.firstOnset + clock.stepsIn(LEGATO_MILLIS);
        } else {
            answer(chord);
        }
    }

    /**
     * Sets aside the old keys that seem to be leaving. Each new key replaces one that has left, or else the nearest old
     * one within its reach. A whole new chord also replaces the other keys under the same hand. Returns whether this
     * guess is in doubt, because the old keys lie clear of the new ones and may be the other hand's.
     */
    private boolean setAsideLegato(NoteGroup<L> chord) {
        Gathering gathering = gatheringOf(chord);
        int added = chord.newCount();
        int old = chord.count - added + gathering.leavers;
        boolean whole = old > 1 && (added > 2 || added == old);
        int reach = whole ? Pitch.COUNT : added > 1 && old > 1 ? LEAP_SEMITONES : ONE_VOICE_SEMITONES;
        boolean apart = liesClearOfOldKeys(chord);
        for (int distance = 0; distance <= reach && chord.count > added && gathering.leavers < added; distance++) {
            for (int rank = chord.count - 1; rank >= 0; rank--) {
                if (gathering.leavers < added
                        && !chord.isNew(rank)
                        && hasNewKeyAt(chord, chord.notes[rank].pitch, distance)) {
                    setAside(chord, rank);
                }
            }
        }
        for (int rank = chord.count - 1; whole && rank >= 0; rank--) {
            int pitch = chord.notes[rank].pitch;
            if (!chord.isNew(rank)
                    && pitch >= gathering.lowestLeaver - LEAP_SEMITONES
                    && pitch <= gathering.highestLeaver + LEAP_SEMITONES) {
                setAside(chord, rank);
            }
        }
        gathering.asideUntil = chord.firstOnset + clock.stepsIn(whole ? DOUBT_MILLIS : LEGATO_MILLIS);
        return apart && chord.asideCount > 0;
    }

    private void setAside(NoteGroup<L> chord, int rank) {
        gatheringOf(chord).addLeaver(chord.notes[rank].pitch);
        chord.setAside(rank);
    }

    /** Whether one of the newest keys lies exactly so many semitones from a pitch. */
    private static boolean hasNewKeyAt(NoteGroup<?> chord, int pitch, int distance) {
        for (int rank = 0; rank < chord.count; rank++) {
            if (chord.isNew(rank) && Math.abs(chord.notes[rank].pitch - pitch) == distance) {
                return true;
            }
        }
        return false;
    }

    /** Whether the newest keys lie all above the old ones, or all below them. */
    private static boolean liesClearOfOldKeys(NoteGroup<?> chord) {
        int changes = 0;
        for (int rank = 1; rank < chord.count; rank++) {
            changes += chord.isNew(rank) == chord.isNew(rank - 1) ? 0 : 1;
        }
        return changes == 1;
    }

    /**
     * Hands the chord to its planner. Keys that are added to a chord join its figure where that has got to, and a chord
     * of new keys begins the figure afresh.
     */
    private void answer(NoteGroup<L> chord) {
        Figure<L> figure = chord.figure;
        boolean fresh = chord.newCount() == chord.count;
        gatheringOf(chord).decideAt = NEVER;
        figure.notBefore = -NEVER;
        if (fresh && !chord.isFresh) {
            figure.begin();
            figure.releaseWait = gatheringOf(chord).sequenced ? sequencerLateness(chord) : 0;
        } else if (fresh) {
            figure.played = figure.playedAtChord;
        } else if (chord.wasAnswered) {
            figure.catchUp();
        }
        chord.isFresh = fresh;
        chord.isThinned = false;
        chord.planner.playChord(chord);
        chord.wasAnswered = true;
    }

    /** Returns how many steps late a sequencer's releases may come, going by how its note-ons came. */
    private double sequencerLateness(NoteGroup<L> chord) {
        double behind = chord.firstOnset - chord.figure.start;
        return gatheringOf(chord).lastOnset > chord.firstOnset
                ? clock.stepsIn(JITTER_MILLIS)
                : behind < clock.stepsIn(TOGETHER_MILLIS) ? behind : 0;
    }
}
