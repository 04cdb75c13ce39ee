package likewise.files;

import java.math.BigDecimal;

/** Numbers as people type them. */
public final class Numbers {
    private Numbers() {}

    /** Takes a decimal point or comma. NaN for anything else, which fails every comparison. */
    public static double parse(String text) {
        String plain = text.strip().replace(',', '.');
        return plain.matches("[+-]?(\\d{1,12}\\.?\\d*|\\.\\d+)") ? Double.parseDouble(plain) : Double.NaN;
    }

    /** With no trailing zeros. */
    public static String text(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
