package likewise.training.lessons;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import likewise.LikewiseException;
import likewise.transformation.Motion;
import likewise.transformation.NamedChange;
import likewise.transformation.PitchFamily;

/** A family of changes in pitch together with one motion, such as "inversion:half". */
public record Combination(PitchFamily family, Motion motion) {
    public static Combination of(NamedChange change) {
        return new Combination(change.pitch().family(), change.time().motion());
    }

    static List<Combination> all() {
        return Stream.of(PitchFamily.values())
                .flatMap(family -> Stream.of(Motion.values()).map(motion -> new Combination(family, motion)))
                .toList();
    }

    public static Combination parse(String text) {
        return all().stream()
                .filter(combination -> combination.toString().equalsIgnoreCase(text.strip()))
                .findFirst()
                .orElseThrow(() -> new LikewiseException("Unknown combination \"" + text + "\". Write PITCH:TIME from "
                        + spell(Arrays.toString(PitchFamily.values())) + " and "
                        + spell(Arrays.toString(Motion.values()))
                        + "."));
    }

    @Override
    public String toString() {
        return spell(family + ":" + motion);
    }

    private static String spell(String constants) {
        return constants.toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
