package likewise.training;

import java.util.List;
import likewise.gae.TiedShape;
import likewise.music.RollPair;

/** One change shown on unrelated music: the code comes from the template and is scored on the probe. */
record Sample(List<RollPair> template, RollPair probe, int axis) {
    Sample(List<RollPair> template, RollPair probe) {
        this(template, probe, TiedShape.axis(template));
    }
}
