package likewise.legacy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import likewise.LikewiseException;
import likewise.gae.Networks;
import likewise.infer.AccompanimentProposal;
import likewise.infer.BothHands;
import likewise.infer.Conclusion;
import likewise.infer.LiveCheck;
import likewise.infer.Refusals;
import likewise.infer.ShownPairs;
import likewise.infer.WindowProposal;
import likewise.infer.accompaniment.AccompanimentFit;
import likewise.infer.accompaniment.AccompanimentSearch;
import likewise.infer.strands.StrandFit;
import likewise.infer.windows.ChordRow;
import likewise.infer.windows.WindowAttempt;
import likewise.infer.windows.WindowFit;
import likewise.infer.windows.WindowSearch;
import likewise.music.PhrasePair;
import likewise.reading.JudgedReading;
import likewise.reading.Reading;
import likewise.reading.WindowReading;
import org.jspecify.annotations.Nullable;

/**
 * Reads pairs by the rules of an old preset version. Thread-safe.
 *
 * <ul>
 *   <li>Version 1 is read by the tied GAE alone.
 *   <li>Version 2 adds the plain kinds of strand.
 *   <li>Version 3 adds step patterns, origins, conditions, velocity curves and long notes.
 *   <li>Version 4 adds accompaniments.
 * </ul>
 */
public final class LegacyReader {
    /** The last version whose presets hold no reading. */
    public static final int LAST_VERSION = 4;

    private static final int FIRST_VERSION_WITH_STRANDS = 2;
    private static final int FIRST_VERSION_WITH_STEP_PATTERNS = 3;
    private static final int FIRST_VERSION_WITH_ACCOMPANIMENTS = 4;

    private final WindowSearch windows;
    private final @Nullable LegacyStrands strands;
    private final @Nullable AccompanimentSearch accompaniments;

    public LegacyReader(Networks networks) {
        windows = new WindowSearch(networks.windows());
        strands = networks.strands() == null ? null : new LegacyStrands(networks.strands());
        accompaniments = networks.voicing() == null ? null : new AccompanimentSearch(networks.voicing());
    }

    /**
     * Reads pairs, and takes the reading that the player preferred if there is one.
     *
     * @throws LikewiseException if no reading can be played
     */
    public JudgedReading read(ShownPairs shown, int version, @Nullable String preferred) {
        Conclusion conclusion = conclude(shown, version);
        JudgedReading judged = (preferred == null ? conclusion : conclusion.preferring(preferred)).judged();
        return judged.reading() instanceof WindowReading window
                ? judged.with(tempos(shown)
                        .mapToObj(bpm -> editable(window, shown, bpm))
                        .filter(reading -> reading.asStrands() != null)
                        .findFirst()
                        .orElse(window))
                : judged;
    }

    /**
     * Returns the tempo to assume for pairs that were stored without one. Their echo was counted in eighths or quarters of
     * phrase A, so this is the tempo at which strands give the same echo.
     */
    public double tempoOf(ShownPairs shown, Reading reading) {
        return tempos(shown)
                .filter(bpm -> reading instanceof WindowReading window
                        && editable(window, shown, bpm).asStrands() != null)
                .findFirst()
                .orElse(ShownPairs.USUAL_BPM);
    }

    private static DoubleStream tempos(ShownPairs shown) {
        if (shown.hasClock()) {
            return DoubleStream.of(shown.bpm());
        }
        DoubleStream ofEchoes = ChordRow.of(shown.pairs().get(0).a())
                .echoStepMillis()
                .map(step -> ShownPairs.STEP_MILLIS_AT_ONE_BPM / step);
        return DoubleStream.concat(DoubleStream.of(ShownPairs.USUAL_BPM), ofEchoes)
                .distinct()
                .filter(bpm -> bpm >= 1 && bpm <= ShownPairs.MAX_BPM);
    }

    /** A stored edit of a window change applies to the best plain strands of the first pair, if those give the same notes. */
    private WindowReading editable(WindowReading window, ShownPairs shown, double bpm) {
        List<StrandFit> fits = strands == null
                ? List.of()
                : strands.plainOnly().read(shown.pairs().get(0), window.key(), ShownPairs.STEP_MILLIS_AT_ONE_BPM / bpm);
        return new WindowReading(window.key(), window.routes(), window.name(), window.level(), null)
                .editableAs(fits.stream()
                        .limit(1)
                        .filter(fit -> fit.fault() == null && fit.key().equals(window.key()))
                        .flatMap(fit -> Stream.concat(Stream.of(fit.strands()), fit.pitchAlternatives().stream())));
    }

    private Conclusion conclude(ShownPairs shown, int version) {
        if (version < FIRST_VERSION_WITH_STRANDS) {
            return byRollsAlone(shown).orElseGet(() -> windowOrStrands(shown, null));
        }
        LegacyStrands reader =
                strands != null && version < FIRST_VERSION_WITH_STEP_PATTERNS ? strands.plainOnly() : strands;
        if (version < FIRST_VERSION_WITH_ACCOMPANIMENTS
                || accompaniments == null
                || shown.pairs().stream()
                        .anyMatch(pair -> BothHands.split(pair.a()).isPresent())) {
            return windowOrStrands(shown, reader);
        }
        return withAccompaniment(
                shown,
                reader,
                accompaniments
                        .read(shown.pairs(), shown.likeliestKey(), shown.stepMillis())
                        .orElse(null));
    }

    /** Version 1 had no judge. A change that rebuilt the rolls was played. */
    private Optional<Conclusion> byRollsAlone(ShownPairs shown) {
        List<WindowAttempt> alone = attempts(shown);
        WindowAttempt together = windows.read(shown.pairs(), alone, shown.key());
        return WindowFit.rebuildsRolls(alone, together)
                ? Optional.of(ofWindow(new WindowFit(together, List.of(), true), shown))
                : Optional.empty();
    }

    private Conclusion withAccompaniment(
            ShownPairs shown, @Nullable LegacyStrands reader, @Nullable AccompanimentFit fit) {
        AccompanimentProposal accompaniment =
                fit == null || fit.fault() != null ? null : new AccompanimentProposal(fit, shown.stepMillis(), 0);
        Conclusion other;
        try {
            other = windowOrStrands(shown, reader == null || accompaniment == null ? reader : reader.narrow());
        } catch (LikewiseException refusal) {
            if (accompaniment != null) {
                return new Conclusion(accompaniment, List.of());
            }
            throw fit == null ? refusal : Refusals.including(refusal, fit);
        }
        return accompaniment == null ? other : AccompanimentVote.choose(accompaniment, other);
    }

    /** Each pair must be understood alone, and then all of them together. */
    private Conclusion windowOrStrands(ShownPairs shown, @Nullable LegacyStrands reader) {
        List<PhrasePair> pairs = shown.pairs();
        double stepMillis = shown.stepMillis();
        List<WindowAttempt> alone = attempts(shown);
        List<StrandFit> bestAlone = new ArrayList<>();
        for (int index = 0; index < pairs.size(); index++) {
            PhrasePair pair = pairs.get(index);
            List<StrandFit> fits = reader == null
                    ? List.of()
                    : sounding(reader.read(pair, shown.key(), stepMillis), List.of(pair), stepMillis);
            WindowFit window = WindowFit.judged(List.of(pair), List.of(alone.get(index)), alone.get(index));
            Conclusion conclusion = contest(window, fits, shown)
                    .orElseThrow(() -> Refusals.ofPair(pair, window, fits.isEmpty() ? null : fits.get(0)));
            if (pairs.size() == 1) {
                return conclusion;
            }
            fits.stream().limit(1).forEach(bestAlone::add);
        }
        List<StrandFit> fits = reader == null || bestAlone.size() < pairs.size()
                ? List.of()
                : sounding(reader.read(pairs, bestAlone, shown.key(), stepMillis), pairs, stepMillis);
        return contest(WindowFit.judged(pairs, alone, windows.read(pairs, alone, shown.key())), fits, shown)
                .orElseThrow(Refusals::ofDifferentChanges);
    }

    private List<WindowAttempt> attempts(ShownPairs shown) {
        return shown.pairs().stream()
                .map(pair -> windows.read(pair, shown.key()))
                .toList();
    }

    /** Passes over the best fits for as long as they would fall silent under phrase A as it was played. */
    private static List<StrandFit> sounding(List<StrandFit> fits, List<PhrasePair> pairs, double stepMillis) {
        return fits.stream()
                .dropWhile(fit -> fit.fault() == null && LiveCheck.fallsSilent(fit.strands(), pairs, stepMillis))
                .toList();
    }

    /** {@code fits} are best first. Returns nothing if neither they nor the window change can be played. */
    private Optional<Conclusion> contest(WindowFit window, List<StrandFit> fits, ShownPairs shown) {
        boolean strandsHold = !fits.isEmpty() && fits.get(0).fault() == null;
        if (window.isPlayable() && (!strandsHold || WindowVote.windowWins(window, fits.get(0), shown.hasClock()))) {
            return Optional.of(ofWindow(window, shown));
        }
        return strandsHold ? Optional.of(LegacyRivals.conclude(fits, shown.stepMillis())) : Optional.empty();
    }

    private Conclusion ofWindow(WindowFit fit, ShownPairs shown) {
        double stepMillis = fit.stepMillis(shown.stepMillis(), shown.hasClock());
        return new Conclusion(new WindowProposal(fit, stepMillis, 0, windows, List.of()), List.of());
    }
}
