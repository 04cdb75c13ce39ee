package likewise.pattern;

import java.util.List;

/**
 * Says how a window change moves controllers in time, so that a bend stays with its note. Controllers follow the maps
 * of one of the pattern's voices, which are listed in order from the window's start.
 */
public record ControllerMap(List<WindowMap> maps) {
    /**
     * Returns the position of the answer to a position, both in windows. A position that no map answers falls where the
     * answer has got to by then.
     */
    public double answer(double position) {
        int last = maps.size() - 1;
        while (last > 0 && maps.get(last).from() > position) {
            last--;
        }
        return maps.get(last).answer(position);
    }

    /**
     * Returns by how many windows the answer must be delayed if the window is already over when it is answered, as a
     * phrase is. That is 1 if the answer would begin within the window itself, and otherwise 0.
     */
    public double phraseLeadWindows() {
        return answer(0) < 1 ? 1 : 0;
    }

    /**
     * Returns how many times as long the answer is, such as 2 at half time. The factor is negative if the answer runs
     * backward.
     */
    public double stretch() {
        return maps.get(0).slope();
    }
}
