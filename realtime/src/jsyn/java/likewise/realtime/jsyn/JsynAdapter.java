package likewise.realtime.jsyn;

import likewise.realtime.sound.JsynProvider;
import likewise.realtime.sound.Synth;
import likewise.realtime.sound.Timbre;

/** The service through which the sound package finds JSyn's synthesizer. */
public final class JsynAdapter implements JsynProvider {
    public JsynAdapter() {}

    @Override
    public Synth create(Timbre timbre) {
        return new JsynSynth(timbre);
    }
}
