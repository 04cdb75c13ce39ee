package likewise.training.tied;

import static likewise.gae.TiedShape.MOVES;
import static likewise.training.layers.Differentiable.SAMPLES;

import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import likewise.gae.Checkpoint;
import likewise.gae.TiedShape;
import likewise.training.layers.Differentiable;
import likewise.training.layers.Layers;
import likewise.training.layers.Learner;
import likewise.training.layers.Relu;
import likewise.training.layers.Sigmoid;
import likewise.training.layers.Tensors;
import likewise.training.lessons.Sample;
import likewise.training.matrices.Rows;

/** The tied GAE over batches, forward and backward, a piece at a time. One thread may use it at a time. */
public final class Network implements Learner<Sample> {
    public static final TiedShape SHIPPED_SHAPE = new TiedShape(32, 64, 16);

    private final Tensors gradients;
    private final Layers layers;
    private final Templates templates = new Templates();
    private final TiedFactors factors = new TiedFactors(templates);
    private final TimeFilters timeFilters;
    /** From filtered coincidences through the time code to the filters A. */
    private final Differentiable time;
    /** From the factors to the pitch code. */
    private final Differentiable pitchEncoder;
    /** The same, and on to the gates g. */
    private final Differentiable pitch;

    private final Sigmoid timeCode = new Sigmoid();
    private final Decoder decoder;
    private final float[][] filtersGradient = new float[1][SAMPLES * TiedShape.CODE_FILTERS * TiedShape.FILTER_SIZE];
    private final float[][] gatesGradient = new float[MOVES][SAMPLES * TiedShape.GATES];

    /** Each call reads the weights as they then are. */
    public Network(Tensors weights) {
        gradients = new Tensors(weights.shapes());
        layers = new Layers(weights, gradients);
        timeFilters = layers.custom("time.filters", TimeFilters::new);
        time = Differentiable.chain(
                Differentiable.chain(layers.convolution("time.input"), new Relu()),
                Differentiable.chain(layers.linear("time.hidden", MOVES), new Relu()),
                layers.maximum(layers.outputs("time.hidden")),
                Differentiable.chain(layers.linear("time.pooled", 1), new Relu()),
                Differentiable.chain(layers.linear("time.code", 1), timeCode),
                Differentiable.chain(layers.linear("time.expand", 1), new Relu()),
                layers.linear("time.gates", 1));
        pitchEncoder = Differentiable.chain(
                Differentiable.chain(layers.convolution("pitch.input"), new Relu()),
                Differentiable.chain(IntStream.range(0, TiedShape.BLOCKS)
                        .mapToObj(block -> new Block(block, layers))
                        .toArray(Differentiable[]::new)),
                Differentiable.chain(layers.linear("pitch.code", MOVES), new Sigmoid()));
        pitch = Differentiable.chain(
                pitchEncoder, layers.convolution("pitch.expand"), new Relu(), layers.linear("pitch.gates", MOVES));
        decoder = new Decoder(weights, gradients);
    }

    public static Tensors firstWeights(TiedShape shape, long seed) {
        Tensors weights = Tensors.random(shape.tensors(), seed, name -> name.contains(".gates") ? 0.2 : 1);
        // A first filter that sees all of time lets the pitch half learn before the time half has.
        Arrays.fill(weights.get("time.gates.bias"), 0, TiedShape.FILTER_SIZE, 0.15f);
        // Nearly every cell of a roll is off.
        weights.get("threshold")[0] = -6;
        return weights;
    }

    public static Tensors weightsOf(Checkpoint checkpoint) {
        return Tensors.read(checkpoint, TiedShape.of(checkpoint).tensors(), "");
    }

    @Override
    public Tensors gradients() {
        return gradients;
    }

    /** Hands over the decoder, holding its answer, for each index of a batch. */
    public void answer(List<Sample> batch, ObjIntConsumer<Decoder> reader) {
        inPieces(batch, (piece, first) -> {
            float[] filters = filtersFor(piece);
            float[][] gates = pitch.forward(factors.forward(piece, filters));
            for (int index = 0; index < piece.size(); index++) {
                decoder.forward(filters, gates, index, piece.get(index));
                reader.accept(decoder, first + index);
            }
        });
    }

    /** Each template's time code, followed by its pitch code at every move. */
    public float[][] codes(List<Sample> batch) {
        int units = layers.outputs("time.code");
        float[][] codes = new float[batch.size()][units + MOVES * units];
        inPieces(batch, (piece, first) -> {
            float[][] pitchCodes = pitchEncoder.forward(factors.forward(piece, filtersFor(piece)));
            for (int index = 0; index < piece.size(); index++) {
                System.arraycopy(timeCode.output()[0], index * units, codes[first + index], 0, units);
                for (int j = 0; j < MOVES; j++) {
                    System.arraycopy(pitchCodes[j], index * units, codes[first + index], (1 + j) * units, units);
                }
            }
        });
        return codes;
    }

    /** The cross-reconstruction loss, summed over the batch: each template's code is scored on its probe. */
    @Override
    public double lossAndGradient(List<Sample> batch) {
        gradients.clear();
        double[] losses = new double[batch.size()];
        inPieces(batch, (piece, first) -> {
            float[] filters = filtersFor(piece);
            float[][] gates = pitch.forward(factors.forward(piece, filters));
            Rows.clear(filtersGradient);
            Rows.clear(gatesGradient);
            for (int index = 0; index < piece.size(); index++) {
                Sample sample = piece.get(index);
                decoder.forward(filters, gates, index, sample);
                losses[first + index] = decoder.loss(sample.probe().y());
                decoder.backward(filtersGradient[0], gatesGradient, index, sample);
            }
            factors.backward(pitch.backward(gatesGradient), filtersGradient[0]);
            timeFilters.backward(time.backward(filtersGradient));
        });
        layers.collect();
        return Arrays.stream(losses).sum();
    }

    /** Hands over each piece, with the index of its first sample. */
    private void inPieces(List<Sample> batch, ObjIntConsumer<List<Sample>> job) {
        layers.load();
        for (int first = 0; first < batch.size(); first += SAMPLES) {
            job.accept(batch.subList(first, Math.min(batch.size(), first + SAMPLES)), first);
        }
    }

    private float[] filtersFor(List<Sample> piece) {
        templates.read(piece);
        return time.forward(timeFilters.forward(templates))[0];
    }
}
