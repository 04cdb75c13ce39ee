package likewise.player;

import likewise.midi.Midi;

/** The live controls that act on every figure of one {@link PatternPlayer}. */
final class FigureControls {
    /** A factor on every time in a figure, which is the inverse of the speed control. At double speed it is 0.5. */
    double stretch = 1;

    /** The aftertouch of each MIDI channel. */
    final int[] channelPressures = new int[Midi.CHANNELS];
}
