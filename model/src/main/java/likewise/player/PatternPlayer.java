package likewise.player;

import java.util.Arrays;
import likewise.midi.Midi;
import likewise.music.Window;
import likewise.pattern.Pattern;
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
    /** A layer's place is below this. */
    public static final int PLACES = 8;

    /** Where chords are counted, keys that land within this time of the first are one. */
    private static final double SPREAD_MILLIS = 60;

    private final Clock clock;
    private final NoteSink<L> sink;
    private final Agenda<NoteGroup<L>> groups;
    private final NoteQueue<L> queue;
    private final StrandPlanner<L> figures;
    private final BeatKeeper<L> beats;
    private final ChordTracker<L> chords;
    private final WindowPlanner<L> windows;
    private final LayerHistory[] memories = new LayerHistory[PLACES];
    private long serial;

    /** While figures take over: the beat that they begin on, and when the old ones last sounded. */
    private double entry = Double.NaN;

    private double lastRepeat;

    /** By place, the shape and start of the figure that was there. */
    private final int[] shapes = new int[PLACES];

    private final double[] starts = new double[PLACES];

    /** It follows so many notes and chords, and plans so many answers. More are left out. */
    public PatternPlayer(Clock clock, NoteSink<L> sink, int notes, int answers) {
        this.clock = clock;
        this.sink = sink;
        groups = new Agenda<>(notes, () -> new NoteGroup<>(Math.min(notes, Pattern.MAX_CHORD)));
        queue = new NoteQueue<>(clock, sink, answers);
        figures = new StrandPlanner<>(clock, sink, queue);
        beats = new BeatKeeper<>(clock, queue, figures);
        chords = new ChordTracker<>(clock, sink, queue, figures);
        windows = new WindowPlanner<>(clock, sink, queue, groups, notes);
        Arrays.setAll(memories, place -> new LayerHistory());
    }

    /** The notes and answers that it holds. */
    public int size() {
        return groups.size()
                + queue.figureNotes.size()
                + queue.mappedNotes.size()
                + queue.parallelNotes.size()
                + windows.phrase.size();
    }

    /** When there is next something to do, which may be never. */
    public double due() {
        return Math.min(windows.due(), Math.min(groups.due() + NoteQueue.RELEASE_FIRST_STEPS, queue.due()));
    }

    public void playNext() {
        double due = due();
        if (windows.due() == due) {
            windows.playNext();
        } else if (queue.figureNotes.due() <= groups.due() || groups.due() + NoteQueue.RELEASE_FIRST_STEPS > due) {
            queue.playNext();
        } else {
            // A figure keeps its own time, though it is served a little late.
            clock.steps = Math.max(groups.due(), clock.steps - 2 * NoteQueue.RELEASE_FIRST_STEPS);
            NoteGroup<L> group = groups.first();
            if (group.isChord) {
                chords.playNext(group);
                if (group.pattern.harmonises && group.voiced) {
                    harmonise(group);
                }
            } else {
                figures.playTurn(group, false);
            }
            schedule(group);
        }
    }

    /** A melody's notes that came with a chord, or just before it, belong to it. */
    private void harmonise(NoteGroup<L> chord) {
        double since = chord.firstOnset - clock.stepsIn(ChordTracker.LEGATO_MILLIS);
        for (int i = 0; i < groups.size(); i++) {
            NoteGroup<L> melody = groups.get(i);
            if (!melody.isChord
                    && melody.layerIndex == chord.layerIndex
                    && melody.notes[0].isMelody
                    && melody.firstOnset >= since
                    && melody.held.classes() != chord.held().classes()) {
                chord.copyTo(melody.held);
                figures.harmonise(melody);
            }
        }
    }

    /**
     * A note goes down.
     *
     * @param scale for its diatonic strands, as a fit of {@link ScaleMap}'s
     * @param place tells layers apart, and stays the same when a layer's pattern changes; a chord is the notes of one
     *     place and {@link NoteSink#chordOf}
     */
    public void press(long id, int noteOn, int scale, Pattern pattern, int place, L layer) {
        int belongsTo = sink.chordOf(id, Midi.channel(noteOn));
        if (pattern.isFigure || memories[place].mayHaveLegatoAnswers) {
            remember(pattern, place);
        }
        NoteGroup<L> alone = add(false, place, belongsTo);
        if (alone == null) {
            return;
        }
        use(alone, pattern.in(clock.bars.window()), layer);
        alone.firstOnset = clock.steps;
        alone.add(id, noteOn, scale, clock.steps);
        alone.notes[0].onBeat = pattern.needsBeat && isOnBeat(pattern);
        for (int i = 0; pattern.harmonises && alone.notes[0].isMelody && i < groups.size(); i++) {
            NoteGroup<L> under = groups.get(i);
            if (under.isChord && under.layerIndex == place && !under.isGathering()) {
                under.copyTo(alone.held);
            }
        }
        figures.playOnce(alone);
        if (pattern.isFigure) {
            figures.begin(alone);
            figures.carryOn(alone, false);
            schedule(alone);
        }
        if (alone.pattern.isMapped) {
            windows.press(alone);
        }
        NoteGroup<L> chord = pattern.hasVoices() && Midi.data1(noteOn) < pattern.split ? chord(place, belongsTo) : null;
        if (chord != null) {
            use(chord, pattern, layer);
            chords.press(chord, id, noteOn, scale);
            schedule(chord);
        }
    }

    /** A key goes down, which may begin a new chord, and after a rest a new run of them. */
    private void remember(Pattern pattern, int place) {
        LayerHistory memory = memories[place];
        boolean rested = clock.steps - memory.lastRelease > LayerHistory.REST_STEPS;
        for (int i = 0; rested && i < groups.size(); i++) {
            rested = groups.get(i).layerIndex != place;
        }
        if (rested) {
            memory.clear();
        }
        if (clock.steps - memory.chordOnset > clock.stepsIn(SPREAD_MILLIS)) {
            memory.chordOnset = clock.steps;
            memory.chordNumber++;
            if (memory.mayHaveLegatoAnswers) {
                queue.endLegato(place, clock.steps);
                memory.mayHaveLegatoAnswers = false;
            }
        }
        memory.mayHaveLegatoAnswers |= pattern.hasLegatoAnswers;
    }

    private void use(NoteGroup<L> group, Pattern pattern, L layer) {
        group.pattern = pattern;
        group.groove = pattern.groove;
        group.layer = layer;
        boolean goesOn = !Double.isNaN(entry)
                && shapes[group.layerIndex] == pattern.figureTiming.shape()
                && !Double.isNaN(starts[group.layerIndex]);
        group.entry = goesOn ? starts[group.layerIndex] : entry;
        group.repeated = Double.isNaN(entry) ? group.repeated : lastRepeat;
    }

    private boolean isOnBeat(Pattern pattern) {
        long step = clock.nearestStep();
        return (step - clock.bars.beatOrigin(step)) % Math.max(2, Math.round(pattern.beatSteps * figures.stretch)) == 0;
    }

    private @Nullable NoteGroup<L> chord(int place, int belongsTo) {
        for (int i = 0; i < groups.size(); i++) {
            NoteGroup<L> group = groups.get(i);
            if (group.isChord && group.layerIndex == place && group.chordId == belongsTo) {
                return group;
            }
        }
        return add(true, place, belongsTo);
    }

    private @Nullable NoteGroup<L> add(boolean isChord, int place, int belongsTo) {
        NoteGroup<L> group = groups.add();
        if (group != null) {
            group.begin(isChord, place, memories[place], belongsTo, ++serial);
        }
        return group;
    }

    private void schedule(NoteGroup<L> group) {
        if (group.count == 0) {
            if (group.hasSymbol) {
                sink.chordHeard(0);
            }
            groups.remove(group);
        } else {
            groups.setDue(group, group.isChord ? chords.dueOf(group) : figures.dueOf(group));
        }
    }

    public void lift(long id) {
        lift(id, -1);
    }

    /** A note comes up in some places, given as bits. It has a group of its own, which ends its answers, and may be in a chord too. */
    public void lift(long id, int places) {
        queue.endParallel(id, places);
        for (int i = groups.size() - 1; i >= 0; i--) {
            NoteGroup<L> group = groups.get(i);
            int index = group.indexOf(id);
            if (index < 0 || (places >> group.layerIndex & 1) == 0) {
                continue;
            }
            if (group.isChord) {
                chords.lift(group, index);
                schedule(group);
            } else {
                group.history.lastRelease = clock.steps;
                queue.lift(id, group.layerIndex, clock.steps);
                if (group.pattern.isMapped) {
                    windows.lift(group);
                }
                groups.remove(group);
            }
        }
    }

    /** Passes a note's aftertouch to its answers: those that sound, and those that a map will give for this place. */
    public void setPressure(long id, int pressure) {
        queue.setPressure(id, pressure);
        for (int i = 0; i < groups.size(); i++) {
            int index = groups.get(i).indexOf(id);
            if (index >= 0) {
                groups.get(i).notes[index].keyPressure = pressure;
            }
        }
        for (int i = 0; i < groups.size() && clock.bars.window().kind() != Window.Kind.PHRASE; i++) {
            NoteGroup<L> group = groups.get(i);
            if (group.pattern.guide == null || group.notes[0].id != id) {
                continue;
            }
            double at = clock.bars.window().isMeasured() ? clock.steps + Pattern.INSTANT : (double) group.covered;
            long step = (long) Math.floor(at);
            double place = (at - clock.bars.start(step)) / clock.bars.length(step);
            for (Pattern.Voice voice : group.voices()) {
                int noteOn = group.pattern.answer(voice.strand(), group.notes[0], group.notes[0].channel);
                WindowMap map = voice.strand().timing().map();
                if (noteOn != 0 && map != null && map.holds(place)) {
                    sink.pressLater(group.layer, noteOn, pressure);
                }
            }
        }
    }

    public void setChannelPressure(int channel, int pressure) {
        figures.pressures[channel] = pressure;
    }

    /** The figures of a pattern's shape that are going round in a place take its groove, as they take a new speed. */
    public void setGroove(int place, Pattern pattern) {
        for (int i = 0; i < groups.size(); i++) {
            NoteGroup<L> group = groups.get(i);
            if (group.layerIndex == place && group.pattern.figureTiming.shape() == pattern.figureTiming.shape()) {
                boolean retimed =
                        group.groove.rate().steps() != pattern.groove.rate().steps();
                group.groove = pattern.groove;
                if (retimed && goesRound(group)) {
                    figures.resume(group, false);
                }
                if (group.pattern.isFigure) {
                    schedule(group);
                }
            }
        }
    }

    /** Whether some note or answer goes through a map of the window. */
    public boolean usesWindow() {
        boolean uses = queue.mappedNotes.size() + windows.phrase.size() > 0;
        for (int i = 0; i < groups.size(); i++) {
            uses |= groups.get(i).pattern.isMapped;
        }
        return uses;
    }

    /** When some figure that is going round began, or NaN. */
    public double figureStart() {
        for (int i = 0; i < groups.size(); i++) {
            if (goesRound(groups.get(i))) {
                return groups.get(i).start;
            }
        }
        return Double.NaN;
    }

    private static boolean goesRound(NoteGroup<?> group) {
        return group.pattern.repeats
                && (group.isChord ? group.repeated > Double.NEGATIVE_INFINITY : group.pattern.round(0) > 0);
    }

    /**
     * Until it is called with NaN, notes that go down take over from the figures that are going round now. A figure of the
     * same shape goes on from where it is, and any other begins on a beat.
     *
     * @param beat a time from which the beats are counted
     */
    public void takeOver(double beat) {
        entry = beat + Quantiser.BEAT_STEPS * Math.ceil((clock.steps - beat - 0.5) / Quantiser.BEAT_STEPS);
        Arrays.fill(starts, Double.NaN);
        lastRepeat = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < groups.size(); i++) {
            NoteGroup<L> group = groups.get(i);
            if (goesRound(group)) {
                shapes[group.layerIndex] = group.pattern.figureTiming.shape();
                starts[group.layerIndex] = group.start;
                lastRepeat = Math.max(lastRepeat, group.repeated);
            }
        }
    }

    /** Multiplies every figure's speed. Each goes on as if it had had that speed from its start, and so keeps its beat. */
    public void setSpeed(double factor) {
        figures.stretch = 1 / factor;
        for (int i = 0; i < groups.size(); i++) {
            if (goesRound(groups.get(i))) {
                figures.resume(groups.get(i), false);
                schedule(groups.get(i));
            }
        }
    }

    /** Moves the figures that are going round to the song's nearest steps. */
    public void snap() {
        forgetRuns();
        for (int i = 0; i < groups.size(); i++) {
            if (goesRound(groups.get(i))) {
                beats.snap(groups.get(i));
                schedule(groups.get(i));
            }
        }
    }

    /**
     * The clock has been moved, or given another tempo. A phrase keeps real time. After a jump, figures go on as they were
     * or keep to the new steps, and what the song's windows had planned is dropped.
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
        for (LayerHistory memory : memories) {
            memory.shift(later);
        }
        forgetRuns();
        for (int i = 0; i < queue.figureNotes.size(); i++) {
            PlannedNote<L> note = queue.figureNotes.get(i);
            note.inputOnset += later;
            note.plannedAt += later;
            note.start += later;
            note.end += later;
            queue.schedule(note);
        }
        for (int i = 0; i < groups.size(); i++) {
            NoteGroup<L> group = groups.get(i);
            group.shift(later);
            if (goesRound(group) && figures.followsSong(group)) {
                beats.followJump(group);
            }
            if (group.pattern.isFigure) {
                schedule(group);
            }
        }
        windows.resume();
    }

    /** The steps have moved under a step pattern that was to run on. Unless its chord is held, it begins afresh with the next. */
    private void forgetRuns() {
        for (int place = 0; clock.onGrid && place < PLACES; place++) {
            memories[place].rhythm = null;
        }
    }

    /** The bars since a step have turned out to have another length. What was played in them is planned again. */
    public void refit(double from) {
        windows.refit(from);
        findBeat(false);
    }

    /** Moves the figures that go round on the grid to their places in the song's beat, or {@code afresh} to the beat itself. */
    public void findBeat(boolean afresh) {
        for (int i = 0; i < groups.size(); i++) {
            if (goesRound(groups.get(i)) && figures.followsSong(groups.get(i))) {
                beats.findBeat(groups.get(i), afresh);
                schedule(groups.get(i));
            }
        }
    }

    /** The bar lines have moved by whole windows. The step patterns that are tied to the bar go with them. */
    public void findBar() {
        for (int i = 0; i < groups.size(); i++) {
            if (goesRound(groups.get(i)) && beats.findBar(groups.get(i))) {
                schedule(groups.get(i));
            }
        }
    }

    /** Ends the answers that the song's windows have given, planned or sounding. */
    public void dropMapped() {
        queue.clear(false);
    }

    /** Ends every answer. Notes that are down get no more. */
    public void clear() {
        groups.clear();
        for (LayerHistory memory : memories) {
            memory.clear();
        }
        windows.dropPhrase();
        queue.clear(true);
    }
}
