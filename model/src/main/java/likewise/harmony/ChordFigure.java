package likewise.harmony;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What an accompanist played for one chord. Times are sixteenth steps from the chord's start. The notes are called
 * tones, and methods refer to a tone by its index. A stroke is the tones that share an onset.
 *
 * @param chord the chord, with its bass in the register of the tones; it is mutable, but nobody may change it
 * @param tones sorted by onset, and within a stroke from low to high
 * @param lengthSteps how long the chord lasted
 */
public record ChordFigure(ChordSymbol chord, List<Tone> tones, double lengthSteps) {
    /** Two times that are closer than this, in steps, count as the same time. */
    public static final double SAME_TIME = 1e-4;

    /** A tone can be the chord's bass only if it lies within this many semitones of the figure's lowest tone. */
    private static final int BASS_REACH = 16;

    /**
     * One note of a figure. Times are in steps.
     *
     * @param onset when the tone's stroke begins
     * @param lag how long after the onset the tone comes, if the stroke is rolled
     * @param level the tone's velocity, as a factor on the velocity of the chord's held keys
     */
    public record Tone(int pitch, double onset, double lag, double length, double level) {}

    /**
     * Makes a figure from a chord that was held in any octave, and tones in any order. The chord's bass moves to the
     * lowest tone of its pitch class or, if no such tone is low enough, to the octave nearest the lowest tone.
     */
    public static ChordFigure of(ChordSymbol held, List<Tone> tones, double steps) {
        int lowest = tones.stream().mapToInt(Tone::pitch).min().orElseThrow();
        ChordSymbol chord = new ChordSymbol();
        chord.setFrom(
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

    /** Returns the first tone of the stroke at an onset, or -1 if nothing is struck then. */
    public int strokeAt(double onset) {
        for (int tone = 0; tone < tones.size(); tone++) {
            if (Math.abs(tones.get(tone).onset() - onset) < SAME_TIME) {
                return tone;
            }
        }
        return -1;
    }

    /** Returns the number of tones in the stroke that begins with the tone {@code first}, or 0 if that is -1. */
    public int strokeSize(int first) {
        int end = first;
        while (first >= 0
                && end < tones.size()
                && tones.get(end).onset() == tones.get(first).onset()) {
            end++;
        }
        return end - first;
    }

    /** Returns whether the stroke that begins with the tone {@code first} includes a pitch. */
    public boolean strokeHas(int first, int pitch) {
        for (int tone = first + strokeSize(first) - 1; tone >= first; tone--) {
            if (pitch(tone) == pitch) {
                return true;
            }
        }
        return false;
    }

    /**
     * Returns whether a tone belongs to the bass line: it is the lowest of its stroke, and is either no higher than the
     * chord's bass or a fifth above the bass.
     */
    public boolean isBass(int tone) {
        int above = pitch(tone) - chord.bass();
        return (above <= 0 || above == 7)
                && (tone == 0 || tones.get(tone - 1).onset() < tones.get(tone).onset());
    }

    /** Returns the first tone after an onset whose pitch is the chord's bass, or -1 if there is none. */
    public int bassAfter(double onset) {
        for (int tone = 0; tone < tones.size(); tone++) {
            if (pitch(tone) == chord.bass() && tones.get(tone).onset() > onset) {
                return tone;
            }
        }
        return -1;
    }

    /**
     * Returns the tone of another figure that has the same onset and the same rank in its stroke as {@code tone}.
     * Returns -1 unless the other figure strikes equally many tones at that onset.
     */
    public int matchingTone(int tone, ChordFigure other) {
        int first = strokeAt(tones.get(tone).onset());
        int otherFirst = other.strokeAt(tones.get(tone).onset());
        return strokeSize(first) == other.strokeSize(otherFirst) ? otherFirst + tone - first : -1;
    }

    /**
     * Returns the twin of a tone, or -1 if it has none. A twin is an earlier tone that has the same pitch as this one
     * in every shown figure that has both, as the two Gs of an Alberti bass C G E G do. At least two figures must show
     * that.
     */
    public int twinOf(int tone, List<ChordFigure> shown) {
        return IntStream.range(0, tone)
                .filter(earlier -> pitch(earlier) == pitch(tone))
                .filter(earlier -> {
                    List<ChordFigure> witnesses = shown.stream()
                            .filter(other -> matchingTone(tone, other) >= 0 && matchingTone(earlier, other) >= 0)
                            .toList();
                    return witnesses.size() > 1
                            && witnesses.stream()
                                    .allMatch(other -> other.pitch(matchingTone(tone, other))
                                            == other.pitch(matchingTone(earlier, other)));
                })
                .findFirst()
                .orElse(-1);
    }

    /**
     * Returns how poorly this figure would serve as the model for another chord, where 0 is best. Another inversion
     * counts most, then another number of pitch classes, and then each semitone between the basses.
     */
    public int distanceTo(ChordSymbol to) {
        return (inversion(chord) == inversion(to) ? 0 : 24)
                + (Integer.bitCount(chord.pitchClasses()) == Integer.bitCount(to.pitchClasses()) ? 0 : 8)
                + Math.abs(to.bass() - chord.bass());
    }

    /**
     * Returns 0 if the bass is the root, 1 if it is the third, 2 if it is the fifth, and more if it is a sixth or
     * seventh.
     */
    private static int inversion(ChordSymbol chord) {
        return (Math.floorMod(chord.bass() - chord.root(), 12) + 1) / 3;
    }
}
