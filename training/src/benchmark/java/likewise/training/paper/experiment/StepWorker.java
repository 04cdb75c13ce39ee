package likewise.training.paper.experiment;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import likewise.gae.Checkpoint;
import likewise.gae.DenseGae;
import likewise.gae.Tensor;
import likewise.music.Roll;
import likewise.music.RollPair;
import likewise.training.paper.data.Pairs;
import likewise.training.paper.data.Sonatas;
import likewise.training.paper.data.Transformation;
import likewise.training.paper.descent.Descent;
import likewise.training.paper.descent.Size;
import likewise.training.paper.models.Model;

/**
 * Likewise's side of the benchmark. Arguments: a corpus, a method, a batch size and a file. After a warm-up it writes
 * its weights, some pairs and its answers to them to the file, for PyTorch to match. Then it takes as many steps as
 * each line of its input says, and answers with the process's processor seconds for them.
 */
final class StepWorker {
    private static final int WARM_UP_STEPS = 150;
    private static final int SHARED_PAIRS = 2000;

    private StepWorker() {}

    public static void main(String[] arguments) throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        List<Roll> music =
                Sonatas.read(Path.of(arguments[0]), System.err::println).train();
        Pairs pairs = new Pairs(music, Transformation.TRANS_C, Schedule.PAPER_PAIRS, random);
        Method method = Method.valueOf(arguments[1]);
        Descent descent = new Descent(Descent.Rule.ADAM, 0, Integer.parseInt(arguments[2]), 4e-3);
        Size largest = method.sizes().get(method.sizes().size() - 1);
        Model.Gated model = (Model.Gated) method.create(largest, descent, random);
        Supplier<int[]> batches = pairs.epochs(descent.batch(), random);
        Runnable step = () -> model.learn(pairs, batches.get(), 0.5);

        time(step, WARM_UP_STEPS);
        share(model, pairs, random).write(Path.of(arguments[3]));
        // Sharing ran other code, so the compiler has more to settle.
        time(step, WARM_UP_STEPS);
        System.out.println("ready");
        BufferedReader orders = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        for (String line = orders.readLine(); line != null; line = orders.readLine()) {
            System.out.println(time(step, Integer.parseInt(line)));
        }
    }

    private static double time(Runnable step, int steps) {
        long before = processorNanos();
        for (int i = 0; i < steps; i++) {
            step.run();
        }
        return (processorNanos() - before) / 1e9;
    }

    /** Includes the collector and the compiler. */
    private static long processorNanos() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos();
    }

    private static Checkpoint share(Model.Gated model, Pairs pairs, SplittableRandom random) {
        List<RollPair> templates = new ArrayList<>();
        List<RollPair> probes = new ArrayList<>();
        for (int i = 0; i < SHARED_PAIRS; i++) {
            templates.add(pairs.get(i));
            probes.add(pairs.get(pairs.relative(i, random)));
        }
        Map<String, Tensor> tensors = new TreeMap<>(model.tensors());
        tensors.put("data.x", rolls(templates, RollPair::x));
        tensors.put("data.y", rolls(templates, RollPair::y));
        tensors.put("data.probeX", rolls(probes, RollPair::x));
        tensors.put("data.probeY", rolls(probes, RollPair::y));
        float[] firstAnswer = model.answers(templates.subList(0, Model.BATCH), probes.subList(0, Model.BATCH))[0];
        tensors.put("data.answer", new Tensor(List.of(DenseGae.CELLS), firstAnswer));
        return new Checkpoint("benchmark", Map.of(), tensors);
    }

    private static Tensor rolls(List<RollPair> pairs, Function<RollPair, Roll> side) {
        float[] values = new float[pairs.size() * DenseGae.CELLS];
        for (int i = 0; i < pairs.size(); i++) {
            for (int cell : DenseGae.cells(side.apply(pairs.get(i)))) {
                values[i * DenseGae.CELLS + cell] = 1;
            }
        }
        return new Tensor(List.of(pairs.size(), DenseGae.CELLS), values);
    }
}
