package likewise.music;

import java.util.List;

/** English for messages. */
public final class Words {
    private Words() {}

    /** Such as "a, b and c". */
    public static String list(List<String> items) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    /** Such as "one octave" or "three octaves". */
    public static String count(int number, String thing) {
        List<String> names = List.of("no", "one", "two", "three", "four", "five", "six", "seven", "eight");
        return (number < names.size() ? names.get(number) : String.valueOf(number)) + " " + thing
                + (number == 1 ? "" : "s");
    }
}
