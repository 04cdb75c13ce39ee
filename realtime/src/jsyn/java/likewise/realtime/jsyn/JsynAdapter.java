package likewise.realtime.jsyn;

import likewise.realtime.sound.JsynProvider;
import likewise.realtime.sound.Sound;
import likewise.realtime.sound.Timbre;

/** The service through which the instrument finds JSyn. */
public final class JsynAdapter implements JsynProvider {
    public JsynAdapter() {}

    @Override
    public Sound create(Timbre timbre) {
        return new JsynSound(timbre);
    }
}
