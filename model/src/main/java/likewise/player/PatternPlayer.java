package likewise.player;

import java.util.Arrays;
import likewise.midi.Midi;
import likewise.pattern.Accompaniment;
import likewise.pattern.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Plays patterns: keys go in, and notes come out through a {@link NoteSink}. Time is in steps, so everything but the
 * answer to a phrase follows a change of tempo. The caller sets the clock, and calls {@link #playNext} whenever the
 * clock reaches {@link #due}. A player allocates nothing once it is built, and one thread may call it at a time.
 *
 * @param <L> the caller's object for a layer, which comes back with each note that the layer's pattern gives
 */
public final class PatternPlayer<L> {
    /** Every layer index is below this number. */
    public static final int LAYER_INDEX_LIMIT = 8;

    /** Where a pattern counts chords, keys that land within this time of the first are one chord. */
    private static final double SPREAD_MILLIS = 60;

    private final PlayerClock clock;
    private final NoteSink<L> sink;
    private final FigureControls controls = new FigureControls();
    private final TimedPool<NoteGroup<L>> groups;
    private final NoteQueue<L> queue;
    private final ChordTracker<L> chords;
    private final BeatKeeper<L> beats;
    private final StrandPlanner<L> strands;
    private final WindowPlanner<L> windows;
    private final AccompanimentPlanner<L> accompaniments;
    private final LayerHistory[] histories = new LayerHistory[LAYER_INDEX_LIMIT];
    private final TakeOver takeOver = new TakeOver(LAYER_INDEX_LIMIT);
    private long serial;

    /**
     * Makes a player with room for so many keys and chords together, and so many planned notes. Any more are left out.
     */
    public PatternPlayer(PlayerClock clock, NoteSink<L> sink, int groupCapacity, int noteCapacity) {
        this.clock = clock;
        this.sink = sink;
        int chordCapacity = Math.min(groupCapacity, Pattern.MAX_CHORD);
        groups = new TimedPool<>(groupCapacity, () -> new NoteGroup<>(chordCapacity, clock, controls));
        queue = new NoteQueue<>(clock, sink, controls, noteCapacity);
        chords = new ChordTracker<>(clock, sink, groupCapacity);
        beats = new BeatKeeper<>(clock, queue);
        strands = new StrandPlanner<>(clock, queue, controls, groupCapacity);
        windows = new WindowPlanner<>(clock, sink, queue, strands, groups, groupCapacity);
        accompaniments = new AccompanimentPlanner<>(clock, sink, queue, groupCapacity);
        Arrays.setAll(histories, layerIndex -> new LayerHistory());
    }

    private Planner<L> plannerOf(Pattern pattern) {
        return pattern.content instanceof Accompaniment ? accompaniments : pattern.isMapped ? windows : strands;
    }

    /** Returns how many keys, chords and planned notes the player holds. */
    public int size() {
        return groups.size() + queue.size() + windows.phraseSize();
    }

    /** Returns the step at which there is next something to do, or infinity if there is nothing. */
    public double due() {
        return Math.min(windows.due(), Math.min(groups.due() + NoteQueue.RELEASE_FIRST_STEPS, queue.due()));
    }

    /** Does the one thing that is {@link #due}. */
    public void playNext() {
        double due = due();
        if (windows.due() == due) {
            windows.playNext();
        } else if (queue.figureNotes.due() <= groups.due() || groups.due() + NoteQueue.RELEASE_FIRST_STEPS > due) {
            queue.playNext();
        } else {
            // A figure keeps its own time, though it is served a little late.
            clock.nowSteps = Math.max(groups.due(), clock.nowSteps - 2 * NoteQueue.RELEASE_FIRST_STEPS);
            NoteGroup<L> group = groups.first();
            if (group.isChord) {
                chords.playNext(group);
                if (group.pattern.harmonises && group.wasAnswered) {
                    reharmoniseMelodyOver(group);
                }
            } else {
                group.planner.playTurn(group);
            }
            schedule(group);
        }
    }

    /** Gives a chord to the melody's keys that came with it or just before it, since they were meant to lie over it. */
    private void reharmoniseMelodyOver(NoteGroup<L> chord) {
        double since = chord.firstOnset - clock.stepsIn(ChordTracker.LEGATO_MILLIS);
        for (int i = 0; i < groups.size(); i++) {
            NoteGroup<L> melody = groups.get(i);
            if (!melody.isChord
                    && melody.layerIndex == chord.layerIndex
                    && melody.notes[0].isMelody
                    && melody.firstOnset >= since
                    && melody.harmony.classes() != chord.currentHarmony().classes()) {
                chord.copyHarmonyTo(melody.harmony);
                strands.reharmonise(melody);
            }
        }
    }

    /**
     * Answers a key that goes down in one layer.
     *
     * @param id the caller's number for the key, which is higher for a later key
     * @param scale the scale for diatonic strands, as {@link likewise.music.ScaleMap} packs it
     * @param layerIndex tells layers apart, and stays the same when a layer's pattern changes. A chord is the keys that
     *     have one layer index and one {@link NoteSink#chordOf}.
     */
    public void press(long id, int noteOn, int scale, Pattern pattern, int layerIndex, L layer) {
        int chordId = sink.chordOf(id, Midi.channel(noteOn));
        if (pattern.isFigure || histories[layerIndex].mayHaveLegatoAnswers) {
            countChord(pattern, layerIndex);
        }
        NoteGroup<L> key = addGroup(false, layerIndex, chordId);
        if (key == null) {
            return;
        }
        assign(key, pattern.forWindow(clock.bars.window()), layer);
        key.firstOnset = clock.nowSteps;
        key.add(id, noteOn, scale, clock.nowSteps);
        for (int i = 0; pattern.harmonises && key.notes[0].isMelody && i < groups.size(); i++) {
            NoteGroup<L> under = groups.get(i);
            if (under.isChord && under.layerIndex == layerIndex && !chords.isGathering(under)) {
                under.copyHarmonyTo(key.harmony);
            }
        }
        key.planner.press(key);
        if (pattern.isFigure) {
            schedule(key);
        }
        boolean joinsChord = pattern.gathersChords() && Midi.data1(noteOn) < pattern.split;
        NoteGroup<L> chord = joinsChord ? findOrAddChord(layerIndex, chordId) : null;
        if (chord != null) {
            assign(chord, pattern, layer);
            chords.press(chord, id, noteOn, scale);
            schedule(chord);
        }
    }

    /**
     * Brings a layer's history up to date for a key that goes down. The key may begin a new chord, and after a rest a
     * new count.
     */
    private void countChord(Pattern pattern, int layerIndex) {
        LayerHistory history = histories[layerIndex];
        boolean rested = clock.nowSteps - history.lastRelease > LayerHistory.REST_STEPS;
        for (int i = 0; rested && i < groups.size(); i++) {
            rested = groups.get(i).layerIndex != layerIndex;
        }
        if (rested) {
            history.clear();
        }
        if (clock.nowSteps - history.chordOnset > clock.stepsIn(SPREAD_MILLIS)) {
            history.chordOnset = clock.nowSteps;
            history.chordNumber++;
            if (history.mayHaveLegatoAnswers) {
                queue.endLegato(layerIndex, clock.nowSteps);
                history.mayHaveLegatoAnswers = false;
            }
        }
        history.mayHaveLegatoAnswers |= pattern.hasLegatoAnswers;
    }

    private void assign(NoteGroup<L> group, Pattern pattern, L layer) {
        group.pattern = pattern;
        group.planner = plannerOf(pattern);
        group.layer = layer;
        group.figure.groove = pattern.groove;
        takeOver.applyTo(group);
    }

    private @Nullable NoteGroup<L> findOrAddChord(int layerIndex, int chordId) {
        for (int i = 0; i < groups.size(); i++) {
            NoteGroup<L> group = groups.get(i);
            if (group.isChord && group.layerIndex == layerIndex && group.chordId == chordId) {
                return group;
            }
        }
        NoteGroup<L> chord = addGroup(true, layerIndex, chordId);
        if (chord != null) {
            chords.reset(chord);
            accompaniments.reset(chord);
        }
        return chord;
    }

    private @Nullable NoteGroup<L> addGroup(boolean isChord, int layerIndex, int chordId) {
        NoteGroup<L> group = groups.add();
        if (group != null) {
            group.reset(isChord, layerIndex, histories[layerIndex], chordId, ++serial);
        }
        return group;
    }

    /** Works out when a group is next due, or removes a chord that has no keys left. */
    private void schedule(NoteGroup<L> group) {
        if (group.count == 0) {
            accompaniments.forget(group);
            groups.remove(group);
        } else {
            groups.setDue(group, group.isChord ? chords.dueOf(group) : group.figure.due());
        }
    }

    /** Lets a key come up in every layer. */
    public void lift(long id) {
        lift(id, -1);
    }

    /**
     * Lets a key come up in the layers whose indexes are given as bits. Its own answers end, and it leaves its chord.
     */
    public void lift(long id, int layerBits) {
        queue.endParallel(id, layerBits);
        for (int i = groups.size() - 1; i >= 0; i--) {
            NoteGroup<L> group = groups.get(i);
            int index = group.indexOf(id);
            if (index < 0 || (layerBits >> group.layerIndex & 1) == 0) {
                continue;
            }
            if (group.isChord) {
                chords.lift(group, index);
                schedule(group);
            } else {
                group.history.lastRelease = clock.nowSteps;
                queue.lift(id, group.layerIndex, clock.nowSteps);
                group.planner.lift(group);
                groups.remove(group);
            }
        }
    }

    /**
     * Passes a key's aftertouch to its answers: those that sound, and those that a window map will give for this
     * moment.
     */
    public void setPressure(long id, int pressure) {
        queue.setPressure(id, pressure);
        for (int i = 0; i < groups.size(); i++) {
            int index = groups.get(i).indexOf(id);
            if (index >= 0) {
                groups.get(i).notes[index].keyPressure = pressure;
            }
        }
        windows.setPressure(id, pressure);
    }

    public void setChannelPressure(int channel, int pressure) {
        controls.channelPressures[channel] = pressure;
    }

    /**
     * Gives a pattern's groove to a layer's figures that have the pattern's shape. They go on as after a change of
     * speed.
     */
    public void setGroove(int layerIndex, Pattern pattern) {
        for (int i = 0; i < groups.size(); i++) {
            NoteGroup<L> group = groups.get(i);
            if (group.layerIndex == layerIndex && group.pattern.figureTiming.shape() == pattern.figureTiming.shape()) {
                Figure<L> figure = group.figure;
                boolean retimed =
                        figure.groove.rate().steps() != pattern.groove.rate().steps();
                figure.groove = pattern.groove;
                if (retimed && figure.goesRound()) {
                    figure.resume(false);
                }
                if (group.pattern.isFigure) {
                    schedule(group);
                }
            }
        }
    }

    /** Whether some key or planned note goes through a map of the window. */
    public boolean usesWindow() {
        boolean uses = queue.mappedNotes.size() + windows.phraseSize() > 0;
        for (int i = 0; i < groups.size(); i++) {
            uses |= groups.get(i).pattern.isMapped;
        }
        return uses;
    }

    /** Returns the step at which one of the figures that are going round began, or NaN if none is going round. */
    public double figureStart() {
        for (int i = 0; i < groups.size(); i++) {
            if (groups.get(i).figure.goesRound()) {
                return groups.get(i).figure.start;
            }
        }
        return Double.NaN;
    }

    /**
     * Makes the keys that go down from now on take over from the figures that are going round, until this is called
     * with NaN. A figure of the same shape goes on from where the old one is, and any other begins on a beat.
     *
     * @param beat a step from which the beats are counted
     */
    public void takeOver(double beat) {
        takeOver.begin(beat, clock.nowSteps, groups);
    }

    /**
     * Multiplies every figure's speed. Each goes on as if it had had that speed from its start, and so keeps its beat.
     */
    public void setSpeed(double factor) {
        controls.stretch = 1 / factor;
        for (int i = 0; i < groups.size(); i++) {
            if (groups.get(i).figure.goesRound()) {
                groups.get(i).figure.resume(false);
                schedule(groups.get(i));
            }
        }
    }

    /** Moves the figures that are going round to the song's nearest steps. */
    public void snapFigures() {
        forgetRhythms();
        for (int i = 0; i < groups.size(); i++) {
            if (groups.get(i).figure.goesRound()) {
                beats.snap(groups.get(i));
                schedule(groups.get(i));
            }
        }
    }

    /**
     * Adjusts to a clock that has been moved, or given another tempo. A phrase keeps its time in seconds. After a jump,
     * figures go on as they were or keep to the new steps, and what was planned for the song's windows is dropped.
     *
     * @param before the step that the clock stood at
     * @param ratio the new tempo over the old
     */
    public void moveClock(double before, double ratio, boolean jumped) {
        windows.keepPhraseTime(before, ratio);
        if (!jumped) {
            return;
        }
        double later = clock.nowSteps - before;
        dropMappedNotes();
        for (LayerHistory history : histories) {
            history.shift(later);
        }
        forgetRhythms();
        queue.shiftFigureNotes(later);
        for (int i = 0; i < groups.size(); i++) {
            NoteGroup<L> group = groups.get(i);
            group.shift(later);
            chords.shift(group, later);
            if (group.figure.goesRound() && group.figure.followsSong()) {
                beats.followJump(group);
            }
            if (group.pattern.isFigure) {
                schedule(group);
            }
        }
        windows.resume();
    }

    /**
     * Forgets the rhythms that were to run on, since the steps have moved under them. A chord that is held stores its
     * own again.
     */
    private void forgetRhythms() {
        for (int layerIndex = 0; clock.onGrid && layerIndex < LAYER_INDEX_LIMIT; layerIndex++) {
            histories[layerIndex].rhythm = null;
        }
    }

    /**
     * Plans again what has been played since a step, because the bars from there on have turned out to have another
     * length.
     */
    public void refitBars(double from) {
        windows.refit(from);
        moveFiguresToBeat(false);
    }

    /**
     * Moves the figures that follow the song to their offsets from its beat, or if {@code afresh} onto the beat itself.
     */
    public void moveFiguresToBeat(boolean afresh) {
        for (int i = 0; i < groups.size(); i++) {
            if (groups.get(i).figure.goesRound() && groups.get(i).figure.followsSong()) {
                beats.findBeat(groups.get(i), afresh);
                schedule(groups.get(i));
            }
        }
    }

    /** Moves the figures that are tied to the bar, after the bar lines have moved by whole windows. */
    public void moveFiguresToBar() {
        for (int i = 0; i < groups.size(); i++) {
            if (groups.get(i).figure.goesRound() && beats.findBar(groups.get(i))) {
                schedule(groups.get(i));
            }
        }
    }

    /** Ends the answers that the song's windows have given, whether they are planned or sounding. */
    public void dropMappedNotes() {
        queue.clear(false);
    }

    /** Ends every answer. Keys that are still down get no more. */
    public void clear() {
        groups.clear();
        for (LayerHistory history : histories) {
            history.clear();
        }
        windows.dropPhrase();
        queue.clear(true);
    }
}
