package likewise.infer;

import likewise.infer.accompaniment.AccompanimentFit;
import likewise.infer.judge.Difference;
import likewise.music.Key;
import likewise.reading.AccompanimentReading;
import likewise.reading.Accuracy;
import org.jspecify.annotations.Nullable;

/** A proposal of an accompaniment. One thread uses it. */
public final class AccompanimentProposal implements Proposal {
    private final AccompanimentFit fit;
    private final double stepMillis;
    private final double cost;
    private @Nullable Accuracy accuracy;

    public AccompanimentProposal(AccompanimentFit fit, double stepMillis, double cost) {
        this.fit = fit;
        this.stepMillis = stepMillis;
        this.cost = cost;
    }

    public AccompanimentFit fit() {
        return fit;
    }

    @Override
    public double stepMillis() {
        return stepMillis;
    }

    @Override
    public double cost() {
        return cost;
    }

    /** Returns this proposal as if it had been read in another key. */
    public AccompanimentProposal movedTo(Key key) {
        return new AccompanimentProposal(
                new AccompanimentFit(reading().movedTo(key), fit.verdict(), fit.fault()), stepMillis, cost);
    }

    @Override
    public AccompanimentReading reading() {
        return fit.reading();
    }

    @Override
    public double misfit() {
        return 0;
    }

    @Override
    public boolean isTranscription() {
        return true;
    }

    @Override
    public boolean isPlayable() {
        return fit.fault() == null;
    }

    @Override
    public int slips() {
        return fit.verdict().slips();
    }

    @Override
    public Accuracy accuracy() {
        if (accuracy == null) {
            accuracy = Difference.accuracy(
                    fit.verdict().f1(), slips(), fit.verdict().differences());
        }
        return accuracy;
    }
}
