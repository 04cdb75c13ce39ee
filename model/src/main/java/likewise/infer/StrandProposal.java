package likewise.infer;

import java.util.List;
import likewise.infer.judge.Difference;
import likewise.infer.strands.StrandFit;
import likewise.music.Key;
import likewise.pattern.Level;
import likewise.pattern.Origin;
import likewise.pattern.StrandSet;
import likewise.reading.Accuracy;
import likewise.reading.StrandReading;

/** A proposal of strands or of a step pattern. */
public final class StrandProposal extends Proposal {
    private final StrandFit fit;

    public StrandProposal(StrandFit fit, double stepMillis, double cost) {
        super(stepMillis, cost);
        this.fit = fit;
    }

    public StrandFit fit() {
        return fit;
    }

    /** Returns a proposal of other strands, which give the same notes for the pairs and so have the same verdict. */
    public StrandProposal withStrands(StrandSet strands) {
        return new StrandProposal(fit.withStrands(strands, 0), stepMillis(), cost());
    }

    /** Returns this proposal as if it had been read in another key. */
    public StrandProposal movedTo(Key key) {
        StrandFit moved = new StrandFit(
                reading().movedTo(key).strands(),
                List.of(),
                key,
                fit.layout(),
                fit.pulseMillis(),
                fit.verdict(),
                fit.cost(),
                fit.fault());
        return new StrandProposal(moved, stepMillis(), cost());
    }

    @Override
    public StrandReading reading() {
        return new StrandReading(fit.key(), fit.strands());
    }

    @Override
    double misfit() {
        return fit.verdict().cost();
    }

    /** One chord fixes strands that only move its keys. A drone, a mirror, a table, a fold or a range can be bent to fit a second. */
    @Override
    int chordsToFix() {
        boolean onlyMovesKeys = fit.strands().strands().stream()
                .allMatch(strand -> strand.pitch().rule().sign() == 1
                        && !strand.isTable()
                        && !strand.pitch().origin().folds()
                        && strand.selector().condition() == null);
        return onlyMovesKeys ? 1 : 2;
    }

    @Override
    boolean isPlainStrands() {
        return fit.strands().stepRhythm().isEmpty()
                && fit.strands().strands().stream()
                        .allMatch(strand -> strand.pitch().origin().equals(Origin.PLAYED)
                                && strand.selector().condition() == null
                                && strand.level() instanceof Level.Factor);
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

    /** Further strands that give the very same notes for the pairs, and other notes for other playing. */
    public List<Proposal> variants() {
        return fit.pitchAlternatives().stream().<Proposal>map(this::withStrands).toList();
    }
}
