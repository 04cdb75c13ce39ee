package likewise.player;

import static java.util.Objects.requireNonNull;

import likewise.midi.Midi;
import likewise.music.Pitch;
import likewise.music.ScaleMap;
import likewise.pattern.Plan;
import org.jspecify.annotations.Nullable;

/**
 * The answers to notes in windows of any length, from when they are planned until they end. A key is planned as if it
 * were held to the end of its window, and its answer is shortened when it comes up; no answer runs ahead of its note,
 * so that is always in time. Any unit of time will do. It allocates nothing once built, and a full pool drops a note and
 * never strands one.
 */
public final class Cues<L> {

    private static final double INSTANT = 1e-6;

    private static final class Cue<L> extends Agenda.Item {
        @Nullable
        L layer;

        Plan.@Nullable Line line;
        long key;
        int place;
        int noteOn;

        /** The window's start and length, the answer's lead over it, and the place from which the key was down. */
        double zero;

        double length;
        double lead;
        double down;

        /** Whether the key is still down, and whether it has been since an earlier window. */
        boolean open;

        boolean carried;
        boolean sounding;
        double start;
        double end;
    }

    private final NoteSink<L> sink;
    private final Agenda<Cue<L>> cues;
    private double zero;
    private double length = 1;
    private double edge;
    private boolean afterwards;

    public Cues(NoteSink<L> sink, int capacity) {
        this.sink = sink;
        cues = new Agenda<>(capacity, Cue::new);
    }

    public int size() {
        return cues.size();
    }

    public double due() {
        return cues.due();
    }

    /**
     * The window of the keys that go down from now on.
     *
     * @param newEdge a key that reaches no further than this into a window was only early, or legato
     * @param isOver whether every answer follows the window's end, as for a phrase
     */
    public void setWindow(double start, double newLength, double newEdge, boolean isOver) {
        zero = start;
        length = newLength;
        edge = newEdge;
        afterwards = isOver;
    }

    /** When a place in the window is answered, for a controller. */
    public double timeOf(Plan plan, double time) {
        return zero + length * (lead(plan) + plan.controllerPlace((time - zero) / length));
    }

    private double lead(Plan plan) {
        return afterwards && !plan.waits() ? 1 : 0;
    }

    /** A key is down from a time on; {@code carried} if it was already in the window before. */
    public void open(long key, int noteOn, int fit, Plan plan, int layerPlace, L layer, double time, boolean carried) {
        int from = ScaleMap.into(fit, Midi.data1(noteOn));
        if (!Pitch.exists(from)) {
            return;
        }
        double place = Math.max(0, (time - zero) / length);
        for (Plan.Line line : plan.lines(from)) {
            int pitch = ScaleMap.outOf(fit, line.pitch());
            Cue<L> cue = place < line.to() - INSTANT && Pitch.exists(pitch) ? cues.add() : null;
            if (cue != null) {
                cue.layer = layer;
                cue.line = line;
                cue.key = key;
                cue.place = layerPlace;
                cue.noteOn = Midi.noteOn(Midi.channel(noteOn), pitch, Midi.data2(noteOn));
                cue.zero = zero;
                cue.length = length;
                cue.lead = lead(plan);
                cue.down = place;
                cue.open = true;
                cue.carried = carried;
                cue.sounding = false;
                time(cue, 1);
            }
        }
    }

    /** Sets a cue's start and end for a key that comes up at a place. */
    private void time(Cue<L> cue, double up) {
        Plan.Line line = requireNonNull(cue.line);
        double one = cue.zero + cue.length * (cue.lead + line.answer(cue.down));
        double other = cue.zero + cue.length * (cue.lead + line.answer(up));
        cue.start = Math.min(one, other);
        cue.end = Math.max(one, other);
        // A key that was carried over has to show that it stays.
        cues.setDue(
                cue, cue.sounding ? cue.end - INSTANT : cue.carried ? Math.max(cue.start, cue.zero + edge) : cue.start);
    }

    /** A key comes up. */
    public void close(long key, double time) {
        for (int i = cues.size() - 1; i >= 0; i--) {
            if (cues.get(i).open && cues.get(i).key == key) {
                close(cues.get(i), time, cues.get(i).carried);
            }
        }
    }

    /** The window ends, with keys still down. */
    public void closeAll(double time) {
        for (int i = cues.size() - 1; i >= 0; i--) {
            if (cues.get(i).open) {
                close(cues.get(i), time, true);
            }
        }
    }

    /** {@code cut} if a window's edge has cut this piece off a longer note. */
    private void close(Cue<L> cue, double time, boolean cut) {
        double up = (time - cue.zero) / cue.length;
        cue.open = false;
        boolean unreached = cue.down < requireNonNull(cue.line).from() && up <= cue.line.from() + INSTANT;
        if (!cue.sounding && (unreached || (cut && (up - cue.down) * cue.length < edge))) {
            cues.remove(cue);
            return;
        }
        time(cue, up);
        if (!cue.sounding) {
            sink.plan(requireNonNull(cue.layer), cue.noteOn, cue.start, cue.end);
        }
    }

    /** Starts or ends the note that is due first. */
    public void playNext() {
        Cue<L> cue = cues.first();
        if (!cue.sounding) {
            cue.sounding = true;
            cues.setDue(cue, cue.end - INSTANT);
            sink.strike(requireNonNull(cue.layer), cue.key, cue.noteOn, true);
            return;
        }
        cues.remove(cue);
        for (int i = 0; i < cues.size(); i++) {
            Cue<L> next = cues.get(i);
            // A key that is held is not struck again where its answers touch.
            if (!next.sounding
                    && next.key == cue.key
                    && next.noteOn == cue.noteOn
                    && next.place == cue.place
                    && requireNonNull(next.line).strand()
                            == requireNonNull(cue.line).strand()
                    && Math.abs(next.start - cue.end) < 10 * INSTANT) {
                next.sounding = true;
                cues.setDue(next, next.end - INSTANT);
                return;
            }
        }
        sink.release(requireNonNull(cue.layer), cue.key, cue.noteOn);
    }

    /** Drops what is planned and ends what sounds. */
    public void clear() {
        while (cues.size() > 0) {
            Cue<L> cue = cues.get(cues.size() - 1);
            cues.remove(cue);
            if (cue.sounding) {
                sink.release(requireNonNull(cue.layer), cue.key, cue.noteOn);
            }
        }
    }
}
