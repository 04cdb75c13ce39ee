package likewise.training.lessons;

import java.util.List;
import likewise.gae.TiedShape;
import likewise.music.RollPair;

/** One change shown on unrelated music: the code comes from the template and is scored on the probe. */
public record Sample(List<RollPair> template, RollPair probe, int axis) {
    public Sample(List<RollPair> template, RollPair probe) {
        this(template, probe, TiedShape.axis(template));
    }
}
