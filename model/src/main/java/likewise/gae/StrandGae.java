package likewise.gae;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Inference with the strand GAE, which scores a candidate for the next strand and decodes its pitches. c is a pitch
 * class in C major, and o an offset from the anchor's interval. Thread-safe.
 */
public final class StrandGae {
    private final Linear input;
    private final List<Linear> blocks;
    private final Linear score;
    private final Linear code;
    private final Linear expand;
    private final Linear pitch;

    public StrandGae(Checkpoint checkpoint) {
        Map<String, List<Integer>> shapes = StrandShape.of(checkpoint).tensors();
        Function<String, Linear> layer = name -> new Linear(checkpoint, shapes, StrandShape.PREFIX + name);
        input = layer.apply("input");
        blocks = IntStream.range(0, StrandShape.BLOCKS)
                .mapToObj(block -> layer.apply("block" + block))
                .toList();
        score = layer.apply("score");
        code = layer.apply("code");
        expand = layer.apply("expand");
        pitch = layer.apply("pitch");
    }

    /** A candidate as the encoder sees it. */
    public final class Encoded {
        private final StrandInput seen;
        private final float[][] h;

        private Encoded(StrandInput seen) {
            this.seen = seen;
            // h = relu(Linear(factors)), and then twice h += relu(Linear(h))
            h = Linear.relu(input.apply(seen));
            for (Linear block : blocks) {
                float[] inner = Linear.relu(block.apply(h))[0];
                for (int i = 0; i < inner.length; i++) {
                    h[0][i] += inner[i];
                }
            }
        }

        /** Its logit among the candidates, where "the anchor is a stray note" has 0. */
        public float score() {
            return score.apply(h)[0][0];
        }

        /** logit[c, o] = MLP(m)[c, o] + gate(m) * f[c, o], where the code m = sigmoid(Linear(h)). */
        public float[] logits() {
            float[] out = pitch.apply(Linear.relu(expand.apply(Linear.sigmoid(code.apply(h)))))[0];
            float[] logits = seen.factors();
            for (int i = 0; i < logits.length; i++) {
                logits[i] = out[i] + out[StrandShape.FACTORS] * logits[i];
            }
            return logits;
        }

        /** Takes the likeliest offset for each pitch class. The base and the result are in C major. */
        public PitchMap decode(int sign, int base) {
            float[] logits = logits();
            int[] bases = new int[12];
            for (int c = 0; c < 12; c++) {
                int row = c * StrandShape.OFFSETS;
                int best = 0;
                for (int o = 1; o < StrandShape.OFFSETS; o++) {
                    best = logits[row + o] > logits[row + best] ? o : best;
                }
                bases[c] = base + best - StrandShape.REACH;
            }
            return new PitchMap(sign, bases);
        }
    }

    public Encoded encode(StrandInput candidate) {
        return new Encoded(candidate);
    }
}
