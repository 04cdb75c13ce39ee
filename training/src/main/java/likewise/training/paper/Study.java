package likewise.training.paper;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import likewise.LikewiseException;
import likewise.training.paper.experiment.Cell;
import likewise.training.paper.experiment.Experiment;
import likewise.training.paper.experiment.Result;
import likewise.training.paper.report.Tables;

/** Runs the cells that a store lacks, two at a time, and keeps the store's summaries up to date. */
public record Study(Experiment experiment, Store store, PrintWriter out) {
    /** More would not stay under 2 GB. */
    private static final int WORKERS = 2;

    public void run(List<Cell> cells) {
        Set<Cell> finished = store.finished(experiment::settings).keySet();
        // The long cells go first, so that both workers finish at about the same time.
        List<Cell> waiting = cells.stream()
                .filter(cell -> !finished.contains(cell))
                .sorted(Comparator.comparing(Cell::method)
                        .thenComparing(cell -> cell.size().first())
                        .reversed())
                .toList();
        say(waiting.size() + " of " + cells.size() + " cells to run.");
        ExecutorService workers = Executors.newFixedThreadPool(WORKERS);
        try {
            CompletionService<Cell> running = new ExecutorCompletionService<>(workers);
            waiting.forEach(cell -> running.submit(() -> run(cell), cell));
            for (int done = 0; done < waiting.size(); done++) {
                running.take().get();
                summarise();
            }
        } catch (ExecutionException e) {
            throw new LikewiseException(LikewiseException.explain(requireNonNull(e.getCause())), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new LikewiseException("The run was interrupted. The same command carries it on.", e);
        } finally {
            workers.shutdownNow();
        }
        say("\n" + Tables.markdown(summarise()) + "\nWrote " + store.report());
    }

    private void run(Cell cell) {
        Result result = experiment.run(cell, (percent, crossEntropy, weights) -> {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException("Another cell failed");
            }
            weights.write(store.checkpoint(cell));
            if (percent % 25 == 0) {
                say(Tables.text("%s: %d%% trained, validation cross-entropy %.4f", cell, percent, crossEntropy));
            }
        });
        store.keep(cell, result);
        say(Tables.text(
                "%s: %.3f%% misclassified, cross-entropy %.4f, %.0f s",
                cell, result.classification().wrongPercent(), result.crossEntropy(), result.seconds()));
    }

    private Map<Cell, Result> summarise() {
        Map<Cell, Result> results = store.finished(experiment::settings);
        store.summarise(results);
        return results;
    }

    private void say(String line) {
        out.println(line);
        out.flush();
    }
}
