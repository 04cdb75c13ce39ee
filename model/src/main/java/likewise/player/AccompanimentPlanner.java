package likewise.player;

import static likewise.music.PitchClasses.has;

import java.util.Arrays;
import java.util.List;
import likewise.gae.Voicer;
import likewise.harmony.ChordFigure;
import likewise.harmony.ChordSymbol;
import likewise.music.ScaleMap;
import likewise.pattern.Accompaniment;
import likewise.pattern.Accompaniment.Part;
import likewise.pattern.Accompaniment.Role;
import likewise.pattern.FigureCycle;
import likewise.pattern.StepRhythm;

/**
 * Plays an accompaniment, and carries it over each change of chord. At every hit it picks one of the figures of the
 * accompaniment's sections, voices that figure's stroke for the chord that is held, and gives each note to the parts of
 * its role. A stroke is voiced only when it is due, so a long figure delays no note.
 */
final class AccompanimentPlanner<L> implements Planner<L> {
    /**
     * A chord that is this late still gets its hit. That is more patient than for strands, as a missing first stroke is
     * a hole.
     */
    private static final double LATE_CHORD_STEPS = 0.8;

    /** A new chord's bass waits for the next hit if that is less than this many steps away. */
    private static final double WAIT_FOR_HIT_STEPS = 0.6;

    /** A new chord's bass waits for the figure's own next bass note if that is no more than this many steps away. */
    private static final double WAIT_FOR_BASS_STEPS = 1.3;

    /**
     * When a held stroke is played again for a new chord, it leaves out the notes that have less than this left to
     * sound.
     */
    private static final double LEAST_STEPS_LEFT = 1;

    /** A bass that is added replaces the notes below it and up to this many semitones above, which would be mud. */
    private static final int MUDDY_SEMITONES = 4;

    /** What the keys of one chord group were last taken for. */
    private static final class HeardChord {
        final ChordSymbol symbol = new ChordSymbol();

        /**
         * Whether the keys have been taken for a chord yet. Until then the other fields are left over from an earlier
         * group.
         */
        boolean isKnown;

        /** Whether the bass of this chord is still to sound. */
        boolean bassIsDue;
    }

    private final PlayerClock clock;
    private final NoteSink<L> sink;
    private final NoteQueue<L> queue;
    private final Voicer voicer = new Voicer();
    private final HeardChord[] heardChords;

    /** The figure that {@link #lookUp} last chose. */
    @SuppressWarnings("NullAway.Init") // Every use follows a call of lookUp.
    private ChordFigure shown;

    /** The index of {@link #shown} in its cycle. */
    private int shownIndex;

    /** How many steps into {@link #shown} the position is that was looked up. */
    private double position;

    /** The chord that is held, moved to the register of {@link #shown}. */
    private final ChordSymbol inRegister = new ChordSymbol();

    AccompanimentPlanner(PlayerClock clock, NoteSink<L> sink, NoteQueue<L> queue, int groupCapacity) {
        this.clock = clock;
        this.sink = sink;
        this.queue = queue;
        heardChords = new HeardChord[groupCapacity];
        Arrays.setAll(heardChords, index -> new HeardChord());
    }

    private static Accompaniment accompanimentOf(NoteGroup<?> chord) {
        return (Accompaniment) chord.pattern.content;
    }

    private static FigureCycle cycleOf(NoteGroup<?> chord) {
        return accompanimentOf(chord).cycle();
    }

    private HeardChord heard(NoteGroup<L> chord) {
        return heardChords[chord.poolIndex()];
    }

    /** A key by itself gets no answer. An accompaniment waits for the key's chord. */
    @Override
    public void press(NoteGroup<L> key) {}

    /**
     * Forgets a chord group that has lost its last key. If that chord had been announced, the sink hears that it is
     * over.
     */
    void forget(NoteGroup<L> chord) {
        if (heard(chord).isKnown) {
            heard(chord).isKnown = false;
            sink.chordHeard(0);
        }
    }

    /** Prepares for a chord group that has just been taken from the pool. */
    void reset(NoteGroup<L> chord) {
        heard(chord).isKnown = false;
    }

    /** An accompaniment joins the bars of a song that is playing, if its figures fit them. */
    @Override
    public boolean isTiedToBar(NoteGroup<L> group) {
        return group.isChord
                && clock.inSong
                && clock.onGrid
                && clock.bars.fitsBars(clock.nearestStep(), group.figure.stretch() * cycleOf(group).longestFigureSteps);
    }

    @Override
    public double lateChordSteps() {
        return Math.min(LATE_CHORD_STEPS, clock.stepsIn(ChordTracker.LEGATO_MILLIS));
    }

    @Override
    public double nextTurn(NoteGroup<L> group) {
        StepRhythm rhythm = cycleOf(group).rhythm;
        return group.isChord ? rhythm.timeOfHit(rhythm.hitAfter(group.figure.played)) : Double.POSITIVE_INFINITY;
    }

    @Override
    public void playChord(NoteGroup<L> chord) {
        if (takeBack(chord) && !chord.isFresh) {
            chord.figure.repeatLastTurn();
        }
        if (chord.isFresh && chord.hasTaps() && chord.figure.isReadyForTurn()) {
            playHit(chord, true);
        }
        chord.dropTaps();
        if (chord.count > 0) {
            if (chord.figure.isReadyForTurn()) {
                playHit(chord, true);
            }
            fillIn(chord, Math.max(clock.nowSteps, chord.figure.onset()));
        }
    }

    @Override
    public void playTurn(NoteGroup<L> chord) {
        playHit(chord, false);
    }

    /**
     * Chooses the figure for the held chord at a position in the cycle, and sets {@link #shown} and the fields that go
     * with it.
     */
    private void lookUp(NoteGroup<L> chord, double turn) {
        FigureCycle cycle = cycleOf(chord);
        ChordSymbol held = heard(chord).symbol;
        shownIndex = cycle.chooseFigure(held, turn, inRegister);
        shown = cycle.figure(shownIndex);
        position = cycle.positionInFigure(shownIndex, turn);
        cycle.putInRegister(held, shownIndex, inRegister);
    }

    /**
     * Hears the chord, and ends the notes that were a wrong guess or that clash. Returns whether the last hit must be
     * played again.
     */
    private boolean takeBack(NoteGroup<L> chord) {
        boolean changed = hear(chord);
        heard(chord).bassIsDue |= chord.isFresh && !chord.wasAnswered;
        double since = chord.firstOnset - clock.stepsIn(ChordTracker.LEGATO_MILLIS);
        boolean hitIsRecent = chord.figure.lastTurnTime > since;
        boolean missed = changed && hitIsRecent;
        for (int i = queue.figureNotes.size() - 1; i >= 0; i--) {
            PlannedNote<L> note = queue.figureNotes.get(i);
            if (accompanies(note, chord) && note.plannedAt > since) {
                int rank = chord.indexOf(note.id);
                if (rank < 0 || rank >= chord.count || (changed && !wouldGive(chord, note))) {
                    missed |= hitIsRecent;
                    queue.end(note);
                }
            }
        }
        return missed;
    }

    /** Whether a note is one that a part gave for this chord, or for the chords that the same hand held before. */
    private static boolean accompanies(PlannedNote<?> note, NoteGroup<?> chord) {
        return note.layerIndex == chord.layerIndex && note.chordId == chord.chordId && note.line instanceof Part;
    }

    /** Whether the chord, as it is now known, has a note as its bass or in its last hit. */
    private boolean wouldGive(NoteGroup<L> chord, PlannedNote<L> note) {
        lookUp(chord, chord.figure.lastTurn);
        int firstTone = shown.strokeAt(position);
        boolean given = note.uneditedPitch == inRegister.bass();
        if (firstTone >= 0 && note.sounding && !given) {
            int[] pitches = cycleOf(chord).voice(voicer, shownIndex, firstTone, inRegister);
            for (int i = 0; i < shown.strokeSize(firstTone); i++) {
                given |= pitches[i] == note.uneditedPitch;
            }
        }
        return given;
    }

    /**
     * Takes the keys for a chord symbol. Returns whether that is a new one, and if so ends the notes that do not belong
     * to it.
     */
    private boolean hear(NoteGroup<L> chord) {
        HeardChord heard = heard(chord);
        int before = heard.isKnown ? heard.symbol.id() : 0;
        int bassBefore = heard.isKnown ? heard.symbol.bass() % 12 : -1;
        InputNote newest = chord.notes[0];
        for (int rank = 1; rank < chord.count; rank++) {
            newest = chord.notes[rank].id > newest.id ? chord.notes[rank] : newest;
        }
        int scale =
                ScaleMap.classesFromFrame(newest.scale, accompanimentOf(chord).scale());
        heard.symbol.setFromKeys(chord.notes[0].pitch, chord.currentHarmony().classes(), scale);
        heard.bassIsDue = (heard.isKnown && heard.bassIsDue) || heard.symbol.bass() % 12 != bassBefore;
        heard.isKnown = true;
        if (heard.symbol.id() == before) {
            return false;
        }
        sink.chordHeard(heard.symbol.id());
        for (int i = queue.figureNotes.size() - 1; i >= 0; i--) {
            PlannedNote<L> note = queue.figureNotes.get(i);
            if (accompanies(note, chord) && clashes(heard, note)) {
                queue.end(note);
            }
        }
        return true;
    }

    /** Whether a note lies outside a chord, or is a bass note that the chord's own bass is about to replace. */
    private static boolean clashes(HeardChord heard, PlannedNote<?> note) {
        boolean oldBass = heard.bassIsDue
                && ((Part) note.line).role() == Role.BASS
                && (note.uneditedPitch - heard.symbol.bass()) % 12 != 0;
        return oldBass || !has(heard.symbol.pitchClasses(), note.uneditedPitch);
    }

    /**
     * Plans the next hit. If {@code maySound}, some of its notes may be sounding already, and those are not struck
     * again.
     */
    private void playHit(NoteGroup<L> chord, boolean maySound) {
        Figure<L> figure = chord.figure;
        double turn = nextTurn(chord);
        double time = figure.timeOf(turn);
        double round = cycleOf(chord).longestFigureSteps;
        figure.beginTurn(turn, Figure.roundsBefore(turn, round), round);
        figure.rememberRhythm();
        HeardChord heard = heard(chord);
        // A hand that is leaving keeps its chord, unless what remains is a chord that has stayed for a while.
        boolean hasStayed = Integer.bitCount(chord.currentHarmony().classes()) > 2
                && clock.nowSteps - chord.lastRelease > clock.stepsIn(ChordTracker.LEGATO_MILLIS);
        if (!heard.isKnown || !chord.isThinned || hasStayed) {
            hear(chord);
        }
        lookUp(chord, turn);
        int firstTone = shown.strokeAt(position);
        boolean hasBass =
                firstTone >= 0 && shown.pitch(firstTone) == shown.chord().bass();
        boolean bassAdded = heard.bassIsDue && !hasBass && position > ChordFigure.SAME_TIME && addBass(chord, time);
        heard.bassIsDue = false;
        playStroke(chord, firstTone, time, maySound, bassAdded);
        figure.endTurn(turn);
    }

    /**
     * Gives a chord that has come between two hits its bass. If the next stroke is more than a beat away, the last one
     * is played again too, so that the chord does not wait long in silence.
     */
    private void fillIn(NoteGroup<L> chord, double time) {
        double turn = chord.figure.positionAt(time);
        if (!heard(chord).bassIsDue || turn < 0 || nextTurn(chord) - turn < WAIT_FOR_HIT_STEPS) {
            return;
        }
        lookUp(chord, turn);
        int next = 0;
        while (next < shown.tones().size() && shown.tones().get(next).onset() <= position) {
            next++;
        }
        boolean bassAdded = addBass(chord, time);
        if (next > 0 && onsetOf(next) - position > Quantiser.BEAT_STEPS) {
            playStroke(chord, shown.strokeAt(onsetOf(next - 1)), time, true, bassAdded);
        }
        heard(chord).bassIsDue = false;
    }

    /** Returns the onset of a tone of {@link #shown}, or that figure's length if there is no such tone. */
    private double onsetOf(int tone) {
        return tone < 0 || tone == shown.tones().size()
                ? shown.lengthSteps()
                : shown.tones().get(tone).onset();
    }

    /**
     * Plays the chord's bass where the figure has none, unless it sounds already or will soon. Returns whether it was
     * played.
     */
    private boolean addBass(NoteGroup<L> chord, double time) {
        int tone = shown.bassAfter(-1);
        double room = onsetOf(shown.bassAfter(position)) - position;
        boolean needed = tone >= 0 && room > WAIT_FOR_BASS_STEPS && !sounds(chord, inRegister.bass());
        if (needed) {
            ChordFigure.Tone bass = shown.tones().get(tone);
            play(chord, Role.BASS, inRegister.bass(), bass.level(), time, Math.min(room, bass.length()));
        }
        return needed;
    }

    /**
     * Plays what is left at the present {@link #position} of the stroke that begins with a tone, or nothing for tone
     * -1.
     */
    private void playStroke(NoteGroup<L> chord, int firstTone, double time, boolean maySound, boolean overAddedBass) {
        if (firstTone < 0) {
            return;
        }
        int[] pitches = cycleOf(chord).voice(voicer, shownIndex, firstTone, inRegister);
        double passed = position - onsetOf(firstTone);
        for (int i = 0; i < shown.strokeSize(firstTone); i++) {
            ChordFigure.Tone tone = shown.tones().get(firstTone + i);
            boolean muddy = overAddedBass && pitches[i] <= inRegister.bass() + MUDDY_SEMITONES;
            if (!muddy
                    && (passed < ChordFigure.SAME_TIME || tone.length() - passed >= LEAST_STEPS_LEFT)
                    && !(maySound && sounds(chord, pitches[i]))) {
                double start =
                        tone.lag() == 0 ? time : Math.max(time, clock.nowSteps) + chord.figure.stretch() * tone.lag();
                Role role = shown.isBass(firstTone + i) ? Role.BASS : Role.HARMONY;
                play(chord, role, pitches[i], tone.level(), start, tone.length() - passed);
            }
        }
    }

    /** Whether a pitch has been struck for this chord, or just before it. */
    private boolean sounds(NoteGroup<L> chord, int pitch) {
        for (int i = 0; i < queue.figureNotes.size(); i++) {
            PlannedNote<L> note = queue.figureNotes.get(i);
            if (accompanies(note, chord)
                    && note.uneditedPitch == pitch
                    && note.plannedAt > chord.firstOnset - clock.stepsIn(ChordTracker.LEGATO_MILLIS)
                    && note.plannedAt >= Math.min(chord.figure.lastTurnTime, chord.firstOnset)) {
                return true;
            }
        }
        return false;
    }

    /**
     * Gives a pitch to each part of a role. The note belongs to the held key of the same name, or else to the lowest
     * key, and takes that key's channel, expression and release. Its velocity is the level times the mean velocity of
     * the keys.
     */
    private void play(NoteGroup<L> chord, Role role, int pitch, double level, double time, double length) {
        int rank = 0;
        double velocities = 0;
        for (int i = chord.count - 1; i >= 0; i--) {
            rank = (chord.notes[i].pitch - pitch) % 12 == 0 ? i : rank;
            velocities += chord.notes[i].velocity;
        }
        chord.figure.accent = level * velocities / chord.count / chord.notes[rank].velocity;
        InputNote from = chord.figure.pressedNote(rank);
        List<Part> parts = accompanimentOf(chord).parts();
        for (int i = 0; i < parts.size(); i++) {
            Part part = parts.get(i);
            int noteOn = part.role() == role ? chord.pattern.answer(part, pitch, from, from.channel) : 0;
            PlannedNote<L> note = queue.add(chord, part, from, noteOn);
            if (note != null) {
                note.uneditedPitch = pitch;
                chord.figure.setTimes(note, from, time, length);
                queue.planInFigure(note, chord.figure);
            }
        }
    }
}
