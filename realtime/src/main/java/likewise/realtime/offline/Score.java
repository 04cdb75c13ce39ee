package likewise.realtime.offline;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;
import likewise.midi.MidiFile;
import likewise.midi.TempoMap;
import likewise.music.Key;
import likewise.realtime.clock.Window;

/** Tells a session what a file says beside its notes: tempos, metres and keys, each at its time. */
final class Score {

    /** An answer can outlast the last note by several windows of the greatest length. */
    private static final long TAIL_QUARTERS = 20 + 3L * Window.MAX_BEATS;

    private record Mark(long nanos, Consumer<VirtualSession> action) {}

    private final MidiFile file;
    private final TempoMap map;
    private final Deque<Mark> marks;

    /** The song's beat at the file's tick 0. */
    private final double firstBeat;

    /** With no downbeat, the file's own bars count. */
    Score(MidiFile file, Window window, OptionalLong downbeatNanos) {
        this.file = file;
        map = file.tempoMap();
        List<MidiFile.Signature> metres = metres();
        long downbeat = downbeatNanos.isPresent() ? map.tickAt(downbeatNanos.getAsLong()) : pickup(metres, window);
        firstBeat = -(double) downbeat / map.ticksPerQuarter();
        List<Mark> all = new ArrayList<>();
        // The metre goes first, since the place in the song is kept only to within whole windows.
        metres.stream()
                .filter(metre -> metre.tick() <= downbeat)
                .forEach(metre -> all.add(
                        new Mark(0, session -> session.engine().transport().setMetre(metre.count(), metre.unit()))));
        for (TempoMap.Tempo tempo : map.tempos()) {
            if (reaches(tempo.tick())) {
                long nanos = map.nanosAt(tempo.tick());
                double beats = firstBeat + (double) tempo.tick() / map.ticksPerQuarter();
                all.add(new Mark(
                        nanos,
                        session ->
                                session.engine().transport().locate(nanos, beats, 1000.0 * tempo.microsPerQuarter())));
            }
        }
        for (MidiFile.Signature metre : metres) {
            if (metre.tick() > downbeat) {
                // Half a step ahead, since a note that is a little early belongs to the new bar.
                long nanos = map.nanosAt(metre.tick());
                all.add(new Mark(
                        map.nanosAt(Math.max(0, metre.tick() - map.ticksPerQuarter() / 8 - 1)),
                        session -> session.engine().transport().changeMetre(nanos, metre.count(), metre.unit())));
            }
        }
        addKeys(all);
        all.sort(Comparator.comparingLong(Mark::nanos));
        marks = new ArrayDeque<>(all);
    }

    /** Whether a tick comes before the answer is sure to be over. */
    boolean reaches(long tick) {
        return tick - file.lastTick() <= TAIL_QUARTERS * map.ticksPerQuarter();
    }

    /** The time signatures that change anything. Of several on one tick, the last counts. */
    private List<MidiFile.Signature> metres() {
        List<MidiFile.Signature> changes = new ArrayList<>();
        for (MidiFile.Signature signature : file.signatures()) {
            if (signature.isMetre() && signature.tick() <= file.lastTick()) {
                if (!changes.isEmpty() && changes.get(changes.size() - 1).tick() == signature.tick()) {
                    changes.remove(changes.size() - 1);
                }
                MidiFile.Signature last = changes.isEmpty() ? null : changes.get(changes.size() - 1);
                if (last == null || last.count() != signature.count() || last.unit() != signature.unit()) {
                    changes.add(signature);
                }
            }
        }
        return changes;
    }

    /** The end of a pickup bar, which is the end of a window and not its start; 0 if there is none, or bars are windows. */
    private long pickup(List<MidiFile.Signature> metres, Window window) {
        return metres.stream()
                .filter(metre -> metre.tick() > 0)
                .limit(window.kind() == Window.Kind.BAR && window.metre() == null ? 0 : 1)
                .filter(metre -> metre.tick() * metre.unit() < 4L * metre.count() * map.ticksPerQuarter())
                .mapToLong(MidiFile.Signature::tick)
                .findFirst()
                .orElse(0);
    }

    private void addKeys(List<Mark> all) {
        Key last = null;
        for (MidiFile.Signature signature : file.signatures()) {
            Key before = last;
            Key key = signature.key().orElse(last);
            if (key != null && !key.equals(before) && signature.tick() <= file.lastTick()) {
                // The first holds from the start, wherever it stands.
                all.add(new Mark(
                        before == null ? 0 : map.nanosAt(signature.tick()),
                        session -> session.desk().heed(before, key)));
                last = key;
            }
        }
    }

    /** Plays the marks up to and at a time. */
    void playUntil(long nanos, VirtualSession session) {
        while (!marks.isEmpty() && marks.element().nanos() <= nanos) {
            Mark mark = marks.remove();
            session.advance(mark.nanos());
            mark.action().accept(session);
        }
    }
}
