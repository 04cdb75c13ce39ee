package likewise.training.voicing;

import static likewise.gae.VoicingTerms.LOWEST;
import static likewise.gae.VoicingTerms.OUTPUTS;
import static likewise.gae.VoicingTerms.PITCHES;
import static likewise.training.layers.Differentiable.SAMPLES;

import java.util.List;
import likewise.gae.VoicingInput;
import likewise.gae.VoicingTerms;
import likewise.training.layers.Differentiable;
import likewise.training.layers.Layers;
import likewise.training.layers.Learner;
import likewise.training.layers.Relu;
import likewise.training.layers.Sigmoid;
import likewise.training.layers.Softmax;
import likewise.training.layers.Tensors;
import likewise.training.matrices.Rows;

/** The voicing GAE over batches, forward and backward. {@link likewise.gae.VoicingGae} has its equations. A tone is a position. */
final class VoicingNetwork implements Learner<Revoicing> {
    /** A longer figure is taught by its first so many. */
    static final int TONES = 16;

    private final Tensors gradients;
    private final Layers layers;
    private final int width;

    /** From x to h, from the mean to Linear(m), from the chord to k, and from the gated factors to o. */
    private final Differentiable encoder;

    private final Differentiable code;
    private final Differentiable gates;
    private final Differentiable decoder;

    private final VoicingInput toneInput = new VoicingInput(VoicingInput.TONE_INPUTS);
    private final VoicingInput chordInput = new VoicingInput(VoicingInput.CHORD_INPUTS);
    private final VoicingTerms terms = new VoicingTerms();
    private final float[][] x = new float[TONES][SAMPLES * VoicingInput.TONE_INPUTS];
    private final float[][] chords = new float[1][SAMPLES * VoicingInput.CHORD_INPUTS];
    private final float[][] oGradient = new float[TONES][SAMPLES * OUTPUTS];

    /** The slope of the mean in each h: 1 / tones where that is positive, and otherwise 0. */
    private final float[][] shares;

    private final float[][] mean;
    private final float[][] gated;
    private final float[][] hGradient;
    private final float[][] styleGradient;
    private final float[][] kGradient;

    VoicingNetwork(Tensors weights) {
        gradients = new Tensors(weights.shapes());
        layers = new Layers(weights, gradients);
        width = layers.outputs("voicing.tone");
        encoder = Differentiable.chain(
                layers.linear("voicing.tone", TONES), new Relu(), layers.linear("voicing.factors", TONES));
        code = Differentiable.chain(
                layers.linear("voicing.code", 1), new Sigmoid(), layers.linear("voicing.expand", 1));
        gates = Differentiable.chain(layers.linear("voicing.chord", 1), new Relu(), layers.linear("voicing.gates", 1));
        decoder = Differentiable.chain(
                new Relu(), layers.linear("voicing.hidden", TONES), new Relu(), layers.linear("voicing.pitch", TONES));
        shares = new float[TONES][SAMPLES * width];
        gated = new float[TONES][SAMPLES * width];
        hGradient = new float[TONES][SAMPLES * width];
        mean = new float[1][SAMPLES * width];
        styleGradient = new float[1][SAMPLES * width];
        kGradient = new float[1][SAMPLES * width];
    }

    @Override
    public Tensors gradients() {
        return gradients;
    }

    /** For each sample, the cross-entropy of its tones' pitches over the number of its tones. */
    @Override
    public double lossAndGradient(List<Revoicing> batch) {
        layers.load();
        double loss = 0;
        for (int first = 0; first < batch.size(); first += SAMPLES) {
            loss += learn(batch.subList(first, Math.min(batch.size(), first + SAMPLES)));
        }
        layers.collect();
        return loss;
    }

    private double learn(List<Revoicing> piece) {
        fillInputs(piece);
        float[][] h = encoder.forward(x);
        pool(piece, h);
        float[] style = code.forward(mean)[0];
        float[] k = gates.forward(chords)[0];
        for (int j = 0; j < TONES; j++) {
            for (int i = 0; i < k.length; i++) {
                gated[j][i] = (h[j][i] + style[i]) * (1 + k[i]) + k[i];
            }
        }
        float[][] o = decoder.forward(gated);
        Rows.clear(oGradient);
        double loss = 0;
        for (int sample = 0; sample < piece.size(); sample++) {
            loss += loss(piece.get(sample), o, sample * OUTPUTS);
        }

        float[][] gatedGradient = decoder.backward(oGradient);
        Rows.clear(kGradient);
        for (int j = 0; j < TONES; j++) {
            for (int i = 0; i < k.length; i++) {
                hGradient[j][i] = gatedGradient[j][i] * (1 + k[i]);
                kGradient[0][i] += gatedGradient[j][i] * (h[j][i] + style[i] + 1);
            }
        }
        gates.backward(kGradient);
        Rows.sum(styleGradient[0], hGradient);
        float[] meanGradient = code.backward(styleGradient)[0];
        for (int j = 0; j < TONES; j++) {
            Rows.addProduct(hGradient[j], shares[j], meanGradient);
        }
        encoder.backward(hGradient);
        return loss;
    }

    private static int tones(Revoicing lesson) {
        return Math.min(TONES, lesson.from().tones().size());
    }

    private void fillInputs(List<Revoicing> piece) {
        Rows.clear(x);
        for (int sample = 0; sample < piece.size(); sample++) {
            Revoicing lesson = piece.get(sample);
            float[] chord =
                    chordInput.ofChord(lesson.from().chord(), lesson.target().chord());
            System.arraycopy(chord, 0, chords[0], sample * chord.length, chord.length);
            for (int j = 0; j < tones(lesson); j++) {
                float[] tone = toneInput.ofTone(lesson.from(), j, lesson.shown());
                System.arraycopy(tone, 0, x[j], sample * tone.length, tone.length);
            }
        }
    }

    private void pool(List<Revoicing> piece, float[][] h) {
        Rows.clear(shares);
        Rows.clear(mean);
        for (int sample = 0; sample < piece.size(); sample++) {
            int tones = tones(piece.get(sample));
            for (int j = 0; j < tones; j++) {
                for (int i = sample * width; i < (sample + 1) * width; i++) {
                    shares[j][i] = h[j][i] > 0 ? 1f / tones : 0;
                }
            }
        }
        for (int j = 0; j < TONES; j++) {
            Rows.addProduct(mean[0], shares[j], h[j]);
        }
    }

    /** A tone with no counterpart on the piano teaches nothing. */
    private double loss(Revoicing lesson, float[][] o, int start) {
        double[] logits = new double[PITCHES];
        double loss = 0;
        for (int j = 0; j < tones(lesson); j++) {
            int counterpart = lesson.from().matchingTone(j, lesson.target());
            int right = counterpart < 0 ? -1 : lesson.target().pitch(counterpart) - LOWEST;
            if (right >= 0 && right < PITCHES) {
                terms.select(lesson.from(), j, lesson.target().chord());
                for (int q = 0; q < PITCHES; q++) {
                    logits[q] = terms.logit(LOWEST + q, o[j], start);
                }
                loss += Softmax.loss(logits, right) / tones(lesson);
                for (int q = 0; q < PITCHES; q++) {
                    for (int term : terms.outputIndices(LOWEST + q)) {
                        oGradient[j][start + term] += (float) logits[q] / tones(lesson);
                    }
                }
            }
        }
        return loss;
    }
}
