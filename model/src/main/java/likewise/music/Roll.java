package likewise.music;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A piano roll: a grid of 128 pitches by sixteenth steps, in which each cell is on or off. It holds one window of 8
 * steps, or the answer to a window, which may be longer. Immutable.
 */
public final class Roll {
    /** The steps of a window, which make two beats. */
    public static final int STEPS = 8;

    /** The steps of the longest answer, which is a window at half time with an echo four steps later. */
    public static final int SPAN = 20;

    /** Bit t of entry p is the cell at pitch p and step t. */
    private final int[] rows;

    private Roll(int[] rows) {
        this.rows = rows;
    }

    /** Collects the cells of a roll. Cells whose pitch or step lies outside the roll are left out. */
    public static final class Builder {
        private final int[] rows = new int[Pitch.COUNT];

        /** Turns a pitch on from the step {@code from} up to, but not including, the step {@code to}. */
        public Builder add(int pitch, int from, int to) {
            int first = Math.max(from, 0);
            int end = Math.min(to, SPAN);
            return first < end ? addRow(pitch, (1 << end) - (1 << first)) : this;
        }

        /** Turns a pitch on at each step whose bit is set in {@code steps}. */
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

    /** Returns the steps at which a pitch is on, with step 0 as the lowest bit. A pitch outside the roll has none. */
    public int row(int pitch) {
        return Pitch.exists(pitch) ? rows[pitch] : 0;
    }

    public boolean isOn(int pitch, int step) {
        return (row(pitch) >> step & 1) == 1;
    }

    /** Returns the pitches that are on at any step, from low to high. */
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

    /** Returns the number of cells that are on. */
    public int size() {
        return overlap(this);
    }

    /** Returns the number of cells that are on in both this roll and another. */
    public int overlap(Roll other) {
        int count = 0;
        for (int pitch = 0; pitch < Pitch.COUNT; pitch++) {
            count += Integer.bitCount(rows[pitch] & other.rows[pitch]);
        }
        return count;
    }

    /**
     * Returns a roll in which each {@link #row} that is not empty is moved to the pitch that {@code pitchMap} gives,
     * and has the steps that {@code rowMap} gives.
     */
    public Roll map(IntUnaryOperator pitchMap, IntUnaryOperator rowMap) {
        Builder result = new Builder();
        for (int pitch : pitches()) {
            result.addRow(pitchMap.applyAsInt(pitch), rowMap.applyAsInt(row(pitch)));
        }
        return result.build();
    }

    /** Returns a roll of the cells that are on in this roll, in another, or in both. */
    public Roll with(Roll other) {
        int[] both = new int[Pitch.COUNT];
        Arrays.setAll(both, pitch -> rows[pitch] | other.rows[pitch]);
        return new Roll(both);
    }

    /** Returns this roll transposed. Cells that leave the range of MIDI pitches are dropped. */
    public Roll shifted(int semitones) {
        return map(pitch -> pitch + semitones, row -> row);
    }

    /** Returns a roll of only the steps before {@code end}. */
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
