package likewise.realtime.engine;

import static likewise.realtime.clock.Grid.SLOTS_PER_STEP;

import likewise.midi.ChannelRoles;
import likewise.midi.Midi;
import likewise.music.Key;
import likewise.realtime.clock.ClockSource;
import likewise.realtime.clock.Transport;
import likewise.realtime.controls.Action;
import likewise.realtime.controls.MidiLearn;
import org.jspecify.annotations.Nullable;

/**
 * The instrument's note path: timestamped events in, timestamped events out. It owns no thread, port or clock, and
 * allocates nothing once built. One thread may call it at a time. Time starts at 0, with a window; a method that takes
 * no time acts at the latest time given.
 */
public final class Engine {
    /** Inputs are told apart by a number below this. Each has its own notes, controllers, clock and health. */
    public static final int SOURCES = 64;

    public static final int HOLD_UP = 0;
    public static final int HOLD_DOWN = 1;

    /** The pedal was not lifted but lost. */
    public static final int HOLD_BROKEN = 2;

    /** MIDI leaves it undefined, and no port passes it on. */
    private static final int HOLD_STATUS = 0xF4;

    private static final long AHEAD_NANOS = 100;

    private final EventSink out;
    private final Position now = new Position();
    private final Current current = new Current();
    private final Sources sources = new Sources(now, current);
    private final Expression expression;
    private final Chain chain;
    private final Keyboard keyboard;
    private final ControlInput controls;
    private final Metronome metronome;
    private final Timeline timeline;
    private final ClockSelector clocks;
    private final ActionDispatcher actions;

    private @Nullable Program nextProgram;
    private boolean learning;
    private int drums = ChannelRoles.USUAL_DRUMS;

    public Engine(EventSink out) {
        this.out = out;
        MpeAllocator mpe = new MpeAllocator(out, now);
        expression = new Expression(out, now);
        chain = new Chain(out, now, expression, mpe);
        keyboard = new Keyboard(out, now, current, sources, chain, mpe);
        controls = new ControlInput(out, now, current, sources, keyboard, expression, mpe);
        metronome = new Metronome(out, now);
        timeline = new Timeline(now, chain, controls, metronome);
        clocks = new ClockSelector(timeline);
        actions = new ActionDispatcher(out, now, current, chain, timeline, this::panic);
    }

    public void wire(Wiring wiring) {
        actions.assign(wiring.controls());
        if (!wiring.window().equals(current.wiring.window())) {
            silence();
            now.bars.setWindow(wiring.window());
            controls.catchUp();
        }
        current.wiring = wiring;
    }

    public Transport transport() {
        return timeline;
    }

    /** Answers new notes with a program from now on. Keys that are down keep theirs. */
    public void play(Program program) {
        current.program = program;
        nextProgram = null;
        controls.catchUp();
    }

    /** Changes the program with the first note of the next window. */
    public void playFromNextWindow(Program program) {
        nextProgram = program;
    }

    /** Replaces the program that was set last, whether or not it has begun. */
    public void amend(Program program) {
        if (nextProgram == null) {
            play(program);
        } else {
            nextProgram = program;
        }
    }

    /** The playing is in this key from now on, as a key signature says. */
    public void setKey(Key key) {
        chain.harmony.setKey(key);
    }

    public void setBypassed(boolean on) {
        current.bypassed = on;
        if (on) {
            silence();
        } else {
            controls.catchUp();
        }
    }

    /** A source's notes count for the harmony, and get no answer. */
    public void leaveUnanswered(int source) {
        sources.leaveUnanswered(source);
    }

    /** Takes a message only for what it says of a source's drum parts and MPE zones. */
    public void setRole(int source, int message) {
        sources.roles(source).hear(message);
    }

    /** A source's number has gone to another input, which has no MPE zones or drum parts yet. */
    public void renew(int source) {
        sources.forgetRoles(source);
    }

    /** Gives a port that has just been opened its MIDI start, at the next window. */
    public void restartClock() {
        metronome.stopClock();
    }

    /** While learning, what the player sends goes to {@link EventType#LEARN} instead of being played. */
    public void setLearning(boolean on) {
        learning = on;
    }

    /** The number of scheduled notes and controller moves. */
    public int scheduled() {
        return chain.scheduled() + controls.scheduled();
    }

    /** When {@link #advance} next has something to do. */
    public long dueNanos() {
        return dueNanos(now.grid.nanosAt(now.nextSlot), chain.dueNanos());
    }

    /** A note that ends with a slot is due just ahead of it, and is played at the slot's own time. */
    private long dueNanos(long slot, long note) {
        return Math.min(
                note > slot - AHEAD_NANOS ? slot : note, Math.min(metronome.dueNanos(), expression.phrase.dueNanos()));
    }

    /** Plays what is due up to and at a time. */
    public void advance(long nanos) {
        while (true) {
            long slot = now.grid.nanosAt(now.nextSlot);
            long note = chain.dueNanos();
            long due = dueNanos(slot, note);
            if (due > nanos) {
                break;
            }
            now.nanos = Math.max(now.nanos, Math.min(due + 1, nanos));
            if (due == slot && note >= slot) {
                playSlot();
                now.nextSlot++;
            } else if (due == metronome.dueNanos()) {
                metronome.start();
            } else if (due == expression.phrase.dueNanos()) {
                expression.phrase.playNext();
            } else {
                chain.playNext(note);
            }
        }
        now.nanos = Math.max(now.nanos, nanos);
    }

    private void playSlot() {
        int slot = now.place(now.nextSlot);
        Wiring wiring = current.wiring;
        timeline.playSlot();
        controls.playSlot();
        boolean alone =
                wiring.clock() == ClockSource.INTERNAL && current.answering().needsClock(wiring.window());
        metronome.playSlot(wiring.click() == Click.ON || (wiring.click() == Click.AUTO && alone), wiring.sendsClock());
        if (nextProgram != null && (slot == now.windowLength(now.nextSlot) - SLOTS_PER_STEP / 2 || slot == 0)) {
            play(nextProgram);
        }
        if (slot % SLOTS_PER_STEP == 0) {
            expression.settle();
            for (int source = sources.lost(); source >= 0; source = sources.lost()) {
                release(source);
            }
        }
    }

    /** A SysEx message comes as its status and any two bytes that stand for it. */
    public void receive(long nanos, int source, int message) {
        advance(nanos);
        sources.hear(source, message);
        if (Midi.command(message) == Midi.SYSTEM) {
            system(source, message);
            return;
        }
        // A key that is down always gets its release, whatever it has been assigned to since.
        if (Midi.command(message) <= Midi.NOTE_ON) {
            keyboard.lift(source, message);
        }
        if (learning) {
            boolean member = sources.roles(source).zoneOfMember(Midi.channel(message)) != 0;
            out.accept(now.nanos, EventType.LEARN, message | (member ? MidiLearn.ON_MEMBER_CHANNEL : 0));
            controls.letGo(source);
        } else if (!actions.take(source, message)) {
            play(source, message);
        }
    }

    private void play(int source, int message) {
        if (Midi.isNoteOn(message)) {
            tellDrums(source, message);
            keyboard.strike(source, message, actions.isCapturing());
        } else if (Midi.command(message) == Midi.KEY_PRESSURE) {
            keyboard.press(source, message);
        } else if (!Midi.isNoteOff(message)) {
            controls.play(source, message);
        }
    }

    /** Before each note, unless its channel has always had its usual role, since a sound may have been opened meanwhile. */
    private void tellDrums(int source, int noteOn) {
        int channel = 1 << Midi.channel(noteOn);
        int before = drums;
        drums = sources.isDrums(source, noteOn) ? drums | channel : drums & ~channel;
        if (drums != before || ((drums ^ ChannelRoles.USUAL_DRUMS) & channel) != 0) {
            out.accept(now.nanos, EventType.DRUMS, drums);
        }
    }

    /** A message for a capture pedal that is no MIDI control, so that it keeps its place among the notes. */
    public static int holdMessage(boolean down) {
        return Midi.message(HOLD_STATUS, down ? 127 : 0, 0);
    }

    private void system(int source, int message) {
        int status = Midi.status(message);
        if (learning && (status == Midi.SYSTEM || status == Midi.START || status == Midi.STOP)) {
            out.accept(now.nanos, EventType.LEARN, message);
        }
        if (status == HOLD_STATUS) {
            actions.press(source, Action.CAPTURE, Midi.data1(message));
        } else if (ClockSelector.isTiming(status)) {
            if (clocks.receive(now.nanos, source, message, current.wiring.clock() == ClockSource.MIDI)
                    && !current.wiring.sendsClock()) {
                out.accept(now.nanos, EventType.THRU, message);
            }
        } else if (status != Midi.ACTIVE_SENSING && status != Midi.ROLE) {
            if (status == Midi.RESET) {
                release(source);
            }
            out.accept(now.nanos, EventType.THRU, message);
        }
    }

    /** Presses and releases an action's control, as a button on a screen does. */
    public void trigger(Action action) {
        actions.trigger(action);
    }

    /** A source has gone: its keys, pedals and wheels are let go. What they have set in train still plays. */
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
        for (int source = 0; source < SOURCES; source++) {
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

    /** A panic, after which nothing more is played. */
    public void shutDown() {
        panic();
        play(Program.SILENT);
        metronome.stopClock();
    }
}
