package likewise.infer;

import likewise.infer.accompaniment.AccompanimentFit;
import likewise.infer.judge.Difference;
import likewise.music.Key;
import likewise.reading.AccompanimentReading;
import likewise.reading.Accuracy;

/** A proposal of an accompaniment. */
public final class AccompanimentProposal extends Proposal {
    private final AccompanimentFit fit;

    public AccompanimentProposal(AccompanimentFit fit, double stepMillis, double cost) {
        super(stepMillis, cost);
        this.fit = fit;
    }

    public AccompanimentFit fit() {
        return fit;
    }

    /** Returns this proposal as if it had been read in another key. */
    public AccompanimentProposal movedTo(Key key) {
        return new AccompanimentProposal(
                new AccompanimentFit(reading().movedTo(key), fit.verdict(), fit.fault()), stepMillis(), cost());
    }

    @Override
    public AccompanimentReading reading() {
        return fit.reading();
    }

    @Override
    double misfit() {
        return 0;
    }

    @Override
    boolean isTranscription() {
        return true;
    }

    @Override
    boolean isPlayable() {
        return fit.fault() == null;
    }

    @Override
    public int slips() {
        return fit.verdict().slips();
    }

    @Override
    Accuracy measureAccuracy() {
        return Difference.accuracy(fit.verdict().f1(), slips(), fit.verdict().differences());
    }
}
