package likewise.gae;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import likewise.harmony.ChordFigure;
import likewise.harmony.ChordSymbol;

/**
 * Inference with the voicing GAE, which moves the tones of a shown figure to another chord. Thread-safe.
 *
 * <p>In the formulas, j is a tone and x[j] is what {@link VoicingInput} says about it. m is the figure's code, and k is
 * the gates that the new chord sets.
 *
 * <pre>
 * h[j]       = MLP(x[j])
 * m          = sigmoid(Linear(mean over j of relu(h[j])))
 * k          = MLP(the new chord)
 * o[j]       = MLP(relu((h[j] + Linear(m)) * (1 + k) + k))
 * logit[j,q] = the sum of those o[j] that {@link VoicingTerms} names for the pitch q
 * </pre>
 */
public final class VoicingGae {
    private final int width;
    private final Linear tone;
    private final Linear factors;
    private final Linear code;
    private final Linear expand;
    private final Linear chord;
    private final Linear gates;
    private final Linear hidden;
    private final Linear pitch;

    public VoicingGae(Checkpoint checkpoint) {
        VoicingShape shape = VoicingShape.of(checkpoint);
        Map<String, List<Integer>> shapes = shape.tensors();
        Function<String, Linear> layer = name -> new Linear(checkpoint, shapes, VoicingShape.PREFIX + name);
        width = shape.width();
        tone = layer.apply("tone");
        factors = layer.apply("factors");
        code = layer.apply("code");
        expand = layer.apply("expand");
        chord = layer.apply("chord");
        gates = layer.apply("gates");
        hidden = layer.apply("hidden");
        pitch = layer.apply("pitch");
    }

    /**
     * Encodes one of the figures that the player showed, so that it can be decoded under any chord. {@code shown} is
     * all of them.
     */
    public Encoded encode(ChordFigure figure, List<ChordFigure> shown) {
        return new Encoded(figure, shown);
    }

    /** Working arrays for decoding, so that the note path need not allocate. Only one thread may use them at a time. */
    public static final class Scratch {
        private final VoicingInput input = new VoicingInput(VoicingInput.CHORD_INPUTS);
        private final VoicingTerms terms = new VoicingTerms();
        private final float[] k = new float[VoicingShape.MAX_WIDTH];
        private final float[] gated = new float[VoicingShape.MAX_WIDTH];
        private final float[] inner = new float[VoicingShape.MAX_WIDTH];
        private final float[] o = new float[VoicingTerms.OUTPUTS];
        private final float[] logits = new float[VoicingTerms.PITCHES];
    }

    /** A figure with its code. Immutable, and its methods allocate nothing. */
    public final class Encoded {
        public final ChordFigure figure;

        /** For each tone, its {@link ChordFigure#twinOf twin}, or -1 if it has none. */
        final int[] twins;

        /** For each tone, h[j] + Linear(m), which is all of the work that does not depend on the new chord. */
        private final float[][] h;

        private Encoded(ChordFigure figure, List<ChordFigure> shown) {
            this.figure = figure;
            twins = IntStream.range(0, figure.tones().size())
                    .map(j -> figure.twinOf(j, shown))
                    .toArray();
            float[][] x = new float[figure.tones().size()][];
            Arrays.setAll(x, j -> new VoicingInput(VoicingInput.TONE_INPUTS).ofTone(figure, j, shown));
            h = factors.apply(Linear.relu(tone.apply(x)));
            float[][] mean = new float[1][width];
            for (float[] row : h) {
                for (int i = 0; i < width; i++) {
                    mean[0][i] += Math.max(0, row[i]) / h.length;
                }
            }
            float[] expandedCode = expand.apply(Linear.sigmoid(code.apply(mean)))[0];
            for (float[] row : h) {
                for (int i = 0; i < width; i++) {
                    row[i] += expandedCode[i];
                }
            }
        }

        /**
         * Works out the gates k for a new chord, and leaves them in the scratch arrays. Call it before {@link #logits}.
         */
        public void prepareChord(ChordSymbol to, Scratch scratch) {
            chord.apply(scratch.input.ofChord(figure.chord(), to), scratch.inner);
            gates.apply(Linear.relu(scratch.inner), scratch.k);
        }

        /**
         * Returns tone j's logit for each pitch from {@link VoicingTerms#LOWEST} up. The next call overwrites the
         * array.
         */
        public float[] logits(int j, ChordSymbol to, Scratch scratch) {
            for (int i = 0; i < width; i++) {
                scratch.gated[i] = h[j][i] * (1 + scratch.k[i]) + scratch.k[i];
            }
            hidden.apply(Linear.relu(scratch.gated), scratch.inner);
            pitch.apply(Linear.relu(scratch.inner), scratch.o);
            scratch.terms.select(figure, j, to);
            for (int q = 0; q < VoicingTerms.PITCHES; q++) {
                scratch.logits[q] = scratch.terms.logit(VoicingTerms.LOWEST + q, scratch.o, 0);
            }
            return scratch.logits;
        }
    }
}
