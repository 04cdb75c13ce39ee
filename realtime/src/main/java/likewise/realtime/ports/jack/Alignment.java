package likewise.realtime.ports.jack;

import likewise.realtime.clock.ClockSource;

/**
 * How one JACK input is lined up with the song and the output. All times are in frames.
 *
 * @param output how long after leaving Likewise the output is heard
 * @param ahead how far ahead of its transport the sender plays, whatever latency it is told, or 0 if it does not
 * @param loop the period by which JACK delays a connection that closes a loop, or 0
 */
record Alignment(ClockSource clock, int output, int ahead, int loop) {
    static final Alignment NONE = new Alignment(ClockSource.INTERNAL, 0, 0, 0);

    Alignment withOutput(int frames) {
        return new Alignment(clock, frames, ahead, loop);
    }

    /**
     * Returns the playback latency to report for the input. Under MIDI clock, a sender that plays ahead is told 0,
     * because with any other latency Ardour starts its clock a beat late.
     */
    int latency() {
        return clock == ClockSource.MIDI && ahead > 0 ? 0 : output + loop + delay();
    }

    /**
     * Returns how long the input's notes are held back: to meet a MIDI clock, or under JACK's transport so as not to be
     * heard early.
     */
    int delay() {
        return switch (clock) {
            case INTERNAL, HOST -> 0;
            case MIDI -> ahead;
            case JACK -> Math.max(0, ahead - loop - output);
        };
    }

    /**
     * Returns how far the grid runs ahead of JACK's transport. That is the output's latency, unless the notes come too
     * late to be heard in time, in which case the grid stays with the notes.
     */
    int lead() {
        return ahead > 0 ? Math.max(0, Math.min(output, ahead - loop)) : output;
    }
}
