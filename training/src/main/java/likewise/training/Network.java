package likewise.training;

import static likewise.gae.TiedShape.POSITIONS;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import likewise.gae.TiedShape;

/** The tied GAE over batches of a fixed size, forward and backward. One thread may use it at a time. */
final class Network {
    private final Tensors gradients;
    private final Factors factors;
    private final Layer timeFilters;
    /** From filtered coincidences through the time code to the filters A. */
    private final Stage time;
    /** From the factors to the pitch code. */
    private final Stage pitchEncoder;
    /** The same, and on to the gates g. */
    private final Stage pitch;

    private final Sigmoid timeCode = new Sigmoid();

    private final Decoder decoder;
    private final float[] filtersGradient;
    private final float[] gatesGradient;

    Network(Tensors weights, int samples) {
        gradients = new Tensors(weights.shape());
        Function<String, Layer> sliding = name -> new Layer(name, samples, POSITIONS, weights, gradients);
        Function<String, Layer> pooled = name -> new Layer(name, samples, 1, weights, gradients);
        factors = new Factors(samples);
        timeFilters = sliding.apply("time.filters");
        time = Stage.chain(
                Stage.chain(sliding.apply("time.input"), new Relu()),
                Stage.chain(sliding.apply("time.hidden"), new Relu()),
                new Maximum(samples, weights.shape().width()),
                Stage.chain(pooled.apply("time.pooled"), new Relu()),
                Stage.chain(pooled.apply("time.code"), timeCode),
                Stage.chain(pooled.apply("time.expand"), new Relu()),
                pooled.apply("time.gates"));
        pitchEncoder = Stage.chain(
                Stage.chain(sliding.apply("pitch.input"), new Relu()),
                Stage.chain(IntStream.range(0, TiedShape.BLOCKS)
                        .mapToObj(block -> new Block(block, samples, weights, gradients))
                        .toArray(Stage[]::new)),
                Stage.chain(sliding.apply("pitch.code"), new Sigmoid()));
        pitch = Stage.chain(pitchEncoder, sliding.apply("pitch.expand"), new Relu(), sliding.apply("pitch.gates"));
        decoder = new Decoder(weights, gradients);
        filtersGradient = new float[samples * TiedShape.RANK * TiedShape.FILTER];
        gatesGradient = new float[samples * POSITIONS * TiedShape.GATES];
    }

    /** The sum of the gradients of every {@link #lossAndGradient} since it was cleared. */
    Tensors gradients() {
        return gradients;
    }

    /** The decoder, holding its answer to one sample of a batch. */
    Decoder answer(List<Sample> batch, int index) {
        return answers(batch).apply(index);
    }

    /** Encodes a batch once. Until the network's next use, the result answers the sample at any index. */
    IntFunction<Decoder> answers(List<Sample> batch) {
        float[] filters = filtersFor(batch);
        float[] gates = pitch.forward(factors.forward(batch, filters));
        return index -> {
            decoder.forward(filters, gates, index, batch.get(index));
            return decoder;
        };
    }

    /** Each template's time code, followed by its pitch code at every position. */
    float[][] codes(List<Sample> batch) {
        float[] pitchCodes = pitchEncoder.forward(factors.forward(batch, filtersFor(batch)));
        int units = timeCode.output().length / batch.size();
        float[][] codes = new float[batch.size()][units + POSITIONS * units];
        for (int index = 0; index < codes.length; index++) {
            System.arraycopy(timeCode.output(), index * units, codes[index], 0, units);
            System.arraycopy(pitchCodes, index * POSITIONS * units, codes[index], units, POSITIONS * units);
        }
        return codes;
    }

    /** The cross-reconstruction loss, summed over the batch: each template's code is scored on its probe. */
    double lossAndGradient(List<Sample> batch) {
        float[] filters = filtersFor(batch);
        float[] gates = pitch.forward(factors.forward(batch, filters));
        Arrays.fill(filtersGradient, 0);
        Arrays.fill(gatesGradient, 0);
        double loss = 0;
        for (int index = 0; index < batch.size(); index++) {
            Sample sample = batch.get(index);
            decoder.forward(filters, gates, index, sample);
            loss += decoder.loss(sample.probe().y());
            decoder.backward(filters, filtersGradient, gates, gatesGradient, index, sample);
        }
        factors.backward(pitch.backward(gatesGradient), filtersGradient);
        timeFilters.backwardToWeights(time.backward(filtersGradient));
        return loss;
    }

    private float[] filtersFor(List<Sample> batch) {
        return time.forward(timeFilters.forward(factors.count(batch)));
    }
}
