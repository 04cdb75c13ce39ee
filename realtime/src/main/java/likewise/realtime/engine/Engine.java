package likewise.realtime.engine;

import static likewise.realtime.clock.Grid.SLOTS_PER_STEP;

import likewise.harmony.ScaleFollower;
import likewise.midi.ChannelRoles;
import likewise.midi.Midi;
import likewise.music.Key;
import likewise.realtime.clock.ClockSource;
import likewise.realtime.clock.Transport;
import likewise.realtime.controls.Action;
import likewise.realtime.controls.MidiLearn;
import likewise.realtime.engine.chain.Chain;
import likewise.realtime.engine.events.EventSink;
import likewise.realtime.engine.events.EventType;
import likewise.realtime.engine.expression.ExpressionRouter;
import likewise.realtime.engine.expression.MpeAllocator;
import likewise.realtime.engine.input.ActionDispatcher;
import likewise.realtime.engine.input.ControlInput;
import likewise.realtime.engine.input.Keyboard;
import likewise.realtime.engine.input.Resets;
import likewise.realtime.engine.input.Sources;
import likewise.realtime.engine.state.EngineState;
import likewise.realtime.engine.state.Program;
import likewise.realtime.engine.state.Wiring;
import likewise.realtime.engine.state.Zone;
import likewise.realtime.engine.transport.ClockSelector;
import likewise.realtime.engine.transport.Metronome;
import likewise.realtime.engine.transport.Timeline;
import likewise.realtime.settings.ClickMode;
import likewise.realtime.settings.Settings;
import org.jspecify.annotations.Nullable;

/**
 * The instrument's note path: timestamped events in, timestamped events out. The engine owns no thread, port or clock,
 * and allocates nothing once it is built. One thread may call it at a time. Time starts at 0, which is also the start
 * of a window. A method that is given no time acts at the latest time that any was given.
 */
public final class Engine {
    /** The status byte of {@link #capturePedalMessage}. MIDI leaves this status undefined, and no port passes it on. */
    private static final int HOLD_STATUS = 0xF4;

    /** A note that is due less than this before a slot is played at the slot's time. */
    private static final long AHEAD_NANOS = 100;

    private final EngineState state;
    private final Sources sources;
    private final ExpressionRouter expression;
    private final Chain chain;
    private final Keyboard keyboard;
    private final ControlInput controls;
    private final Resets resets;
    private final Metronome metronome;
    private final Timeline timeline;
    private final ClockSelector clocks;
    private final ActionDispatcher actions;

    private @Nullable Program nextProgram;
    private @Nullable Wiring nextWiring;
    private boolean learning;

    /** The channels that were last reported as drums, as bits. */
    private int drumChannels = ChannelRoles.DEFAULT_DRUM_CHANNELS;

    public Engine(EventSink out) {
        state = new EngineState(out);
        sources = new Sources(state);
        MpeAllocator mpe = new MpeAllocator(state);
        expression = new ExpressionRouter(state);
        chain = new Chain(state, expression, mpe);
        keyboard = new Keyboard(state, sources, chain, mpe);
        controls = new ControlInput(state, sources, keyboard, expression, mpe);
        resets = new Resets(state, sources, chain, keyboard, controls);
        metronome = new Metronome(state);
        timeline = new Timeline(state, chain, controls, metronome);
        clocks = new ClockSelector(timeline);
        actions = new ActionDispatcher(state, chain, timeline, this::panic);
    }

    /** Takes new settings at once. If they have another window, every answer is ended. */
    public void configure(Wiring wiring) {
        if (!wiring.window().equals(state.wiring.window())) {
            silence();
        }
        applyWiring(wiring);
    }

    /**
     * Takes new settings without ending any answer. If they have another window, they wait until no note depends on the
     * old one.
     */
    public void configureWithoutEndingNotes(Wiring wiring) {
        nextWiring = wiring;
        if (wiring.window().equals(state.wiring.window()) || !chain.usesWindow()) {
            applyWiring(wiring);
        }
    }

    private void applyWiring(Wiring wiring) {
        actions.assign(wiring.controls());
        if (!wiring.window().equals(state.wiring.window())) {
            controls.skipAhead();
            state.bars.setWindow(wiring.window());
            controls.catchUp();
        }
        state.wiring = wiring;
        nextWiring = null;
    }

    public Transport transport() {
        return timeline;
    }

    /**
     * Answers new notes with a program from now on. Keys that are already down keep the program that they began with.
     */
    public void play(Program program) {
        state.program = program;
        nextProgram = null;
        chain.setGrooves(program);
        controls.catchUp();
    }

    /** Changes the program with the first note of the next window. */
    public void playFromNextWindow(Program program) {
        nextProgram = program;
    }

    /** Replaces the program that was set last. If that one is still waiting for its window, the new one waits too. */
    public void replaceLatestProgram(Program program) {
        if (nextProgram == null) {
            play(program);
        } else {
            nextProgram = program;
        }
    }

    /** Takes the playing to be in a key from now on, as a file's key signature says. */
    public void setKey(Key key) {
        chain.harmony.setKey(key);
    }

    public void setBypassed(boolean on) {
        state.bypassed = on;
        if (on) {
            silence();
        } else {
            controls.catchUp();
        }
    }

    public void setLatched(boolean on) {
        actions.setLatched(on);
    }

    /** Whether no key is down, and nothing sounds or is planned. */
    public boolean isAtRest() {
        return chain.isAtRest();
    }

    /**
     * Forgets what has been played, so that the same notes get the same answers again. Call it only at rest. The caller
     * makes the new follower, because the engine may not allocate.
     */
    public void forget(ScaleFollower fresh) {
        chain.forgetHarmony(fresh);
    }

    /** Gives a source's notes no answer from now on. They still count for the harmony. */
    public void leaveUnanswered(int source) {
        sources.leaveUnanswered(source);
    }

    /** Takes a message only for what it says of a source's drum parts and MPE zones. */
    public void setRole(int source, int message) {
        sources.roles(source).hear(message);
    }

    /** Forgets a source's MPE zones and drum parts, because its number has gone to another input. */
    public void forgetRoles(int source) {
        sources.roles(source).clear();
    }

    /**
     * Stops the outgoing MIDI clock and starts it again at the next window, so that a port that has just been opened
     * gets a Start.
     */
    public void restartClock() {
        metronome.stopClock();
    }

    /** While learning, what the player sends goes to {@link EventType#LEARN} instead of being played. */
    public void setLearning(boolean on) {
        learning = on;
    }

    /** The number of scheduled notes and controller moves. */
    public int scheduledCount() {
        return chain.scheduledCount() + controls.scheduled();
    }

    /** Returns the time at which {@link #advance} next has something to do. */
    public long dueNanos() {
        return dueNanos(state.grid.nanosAt(state.nextSlot), chain.dueNanos());
    }

    /**
     * Returns the earliest time at which {@link #advance} can send a message. If nothing is planned, that is no sooner
     * than the next step.
     */
    public long messageDueNanos() {
        return scheduledCount() > 0 || state.wiring.get(Settings.SEND_CLOCK)
                ? dueNanos()
                : dueNanos(
                        state.grid.nanosAt(state.nextSlot + Math.floorMod(-state.nextSlot, SLOTS_PER_STEP)),
                        chain.dueNanos());
    }

    /**
     * Returns the earliest due time, given those of the next slot and the next note. A note that ends on a slot is due
     * just before it, but is played at the slot's own time.
     */
    private long dueNanos(long slot, long note) {
        return Math.min(
                note > slot - AHEAD_NANOS ? slot : note,
                Math.min(metronome.dueNanos(), expression.phraseControllers.dueNanos()));
    }

    /** Plays what is due up to and at a time. */
    public void advance(long nanos) {
        while (true) {
            long slot = state.grid.nanosAt(state.nextSlot);
            long note = chain.dueNanos();
            long due = dueNanos(slot, note);
            if (due > nanos) {
                break;
            }
            state.nanos = Math.max(state.nanos, Math.min(due + 1, nanos));
            if (due == slot && note >= slot) {
                playSlot();
                state.nextSlot++;
            } else if (due == metronome.dueNanos()) {
                metronome.start();
            } else if (due == expression.phraseControllers.dueNanos()) {
                expression.phraseControllers.playNext();
            } else {
                chain.playNext(note);
            }
        }
        state.nanos = Math.max(state.nanos, nanos);
    }

    private void playSlot() {
        if (nextWiring != null) {
            configureWithoutEndingNotes(nextWiring);
        }
        int slot = state.slotInWindow(state.nextSlot);
        Wiring wiring = state.wiring;
        timeline.playSlot();
        controls.playSlot();
        boolean clickIsNeeded =
                wiring.clock().needsClick() && state.answeringProgram().needsClock(wiring.window());
        metronome.playSlot(
                slot,
                wiring.get(Settings.CLICK) == ClickMode.ON
                        || (wiring.get(Settings.CLICK) == ClickMode.AUTO && clickIsNeeded),
                wiring.get(Settings.SEND_CLOCK));
        if (nextProgram != null && (slot == state.windowSlots(state.nextSlot) - SLOTS_PER_STEP / 2 || slot == 0)) {
            play(nextProgram);
        }
        chain.beginTimeSlot(slot == 0);
        if (slot % SLOTS_PER_STEP == 0) {
            expression.restReleasedControllers();
            for (int source = sources.timedOutSource(); source >= 0; source = sources.timedOutSource()) {
                release(source);
            }
        }
    }

    /**
     * Plays one MIDI message from a source. A SysEx message is passed as its status byte and any two bytes that stand
     * for its content.
     */
    public void receive(long nanos, int source, int message) {
        advance(nanos);
        resets.hear(source, message);
        sources.hear(source, message);
        if (Midi.command(message) == Midi.SYSTEM) {
            receiveSystemMessage(source, message);
            return;
        }
        // A key that is down always gets its release, whatever it has been assigned to since.
        if (Midi.command(message) <= Midi.NOTE_ON) {
            keyboard.lift(source, message);
        }
        if (learning) {
            boolean member = sources.roles(source).zones.membersOfSameZone(Midi.channel(message)) != 0;
            state.send(EventType.LEARN, message | (member ? MidiLearn.ON_MEMBER_CHANNEL : 0));
            controls.letGo(source);
        } else if (!actions.take(source, message) && !timeline.keepsBack(source, message)) {
            play(source, message);
        }
    }

    private void play(int source, int message) {
        if (Midi.isNoteOn(message)) {
            tellDrums(source, message);
            controls.prepareNote(source, message);
            keyboard.strike(source, message, actions.isCapturing());
        } else if (Midi.command(message) == Midi.KEY_PRESSURE) {
            keyboard.press(source, message);
        } else if (!Midi.isNoteOff(message)) {
            controls.play(source, message);
        }
    }

    /**
     * Reports which channels are drums, ahead of a note. This is done for every note, since a built-in sound may have
     * been opened since the last, unless the note's channel has its usual role and had it before.
     */
    private void tellDrums(int source, int noteOn) {
        int channel = 1 << Midi.channel(noteOn);
        int before = drumChannels;
        drumChannels = sources.isDrums(source, noteOn) ? drumChannels | channel : drumChannels & ~channel;
        if (drumChannels != before || ((drumChannels ^ ChannelRoles.DEFAULT_DRUM_CHANNELS) & channel) != 0) {
            state.send(EventType.DRUM_CHANNELS, drumChannels);
        }
    }

    /**
     * Returns a message that presses or releases a capture pedal which is no MIDI control, such as the page's. Being a
     * message, it stays in order with the notes.
     */
    public static int capturePedalMessage(boolean down) {
        return Midi.message(HOLD_STATUS, down ? 127 : 0, 0);
    }

    private void receiveSystemMessage(int source, int message) {
        int status = Midi.status(message);
        if (learning && (status == Midi.SYSTEM || status == Midi.START || status == Midi.STOP)) {
            state.send(EventType.LEARN, message);
        }
        if (status == HOLD_STATUS) {
            actions.press(source, Action.CAPTURE, Midi.data1(message));
        } else if (ClockSelector.isTiming(status)) {
            if (clocks.receive(state.nanos, source, message, state.wiring.clock() == ClockSource.MIDI)
                    && !state.wiring.get(Settings.SEND_CLOCK)) {
                state.send(EventType.THRU, message);
            }
        } else if (status != Midi.ACTIVE_SENSING && status != Midi.ROLE) {
            if (status == Midi.RESET) {
                release(source);
            }
            state.send(EventType.THRU, message);
        }
    }

    /** Presses and releases an action's control, as a button on a screen does. */
    public void trigger(Action action) {
        actions.trigger(action);
    }

    /**
     * Lets go of the keys, pedals and wheels of a source that has gone. Answers that they have already set going still
     * play.
     */
    public void release(int source) {
        sources.stopSensing(source);
        clocks.release(source);
        letGo(source);
    }

    private void letGo(int source) {
        keyboard.liftAll(source, Zone.ALL_CHANNELS);
        controls.letGo(source);
        actions.release(source);
    }

    /** Ends every note with a real note-off, drops all that is planned, and puts every controller to rest. */
    public void panic() {
        for (int source = 0; source < EngineState.SOURCES; source++) {
            letGo(source);
        }
        silence();
        keyboard.releaseAll();
        metronome.endClick();
    }

    private void silence() {
        chain.silence();
        controls.silence();
    }

    /** Ends every note as {@link #panic} does, stops answering, and stops the outgoing MIDI clock. */
    public void shutDown() {
        panic();
        play(Program.SILENT);
        metronome.stopClock();
    }
}
