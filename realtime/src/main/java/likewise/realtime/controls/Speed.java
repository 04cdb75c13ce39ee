package likewise.realtime.controls;

import java.util.List;

/**
 * How fast figures are played, as a factor on the speed that was shown. Each press of the speed control takes the next
 * of {@link #ALL}.
 */
public record Speed(double factor, String label) {
    public static final List<Speed> ALL =
            List.of(new Speed(1, "as shown"), new Speed(2, "double"), new Speed(0.5, "half"));
}
