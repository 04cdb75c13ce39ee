package likewise.gae;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Inference with the strand GAE, which scores a candidate for the next strand of a reading and decodes its pitches. The
 * anchor is the earliest note of phrase B that no strand explains yet, and a candidate is a way in which it may come
 * from a note of phrase A. Thread-safe.
 *
 * <p>In the formulas, c is a pitch class in C major, and o is an offset in semitones from the interval that leads to
 * the anchor. The factor f[c, o] says how well B bears out that offset for A's notes of class c.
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

    /** A candidate that has been run through the encoder, ready to be scored or decoded. */
    public final class Encoded {
        private final StrandInput candidate;

        /** The encoder's hidden units, as a single row. */
        private final float[][] h;

        private Encoded(StrandInput candidate) {
            this.candidate = candidate;
            // h = relu(Linear(factors)), and then twice h += relu(Linear(h))
            h = Linear.relu(input.apply(candidate));
            for (Linear block : blocks) {
                float[] inner = Linear.relu(block.apply(h))[0];
                for (int i = 0; i < inner.length; i++) {
                    h[0][i] += inner[i];
                }
            }
        }

        /**
         * Returns the candidate's logit in a softmax over all the candidates, in which "the anchor is a stray note" has
         * 0.
         */
        public float score() {
            return score.apply(h)[0][0];
        }

        /** Returns logit[c, o] = MLP(m)[c, o] + gate(m) * f[c, o], where the code m = sigmoid(Linear(h)). */
        public float[] logits() {
            float[] out = pitch.apply(Linear.relu(expand.apply(Linear.sigmoid(code.apply(h)))))[0];
            float[] logits = candidate.factors();
            for (int i = 0; i < logits.length; i++) {
                logits[i] = out[i] + out[StrandShape.FACTORS] * logits[i];
            }
            return logits;
        }

        /**
         * Decodes the strand's pitch map, in C major, by taking the likeliest offset for each pitch class.
         *
         * @param sign 1 if the answer rises with the played note, -1 if it falls, and 0 if it stays
         * @param base the base that leads to the anchor, in C major, to which each offset is added
         */
        public PitchMap decode(int sign, int base) {
            float[] logits = logits();
            int[] bases = new int[12];
            for (int c = 0; c < 12; c++) {
                int row = c * StrandShape.OFFSETS;
                int best = 0;
                for (int o = 1; o < StrandShape.OFFSETS; o++) {
                    best = logits[row + o] > logits[row + best] ? o : best;
                }
                bases[c] = base + best - StrandShape.MAX_OFFSET;
            }
            return new PitchMap(sign, bases);
        }
    }

    public Encoded encode(StrandInput candidate) {
        return new Encoded(candidate);
    }
}
