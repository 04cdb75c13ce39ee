package likewise.realtime.engine.chain;

import likewise.harmony.ScaleFollower;
import likewise.midi.Midi;
import likewise.music.Key;
import likewise.music.ScaleMap;
import likewise.realtime.engine.events.EventType;
import likewise.realtime.engine.state.EngineState;

/** Hears every key but the drums, and chooses the scale that the next answer is played in. */
public final class HarmonyListener {
    private final EngineState state;
    private ScaleFollower follower = new ScaleFollower();

    /** The scale that was chosen at the last key, as {@link ScaleMap} packs it. */
    int scale = ScaleMap.NONE;

    /** The pitch classes of the scale that was last sent out as an event, as bits. */
    private int announcedClasses;

    /** The channels whose sustain pedal is down, as bits. */
    private int pedalChannels;

    HarmonyListener(EngineState state) {
        this.state = state;
    }

    /** Hears a key go down. The scale is worked out only if it is {@code wanted}. */
    public void strike(int noteOn, boolean wanted) {
        follower.strike(state.nanos / 1e9, Midi.data1(noteOn));
        if (wanted) {
            scale = follower.scale();
            if (ScaleMap.pitchClasses(scale) != announcedClasses) {
                announcedClasses = ScaleMap.pitchClasses(scale);
                state.send(EventType.SCALE, announcedClasses);
            }
        }
    }

    public void release(int noteOn) {
        follower.release(state.nanos / 1e9, Midi.data1(noteOn));
    }

    /** Takes a move of the sustain pedal. A chord is held for as long as any channel's pedal is down. */
    public void sustain(int channel, boolean down) {
        pedalChannels = down ? pedalChannels | 1 << channel : pedalChannels & ~(1 << channel);
        follower.sustain(state.nanos / 1e9, pedalChannels != 0);
    }

    /** Goes on with a follower that has heard nothing. No key may be down. */
    void restart(ScaleFollower fresh) {
        follower = fresh;
        follower.sustain(state.nanos / 1e9, pedalChannels != 0);
        scale = ScaleMap.NONE;
        announcedClasses = 0;
    }

    public void setKey(Key key) {
        follower.setKey(key);
    }
}
