package likewise.harmony;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What an accompanist played for one chord. Times are sixteenth steps from the chord's start.
 *
 * @param chord with its bass in the register of the tones; nobody may change it
 * @param tones by onset, and from low to high
 * @param steps how long the chord lasted
 */
public record ChordFigure(ChordSymbol chord, List<Tone> tones, double steps) {
    /** Times that are no further apart than this are one. */
    public static final double SAME_TIME = 1e-4;

    /** A note of the bass's name that is further than this above the lowest note is no bass. */
    private static final int BASS_REACH = 16;

    /**
     * One of its notes.
     *
     * @param onset the same for all that are struck together
     * @param lag how long after that it comes, in a roll
     * @param level its velocity over that of the chord's keys
     */
    public record Tone(int pitch, double onset, double lag, double length, double level) {}

    /** For a chord that was held in any octave, and tones in any order. */
    public static ChordFigure of(ChordSymbol held, List<Tone> tones, double steps) {
        int lowest = tones.stream().mapToInt(Tone::pitch).min().orElseThrow();
        ChordSymbol chord = new ChordSymbol();
        chord.copy(
                held,
                tones.stream()
                        .mapToInt(Tone::pitch)
                        .filter(pitch -> (pitch - held.bass()) % 12 == 0 && pitch <= lowest + BASS_REACH)
                        .min()
                        .orElse(Math.max(0, lowest - 6) + Math.floorMod(held.bass() - Math.max(0, lowest - 6), 12)));
        return new ChordFigure(
                chord,
                tones.stream()
                        .sorted(Comparator.comparingDouble(Tone::onset).thenComparingInt(Tone::pitch))
                        .toList(),
                steps);
    }

    public int pitch(int tone) {
        return tones.get(tone).pitch();
    }

    /** The first of the tones that are struck at a time, or -1. */
    public int strokeAt(double onset) {
        for (int tone = 0; tone < tones.size(); tone++) {
            if (Math.abs(tones.get(tone).onset() - onset) < SAME_TIME) {
                return tone;
            }
        }
        return -1;
    }

    /** How many tones the stroke has that begins with one, or 0 for -1. */
    public int strokeSize(int first) {
        int end = first;
        while (first >= 0
                && end < tones.size()
                && tones.get(end).onset() == tones.get(first).onset()) {
            end++;
        }
        return end - first;
    }

    /** Whether the stroke that begins with a tone has a pitch. */
    public boolean strikes(int first, int pitch) {
        for (int tone = first + strokeSize(first) - 1; tone >= first; tone--) {
            if (pitch(tone) == pitch) {
                return true;
            }
        }
        return false;
    }

    /** Whether a tone is the bass or the fifth next to that, and the lowest of its stroke. */
    public boolean isBass(int tone) {
        int above = pitch(tone) - chord.bass();
        return (above <= 0 || above == 7)
                && (tone == 0 || tones.get(tone - 1).onset() < tones.get(tone).onset());
    }

    /** The first tone after a time that is the chord's own bass, or -1. */
    public int bassAfter(double onset) {
        for (int tone = 0; tone < tones.size(); tone++) {
            if (pitch(tone) == chord.bass() && tones.get(tone).onset() > onset) {
                return tone;
            }
        }
        return -1;
    }

    /** The tone that has one's place in another figure, or -1 unless that has as many at that time. */
    public int counterpart(int tone, ChordFigure other) {
        int first = strokeAt(tones.get(tone).onset());
        int theirs = other.strokeAt(tones.get(tone).onset());
        return strokeSize(first) == other.strokeSize(theirs) ? theirs + tone - first : -1;
    }

    /** An earlier tone that has one's pitch in every figure that has both, if there are several of those. Otherwise -1. */
    public int twinOf(int tone, List<ChordFigure> shown) {
        return IntStream.range(0, tone)
                .filter(earlier -> pitch(earlier) == pitch(tone))
                .filter(earlier -> {
                    List<ChordFigure> witnesses = shown.stream()
                            .filter(other -> counterpart(tone, other) >= 0 && counterpart(earlier, other) >= 0)
                            .toList();
                    return witnesses.size() > 1
                            && witnesses.stream()
                                    .allMatch(other -> other.pitch(counterpart(tone, other))
                                            == other.pitch(counterpart(earlier, other)));
                })
                .findFirst()
                .orElse(-1);
    }

    /** How badly it would serve as the model for a chord, which is to be in the same inversion, of its size, and near. */
    public int distance(ChordSymbol to) {
        return (inversion(chord) == inversion(to) ? 0 : 24)
                + (Integer.bitCount(chord.classes()) == Integer.bitCount(to.classes()) ? 0 : 8)
                + Math.abs(to.bass() - chord.bass());
    }

    private static int inversion(ChordSymbol chord) {
        return (Math.floorMod(chord.bass() - chord.root(), 12) + 1) / 3;
    }
}
