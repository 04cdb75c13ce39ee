package likewise.player;

import likewise.midi.Midi;
import likewise.music.Window;
import likewise.pattern.Pattern;
import likewise.pattern.Strand;
import likewise.pattern.WindowMap;
import org.jspecify.annotations.Nullable;

/**
 * Plays patterns: notes in, notes out. Time is in steps, so everything but a phrase follows a change of tempo. The caller
 * sets the clock, and calls {@link #playNext} whenever that reaches {@link #due}. It allocates nothing once built, and one
 * thread may call it at a time.
 *
 * @param <L> a layer, which comes back with each note that its pattern gives
 */
public final class PatternPlayer<L> {
    /** A chord is gathered this long after its first note, or sooner once it is as large as the template's and no more come. */
    private static final double GATHER_MILLIS = 29;

    private static final double QUIET_MILLIS = 12;

    /** A note that is let go this soon after a new chord began was only legato. */
    private static final double LEGATO_MILLIS = 100;

    private final Clock clock;
    private final NoteSink<L> sink;
    private final Agenda<NoteGroup<L>> groups;
    private final NoteQueue<L> queue;
    private final WindowPlanner<L> windows;
    private double stretch = 1;
    private boolean latching;

    /** It follows so many notes and chords, and plans so many answers. More are left out. */
    public PatternPlayer(Clock clock, NoteSink<L> sink, int notes, int answers) {
        this.clock = clock;
        this.sink = sink;
        groups = new Agenda<>(notes, () -> new NoteGroup<>(Math.min(notes, Pattern.MAX_CHORD)));
        queue = new NoteQueue<>(sink, answers);
        windows = new WindowPlanner<>(clock, sink, queue, groups, notes);
    }

    /** The notes and answers that it holds. */
    public int size() {
        return groups.size() + queue.notes.size() + queue.mapped.size() + queue.parallel.size() + windows.phrase.size();
    }

    /** When there is next something to do, which may be never. */
    public double due() {
        return Math.min(windows.due(), Math.min(groups.due() + NoteQueue.LATE, queue.due()));
    }

    public void playNext() {
        double due = due();
        if (windows.due() == due) {
            windows.playNext();
        } else if (queue.notes.due() <= groups.due() || groups.due() + NoteQueue.LATE > due) {
            queue.playNext();
        } else {
            // A figure keeps its own time, though it is served a little late.
            clock.steps = Math.max(groups.due(), clock.steps - 2 * NoteQueue.LATE);
            if (groups.first().gathering) {
                gathered(groups.first());
            } else {
                repeat(groups.first());
            }
        }
    }

    /**
     * A note goes down.
     *
     * @param scale for its diatonic strands, as a fit of {@link ScaleMap}'s
     * @param place tells layers apart, and stays the same when a layer's pattern changes; a chord is the notes of one
     *     place and channel
     */
    public void press(long id, int noteOn, int scale, Pattern pattern, int place, L layer) {
        double now = clock.steps;
        if (latching) {
            unlatch(place, Midi.channel(noteOn));
        }
        NoteGroup<L> alone = add(false, place, noteOn);
        if (alone == null) {
            return;
        }
        alone.pattern = pattern.in(clock.bars.window());
        alone.layer = layer;
        alone.firstOnset = now;
        alone.add(id, Midi.data1(noteOn), Midi.data2(noteOn), scale, now);
        alone.notes[0].onBeat = pattern.needsBeat
                && Math.round(now - clock.bars.downbeat(clock.nearestStep()))
                                % Math.max(2, Math.round(pattern.beatSteps * stretch))
                        == 0;
        alone.restart(now);
        playOnce(alone);
        if (pattern.isFigure) {
            carryOn(alone);
        }
        if (alone.pattern.isMapped) {
            windows.press(alone);
        }
        NoteGroup<L> chord = pattern.hasVoices() ? chord(place, noteOn) : null;
        if (chord != null) {
            chord.pattern = pattern;
            chord.layer = layer;
            chord.firstOnset = chord.gathering ? chord.firstOnset : now;
            chord.lastOnset = now;
            chord.gathering = true;
            chord.add(id, Midi.data1(noteOn), Midi.data2(noteOn), scale, now);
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
            group.begin(isChord, place, Midi.channel(noteOn));
        }
        return group;
    }

    /** Notes that are added to a chord join its figure where it has got to. A chord of new notes begins it afresh. */
    private void gathered(NoteGroup<L> chord) {
        chord.gathering = false;
        if (chord.newNotes() == chord.count) {
            chord.restart(clock.steps);
        }
        playOnce(chord);
        for (int rank = chord.count - 1; rank >= 0; rank--) {
            if (chord.notes[rank].isUp()) {
                chord.remove(rank);
            }
        }
        carryOn(chord);
    }

    /** The strands that do not repeat, for the newest notes that have had none. */
    private void playOnce(NoteGroup<L> group) {
        for (int rank = 0; rank < group.count; rank++) {
            InputNote note = group.notes[rank];
            if (note.answered || !group.isNew(rank)) {
                continue;
            }
            for (Pattern.Voice voice : group.voices()) {
                Strand strand = voice.strand();
                // A note that was only tapped still gets the first round of a figure's first answer.
                boolean once = strand.repeats() ? note.isUp() && strand.delay() == 0 : !strand.isMapped();
                if (once && group.takes(voice, rank)) {
                    double start = NoteGroup.timeOf(
                            group.firstOnset, clock.steps - group.firstOnset, stretch * strand.delay());
                    plan(group, strand, rank, strand.delay() == 0 ? clock.steps : start);
                    note.answered = true;
                }
            }
        }
    }

    private void plan(NoteGroup<L> group, Strand strand, int rank, double start) {
        InputNote from = group.notes[rank];
        from.rank = rank;
        from.chordSize = group.count;
        PlannedNote<L> note = queue.add(group, strand, from);
        if (note != null) {
            // A repeat that is held gives way to the next.
            double room = strand.repeats() ? strand.period() : Double.POSITIVE_INFINITY;
            note.start = Math.max(start, clock.steps);
            note.end = Math.min(
                    note.start + stretch * note.length.longest(room),
                    note.length.end(note.start, from.onset, from.release));
            queue.twinSteps = Math.min(GATHER_MILLIS / clock.stepMillis, stretch / 4);
            queue.plan(note, clock.steps);
        }
    }

    /** Plays a turn that is overdue, or waits for the next. */
    private void carryOn(NoteGroup<L> group) {
        if (group.count == 0) {
            groups.remove(group);
        } else if (dueOf(group) <= clock.steps + Pattern.INSTANT) {
            repeat(group);
        } else {
            schedule(group);
        }
    }

    private void repeat(NoteGroup<L> group) {
        double turn = group.nextTurn();
        group.repeated = clock.steps;
        for (Pattern.Voice voice : group.voices()) {
            if (voice.strand().timing().nextTurn(group.played) < turn + Pattern.INSTANT) {
                for (int rank = 0; rank < group.count; rank++) {
                    if (group.takes(voice, rank)) {
                        plan(group, voice.strand(), rank, clock.steps);
                    }
                }
            }
        }
        // Turns that were missed, as when the chord changed its size, are not made up for.
        group.played = Math.max(turn, (clock.steps - group.start - group.lag) / stretch);
        schedule(group);
    }

    private double dueOf(NoteGroup<L> group) {
        if (!group.gathering) {
            return group.pattern.repeats
                    ? NoteGroup.timeOf(group.start, group.lag, stretch * group.nextTurn())
                    : Double.POSITIVE_INFINITY;
        }
        double latest = group.firstOnset + GATHER_MILLIS / clock.stepMillis;
        return group.newNotes() >= group.pattern.chordSize
                ? Math.min(latest, group.lastOnset + QUIET_MILLIS / clock.stepMillis)
                : latest;
    }

    private void schedule(NoteGroup<L> group) {
        groups.setDue(group, dueOf(group));
    }

    /** A note comes up. With the latch on, a figure that repeats keeps it until the next goes down. */
    public void lift(long id) {
        queue.endParallel(id);
        for (int i = groups.size() - 1; i >= 0; i--) {
            NoteGroup<L> group = groups.get(i);
            for (int rank = group.count - 1; rank >= 0; rank--) {
                if (group.notes[rank].id == id) {
                    group.notes[rank].latched = latching && group.pattern.repeats;
                    if (!group.notes[rank].latched) {
                        letGo(group, rank);
                    }
                    break;
                }
            }
        }
    }

    /** Every note has a group of its own, which ends its answers, and may be in a chord too. */
    private void letGo(NoteGroup<L> group, int rank) {
        double now = clock.steps;
        if (!group.isChord) {
            queue.lift(group.notes[0].id, group.place, now);
            if (group.pattern.isMapped) {
                windows.lift(group);
            }
            groups.remove(group);
            return;
        }
        group.notes[rank].latched = false;
        boolean old = !group.isNew(rank);
        if (group.gathering && !old) {
            group.notes[rank].release = now;
            return;
        }
        group.remove(rank);
        if (group.gathering) {
            return;
        }
        if (old && group.count > 0 && now - group.firstOnset < LEGATO_MILLIS / clock.stepMillis) {
            // The new notes take the voices that this one kept from them.
            playOnce(group);
            if (group.newNotes() == group.count) {
                boolean begun = group.repeated >= group.firstOnset;
                group.restart(begun ? group.firstOnset : now);
                group.played = begun ? (now - group.start) / stretch : -1;
            }
        }
        group.played = group.played < 0
                ? -1
                : Math.max(group.played, (now - group.start - group.lag) / stretch - Pattern.INSTANT * 10);
        carryOn(group);
    }

    /** Passes a note's aftertouch to its answers: those that sound, and those that a map will give for this place. */
    public void setPressure(long id, int pressure) {
        queue.press(id, pressure);
        for (int i = 0; i < groups.size() && clock.bars.window().kind() != Window.Kind.PHRASE; i++) {
            NoteGroup<L> group = groups.get(i);
            if (group.pattern.guide == null || group.notes[0].id != id) {
                continue;
            }
            double at = clock.bars.window().isMeasured() ? clock.steps + Pattern.INSTANT : (double) group.covered;
            long step = (long) Math.floor(at);
            double place = (at - clock.bars.start(step)) / clock.bars.length(step);
            for (Pattern.Voice voice : group.voices()) {
                int noteOn = group.pattern.answer(voice.strand(), group.notes[0], group.channel);
                WindowMap map = voice.strand().timing().map();
                if (noteOn != 0 && map != null && map.holds(place)) {
                    sink.pressLater(group.layer, noteOn, pressure);
                }
            }
        }
    }

    /** Turning it off lets go of the notes that are latched. */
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
                if (group.notes[rank].latched) {
                    letGo(group, rank);
                }
            }
        }
    }

    /** Multiplies every figure's speed. Those that are going carry on from where they are. */
    public void setSpeed(double factor) {
        double before = stretch;
        stretch = 1 / factor;
        for (int i = 0; i < groups.size(); i++) {
            groups.get(i).start = clock.steps - (clock.steps - groups.get(i).start) / before / factor;
            schedule(groups.get(i));
        }
    }

    /**
     * The clock has been moved, or given another tempo. A phrase keeps real time. After a jump, figures go on as they
     * were, and what the song's windows had planned is dropped.
     *
     * @param before the step that it stood at
     * @param ratio the new tempo over the old
     */
    public void moveClock(double before, double ratio, boolean jumped) {
        windows.keepPhraseTime(before, ratio);
        if (!jumped) {
            return;
        }
        double later = clock.steps - before;
        dropMapped();
        for (int i = 0; i < queue.notes.size(); i++) {
            PlannedNote<L> note = queue.notes.get(i);
            note.onset += later;
            note.start += later;
            note.end += later;
            queue.schedule(note);
        }
        for (int i = 0; i < groups.size(); i++) {
            groups.get(i).shift(later);
            schedule(groups.get(i));
        }
        windows.resume();
    }

    /** Ends the answers that the song's windows have given, planned or sounding. */
    public void dropMapped() {
        queue.clear(false);
    }

    /** Ends every answer. Notes that are down get no more. */
    public void clear() {
        groups.clear();
        windows.dropPhrase();
        queue.clear(true);
    }
}
