package likewise.realtime.controls;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import likewise.midi.Midi;
import likewise.midi.Parameter;

/**
 * Works out which control the player is moving, and whether it is reversed. Messages that only accompany another, such
 * as a bank select or the fine part of a controller, are ignored.
 */
public final class MidiLearn {
    /** This bit is added to a message that came on a member channel of an MPE zone. */
    public static final int ON_MEMBER_CHANNEL = 1 << 24;

    private static final int UNSEEN = -1;

    private final boolean continuous;
    private final Consumer<String> complain;

    /** By controller number, the first value that was heard, or {@link #UNSEEN}. */
    private final int[] firstValue = new int[Midi.ALL_SOUND_OFF];

    /** By controller number, how often the first value has come with no other between. */
    private final int[] repeats = new int[Midi.ALL_SOUND_OFF];

    /** By controller number: 1 if pressing raises the value, -1 if pressing lowers it, and 0 while that is unknown. */
    private final int[] pressDirection = new int[Midi.ALL_SOUND_OFF];

    /** By controller number, whether the controller has been seen down. */
    private final boolean[] pressed = new boolean[Midi.ALL_SOUND_OFF];

    private final Set<String> complaints = new HashSet<>();
    private int noteDown = UNSEEN;

    /** {@code complain} is told once about each kind of control that the player tries and Likewise cannot use. */
    public MidiLearn(Action action, Consumer<String> complain) {
        continuous = action.isContinuous();
        this.complain = complain;
        Arrays.fill(firstValue, UNSEEN);
    }

    /**
     * Takes the next message, and returns the control once it is known. A switch must be pressed and released; a knob
     * needs only to move.
     */
    public Optional<Control> hear(int message) {
        boolean onMember = (message & ON_MEMBER_CHANNEL) != 0;
        if (Midi.isNoteOn(message)) {
            noteDown = Midi.noteIndex(message);
            if (continuous) {
                refuse("a key");
            }
        } else if (Midi.isNoteOff(message) && Midi.noteIndex(message) == noteDown) {
            noteDown = UNSEEN;
            // Under MPE, a key takes another channel each time.
            int channel = onMember ? Control.ANY_CHANNEL : Midi.channel(message);
            return Optional.of(new Control(true, Midi.data1(message), channel, false, true))
                    .filter(key -> !continuous);
        } else if (noteDown == UNSEEN && !onMember) {
            if (Midi.command(message) == Midi.CONTROL) {
                return hearController(Midi.data1(message), Midi.data2(message));
            }
            refuseIfUnusable(message);
        }
        return Optional.empty();
    }

    private void refuseIfUnusable(int message) {
        if (Midi.command(message) == Midi.PROGRAM_CHANGE) {
            refuse("a program change");
        } else if (Midi.command(message) == Midi.BEND && Math.abs(Midi.data2(message) - 64) > 8) {
            refuse("pitch bend");
        } else if (Midi.command(message) == Midi.PRESSURE && Midi.data1(message) > 16) {
            refuse("aftertouch");
        } else if (Midi.command(message) == Midi.SYSTEM) {
            refuse(Midi.status(message) == Midi.SYSTEM ? "SysEx" : "a start or stop message");
        }
    }

    private Optional<Control> hearController(int number, int value) {
        if (Parameter.involvesController(number) || number >= Midi.ALL_SOUND_OFF) {
            refuse(Parameter.involvesController(number) ? "an RPN or NRPN" : "a channel mode message");
            return Optional.empty();
        }
        boolean fine = number >= Midi.FINE_OFFSET && number < 2 * Midi.FINE_OFFSET;
        if (number == Midi.VELOCITY_PREFIX
                || number == Midi.BANK
                || number == Midi.BANK + Midi.FINE_OFFSET
                || (fine && firstValue[number - Midi.FINE_OFFSET] != UNSEEN)) {
            return Optional.empty();
        }
        if (!continuous) {
            return hearSwitch(number, value);
        }
        // A fine part may come before its coarse one, and an MPE timbre before its key, so these count only once their
        // value changes.
        int first = firstValue[number];
        firstValue[number] = value;
        return (fine || number == Midi.TIMBRE) && (first == UNSEEN || first == value)
                ? Optional.empty()
                : Optional.of(new Control(false, number, Control.ANY_CHANNEL, false, true));
    }

    private Optional<Control> hearSwitch(int number, int value) {
        int first = firstValue[number];
        if (first == UNSEEN || (pressDirection[number] == 0 && value == first)) {
            firstValue[number] = value;
            if (++repeats[number] == 2) {
                refuse("a button that sends nothing when it is released");
            }
            return Optional.empty();
        }
        if (pressDirection[number] == 0) {
            // A switch's first value is its pressed one; a continuous pedal's first values travel towards it.
            boolean isSwitch = first == 0 || first == 127 || (first >= 64 && value == 0);
            pressDirection[number] = (isSwitch ? first >= 64 : value > first) ? 1 : -1;
            pressed[number] = isDown(number, first);
        }
        if (isDown(number, value)) {
            pressed[number] = true;
        } else if (pressed[number]) {
            return Optional.of(new Control(false, number, Control.ANY_CHANNEL, pressDirection[number] < 0, true));
        } else if (value == 0) {
            refuse("a control that stays below 64");
        }
        return Optional.empty();
    }

    private boolean isDown(int number, int value) {
        return (value >= 64) == (pressDirection[number] > 0);
    }

    private void refuse(String what) {
        if (complaints.add(what)) {
            complain.accept("Likewise cannot use " + what + " for this. "
                    + (continuous
                            ? "Move a knob, slider or pedal that sends a CC."
                            : "Use a key, or a pedal or button that sends a CC."));
        }
    }
}
