package likewise.training.cli;

import java.io.PrintWriter;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import likewise.ProgressBar;
import likewise.training.loop.Trainer;

/** Puts the loss, the validation F1 and the time left on a bar. */
final class TrainingProgress implements Trainer.Progress {
    private final ProgressBar bar;
    private final int firstStep;
    private final int steps;
    private final long startNanos = System.nanoTime();
    private DoubleSummaryStatistics losses = new DoubleSummaryStatistics();

    TrainingProgress(PrintWriter out, int firstStep, int steps) {
        bar = new ProgressBar(out);
        this.firstStep = firstStep;
        this.steps = steps;
    }

    @Override
    public void stepped(int step, double loss, double validationF1) {
        losses.accept(loss);
        if (step == steps || bar.isDue()) {
            long left = Math.round((System.nanoTime() - startNanos) / 1e9 / (step - firstStep) * (steps - step));
            bar.show(
                    (double) step / steps,
                    String.format(
                            Locale.ROOT,
                            "%d/%d  loss %.4f  validation F1 %.4f  %d:%02d left ",
                            step,
                            steps,
                            losses.getAverage(),
                            validationF1,
                            left / 60,
                            left % 60));
            losses = new DoubleSummaryStatistics();
        }
    }
}
