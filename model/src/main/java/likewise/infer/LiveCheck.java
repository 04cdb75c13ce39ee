package likewise.infer;

import java.util.List;
import likewise.infer.judge.JudgeTuning;
import likewise.infer.strands.StrandFit;
import likewise.music.PhrasePair;
import likewise.pattern.Pattern;
import likewise.player.OfflinePlayer;

/**
 * The judge lays A on B's time line, and lets its keys stay down while B goes on. A figure that needs that would fall silent
 * under A as it was really played, so this plays that too.
 */
public final class LiveCheck {
    private LiveCheck() {}

    /** The readings from the first that passes, or that is refused in any case. */
    public static List<StrandFit> from(List<StrandFit> readings, List<PhrasePair> examples, double stepMillis) {
        return readings.stream()
                .dropWhile(reading -> reading.fault() == null
                        && reading.strands().repeats()
                        && fallsSilent(new Pattern(reading.strands(), pitch -> true), examples, stepMillis))
                .toList();
    }

    private static boolean fallsSilent(Pattern pattern, List<PhrasePair> examples, double stepMillis) {
        return examples.stream()
                .anyMatch(pair -> OfflinePlayer.sound(pattern, pair.a().notes(), stepMillis)
                                .size()
                        < JudgeTuning.LEAST_SOUNDED * pair.b().notes().size());
    }
}
