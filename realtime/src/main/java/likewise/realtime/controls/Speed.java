package likewise.realtime.controls;

import java.util.List;

/** How fast figures go, against the speed that was shown. Each press of the control takes the next. */
public enum Speed {
    AS_SHOWN(1, "as shown"),
    DOUBLE(2, "double"),
    HALF(0.5, "half");

    public static final List<Speed> ALL = List.of(values());

    private final double factor;
    private final String label;

    Speed(double factor, String label) {
        this.factor = factor;
        this.label = label;
    }

    public double factor() {
        return factor;
    }

    public String label() {
        return label;
    }
}
