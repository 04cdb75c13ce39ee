package likewise.realtime.offline;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import likewise.midi.Midi;
import likewise.midi.MidiFile;
import likewise.midi.TempoMap;
import likewise.music.Key;
import likewise.music.Window;
import org.jspecify.annotations.Nullable;

/** Tells a playback what a file says beside its notes: tempos, metres and keys, each at its time. */
final class FileConductor {
    /**
     * How many quarter notes past a file's end its tempos still matter. An answer can outlast the last note by several
     * windows of the greatest length.
     */
    private static final long TAIL_QUARTERS = 20 + 3L * Window.MAX_BEATS;

    /** A change of tempo, metre or key, and the time at which it is due. */
    private record Mark(long nanos, Consumer<Playback> action) {}

    private static final Mark END = new Mark(Long.MAX_VALUE, playback -> {});

    /** The marks of one kind, in order. Each is made only as it falls due, since a file may have a million. */
    private static final class MarkQueue {
        private final Iterator<Mark> rest;
        Mark next = END;

        MarkQueue(Stream<Mark> marks) {
            rest = marks.iterator();
            step();
        }

        void step() {
            next = rest.hasNext() ? rest.next() : END;
        }
    }

    private final MidiFile file;
    private final TempoMap map;
    private final List<MarkQueue> queues;

    /** The song's beat at the file's tick 0. */
    private final double firstBeat;

    /** {@code downbeatNanos} is a time at which a window begins. If it is empty, windows follow the file's own bars. */
    FileConductor(MidiFile file, Window window, OptionalLong downbeatNanos) {
        this.file = file;
        map = file.tempoMap();
        List<MidiFile.Signature> metres = metres();
        long downbeat =
                downbeatNanos.isPresent() ? map.tickAt(downbeatNanos.getAsLong()) : pickupEndTick(metres, window);
        firstBeat = -(double) downbeat / map.ticksPerQuarter();
        List<MidiFile.Signature> keys = keys();
        Stream<Mark> opening = metres.stream()
                .filter(metre -> metre.tick() <= downbeat)
                .map(metre -> new Mark(
                        0, playback -> playback.steer((song, start) -> song.setMetre(metre.count(), metre.unit()))));
        // The metre goes first, since the position in the song is kept only to within whole windows.
        queues = List.of(
                new MarkQueue(opening),
                new MarkQueue(map.tempos().stream()
                        .filter(tempo -> reaches(file, tempo.tick()))
                        .map(this::tempo)),
                new MarkQueue(
                        metres.stream().filter(metre -> metre.tick() > downbeat).map(this::metre)),
                new MarkQueue(IntStream.range(0, keys.size())
                        .mapToObj(i -> key(i == 0 ? null : keys.get(i - 1).key().orElseThrow(), keys.get(i)))));
    }

    private Mark tempo(TempoMap.Tempo tempo) {
        long nanos = map.nanosAt(tempo.tick());
        double beats = firstBeat + (double) tempo.tick() / map.ticksPerQuarter();
        return new Mark(
                nanos,
                playback -> playback.steer(
                        (song, start) -> song.locate(start + nanos, beats, 1000.0 * tempo.microsPerQuarter())));
    }

    /**
     * Returns the mark for a change of metre. It is due half a step early, since a note that is a little early belongs
     * to the new bar.
     */
    private Mark metre(MidiFile.Signature metre) {
        return new Mark(
                map.nanosAt(Math.max(0, metre.tick() - map.ticksPerQuarter() / 8 - 1)),
                playback -> playback.steer((song, start) ->
                        song.changeMetre(start + map.nanosAt(metre.tick()), metre.count(), metre.unit())));
    }

    /** Returns the mark for a key signature. The file's first signature holds from the start, wherever it stands. */
    private Mark key(@Nullable Key before, MidiFile.Signature key) {
        return new Mark(
                before == null ? 0 : map.nanosAt(key.tick()),
                playback -> playback.takeKeySignature(before, key.key().orElseThrow()));
    }

    /** Whether a tick comes before the answer is sure to be over. */
    static boolean reaches(MidiFile file, long tick) {
        return tick - file.lastTick() <= TAIL_QUARTERS * file.tempoMap().ticksPerQuarter();
    }

    /** Returns the time signatures that change the metre. Of several on one tick, the last counts. */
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

    /**
     * Returns the tick at which a pickup bar ends, so that a window can begin there. Returns 0 if the file has no
     * pickup, or if each of its bars is a window anyway.
     */
    private long pickupEndTick(List<MidiFile.Signature> metres, Window window) {
        return metres.stream()
                .filter(metre -> metre.tick() > 0)
                .limit(window.kind() == Window.Kind.BAR && window.metre() == null ? 0 : 1)
                .filter(metre -> metre.tick() * metre.unit() < 4L * metre.count() * map.ticksPerQuarter())
                .mapToLong(MidiFile.Signature::tick)
                .findFirst()
                .orElse(0);
    }

    /**
     * Returns the key signatures that change the key. Of several on one tick the first counts, because the others may
     * be for transposing instruments.
     */
    private List<MidiFile.Signature> keys() {
        List<MidiFile.Signature> changes = new ArrayList<>();
        long seen = -1;
        int next = 0;
        boolean unheard = false;
        for (MidiFile.Signature signature : file.signatures()) {
            if (signature.key().isEmpty() || signature.tick() <= seen || signature.tick() > file.lastTick()) {
                continue;
            }
            seen = signature.tick();
            boolean played = false;
            for (; file.events().size() > next && file.events().get(next).tick() < seen; next++) {
                played |= Midi.isNoteOn(file.events().get(next).message());
            }
            // Each signature costs a new program, so one under which no note was played is dropped.
            unheard &= !played;
            if (unheard && changes.size() > 1) {
                changes.remove(changes.size() - 1);
            }
            unheard =
                    changes.isEmpty() || !changes.get(changes.size() - 1).key().equals(signature.key());
            if (unheard) {
                changes.add(signature);
            }
        }
        return changes;
    }

    /** Plays the marks up to and at a time. */
    void playUntil(long nanos, Playback playback) {
        while (true) {
            MarkQueue first = queues.get(0);
            for (MarkQueue queue : queues) {
                first = queue.next.nanos() < first.next.nanos() ? queue : first;
            }
            Mark mark = first.next;
            if (mark.nanos() > nanos || mark.equals(END)) {
                return;
            }
            first.step();
            if (!playback.runUntil(mark.nanos())) {
                return;
            }
            mark.action().accept(playback);
        }
    }
}
