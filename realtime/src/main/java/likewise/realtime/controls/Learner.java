package likewise.realtime.controls;

import java.util.Arrays;
import java.util.Optional;
import likewise.midi.Midi;

/** Works out which control the player presses and releases, and which way round it is. */
public final class Learner {
    private static final int UNSEEN = -1;

    private final boolean continuous;
    /** These three are indexed by controller number. */
    private final int[] firstValue = new int[Midi.ALL_SOUND_OFF];

    private final int[] pressDirection = new int[Midi.ALL_SOUND_OFF];
    private final boolean[] pressed = new boolean[Midi.ALL_SOUND_OFF];
    private int keyDown = UNSEEN;

    public Learner(Action action) {
        continuous = action == Action.MORPH;
        Arrays.fill(firstValue, UNSEEN);
    }

    /** Gives the control once it has been released; a knob needs only to move. */
    public Optional<Control> hear(int message) {
        if (Midi.command(message) == Midi.CONTROL && Midi.data1(message) < Midi.ALL_SOUND_OFF) {
            return continuous
                    ? Optional.of(new Control(false, Midi.data1(message), Control.ANY_CHANNEL, false, true))
                    : moved(Midi.data1(message), Midi.data2(message));
        }
        if (!continuous && Midi.isNoteOn(message)) {
            keyDown = Midi.key(message);
        } else if (Midi.isNoteOff(message) && Midi.key(message) == keyDown) {
            return Optional.of(new Control(true, Midi.data1(message), Midi.channel(message), false, true));
        }
        return Optional.empty();
    }

    private Optional<Control> moved(int number, int value) {
        int first = firstValue[number];
        if (first == UNSEEN || (pressDirection[number] == 0 && value == first)) {
            firstValue[number] = value;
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
        }
        return Optional.empty();
    }

    private boolean isDown(int number, int value) {
        return (value >= 64) == (pressDirection[number] > 0);
    }
}
