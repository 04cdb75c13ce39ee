package likewise.realtime.engine.expression;

import likewise.midi.Midi;
import likewise.midi.PowerOnValues;

/**
 * The controllers that are played like notes, rather than set once. The engine times their moves with the counterpart.
 * Most have a rest, such as a bend's centre or a lifted pedal, to which the engine returns them.
 */
public enum ExpressiveController {
    MODULATION(Midi.CONTROL, Midi.MODULATION, 0),
    FINE_MODULATION(Midi.CONTROL, Midi.MODULATION + Midi.FINE_OFFSET, 0),
    BREATH(Midi.CONTROL, 2, ExpressiveController.NO_REST),
    FINE_BREATH(Midi.CONTROL, 2 + Midi.FINE_OFFSET, ExpressiveController.NO_REST),
    FOOT(Midi.CONTROL, 4, ExpressiveController.NO_REST),
    EXPRESSION(Midi.CONTROL, Midi.EXPRESSION, ExpressiveController.NO_REST),
    FINE_EXPRESSION(Midi.CONTROL, Midi.EXPRESSION + Midi.FINE_OFFSET, ExpressiveController.NO_REST),
    SUSTAIN(Midi.CONTROL, Midi.SUSTAIN, 0),
    PORTAMENTO(Midi.CONTROL, 65, ExpressiveController.NO_REST),
    SOSTENUTO(Midi.CONTROL, Midi.SOSTENUTO, 0),
    SOFT(Midi.CONTROL, 67, 0),
    LEGATO(Midi.CONTROL, 68, 0),
    HOLD_2(Midi.CONTROL, 69, 0),
    TIMBRE(Midi.CONTROL, Midi.TIMBRE, ExpressiveController.NO_REST),
    BEND(Midi.BEND, 0, 64),
    PRESSURE(Midi.PRESSURE, 0, 0);

    /** The rest value of a controller that has none, and stays where it was left. */
    private static final int NO_REST = -1;

    public static final ExpressiveController[] ALL = values();

    private final int command;
    private final int number;
    private final int restMessage;

    ExpressiveController(int command, int number, int rest) {
        this.command = command;
        this.number = number;
        this.restMessage = rest;
    }

    /** Returns the index in {@link #ALL} of the controller that a message moves, or -1 if it moves none of them. */
    public static int indexOf(int message) {
        for (int i = 0; i < ALL.length; i++) {
            if (ALL[i].isMovedBy(message)) {
                return i;
            }
        }
        return -1;
    }

    boolean isMovedBy(int message) {
        return command == Midi.command(message) && (command != Midi.CONTROL || number == Midi.data1(message));
    }

    /** Returns the message that puts this controller to rest on a channel, or 0 if it has no rest. */
    public int restMessage(int channel) {
        return restMessage < 0 ? 0 : Midi.message(command | channel, number, restMessage);
    }

    /**
     * Returns the message that does what Reset All Controllers does to this controller under MIDI's RP-015, or 0 for
     * nothing.
     */
    public int resetMessage(int channel) {
        return this == EXPRESSION || this == PORTAMENTO
                ? Midi.control(channel, number, this == EXPRESSION ? 127 : 0)
                : restMessage(channel);
    }

    /** Returns the message that gives this controller its power-on value on a channel. */
    public int powerOnMessage(int channel) {
        return restMessage >= 0
                ? restMessage(channel)
                : Midi.control(channel, number, PowerOnValues.controller(number));
    }

    /**
     * Returns whether a message leaves this controller away from its rest. 0 stands for no message, and gives false.
     */
    public boolean isAwayFromRest(int message) {
        return restMessage >= 0 && message != 0 && message != restMessage(Midi.channel(message));
    }
}
