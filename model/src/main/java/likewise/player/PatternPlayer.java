package likewise.player;

import likewise.midi.Midi;
import likewise.pattern.Code;
import likewise.pattern.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Plays figures: keys in, notes out. Time is in steps of the clock, so everything follows a change of tempo. The caller
 * sets the time, and calls {@link #playNext} whenever it reaches {@link #due}. It allocates nothing once built, and one
 * thread may call it at a time.
 *
 * @param <L> a layer, which comes back with each note that its figure gives
 */
public final class PatternPlayer<L> {

    /** Moments that are no further apart than this, in steps, are one. */
    static final double INSTANT = 1e-7;

    /** A chord is gathered this long after its first key, or sooner once it is as large as the template's and no more come. */
    private static final double GATHER_MILLIS = 29;

    private static final double QUIET_MILLIS = 12;

    /** A key that is let go this soon after a new chord began was only legato. */
    private static final double LEGATO_MILLIS = 100;

    private final Agenda<NoteGroup<L>> groups;
    private final NoteQueue<L> tones;
    private double now;
    private double stepMillis = 125;
    private double stretch = 1;
    private double downbeat;
    private boolean latching;

    /** It follows so many keys and chords, and plans eight times as many notes. More are left out. */
    public PatternPlayer(NoteSink<L> sink, int keys) {
        groups = new Agenda<>(keys, NoteGroup::new);
        tones = new NoteQueue<>(sink, Code.MAX_STRANDS * keys);
    }

    public void setTime(double steps, double millisPerStep) {
        now = steps;
        stepMillis = millisPerStep;
        tones.setTwinSteps(Math.min(GATHER_MILLIS / stepMillis, stretch / 4));
    }

    /** A step that is on a beat. */
    public void setDownbeat(double steps) {
        downbeat = steps;
    }

    /** The keys and notes that it holds. */
    public int size() {
        return groups.size() + tones.size();
    }

    /** When there is next something to do, which may be never. */
    public double due() {
        return Math.min(groups.due(), tones.due());
    }

    public void playNext() {
        if (tones.due() <= groups.due()) {
            tones.playNext();
        } else if (groups.first().gathering) {
            gathered(groups.first());
        } else {
            repeat(groups.first());
        }
    }

    /**
     * A key goes down.
     *
     * @param fit the scale for its diatonic strands, as {@link Gamut} has it
     * @param place tells layers apart, and stays the same when a layer's figure changes; a chord is the keys of one
     *     place and channel
     */
    public void press(long id, int noteOn, int fit, Pattern figure, int place, L layer) {
        unlatch(place, Midi.channel(noteOn));
        NoteGroup<L> alone = figure.ofKey().length > 0 || figure.hasVoices() ? add(false, place, noteOn) : null;
        if (alone == null) {
            return;
        }
        alone.use(figure, layer);
        alone.firstOnset = now;
        alone.onBeat = Math.round(now - downbeat) % Math.max(2, Math.round(figure.beatSteps() * stretch)) == 0;
        alone.add(id, noteOn, fit, now);
        alone.restart(now);
        playOnce(alone);
        carryOn(alone);
        NoteGroup<L> chord = figure.hasVoices() ? chord(place, noteOn) : null;
        if (chord != null) {
            chord.use(figure, layer);
            chord.firstOnset = chord.gathering ? chord.firstOnset : now;
            chord.lastOnset = now;
            chord.gathering = true;
            chord.add(id, noteOn, fit, now);
            schedule(chord);
        }
    }

    private @Nullable NoteGroup<L> chord(int place, int noteOn) {
        for (int i = 0; i < groups.size(); i++) {
            NoteGroup<L> group = groups.get(i);
            if (group.isChord && group.place == place && group.channel == Midi.channel(noteOn)) {
                return group;
            }
        }
        return add(true, place, noteOn);
    }

    private @Nullable NoteGroup<L> add(boolean isChord, int place, int noteOn) {
        NoteGroup<L> group = groups.add();
        if (group != null) {
            group.isChord = isChord;
            group.place = place;
            group.channel = Midi.channel(noteOn);
            group.count = 0;
            group.gathering = false;
        }
        return group;
    }

    /** Keys that are added to a chord join its figure where it has got to. A chord of new keys begins it afresh. */
    private void gathered(NoteGroup<L> chord) {
        chord.gathering = false;
        if (chord.newKeys() == chord.count) {
            chord.restart(now);
        }
        playOnce(chord);
        for (int rank = chord.count - 1; rank >= 0; rank--) {
            if (chord.keys[rank].isUp()) {
                chord.remove(rank);
            }
        }
        carryOn(chord);
    }

    /** The strands that do not repeat, for the newest keys that have had none. */
    private void playOnce(NoteGroup<L> group) {
        for (int rank = 0; rank < group.count; rank++) {
            InputNote key = group.keys[rank];
            if (key.answered || !group.isNew(rank)) {
                continue;
            }
            for (Pattern.Line line : group.lines()) {
                // A key that was only tapped still gets the first round of a figure's first note.
                boolean once =
                        !line.strand().repeats() || (key.isUp() && line.strand().delay() == 0);
                if (once && group.takes(line, rank)) {
                    double start = NoteGroup.timeOf(
                            group.firstOnset,
                            now - group.firstOnset,
                            stretch * line.strand().delay());
                    tones.add(group, line.strand(), key, line.strand().delay() == 0 ? now : start, now, stretch);
                    key.answered = true;
                }
            }
        }
    }

    /** Plays a turn that is overdue, or waits for the next. */
    private void carryOn(NoteGroup<L> group) {
        if (group.count == 0) {
            groups.remove(group);
        } else if (dueOf(group) <= now + INSTANT) {
            repeat(group);
        } else {
            schedule(group);
        }
    }

    private void repeat(NoteGroup<L> group) {
        double turn = group.nextTurn();
        group.repeated = now;
        for (Pattern.Line line : group.lines()) {
            if (line.strand().repeats() && group.nextTurn(line.strand()) < turn + INSTANT) {
                for (int rank = 0; rank < group.count; rank++) {
                    if (group.takes(line, rank)) {
                        tones.add(group, line.strand(), group.keys[rank], now, now, stretch);
                    }
                }
            }
        }
        // Turns that were missed, as when the chord changed its size, are not made up for.
        group.played = Math.max(turn, (now - group.start - group.lag) / stretch);
        schedule(group);
    }

    private double dueOf(NoteGroup<L> group) {
        if (!group.gathering) {
            return NoteGroup.timeOf(group.start, group.lag, stretch * group.nextTurn());
        }
        double latest = group.firstOnset + GATHER_MILLIS / stepMillis;
        return group.newKeys() >= group.figure.chordSize()
                ? Math.min(latest, group.lastOnset + QUIET_MILLIS / stepMillis)
                : latest;
    }

    private void schedule(NoteGroup<L> group) {
        groups.setDue(group, dueOf(group));
    }

    /** A key comes up. With the latch on, a figure that repeats keeps it until the next key goes down. */
    public void lift(long id) {
        for (int i = groups.size() - 1; i >= 0; i--) {
            NoteGroup<L> group = groups.get(i);
            for (int rank = group.count - 1; rank >= 0; rank--) {
                if (group.keys[rank].id == id) {
                    group.keys[rank].latched = latching && group.figure.repeats();
                    if (!group.keys[rank].latched) {
                        letGo(group, rank);
                    }
                    break;
                }
            }
        }
    }

    /** Every key has a group of its own, which ends its notes, and may be in a chord too. */
    private void letGo(NoteGroup<L> group, int rank) {
        if (!group.isChord) {
            tones.lift(group.keys[0].id, group.place, now);
            groups.remove(group);
            return;
        }
        group.keys[rank].latched = false;
        boolean old = !group.isNew(rank);
        if (group.gathering && !old) {
            group.keys[rank].release = now;
            return;
        }
        group.remove(rank);
        if (group.gathering) {
            return;
        }
        if (old && group.count > 0 && now - group.firstOnset < LEGATO_MILLIS / stepMillis) {
            // The new keys take the voices that this one kept from them.
            playOnce(group);
            if (group.newKeys() == group.count) {
                boolean begun = group.repeated >= group.firstOnset;
                group.restart(begun ? group.firstOnset : now);
                group.played = begun ? (now - group.start) / stretch : -1;
            }
        }
        if (group.count == 0) {
            groups.remove(group);
        } else {
            group.played = group.played < 0
                    ? -1
                    : Math.max(group.played, (now - group.start - group.lag) / stretch - INSTANT * 10);
            carryOn(group);
        }
    }

    /** Passes a key's pressure to the notes that it is sounding. */
    public void setPressure(long id, int pressure) {
        tones.press(id, pressure);
    }

    /** Turning it off lets go of the keys that are latched. */
    public void setLatch(boolean on) {
        latching = on;
        if (!on) {
            unlatch(-1, -1);
        }
    }

    /** In one place and channel, or for -1 in all. */
    private void unlatch(int place, int channel) {
        for (int i = groups.size() - 1; i >= 0; i--) {
            NoteGroup<L> group = groups.get(i);
            if (place >= 0 && (group.place != place || group.channel != channel)) {
                continue;
            }
            for (int rank = group.count - 1; rank >= 0; rank--) {
                if (group.keys[rank].latched) {
                    letGo(group, rank);
                }
            }
        }
    }

    /** Multiplies every figure's speed. Those that are going carry on from where they are. */
    public void setSpeed(double factor) {
        for (int i = 0; i < groups.size(); i++) {
            NoteGroup<L> group = groups.get(i);
            group.start = now - (now - group.start) / stretch / factor;
        }
        stretch = 1 / factor;
        for (int i = 0; i < groups.size(); i++) {
            schedule(groups.get(i));
        }
    }

    /** The clock has jumped ahead by so many steps, and everything goes with it. */
    public void shift(double steps) {
        now += steps;
        tones.shift(steps);
        groups.shift(steps);
        for (int i = 0; i < groups.size(); i++) {
            groups.get(i).shift(steps);
        }
    }

    /** Ends every note. Keys that are down get no more. */
    public void clear() {
        while (groups.size() > 0) {
            groups.remove(groups.get(groups.size() - 1));
        }
        tones.clear();
    }
}
