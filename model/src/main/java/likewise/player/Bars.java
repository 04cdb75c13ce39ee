package likewise.player;

import likewise.music.Metre;
import likewise.music.Roll;
import likewise.music.Window;

/** Where windows begin and end, in steps. A change of metre may be known a little before it comes. */
public final class Bars {
    private Window window = Window.DEFAULT;
    private double metreCount = Metre.COMMON.count();
    private double metreUnit = Metre.COMMON.unit();

    /** A step at which a window begins, and the length of the windows from there on and of those before. */
    private long origin;

    private int length = Roll.STEPS;
    private int clickSteps = 4;
    private int barSteps = 4 * 4;
    private int earlierBarSteps = barSteps;
    private long earlierOrigin;
    private int earlierLength = Roll.STEPS;

    /** How far the song's bars lie from those that are counted from each origin, since the steps run on through a loop. */
    private long loopedSteps;

    private long earlierLoopedSteps;

    public Window window() {
        return window;
    }

    public void setWindow(Window newWindow) {
        window = newWindow;
        setMetre(metreCount, metreUnit);
    }

    /** For the whole song. */
    public void setMetre(double newCount, double newUnit) {
        changeMetre(origin, newCount, newUnit);
        loopedSteps = earlierLoopedSteps;
        earlierLength = length;
        earlierBarSteps = barSteps;
    }

    /** Windows and beats start afresh at a step. */
    public void changeMetre(long step, double newCount, double newUnit) {
        Metre given = window.metre();
        boolean byBar = window.kind() == Window.Kind.BAR;
        earlierOrigin = origin;
        earlierLength = length;
        earlierBarSteps = barSteps;
        earlierLoopedSteps = loopedSteps;
        loopedSteps = 0;
        origin = step;
        metreCount = newCount;
        metreUnit = newUnit;
        double top = given == null ? metreCount : given.count();
        double bottom = given == null ? metreUnit : given.unit();
        barSteps = Metre.barSteps(top, bottom);
        length = byBar ? barSteps : window.steps();
        clickSteps = byBar ? Metre.clickSteps(top, bottom) : 4;
    }

    /** The song has gone back by so many steps in all, a whole number of {@link #period}s, while these ran on. */
    public void setLooped(long steps) {
        loopedSteps = steps;
    }

    public int clickSteps() {
        return clickSteps;
    }

    /** Of a step's window. */
    public int length(long step) {
        return step >= origin ? length : earlierLength;
    }

    public long start(long step) {
        return step - Math.floorMod(step - downbeat(step), length(step));
    }

    /** Where the next begins, which a change of metre brings forward. */
    long end(long step) {
        return Math.min(start(step) + length(step), step < origin ? origin : Long.MAX_VALUE);
    }

    /** Where a step's beats are counted from: its own bar line, if a bar is no whole number of quarter notes. */
    long beatOrigin(long step) {
        int steps = step >= origin ? barSteps : earlierBarSteps;
        return steps % 4 == 0 ? downbeat(step) : step - Math.floorMod(step - downbeat(step), steps);
    }

    /** The last bar line at which a pattern of some length begins, which is every so many bars if it is longer than one. */
    long barLine(long step, double patternSteps) {
        int steps = step >= origin ? barSteps : earlierBarSteps;
        long first = downbeat(step) + (step >= origin ? loopedSteps : earlierLoopedSteps);
        return step - Math.floorMod(step - first, steps * Math.max(1, Math.round(patternSteps / steps)));
    }

    private long downbeat(long step) {
        return step >= origin ? origin : earlierOrigin;
    }

    /** After this many steps, both the windows and the beats are as they were. */
    public int period() {
        int beats = barSteps % 4 == 0 ? 4 : barSteps;
        int period = length;
        while (period % beats != 0) {
            period += length;
        }
        return period;
    }

    /** Whether a length is a whole number of a step's bars, or goes into one evenly. */
    boolean fitsBars(long step, double steps) {
        int length = step >= origin ? barSteps : earlierBarSteps;
        return Quantiser.isMultiple(steps, length) || Quantiser.isMultiple(length, steps);
    }
}
