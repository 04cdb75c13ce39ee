package likewise.music;

import java.util.Arrays;

/**
 * Chooses a scale for each note from all that is played. It spells each note as a score would, by its place on the line
 * of fifths (F is -1, C is 0, F# is 6), and gives each of the other six letters the accidental that was heard most and
 * last. It allocates nothing. docs/performance.md tells how its weights were chosen.
 */
public final class ScaleFollower {
    /** Places are kept in a ring of this size, which is far wider than any harmony. */
    private static final int PLACES = 64;

    /** In notes: the memories of the chord's centre, the key's centre, and how often each place was played. */
    private static final double CHORD_NOTES = 8;

    private static final double KEY_NOTES = 32;
    private static final double COUNTED_NOTES = 48;

    /** Added to every count, so that a place that was never played is still possible. */
    private static final double UNHEARD = 0.7;

    /** If the pitch classes of this many notes fit one major scale, they are spelled as it. */
    private static final int DIATONIC_NOTES = 12;

    /** In spelling, against distance from the centre: a sharp, one reached from below, and a place often played. */
    private static final double SHARP = 1;

    private static final double RISING = 1;
    private static final double FAMILIAR = 1;
    private static final double RISING_SECONDS = 5;

    /** Two accidentals on one letter seldom sound together. */
    private static final double CLASH = 2.5;

    private static final double CLASH_SECONDS = 1;

    /** A note this far from the centre that moves on by a semitone is spelled again, as leading to where it went. */
    private static final double CHROMATIC = 4;

    private static final double LEADING_SECONDS = 0.7;

    /** In choosing an accidental: it was the letter's last, its pitch just sounded, and it is often played. */
    private static final double LAST = 2;

    private static final double SOUNDED = 3;
    private static final double COUNTED = 0.5;
    private static final double LAST_SECONDS = 1.5;
    private static final double SOUNDED_SECONDS = 0.7;

    /** It came with this turn of notes the last time. */
    private static final double RECALLED = 2.5;

    /** For each fifth beyond a tritone from the note, and from the centre. */
    private static final double DISSONANT = 0.5;

    private static final double REMOTE = 0.2;

    /** By letter: its last place and pitch class, and when that last sounded, in seconds. */
    private final int[] places = new int[7];

    private final int[] letterClasses = new int[7];

    private final double[] letterTimes = new double[7];

    /** By pitch class: its last place, when it last sounded, the number of its last note, and its keys that are down. */
    private final int[] classPlaces = new int[12];

    private final double[] classTimes = new double[12];
    private final long[] classNotes = new long[12];
    private final int[] held = new int[12];

    /** By pitch plus one: when it was last struck. */
    private final double[] struck = new double[Pitch.COUNT + 2];

    private final double[] counts = new double[PLACES];
    private final int[] scale = new int[7];
    private final Recall recall = new Recall();
    private double chordCentre;
    private double keyCentre;
    private int heldClasses;
    private long notes;
    private int place;
    private double now;

    /** With C major as a guess, which the first notes outweigh. */
    public ScaleFollower() {
        start(Key.C_MAJOR, 1);
    }

    /** Starts afresh in a key that is known, as from a key signature. */
    public void setKey(Key key) {
        start(key, 4);
        notes += Math.round(CHORD_NOTES);
    }

    /** As if each note of the key had been played so many times. */
    private void start(Key key, double count) {
        int tonic = Math.floorMod(7 * key.majorTonic() + 5, 12) - 5;
        Arrays.fill(counts, 0);
        Arrays.fill(letterTimes, Double.NEGATIVE_INFINITY);
        Arrays.fill(classTimes, Double.NEGATIVE_INFINITY);
        Arrays.fill(struck, Double.NEGATIVE_INFINITY);
        Arrays.fill(classNotes, -DIATONIC_NOTES);
        for (int each = tonic - 1; each <= tonic + 5; each++) {
            places[letter(each)] = each;
            letterClasses[letter(each)] = pitchClass(each);
            counts[index(each)] = count;
        }
        chordCentre = tonic + 2;
        keyCentre = chordCentre;
        place = tonic;
        notes = 0;
    }

    public void strike(double seconds, int pitch) {
        advance(seconds);
        place = spell(pitch);
        respellLeading(pitch, -1);
        respellLeading(pitch, 1);
        for (int i = 0; i < PLACES; i++) {
            counts[i] *= 1 - 1 / COUNTED_NOTES;
        }
        put(place, seconds);
        classTimes[pitch % 12] = seconds;
        classNotes[pitch % 12] = ++notes;
        struck[pitch + 1] = seconds;
        held[pitch % 12]++;
        heldClasses |= 1 << (pitch % 12);
        chordCentre += (place - chordCentre) / Math.min(CHORD_NOTES, notes + 1.0);
        keyCentre += (place - keyCentre) / Math.min(KEY_NOTES, notes + 1.0);
        respellDiatonic();
        recall.strike(seconds, pitch, place, places, letterTimes);
    }

    public void release(double seconds, int pitch) {
        advance(seconds);
        heldClasses &= --held[pitch % 12] > 0 ? -1 : ~(1 << (pitch % 12));
    }

    /** A key that is held counts as sounding until now. */
    private void advance(double seconds) {
        now = seconds;
        for (int left = heldClasses; left != 0; left &= left - 1) {
            int pitchClass = Integer.numberOfTrailingZeros(left);
            classTimes[pitchClass] = seconds;
        }
        for (int letter = 0; letter < 7; letter++) {
            letterTimes[letter] = (heldClasses >> letterClasses[letter] & 1) == 1 ? seconds : letterTimes[letter];
        }
    }

    private void put(int at, double seconds) {
        places[letter(at)] = at;
        letterClasses[letter(at)] = pitchClass(at);
        letterTimes[letter(at)] = seconds;
        classPlaces[pitchClass(at)] = at;
        counts[index(at)]++;
    }

    private double centre() {
        return (chordCentre + keyCentre) / 2;
    }

    /** The likelier of the two spellings on either side of the centre. */
    private int spell(int pitch) {
        int flat = 7 * pitch % 12;
        flat += 12 * (int) Math.floor((centre() - flat) / 12);
        double sharp = SHARP + (struck[pitch] > struck[pitch + 2] ? RISING * fade(struck[pitch], RISING_SECONDS) : 0);
        return spelling(flat + 12) + sharp > spelling(flat) ? flat + 12 : flat;
    }

    private double spelling(int at) {
        return FAMILIAR * familiarity(at)
                - Math.abs(at - centre())
                - (places[letter(at)] == at ? 0 : CLASH * fade(letterTimes[letter(at)], CLASH_SECONDS));
    }

    /** An A flat that rises to A was a G sharp, and a G sharp that falls to G was an A flat. */
    private void respellLeading(int pitch, int side) {
        int was = places[letter(place)];
        double seconds = struck[pitch + 1 + side];
        if (was == place + 7 * side && now - seconds < LEADING_SECONDS && side * (was - centre()) > CHROMATIC) {
            counts[index(was)] = Math.max(0, counts[index(was)] - 1);
            put(was - 12 * side, seconds);
        }
    }

    /** At the start, or after a leap to a far key, the centre is a poor guide. Music that fits one scale is a good one. */
    private void respellDiatonic() {
        int classes = 0;
        int lowest = Integer.MAX_VALUE;
        int highest = Integer.MIN_VALUE;
        for (int pitchClass = 0; pitchClass < 12; pitchClass++) {
            if (notes - classNotes[pitchClass] < DIATONIC_NOTES) {
                classes |= 1 << (7 * pitchClass % 12);
                lowest = Math.min(lowest, classPlaces[pitchClass]);
                highest = Math.max(highest, classPlaces[pitchClass]);
            }
        }
        // Tries the seven scales that hold this note, from the one that has it in the middle outwards.
        for (int i = 0; i < 7 && highest - lowest > 6; i++) {
            int first = place - 3 + (i % 2 == 0 ? i / 2 : -(i + 1) / 2);
            int seven = 0x7F << Math.floorMod(first, 12);
            if ((classes & ~(seven | seven >> 12)) == 0) {
                for (int at = first; at < first + 7; at++) {
                    int was = classPlaces[pitchClass(at)];
                    if ((classes >> Math.floorMod(at, 12) & 1) == 1 && was != at) {
                        counts[index(at)] += counts[index(was)];
                        counts[index(was)] = 0;
                        put(at, classTimes[pitchClass(at)]);
                    }
                }
                chordCentre = first + 3;
                keyCentre = chordCentre;
                return;
            }
        }
    }

    /** The scale for the note that was struck last, which is its first, as {@link ScaleMap} packs it. */
    public int scale() {
        for (int degree = 0; degree < 7; degree++) {
            scale[degree] = pitchClass(degree == 0 ? place : likeliest(letter(place + 2 * degree)));
        }
        return ScaleMap.of(scale);
    }

    private int likeliest(int letter) {
        int nearest = letter + 7 * (int) Math.round((centre() - letter) / 7);
        int best = nearest;
        double most = Double.NEGATIVE_INFINITY;
        for (int at = nearest - 7; at <= nearest + 7; at += 7) {
            double weight = (at == places[letter] ? LAST * fade(letterTimes[letter], LAST_SECONDS) : 0)
                    + SOUNDED * fade(classTimes[pitchClass(at)], SOUNDED_SECONDS)
                    + COUNTED * familiarity(at)
                    + (at == recall.place(letter) ? RECALLED : 0)
                    - DISSONANT * Math.max(0, Math.abs(at - place) - 6)
                    - REMOTE * Math.abs(at - chordCentre);
            if (weight > most) {
                most = weight;
                best = at;
            }
        }
        return best;
    }

    private double familiarity(int at) {
        return Math.log(UNHEARD + counts[index(at)]);
    }

    /** From 1 for now down to 0, with a time constant in seconds. */
    private double fade(double seconds, double constant) {
        return now - seconds > 10 * constant ? 0 : Math.exp((seconds - now) / constant);
    }

    private static int letter(int at) {
        return Math.floorMod(at, 7);
    }

    private static int pitchClass(int at) {
        return Math.floorMod(7 * at, 12);
    }

    private static int index(int at) {
        return at & (PLACES - 1);
    }
}
