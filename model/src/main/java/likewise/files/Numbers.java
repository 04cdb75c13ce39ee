package likewise.files;

import java.math.BigDecimal;

/** Reads and writes numbers as people type them. */
public final class Numbers {
    private Numbers() {}

    /**
     * Parses a number with a decimal point or comma. Returns NaN for other text, which then fails any check of its
     * range.
     */
    public static double parse(String text) {
        String plain = text.strip().replace(',', '.');
        return plain.matches("[+-]?(\\d{1,12}\\.?\\d*|\\.\\d+)") ? Double.parseDouble(plain) : Double.NaN;
    }

    /** Returns a number as text with no trailing zeros, such as "120" or "92.5". */
    public static String format(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
