package likewise.player;

import likewise.music.Metre;
import likewise.music.Roll;
import likewise.music.Window;

/**
 * Knows where the song's windows, bars and beats begin, in steps. A change of metre may be known a little before it
 * comes, so the metre before the last change is kept too, in the fields whose names begin with "earlier".
 */
public final class BarLines {
    private Window window = Window.DEFAULT;
    private double metreCount = Metre.COMMON.count();
    private double metreUnit = Metre.COMMON.unit();

    /** The step of the last change of metre, from which windows and bars are counted. */
    private long origin;

    /** How many steps a window has, from the origin on. */
    private int windowLength = Roll.STEPS;

    private int clickSteps = 4;
    private int barSteps = 4 * 4;
    private int earlierBarSteps = barSteps;
    private long earlierOrigin;
    private int earlierLength = Roll.STEPS;

    /**
     * How far the song's bars lie from those that are counted from the origin. They part when a DAW loops, because the
     * steps run on through the loop.
     */
    private long loopedSteps;

    private long earlierLoopedSteps;

    public Window window() {
        return window;
    }

    public void setWindow(Window newWindow) {
        window = newWindow;
        setMetre(metreCount, metreUnit);
    }

    /** Sets one metre for the whole song, such as 3 and 4 for 3/4. */
    public void setMetre(double newCount, double newUnit) {
        changeMetre(origin, newCount, newUnit);
        loopedSteps = earlierLoopedSteps;
        earlierLength = windowLength;
        earlierBarSteps = barSteps;
    }

    /** Changes the metre at a step, from which windows and beats then start afresh. */
    public void changeMetre(long step, double newCount, double newUnit) {
        Metre given = window.metre();
        boolean byBar = window.kind() == Window.Kind.BAR;
        earlierOrigin = origin;
        earlierLength = windowLength;
        earlierBarSteps = barSteps;
        earlierLoopedSteps = loopedSteps;
        loopedSteps = 0;
        origin = step;
        metreCount = newCount;
        metreUnit = newUnit;
        double top = given == null ? metreCount : given.count();
        double bottom = given == null ? metreUnit : given.unit();
        barSteps = Metre.barSteps(top, bottom);
        windowLength = byBar ? barSteps : window.steps();
        clickSteps = byBar ? Metre.clickSteps(top, bottom) : 4;
    }

    /**
     * Records how many steps the song has gone back in all through its loops, while the steps here ran on. The number
     * is a multiple of the {@link #alignmentSteps}.
     */
    public void setLoopedSteps(long steps) {
        loopedSteps = steps;
    }

    /** Returns how many steps apart the click's beats are. */
    public int clickSteps() {
        return clickSteps;
    }

    /** Returns how many steps long the window is that a step lies in. */
    public int windowLength(long step) {
        return step >= origin ? windowLength : earlierLength;
    }

    /** Returns the first step of the window that a step lies in. */
    public long windowStart(long step) {
        return step - Math.floorMod(step - downbeat(step), windowLength(step));
    }

    /**
     * Returns the first step of the window after the one that a step lies in. A change of metre brings that forward.
     */
    long windowEnd(long step) {
        return Math.min(windowStart(step) + windowLength(step), step < origin ? origin : Long.MAX_VALUE);
    }

    /**
     * Returns the step from which the beats around some step are counted. That is the step's own bar line if a bar is
     * no whole number of quarter notes, as in 7/8.
     */
    long beatOrigin(long step) {
        int steps = step >= origin ? barSteps : earlierBarSteps;
        return steps % 4 == 0 ? downbeat(step) : step - Math.floorMod(step - downbeat(step), steps);
    }

    /**
     * Returns the last bar line, at or before a step, at which a pattern of some length begins. A pattern that is
     * longer than a bar begins only every so many bars.
     */
    long barLine(long step, double patternSteps) {
        int steps = step >= origin ? barSteps : earlierBarSteps;
        long first = downbeat(step) + (step >= origin ? loopedSteps : earlierLoopedSteps);
        return step - Math.floorMod(step - first, steps * Math.max(1, Math.round(patternSteps / steps)));
    }

    private long downbeat(long step) {
        return step >= origin ? origin : earlierOrigin;
    }

    /** Returns the number of steps after which both the windows and the beats are as they were. */
    public int alignmentSteps() {
        int beats = barSteps % 4 == 0 ? 4 : barSteps;
        int period = windowLength;
        while (period % beats != 0) {
            period += windowLength;
        }
        return period;
    }

    /** Whether a length is a whole number of the bars around some step, or goes into one such bar evenly. */
    boolean fitsBars(long step, double steps) {
        int length = step >= origin ? barSteps : earlierBarSteps;
        return Quantiser.isMultiple(steps, length) || Quantiser.isMultiple(length, steps);
    }
}
