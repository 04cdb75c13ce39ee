package likewise.harmony;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import likewise.music.Key;
import likewise.music.PitchClasses;

/** Names chords as lead sheets do. */
public final class ChordNames {
    /**
     * The suffix of each kind of chord. A key lists the chord's semitones above its root as hexadecimal digits, so
     * "037a" is a minor seventh chord.
     */
    private static final Map<String, String> SUFFIXES = Stream.of(
                    ("047= 037=m 036=dim 048=aug 027=sus2 057=sus4 047a=7 047b=maj7 037a=m7 036a=m7b5 0369=dim7 037b=m(maj7) 0479=6 0379=m6 057a=7sus4"
                                    + " 0247=add9 0237=m(add9) 0247a=9 0247b=maj9 0237a=m9 02479=6/9 04a=7 04b=maj7 03a=m7 024a=9 048a=7#5 0147a=7b9 0347a=7#9 02357a=m11 0479a=13")
                            .split(" "))
            .map(entry -> entry.split("=", -1))
            .collect(Collectors.toMap(entry -> entry[0], entry -> entry[1]));

    private ChordNames() {}

    /**
     * Returns a name such as "Am7" or "G/B" for a {@link ChordSymbol#id}. A chord that has no name is written as its
     * notes, from the bass up.
     */
    public static String of(int id, Key key) {
        ChordSymbol chord = ChordSymbol.of(id >> 12, id & 0xFFF, PitchClasses.of(key));
        String suffix = SUFFIXES.get(intervalsAbove(chord, chord.root())
                .mapToObj(Integer::toHexString)
                .collect(Collectors.joining()));
        if (suffix == null) {
            return intervalsAbove(chord, chord.bass())
                    .mapToObj(interval -> key.spell(chord.bass() + interval))
                    .collect(Collectors.joining(" "));
        }
        boolean flats = hasFlats(chord, key);
        return PitchClasses.name(chord.root(), flats)
                + suffix
                + (chord.root() == chord.bass() ? "" : "/" + PitchClasses.name(chord.bass(), flats));
    }

    /**
     * Returns whether a chord is spelled with flats. The spelling that lies nearer the key on the line of fifths is
     * chosen, and major chords lean further to the flat side than minor ones. In C major that gives Bb and F#m.
     */
    private static boolean hasFlats(ChordSymbol chord, Key key) {
        int tonic = Math.floorMod(7 * key.majorTonic() + 5, 12) - 5;
        int lowest = tonic - (PitchClasses.has(chord.pitchClasses(), chord.root() + 4) ? 6 : 3);
        return lowest + Math.floorMod(7 * chord.root() - lowest, 12) < 1;
    }

    /** Returns the chord's notes as semitones above a pitch, from 0 to 11 in rising order. */
    private static IntStream intervalsAbove(ChordSymbol chord, int from) {
        return IntStream.range(0, 12).filter(interval -> PitchClasses.has(chord.pitchClasses(), from + interval));
    }
}
