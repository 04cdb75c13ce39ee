package likewise.realtime.engine;

import likewise.midi.Midi;

/** The controllers whose state the engine keeps, so that it can time them with the counterpart and put them to rest. */
enum Controller {
    MODULATION(Midi.CONTROL, 1, 0),
    BREATH(Midi.CONTROL, 2, Controller.NO_REST),
    EXPRESSION(Midi.CONTROL, 11, Controller.NO_REST),
    SUSTAIN(Midi.CONTROL, Midi.SUSTAIN, 0),
    SOSTENUTO(Midi.CONTROL, Midi.SOSTENUTO, 0),
    SOFT(Midi.CONTROL, 67, 0),
    HOLD_2(Midi.CONTROL, 69, 0),
    BEND(Midi.BEND, 0, 64),
    PRESSURE(Midi.PRESSURE, 0, 0),
    VOLUME(Midi.CONTROL, 7, Controller.SETTING),
    PAN(Midi.CONTROL, 10, Controller.SETTING),
    PROGRAM(Midi.PROGRAM, 0, Controller.SETTING);

    /** Played like a note, but with no value to return to. */
    private static final int NO_REST = -1;
    /** Chooses the sound, and so is never delayed. */
    private static final int SETTING = -2;

    static final Controller[] ALL = values();

    private final int command;
    private final int number;
    private final int rest;

    Controller(int command, int number, int rest) {
        this.command = command;
        this.number = number;
        this.rest = rest;
    }

    /** The index in {@link #ALL} of the controller that a message moves, or -1. */
    static int indexOf(int message) {
        for (int i = 0; i < ALL.length; i++) {
            if (ALL[i].command == Midi.command(message)
                    && (ALL[i].command != Midi.CONTROL || ALL[i].number == Midi.data1(message))) {
                return i;
            }
        }
        return -1;
    }

    boolean isPlayed() {
        return rest != SETTING;
    }

    /** The message that puts it to rest on a channel, or 0 if it has no rest. */
    int rest(int channel) {
        return rest < 0 ? 0 : Midi.message(command | channel, number, rest);
    }

    /** Whether a message, or 0 for none, leaves it away from its rest. */
    boolean isActive(int message) {
        return rest >= 0 && message != 0 && message != rest(Midi.channel(message));
    }
}
