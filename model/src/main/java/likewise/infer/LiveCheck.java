package likewise.infer;

import java.util.List;
import likewise.infer.judge.JudgeTuning;
import likewise.music.PhrasePair;
import likewise.pattern.Pattern;
import likewise.pattern.StrandSet;
import likewise.player.OfflinePlayer;

/**
 * Catches a figure that fits only on paper. The judge lays phrase A on phrase B's time line, and lets A's keys stay down for
 * as long as B goes on. A figure that relies on that would fall silent under A as it was really played.
 */
public final class LiveCheck {
    private LiveCheck() {}

    /** Whether strands that go round give too few of some pair's notes when its phrase A is played through them. */
    public static boolean fallsSilent(StrandSet strands, List<PhrasePair> pairs, double stepMillis) {
        if (!strands.repeats()) {
            return false;
        }
        Pattern pattern = strands.compile(pitch -> true);
        return pairs.stream()
                .anyMatch(pair -> OfflinePlayer.counterpart(pattern, pair.a().notes(), stepMillis)
                                .size()
                        < JudgeTuning.MIN_SOUNDED_SHARE * pair.b().notes().size());
    }
}
