package likewise.realtime.jsyn;

import com.jsyn.ports.UnitInputPort;
import com.jsyn.unitgen.UnitGenerator;
import likewise.realtime.sound.Sound;

/** Collects JSyn's stereo mix. One of JSyn's buffers is 64 frames, which is exactly one block of a {@link Sound}. */
final class MixCollector extends UnitGenerator {
    final UnitInputPort input = new UnitInputPort(2, "Input");

    private final double[] samples = new double[2 * Sound.BLOCK_FRAMES];
    private int count;

    MixCollector() {
        addPort(input);
    }

    @Override
    public void generate(int start, int limit) {
        for (int frame = start; frame < limit; frame++) {
            samples[count++] = input.getValues(0)[frame];
            samples[count++] = input.getValues(1)[frame];
        }
    }

    @Override
    public boolean isStartRequired() {
        return true;
    }

    /** Returns the block's samples, left and right in turn. They are valid until the next buffer is generated. */
    double[] takeBlock() {
        count = 0;
        return samples;
    }
}
