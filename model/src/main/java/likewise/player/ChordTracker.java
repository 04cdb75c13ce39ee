package likewise.player;

import likewise.music.Pitch;
import likewise.pattern.Pattern;

/**
 * Tells which notes are a chord while hands land and leave. It waits a moment for a chord's notes, guesses which old ones
 * are only legato, and takes back what was begun on a wrong guess.
 */
final class ChordTracker<L> {
    /** A chord is voiced this long after its first note, and a figure waits as long after a release for the others. */
    static final double GATHER_MILLIS = 29;

    /** Notes that come within this time were sent together by a sequencer. Its port may be out by the other. */
    private static final double TOGETHER_MILLIS = 0.5;

    private static final double JITTER_MILLIS = 2;

    /** A full chord that one key has given waits only this long for more. */
    private static final double ONE_KEY_MILLIS = 12;

    /** Within this time of a chord's first note, another still belongs to it, and an old one that comes up was legato. */
    static final double LEGATO_MILLIS = 105;

    /** The notes of a chord that seems to have been replaced whole are left out for this long. */
    private static final double DOUBT_MILLIS = 250;

    /** In semitones: how far a voice is taken to move when one note of a chord changes, and when more do. */
    private static final int STEP = 2;

    private static final int LEAP = 7;
    private static final double NEVER = Double.POSITIVE_INFINITY;

    private final Clock clock;
    private final NoteSink<L> sink;
    private final NoteQueue<L> queue;
    private final StrandPlanner<L> figures;

    ChordTracker(Clock clock, NoteSink<L> sink, NoteQueue<L> queue, StrandPlanner<L> figures) {
        this.clock = clock;
        this.sink = sink;
        this.queue = queue;
        this.figures = figures;
    }

    void press(NoteGroup<L> chord, long id, int noteOn, int scale) {
        double now = clock.steps;
        boolean late = chord.voiced && isYoung(chord);
        if (!late && !chord.isGathering()) {
            chord.firstOnset = now;
            chord.voiced = false;
            chord.fresh = false;
            chord.wasSequenced = chord.sequenced;
            chord.history.centreBefore = chord.history.centre;
            forgetOldLeavers(chord);
        }
        chord.lastOnset = now;
        chord.add(id, noteOn, scale, now);
        chord.settleAt = late || !Double.isNaN(chord.entry) ? now : gatheredAt(chord);
    }

    private void forgetOldLeavers(NoteGroup<L> chord) {
        if (chord.asideCount == 0 && clock.steps - chord.lastRelease > clock.stepsIn(LEGATO_MILLIS)) {
            chord.forgetLeavers();
        }
    }

    private boolean isYoung(NoteGroup<L> chord) {
        return clock.steps
                < Math.max(chord.firstOnset + clock.stepsIn(LEGATO_MILLIS), chord.fresh ? chord.start : -NEVER);
    }

    private double gatheredAt(NoteGroup<L> chord) {
        int added = 0;
        boolean oneStroke = true;
        boolean oneVelocity = true;
        InputNote other = null;
        for (int rank = 0; rank < chord.count; rank++) {
            if (chord.isNew(rank)) {
                InputNote note = chord.notes[rank];
                added++;
                oneStroke &= other == null || sink.isOneStroke(note.id, other.id);
                oneVelocity &= other == null || note.velocity == other.velocity;
                other = note;
            }
        }
        boolean full = added >= chord.pattern.chordSize;
        double spread = chord.lastOnset - chord.firstOnset;
        // Two fingers often land in one millisecond, but seldom on a step and alike.
        boolean onStep = Math.abs(chord.firstOnset - Math.rint(chord.firstOnset)) <= clock.stepsIn(TOGETHER_MILLIS);
        // A tied chord changes as its notes end.
        boolean tied = added < chord.count && chord.lastRelease == chord.firstOnset && (onStep || chord.wasSequenced);
        chord.sequenced = spread <= clock.stepsIn(TOGETHER_MILLIS)
                && (tied || (!oneStroke && (full || added > 2 || (onStep && oneVelocity))));
        if (chord.sequenced) {
            return chord.lastOnset + (spread > 0 ? clock.stepsIn(TOGETHER_MILLIS) : 0);
        }
        return chord.firstOnset + clock.stepsIn(full && oneStroke ? ONE_KEY_MILLIS : GATHER_MILLIS);
    }

    void lift(NoteGroup<L> chord, int index) {
        double now = clock.steps;
        boolean old = !chord.isNew(index);
        if (!old && !chord.voiced) {
            chord.notes[index].release = now;
            return;
        }
        boolean played = index < chord.count;
        forgetOldLeavers(chord);
        if (played) {
            chord.leaves(index);
        }
        chord.remove(index);
        chord.lastRelease = now;
        chord.thinned |= played && (!old || now - chord.firstOnset > clock.stepsIn(2 * DOUBT_MILLIS));
        if (chord.count == 0) {
            chord.bringBack();
        }
        if (!played) {
            chord.settleAt = chord.asideCount == 0 && isHeldBack(chord) ? now : chord.settleAt;
        } else if (!chord.voiced) {
            chord.settleAt = gatheredAt(chord);
        } else if (old && isYoung(chord)) {
            chord.settleAt = now;
        } else if (!chord.isGathering()) {
            figures.catchUp(chord);
            // A step between a hand's releases would be a stray note. A sequencer's come together.
            boolean exact = chord.sequenced && Quantiser.isMultiple(now - chord.start, 1);
            chord.notBefore = exact ? now : now + clock.stepsIn(GATHER_MILLIS);
        }
    }

    /** A sequencer that has ended some notes as the new ones began has tied the rest, unless it only had to strike them again. */
    private boolean mayBeLegato(NoteGroup<L> chord) {
        boolean tied = chord.sequenced
                && chord.lastRelease == chord.firstOnset
                && (chord.hasLostNote() || chord.leavers >= chord.newNotes());
        return !clock.isScore && !tied;
    }

    /** Whether it has been gathered, and now waits to see if the old notes come up. */
    private boolean isHeldBack(NoteGroup<L> chord) {
        return !chord.voiced && chord.settleAt > chord.firstOnset + clock.stepsIn(GATHER_MILLIS);
    }

    double dueOf(NoteGroup<L> chord) {
        return chord.isGathering()
                ? chord.settleAt
                : Math.min(figures.dueOf(chord), chord.asideCount > 0 ? chord.asideUntil : NEVER);
    }

    void playNext(NoteGroup<L> chord) {
        if (!chord.isGathering() && (chord.asideCount == 0 || figures.dueOf(chord) < chord.asideUntil)) {
            figures.playTurn(chord, false);
        } else if (!chord.isGathering() || isHeldBack(chord)) {
            chord.bringBack();
            voice(chord);
        } else if (mayBeLegato(chord) && setAsideLegato(chord) && !chord.pattern.repeats && !chord.voiced) {
            // What sounds only once had better be late than wrong.
            chord.settleAt = chord.firstOnset + clock.stepsIn(LEGATO_MILLIS);
        } else {
            voice(chord);
        }
    }

    /**
     * Each new note takes the place of one that has left, or of the nearest old one within its reach. A whole new chord also
     * takes that of the others under the same hand. Tells whether this is in doubt, since the old notes lie clear of the new
     * and may be the other hand's.
     */
    private boolean setAsideLegato(NoteGroup<L> chord) {
        int added = chord.newNotes();
        int old = chord.count - added + chord.leavers;
        boolean whole = old > 1 && (added > 2 || added == old);
        int reach = whole ? Pitch.COUNT : added > 1 && old > 1 ? LEAP : STEP;
        boolean clear = isClear(chord);
        for (int distance = 0; distance <= reach && chord.count > added && chord.leavers < added; distance++) {
            for (int rank = chord.count - 1; rank >= 0; rank--) {
                if (chord.leavers < added && !chord.isNew(rank) && isNewAt(chord, chord.notes[rank].pitch, distance)) {
                    chord.setAside(rank);
                }
            }
        }
        for (int rank = chord.count - 1; whole && rank >= 0; rank--) {
            int pitch = chord.notes[rank].pitch;
            if (!chord.isNew(rank) && pitch >= chord.lowestLeaver - LEAP && pitch <= chord.highestLeaver + LEAP) {
                chord.setAside(rank);
            }
        }
        chord.asideUntil = chord.firstOnset + clock.stepsIn(whole ? DOUBT_MILLIS : LEGATO_MILLIS);
        return clear && chord.asideCount > 0;
    }

    private static boolean isNewAt(NoteGroup<?> chord, int pitch, int distance) {
        for (int rank = 0; rank < chord.count; rank++) {
            if (chord.isNew(rank) && Math.abs(chord.notes[rank].pitch - pitch) == distance) {
                return true;
            }
        }
        return false;
    }

    private static boolean isClear(NoteGroup<?> chord) {
        int changes = 0;
        for (int rank = 1; rank < chord.count; rank++) {
            changes += chord.isNew(rank) == chord.isNew(rank - 1) ? 0 : 1;
        }
        return changes == 1;
    }

    /** Notes that are added to a chord join its figure where it has got to. A chord of new notes begins it afresh. */
    private void voice(NoteGroup<L> chord) {
        boolean again = chord.voiced;
        boolean fresh = chord.newNotes() == chord.count;
        chord.settleAt = NEVER;
        chord.notBefore = -NEVER;
        if (fresh && !chord.fresh) {
            figures.begin(chord);
            chord.guard = chord.sequenced ? imprecision(chord) : 0;
        } else if (fresh) {
            chord.played = chord.entered;
        } else if (again) {
            figures.catchUp(chord);
        }
        chord.fresh = fresh;
        boolean accompanies = chord.pattern.voiced != null;
        again |= accompanies;
        if ((accompanies ? figures.accompanist.follow(chord) : takeBack(chord)) && !fresh) {
            chord.played = chord.lastTurn - 10 * Pattern.INSTANT;
        }
        figures.playOnce(chord);
        chord.voiced = true;
        if (chord.pattern.readsChord) {
            chord.history.centre = chord.held().centre();
        }
        if (chord.stepRhythm() != null && chord.fresh && hasTaps(chord)) {
            figures.carryOn(chord, again);
        }
        for (int rank = chord.count - 1; rank >= 0; rank--) {
            if (chord.notes[rank].isUp()) {
                chord.remove(rank);
            }
        }
        if (chord.count == 0) {
            chord.bringBack();
        }
        if (chord.count > 0) {
            figures.carryOn(chord, again);
        }
        if (chord.count > 0 && accompanies) {
            figures.accompanist.fillIn(chord, Math.max(clock.steps, figures.onsetOf(chord)));
        }
    }

    /** Whether some note has come up while it was gathered. */
    private static boolean hasTaps(NoteGroup<?> chord) {
        for (int rank = 0; rank < chord.count; rank++) {
            if (chord.notes[rank].isUp()) {
                return true;
            }
        }
        return false;
    }

    /** How far behind its step a sequencer's release may come, by how its notes did. */
    private double imprecision(NoteGroup<L> chord) {
        double behind = chord.firstOnset - chord.start;
        return chord.lastOnset > chord.firstOnset
                ? clock.stepsIn(JITTER_MILLIS)
                : behind < clock.stepsIn(TOGETHER_MILLIS) ? behind : 0;
    }

    /** Ends or drops the answers that the chord, as it is now known, does not give. Tells whether its last turn was one. */
    private boolean takeBack(NoteGroup<L> chord) {
        boolean turnLost = false;
        for (int i = queue.figureNotes.size() - 1; i >= 0; i--) {
            PlannedNote<L> note = queue.figureNotes.get(i);
            boolean repeats = note.strand.repeats();
            if (note.layerIndex != chord.layerIndex || note.chordId != chord.chordId || !note.strand.needsChord()) {
                continue;
            }
            int rank = chord.indexOf(note.id);
            boolean wrong;
            if (rank < 0 || rank >= chord.count) {
                // The old chord's last step may have been the new one's first.
                wrong = repeats
                        && note.inputOnset < chord.firstOnset
                        && note.start > chord.firstOnset - clock.stepsIn(LEGATO_MILLIS);
            } else {
                wrong = note.plannedAt >= chord.firstOnset
                        && (chord.fresh || !repeats)
                        && !(note.sounding && figures.wants(chord, rank, note));
            }
            if (wrong) {
                turnLost |= repeats && note.plannedAt >= chord.repeated;
                queue.end(note);
            }
        }
        return turnLost;
    }
}
