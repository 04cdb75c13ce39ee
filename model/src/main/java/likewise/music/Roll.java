package likewise.music;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** A binary piano roll of 128 pitches: one window of 8 sixteenth steps, or an answer to one. Immutable. */
public final class Roll {
    public static final int STEPS = 8;
    /** The longest answer: a window at half time, and its echo four steps later. */
    public static final int SPAN = 20;

    /** Bit t of entry p is the cell at pitch p and step t. */
    private final int[] rows;

    private Roll(int[] rows) {
        this.rows = rows;
    }

    /** Collects cells. Those outside the roll are left out. */
    public static final class Builder {
        private final int[] rows = new int[Pitch.COUNT];

        /** Turns on the steps [from, to). */
        public Builder add(int pitch, int from, int to) {
            int first = Math.max(from, 0);
            int end = Math.min(to, SPAN);
            return first < end ? addRow(pitch, (1 << end) - (1 << first)) : this;
        }

        /** Turns on the steps whose bits are set. */
        public Builder addRow(int pitch, int steps) {
            if (Pitch.exists(pitch)) {
                rows[pitch] |= steps & ((1 << SPAN) - 1);
            }
            return this;
        }

        public Roll build() {
            return new Roll(rows.clone());
        }
    }

    /** The steps at which a pitch is on, as bits. A pitch outside the roll has none. */
    public int row(int pitch) {
        return Pitch.exists(pitch) ? rows[pitch] : 0;
    }

    public boolean isOn(int pitch, int step) {
        return (row(pitch) >> step & 1) == 1;
    }

    /** The pitches with a cell that is on, from low to high. */
    public int[] pitches() {
        int[] pitches = new int[Pitch.COUNT];
        int count = 0;
        for (int pitch = 0; pitch < Pitch.COUNT; pitch++) {
            if (rows[pitch] != 0) {
                pitches[count++] = pitch;
            }
        }
        return Arrays.copyOf(pitches, count);
    }

    /** The number of cells that are on. */
    public int size() {
        return overlap(this);
    }

    /** The number of cells that are on in both. */
    public int overlap(Roll other) {
        int count = 0;
        for (int pitch = 0; pitch < Pitch.COUNT; pitch++) {
            count += Integer.bitCount(rows[pitch] & other.rows[pitch]);
        }
        return count;
    }

    /** Moves and reshapes each row. */
    public Roll map(IntUnaryOperator pitchMap, IntUnaryOperator rowMap) {
        Builder result = new Builder();
        for (int pitch : pitches()) {
            result.addRow(pitchMap.applyAsInt(pitch), rowMap.applyAsInt(row(pitch)));
        }
        return result.build();
    }

    /** The cells that are on in either. */
    public Roll with(Roll other) {
        int[] both = new int[Pitch.COUNT];
        Arrays.setAll(both, pitch -> rows[pitch] | other.rows[pitch]);
        return new Roll(both);
    }

    public Roll shifted(int semitones) {
        return map(pitch -> pitch + semitones, row -> row);
    }

    /** The steps before {@code end}. */
    public Roll cropped(int end) {
        return map(pitch -> pitch, row -> row & ((1 << end) - 1));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Roll roll && Arrays.equals(rows, roll.rows);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(rows);
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        for (int pitch : pitches()) {
            text.append(Pitch.name(pitch)).append(':');
            for (int step = 0; step < STEPS || row(pitch) >> step != 0; step++) {
                text.append(isOn(pitch, step) ? '#' : '.');
            }
            text.append(' ');
        }
        return text.toString().strip();
    }
}
