package likewise.pattern;

import java.util.List;

/** Where a pattern's controllers go in time: with the maps of one of its voices, which are in order from the window's start. */
public record ControllerMap(List<WindowMap> maps) {
    /** A place that has no answer falls where the answer has got to. */
    public double answer(double position) {
        int last = maps.size() - 1;
        while (last > 0 && maps.get(last).from() > position) {
            last--;
        }
        return maps.get(last).answer(position);
    }

    /** How many windows later the answer is to one that is over already, as a phrase is. */
    public double phraseLead() {
        return answer(0) < 1 ? 1 : 0;
    }

    /** Negative if it runs backward. */
    public double stretch() {
        return maps.get(0).slope();
    }
}
