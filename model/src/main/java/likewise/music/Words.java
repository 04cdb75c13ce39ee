package likewise.music;

import java.util.List;

/** Puts lists and counts into English, for messages to the player. */
public final class Words {
    private Words() {}

    /** Joins items as in "a, b and c". */
    public static String list(List<String> items) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    /** Counts things as in "one octave" or "three octaves". Numbers above eight are written in digits. */
    public static String count(int number, String thing) {
        List<String> names = List.of("no", "one", "two", "three", "four", "five", "six", "seven", "eight");
        return (number < names.size() ? names.get(number) : String.valueOf(number)) + " " + thing
                + (number == 1 ? "" : "s");
    }
}
