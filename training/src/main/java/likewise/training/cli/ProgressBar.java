package likewise.training.cli;

import java.io.PrintWriter;
import java.util.Locale;
import likewise.training.loop.Trainer;

/** Shows training's progress: one line redrawn on a terminal, else a new line now and then. */
final class ProgressBar implements Trainer.Progress {
    private static final int WIDTH = 20;

    private final PrintWriter out;
    /** The launcher knows; Java has no way to ask that works in every version. */
    private final boolean terminal = Boolean.getBoolean("likewise.terminal");

    private final int firstStep;
    private final int steps;
    private final long startNanos = System.nanoTime();
    private long shownNanos = startNanos;
    private double lossSum;
    private int lossCount;

    ProgressBar(PrintWriter out, int firstStep, int steps) {
        this.out = out;
        this.firstStep = firstStep;
        this.steps = steps;
    }

    @Override
    public void stepped(int step, double loss, double validationF1) {
        lossSum += loss;
        lossCount++;
        long now = System.nanoTime();
        if (step < steps && now - shownNanos < (terminal ? 0.25e9 : 5e9)) {
            return;
        }
        long secondsLeft = Math.round((now - startNanos) / 1e9 / (step - firstStep) * (steps - step));
        int filled = (int) ((long) WIDTH * step / steps);
        out.printf(
                Locale.ROOT,
                "[%s%s] %d/%d  loss %.4f  validation F1 %.4f  %d:%02d left %s",
                "#".repeat(filled),
                "-".repeat(WIDTH - filled),
                step,
                steps,
                lossSum / lossCount,
                validationF1,
                secondsLeft / 60,
                secondsLeft % 60,
                terminal && step < steps ? "\r" : System.lineSeparator());
        out.flush();
        shownNanos = now;
        lossSum = 0;
        lossCount = 0;
    }
}
