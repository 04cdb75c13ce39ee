package likewise.infer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import likewise.LikewiseException;
import likewise.gae.VoicingGae;
import likewise.harmony.ChordFigure;
import likewise.infer.accompaniment.AccompanimentSearch;
import likewise.infer.accompaniment.Replay;
import likewise.infer.strands.StrandFit;
import likewise.infer.strands.StrandSearch;
import likewise.music.Key;
import likewise.music.PhrasePair;
import likewise.music.PitchClasses;
import likewise.pattern.FigureCycle;
import likewise.pattern.Strand;
import likewise.pattern.StrandSet;
import likewise.transformation.CMajor;
import org.jspecify.annotations.Nullable;

/** Chooses between an accompaniment, which gives any B that fits its chords, and the stiff reading that the other readers found. */
public final class Accompanying {
    /** So many regular strands are short. A broken chord that goes round may have one more, for a seventh. */
    private static final int SHORT = 3;

    /** Reads the pairs in every other way, or throws their refusal. Without {@code widely}, it leaves out the readings that are too odd to beat an accompaniment. */
    public interface Stiff {
        Contest.Winner read(boolean widely);
    }

    private final AccompanimentSearch reader;

    public Accompanying(VoicingGae model) {
        reader = new AccompanimentSearch(model);
    }

    public Contest.Winner read(List<PhrasePair> pairs, @Nullable Key given, double stepMillis, Stiff stiff) {
        Optional<StrandFit> found =
                pairs.stream().anyMatch(pair -> BothHands.split(pair.a()).isPresent())
                        ? Optional.empty()
                        : reader.read(pairs, StrandSearch.keys(pairs, given).get(0), stepMillis);
        Optional<StrandFit> accompaniment = found.filter(reading -> reading.fault() == null);
        Contest.Winner rival;
        try {
            rival = stiff.read(accompaniment.isEmpty());
        } catch (LikewiseException refusal) {
            return accompaniment
                    .map(reading -> new Contest.Winner(new StrandMeaning(List.of(reading)), stepMillis))
                    .orElseThrow(() -> found.map(reading -> new LikewiseException(
                                    refusal.getMessage() + " " + reading.fault() + ".", refusal.getCause()))
                            .orElse(refusal));
        }
        return accompaniment.isPresent() && rival.meaning() instanceof StrandMeaning strands
                ? new Contest.Winner(choose(accompaniment.get(), strands), stepMillis)
                : rival;
    }

    /**
     * An exact reading needs two things in its favour, out of each chord that confirms it and being short. Playing as the
     * accompaniment does may stand for one of them, and strands of unrelated periods, which chance fits easily, must do that.
     */
    private static StrandMeaning choose(StrandFit accompaniment, StrandMeaning stiff) {
        List<ChordFigure> figures = accompaniment.strands().voiced().orElseThrow().accompaniment().shown.stream()
                .map(FigureCycle.ShownChord::figure)
                .toList();
        StrandSet code = stiff.chosen();
        long confirming =
                figures.stream().map(figure -> figure.chord().id()).distinct().count() - chordsToFix(code);
        long support = confirming + (isShort(code, accompaniment.verdict().b().size()) || isArpeggio(code) ? 1 : 0);
        int rounds = showsHowItGoesOn(code, figures) ? 1 : 2;
        boolean wins = stiff.slips() <= wrongNotes(figures) + (support > 2 ? 1 : 0)
                && support > 0
                && ((support > 1 && isRegular(code))
                        || Replay.agree(
                                accompaniment.strands(),
                                code.shifted(accompaniment.key().shiftFrom(stiff.key())),
                                rounds));

        if (wins && confirming > 0) {
            return stiff;
        }
        return wins ? beside(stiff.readings(), accompaniment) : beside(List.of(accompaniment), stiff.best());
    }

    /** One chord fixes a figure that only moves its keys. It takes a second to fix a drone, a mirror, a fold or a range. */
    private static int chordsToFix(StrandSet code) {
        return code.strands().stream()
                        .anyMatch(strand -> strand.pitch().rule().sign() < 1
                                || strand.pitch().rule().isTable()
                                || strand.pitch().origin().folds()
                                || strand.selector().condition() != null)
                ? 2
                : 1;
    }

    /** A strand that gives one note says no less than the note does. */
    private static boolean isShort(StrandSet code, int notes) {
        int strands = code.strands().size();
        return isEffect(code)
                || (isRegular(code)
                        && strands <= SHORT + (code.repeats() && code.breaksChords() ? 1 : 0)
                        && notes >= 2 * strands);
    }

    /** It plays the very keys that are held, and goes on from them for an octave at most, but never below. */
    private static boolean isArpeggio(StrandSet code) {
        return isRegular(code)
                && code.strands().size() <= 2 * code.chordSize()
                && code.with(code.strands().stream().filter(Strand::isUnison).toList())
                        .soundsEveryVoice()
                && code.strands().stream()
                        .allMatch(strand -> strand.pitch().target(CMajor.MIDDLE_C) >= CMajor.MIDDLE_C);
    }

    /** What treats every key alike is an effect, however long it is. */
    private static boolean isEffect(StrandSet code) {
        return code.strands().stream().noneMatch(strand -> strand.selector().isVoice());
    }

    /** Its strands all sound once, or all go round within the slowest. */
    private static boolean isRegular(StrandSet code) {
        return isEffect(code)
                || !code.repeats()
                || code.strands().stream()
                        .allMatch(strand -> strand.repeats()
                                && Math.abs(Math.IEEEremainder(code.period(), strand.period()))
                                        < ChordFigure.SAME_TIME);
    }

    /** Whether B tells what a reading does under a longer chord. */
    private static boolean showsHowItGoesOn(StrandSet code, List<ChordFigure> figures) {
        return figures.stream().map(ChordFigure::steps).distinct().count() > 1
                || (isRegular(code) && 2 * code.period() < figures.get(0).steps() + 1);
    }

    /** A note of the chord is seldom a slip, unless all else speaks for the figure. More likely it was meant, and the figure is not the same on every chord. */
    private static long wrongNotes(List<ChordFigure> figures) {
        return figures.stream()
                .mapToLong(figure -> figure.tones().stream()
                        .filter(tone -> !PitchClasses.has(figure.chord().classes(), tone.pitch()))
                        .count())
                .sum();
    }

    /** With another reading offered first among the others. */
    private static StrandMeaning beside(List<StrandFit> readings, StrandFit other) {
        StrandFit best = readings.get(0);
        StrandSet offered = other.strands().shifted(best.key().shiftFrom(other.key()));
        List<StrandFit> all = new ArrayList<>(readings);
        all.set(
                0,
                new StrandFit(
                        best.strands(),
                        Stream.concat(Stream.of(offered), best.rivals().stream())
                                .toList(),
                        best.key(),
                        best.layout(),
                        best.pulseMillis(),
                        best.verdict(),
                        best.cost(),
                        null));
        all.add(other.with(offered, Double.POSITIVE_INFINITY));
        return new StrandMeaning(all);
    }
}
