package likewise.realtime.engine;

import static likewise.realtime.clock.Grid.SLOTS_PER_STEP;

import java.util.Objects;
import likewise.midi.Midi;
import likewise.music.Key;
import likewise.realtime.clock.ClockSource;
import likewise.realtime.clock.MidiClockFollower;
import likewise.realtime.clock.TapTempo;
import likewise.realtime.clock.Transport;
import likewise.realtime.controls.Action;
import likewise.realtime.controls.Speed;
import org.jspecify.annotations.Nullable;

/**
 * The instrument's note path: timestamped events in, timestamped events out. It owns no thread, port or clock, and
 * allocates nothing once built. One thread may call it at a time. Time starts at 0, with a window; a method that takes
 * no time acts at the latest time given.
 */
public final class Engine {
    /** Inputs are told apart by a number below this, so that losing one ends only its own notes. */
    public static final int SOURCES = 32;

    public static final int HOLD_UP = 0;
    public static final int HOLD_DOWN = 1;
    /** The pedal was not lifted but lost. */
    public static final int HOLD_BROKEN = 2;

    /** A source that has sent active sensing and then nothing for this long has been unplugged. */
    private static final long SENSING_TIMEOUT_NANOS = 1_000_000_000;

    /** That of system exclusive, which no port passes on. */
    private static final int HOLD_STATUS = Midi.SYSTEM;

    private final EventSink out;
    private final Position now = new Position();
    private final HeldNotes held;
    private final Switches switches = new Switches();
    private final Voices player;
    private final Harmony harmony;
    private final Chain chain;
    private final Expression expression;
    private final Metronome metronome;
    private final Timeline timeline;
    private final MidiClockFollower follower;
    private final TapTempo taps;
    private final long[] lastMessageNanos = new long[SOURCES];

    private Wiring wiring = Wiring.offline(Wiring.DEFAULT_CONTROLS, Zone.EVERYTHING);
    private Program program = Program.SILENT;
    private @Nullable Program nextProgram;
    private boolean bypassed;
    private boolean learning;
    private boolean latching;
    private int speed;
    /** The sources whose keys the latch may be holding, as bits. */
    private int strikers;

    private int holdSource;
    private int sensingSources;
    private int clockSource;
    private long clockNanos = -SENSING_TIMEOUT_NANOS;

    public Engine(EventSink out) {
        this.out = out;
        player = new Voices(out, Lane.PLAYER);
        harmony = new Harmony(out, now);
        expression = new Expression(out, now);
        chain = new Chain(out, now, expression, harmony);
        held = chain.first().held;
        metronome = new Metronome(out, now);
        timeline = new Timeline(now, chain, expression, metronome);
        follower = new MidiClockFollower(timeline);
        taps = new TapTempo(timeline);
        switches.assign(wiring.controls());
    }

    public void wire(Wiring newWiring) {
        if (!Objects.equals(
                newWiring.controls().get(Action.CAPTURE), wiring.controls().get(Action.CAPTURE))) {
            breakHold();
        }
        if (!newWiring.window().equals(wiring.window())) {
            chain.silence();
            expression.silence();
            now.bars.setWindow(newWiring.window());
            expression.catchUp(answering());
        }
        wiring = newWiring;
        switches.assign(wiring.controls());
    }

    public Transport transport() {
        return timeline;
    }

    /** Answers new notes with a program from now on. Keys that are down keep theirs. */
    public void play(Program newProgram) {
        program = newProgram;
        nextProgram = null;
        expression.catchUp(answering());
    }

    /** Changes the program with the first note of the next window. */
    public void playFromNextWindow(Program newProgram) {
        nextProgram = newProgram;
    }

    /** Replaces the program that was set last, whether or not it has begun. */
    public void amend(Program newProgram) {
        if (nextProgram == null) {
            play(newProgram);
        } else {
            nextProgram = newProgram;
        }
    }

    /** The playing is in this key from now on, as a key signature says. */
    public void setKey(Key key) {
        harmony.setKey(key);
    }

    public void setBypassed(boolean on) {
        bypassed = on;
        if (on) {
            chain.silence();
            expression.silence();
        } else {
            expression.catchUp(program);
        }
    }

    /** Gives a port that has just been opened its MIDI start, at the next window. */
    public void restartClock() {
        metronome.stopClock();
    }

    /** While learning, keys and controllers go to {@link Lane#LEARN} instead of being played. */
    public void setLearning(boolean on) {
        learning = on;
    }

    /** The number of scheduled notes and controller moves. */
    public int scheduled() {
        return chain.scheduled() + expression.scheduled();
    }

    /** When {@link #advance} next has something to do. */
    public long dueNanos() {
        return Math.min(now.grid.nanosAt(now.nextSlot), chain.dueNanos());
    }

    /** Plays what is due up to and at a time. */
    public void advance(long nanos) {
        for (long due = dueNanos(); due <= nanos; due = dueNanos()) {
            now.nanos = Math.max(now.nanos, Math.min(due + 1, nanos));
            if (due == now.grid.nanosAt(now.nextSlot)) {
                playSlot();
                now.nextSlot++;
            } else {
                chain.playNext();
            }
        }
        now.nanos = Math.max(now.nanos, nanos);
    }

    private void playSlot() {
        int slot = now.bars.place(now.nextSlot);
        timeline.playSlot();
        chain.endSlot();
        expression.playSlot();
        chain.startSlot();
        boolean alone = wiring.clock() == ClockSource.INTERNAL && answering().needsClock(wiring.window());
        metronome.playSlot(wiring.click() == Click.ON || (wiring.click() == Click.AUTO && alone), wiring.sendsClock());
        if (nextProgram != null && (slot == now.bars.length(now.nextSlot) - SLOTS_PER_STEP / 2 || slot == 0)) {
            play(nextProgram);
        }
        if (slot % SLOTS_PER_STEP == 0) {
            expression.settle();
            for (int sources = sensingSources; sources != 0; sources &= sources - 1) {
                int source = Integer.numberOfTrailingZeros(sources);
                if (now.nanos - lastMessageNanos[source] > SENSING_TIMEOUT_NANOS) {
                    release(source);
                }
            }
        }
    }

    public void receive(long nanos, int source, int message) {
        advance(nanos);
        lastMessageNanos[source] = now.nanos;
        if (Midi.command(message) == Midi.SYSTEM) {
            system(source, message);
            return;
        }
        // A key that is down always gets its release, whatever it has been assigned to since.
        HeldNotes.Held note = Midi.command(message) <= Midi.KEY_PRESSURE ? held.find(source, message) : null;
        if (note != null && Midi.command(message) != Midi.KEY_PRESSURE) {
            lift(note, Midi.isNoteOff(message) ? message : note.noteOn);
        }
        int match = switches.match(message);
        if (learning && (Midi.command(message) <= Midi.NOTE_ON || Midi.command(message) == Midi.CONTROL)) {
            out.accept(now.nanos, Lane.LEARN, message);
            expression.letGo(source, Zone.ALL_CHANNELS, answering());
        } else if (match >= 0) {
            press(source, Action.ALL.get(match >> 8), match & 0x7F);
        } else if (Midi.isNoteOn(message)) {
            strike(source, message);
        } else if (Midi.command(message) == Midi.KEY_PRESSURE) {
            out.accept(now.nanos, Lane.PLAYER, message);
            if (note != null) {
                chain.first().press(note, Midi.data2(message));
            }
        } else if (!Midi.isNoteOff(message)) {
            control(source, message);
        }
    }

    private void strike(int source, int noteOn) {
        HeldNotes.Held note = held.add(now.nanos, source, noteOn);
        if (note == null) {
            return;
        }
        strikers |= 1 << source;
        harmony.strike(noteOn, program.followsScale);
        note.scale = harmony.scale();
        note.heard = wiring.zone().hasNote(noteOn);
        chain.begin(note, note.heard && !switches.isDown(Action.CAPTURE) ? answering() : Program.SILENT);
        player.strike(now.nanos, noteOn);
        if (note.heard) {
            out.accept(now.nanos, Lane.HEARD, noteOn);
        }
    }

    private void lift(HeldNotes.Held note, int message) {
        chain.first().end(note);
        harmony.release(note.noteOn);
        player.release(now.nanos, message);
        if (note.heard) {
            out.accept(now.nanos, Lane.HEARD, Midi.noteOff(Midi.channel(message), Midi.data1(message)));
        }
        held.remove(note);
    }

    private void control(int source, int message) {
        int channel = 1 << Midi.channel(message);
        if (Midi.command(message) == Midi.PROGRAM && wiring.programChangePicksPreset()) {
            if (wiring.zone().hasChannel(message)) {
                out.accept(now.nanos, Lane.PRESET, Midi.data1(message));
            }
        } else if (Midi.isControl(message, Midi.RESET_CONTROLLERS)) {
            expression.letGo(source, channel, answering());
        } else if (Midi.command(message) == Midi.CONTROL && Midi.data1(message) >= Midi.ALL_SOUND_OFF) {
            // Channel mode messages end notes, except local control.
            if (Midi.data1(message) != Midi.ALL_NOTES_OFF - 1) {
                liftAll(source, channel);
            }
            if (Midi.data1(message) == Midi.ALL_SOUND_OFF) {
                chain.clearSchedule();
                chain.clearFigures();
            }
        } else {
            expression.play(source, message, wiring.zone().hasChannel(message) ? answering() : Program.SILENT);
            out.accept(now.nanos, Lane.PLAYER, message);
        }
    }

    /** A message for a capture pedal that is no MIDI control, so that it keeps its place among the notes. */
    public static int holdMessage(boolean down) {
        return Midi.message(HOLD_STATUS, down ? 127 : 0, 0);
    }

    private void system(int source, int message) {
        if (Midi.status(message) == HOLD_STATUS) {
            press(source, Action.CAPTURE, Midi.data1(message));
        } else if (Midi.status(message) == Midi.ACTIVE_SENSING) {
            sensingSources |= 1 << source;
        } else if (Midi.status(message) == Midi.RESET) {
            release(source);
        } else if (wiring.clock() == ClockSource.MIDI) {
            // Two clocks at once would read as twice the tempo, so the first keeps its place until it falls silent.
            if (source == clockSource || now.nanos - clockNanos >= SENSING_TIMEOUT_NANOS) {
                clockSource = source;
                clockNanos = Midi.status(message) == Midi.CLOCK ? now.nanos : clockNanos;
                follower.receive(now.nanos, message);
            }
        }
    }

    /** Presses and releases an action's control, as a button on a screen does. */
    public void trigger(Action action) {
        switches.set(action, false);
        press(0, action, 127);
        press(0, action, 0);
    }

    /** Moves an action's control; 64 or more is down. */
    public void press(int source, Action action, int value) {
        boolean down = value >= 64;
        if (!switches.set(action, down) && action != Action.MORPH) {
            return;
        }
        if (action == Action.CAPTURE) {
            holdSource = source;
            chain.unlatch();
            out.accept(now.nanos, Lane.HOLD, down ? HOLD_DOWN : HOLD_UP);
        } else if (down && action == Action.TAP) {
            if (wiring.clock() == ClockSource.INTERNAL) {
                taps.tap(now.nanos);
            }
        } else if (down && action == Action.LATCH) {
            latching = !latching;
            chain.setLatch(latching);
            out.accept(now.nanos, Lane.ACTION, action.id() << 8 | (latching ? 1 : 0));
        } else if (down && action == Action.SPEED) {
            speed = (speed + 1) % Speed.ALL.size();
            chain.setSpeed(Speed.ALL.get(speed));
            out.accept(now.nanos, Lane.ACTION, action.id() << 8 | speed);
        } else if (down || action == Action.MORPH) {
            if (action == Action.PANIC) {
                panic();
            }
            out.accept(now.nanos, Lane.ACTION, action.id() << 8 | value);
        }
    }

    /** A source has gone: its keys, pedals and wheels are let go. What they have set in train still plays. */
    public void release(int source) {
        sensingSources &= ~(1 << source);
        liftAll(source, Zone.ALL_CHANNELS);
        expression.letGo(source, Zone.ALL_CHANNELS, answering());
        if (holdSource == source) {
            breakHold();
        }
    }

    /** Ends every note with a real note-off, drops all that is planned, and puts every controller to rest. */
    public void panic() {
        for (int source = 0; source < SOURCES; source++) {
            release(source);
        }
        chain.silence();
        expression.silence();
        player.releaseAll(now.nanos);
        metronome.endClick();
    }

    /** A panic, after which nothing more is played. */
    public void shutDown() {
        panic();
        play(Program.SILENT);
        metronome.stopClock();
    }

    private void liftAll(int source, int channels) {
        for (int i = held.count() - 1; i >= 0; i--) {
            HeldNotes.Held note = held.get(i);
            if (note.source == source && (channels >> Midi.channel(note.noteOn) & 1) == 1) {
                lift(note, note.noteOn);
            }
        }
        if ((strikers >> source & 1) == 1) {
            strikers &= ~(1 << source);
            chain.unlatch();
        }
    }

    private void breakHold() {
        if (switches.set(Action.CAPTURE, false)) {
            out.accept(now.nanos, Lane.HOLD, HOLD_BROKEN);
        }
    }

    private Program answering() {
        return bypassed ? Program.SILENT : program;
    }
}
