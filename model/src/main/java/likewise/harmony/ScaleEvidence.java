package likewise.harmony;

import static likewise.harmony.LineOfFifths.letter;
import static likewise.harmony.LineOfFifths.pitchClass;
import static likewise.harmony.ScaleFollowingTuning.CHORD_NOTES;
import static likewise.harmony.ScaleFollowingTuning.CHROMATIC;
import static likewise.harmony.ScaleFollowingTuning.CLASH;
import static likewise.harmony.ScaleFollowingTuning.CLASH_SECONDS;
import static likewise.harmony.ScaleFollowingTuning.COUNTED;
import static likewise.harmony.ScaleFollowingTuning.COUNTED_NOTES;
import static likewise.harmony.ScaleFollowingTuning.DIATONIC_NOTES;
import static likewise.harmony.ScaleFollowingTuning.DISSONANT;
import static likewise.harmony.ScaleFollowingTuning.FAMILIAR;
import static likewise.harmony.ScaleFollowingTuning.GUESSED_COUNT;
import static likewise.harmony.ScaleFollowingTuning.HELD;
import static likewise.harmony.ScaleFollowingTuning.KEY_NOTES;
import static likewise.harmony.ScaleFollowingTuning.KNOWN_COUNT;
import static likewise.harmony.ScaleFollowingTuning.LAST;
import static likewise.harmony.ScaleFollowingTuning.LAST_SECONDS;
import static likewise.harmony.ScaleFollowingTuning.LATELY_NOTES;
import static likewise.harmony.ScaleFollowingTuning.LATELY_SECONDS;
import static likewise.harmony.ScaleFollowingTuning.LEADING_SECONDS;
import static likewise.harmony.ScaleFollowingTuning.PLAIN;
import static likewise.harmony.ScaleFollowingTuning.RECALLED;
import static likewise.harmony.ScaleFollowingTuning.REMOTE;
import static likewise.harmony.ScaleFollowingTuning.RISING;
import static likewise.harmony.ScaleFollowingTuning.RISING_SECONDS;
import static likewise.harmony.ScaleFollowingTuning.SHARP;
import static likewise.harmony.ScaleFollowingTuning.SOUNDED;
import static likewise.harmony.ScaleFollowingTuning.SOUNDED_SECONDS;
import static likewise.harmony.ScaleFollowingTuning.UNHEARD;

import java.util.Arrays;
import likewise.music.Key;
import likewise.music.Pitch;
import likewise.music.PitchClasses;

/**
 * What the notes so far say of the scale. It spells each as a score would, by its place on the line of {@link LineOfFifths},
 * and weighs each letter's accidentals by how often and how lately they were heard. A copy of it can take notes back.
 */
final class ScaleEvidence {
    /** Places are kept in a ring of this size, which is far wider than any harmony. */
    private static final int PLACES = 64;

    private static final double MOST_COUNTED = COUNTED * Math.log(UNHEARD + COUNTED_NOTES);

    /** By letter: its last place and pitch class, and when that last sounded, in seconds. */
    private final int[] places = new int[7];

    private final int[] letterClasses = new int[7];
    private final double[] letterTimes = new double[7];

    /** By pitch class: its last place, when it last sounded, and the number of its last note. */
    private final int[] classPlaces = new int[12];

    private final double[] classTimes = new double[12];
    private final long[] classNotes = new long[12];

    /** By pitch plus one: when it was last struck. A note that is taken back stays here. */
    private final double[] struck = new double[Pitch.COUNT + 2];

    private final double[] counts = new double[PLACES];
    private final PlainScale plain = new PlainScale();
    private double chordCentre;
    private double keyCentre;
    private long notes;
    private int place;
    private double now;
    private int sounding;

    /** The pitch classes of a key that is known, which count as heard at the start. */
    private int given;

    /** Starts afresh in a key, which the first notes outweigh unless it is known. */
    void start(Key key, boolean known) {
        int tonic = Math.floorMod(7 * key.majorTonic() + 5, 12) - 5;
        Arrays.fill(counts, 0);
        Arrays.fill(letterTimes, Double.NEGATIVE_INFINITY);
        Arrays.fill(classTimes, Double.NEGATIVE_INFINITY);
        Arrays.fill(struck, Double.NEGATIVE_INFINITY);
        Arrays.fill(classNotes, -DIATONIC_NOTES);
        for (int each = tonic - 1; each <= tonic + 5; each++) {
            places[letter(each)] = each;
            letterClasses[letter(each)] = pitchClass(each);
            counts[index(each)] = known ? KNOWN_COUNT : GUESSED_COUNT;
        }
        plain.start(tonic, known);
        given = known ? LineOfFifths.scale(tonic - 1) : 0;
        chordCentre = tonic + 2;
        keyCentre = chordCentre;
        place = tonic;
        notes = known ? Math.round(CHORD_NOTES) : 0;
    }

    void copy(ScaleEvidence other) {
        System.arraycopy(other.places, 0, places, 0, 7);
        System.arraycopy(other.letterClasses, 0, letterClasses, 0, 7);
        System.arraycopy(other.letterTimes, 0, letterTimes, 0, 7);
        System.arraycopy(other.classPlaces, 0, classPlaces, 0, 12);
        System.arraycopy(other.classTimes, 0, classTimes, 0, 12);
        System.arraycopy(other.classNotes, 0, classNotes, 0, 12);
        System.arraycopy(other.counts, 0, counts, 0, PLACES);
        plain.copy(other.plain);
        chordCentre = other.chordCentre;
        keyCentre = other.keyCentre;
        notes = other.notes;
        given = other.given;
    }

    /** Goes on to a time, until which some pitch classes have sounded. */
    void advance(double seconds, int sounding) {
        now = seconds;
        this.sounding = sounding;
        for (int left = sounding; left != 0; left &= left - 1) {
            classTimes[Integer.numberOfTrailingZeros(left)] = seconds;
        }
        for (int letter = 0; letter < 7; letter++) {
            letterTimes[letter] = (sounding >> letterClasses[letter] & 1) == 1 ? seconds : letterTimes[letter];
        }
    }

    /** Whether a note at a place would tell something new: its letter was last heard otherwise, or not lately. */
    boolean isNews(int at) {
        return places[letter(at)] != at || !isLately(pitchClass(at));
    }

    private boolean isLately(int pitchClass) {
        return classTimes[pitchClass] == now
                || (notes - classNotes[pitchClass] < LATELY_NOTES && now - classTimes[pitchClass] < LATELY_SECONDS);
    }

    /** Takes a note at the place that {@link #spell} gave it. The notes around it may give it another. */
    void hear(int pitch, int at, boolean together) {
        place = at;
        boolean joinsChord = together && !isLately(pitch % 12);
        respellLeading(pitch, -1);
        respellLeading(pitch, 1);
        for (int i = 0; i < PLACES; i++) {
            counts[i] *= 1 - 1 / COUNTED_NOTES;
        }
        put(place, now);
        classTimes[pitch % 12] = now;
        classNotes[pitch % 12] = ++notes;
        struck[pitch + 1] = now;
        chordCentre += (place - chordCentre) / Math.min(CHORD_NOTES, notes + 1.0);
        keyCentre += (place - keyCentre) / Math.min(KEY_NOTES, notes + 1.0);
        respellDiatonic();
        respellChord(sounding | PitchClasses.bit(pitch));
        int lately = notes < LATELY_NOTES ? given : 0;
        for (int pitchClass = 0; pitchClass < 12; pitchClass++) {
            lately |= isLately(pitchClass) ? 1 << pitchClass : 0;
        }
        plain.fit(lately, joinsChord);
    }

    /** That of the last note. */
    int place() {
        return place;
    }

    int lastPlace(int letter) {
        return places[letter];
    }

    double secondsSince(int letter) {
        return now - letterTimes[letter];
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
    int spell(int pitch) {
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

    /** A triad that is held is spelled in thirds, as near to the centre as it can be. */
    private void respellChord(int chord) {
        if (ChordKinds.isTriad(chord) && !isSpelledInOneScale(chord)) {
            respell(LineOfFifths.scaleNear((int) Math.round(centre()), chord), chord);
        }
    }

    /** At the start, or in a far key, the centre is a poor guide. Music that fits one scale is a good one. */
    private void respellDiatonic() {
        int classes = 0;
        for (int pitchClass = 0; pitchClass < 12; pitchClass++) {
            classes |= notes - classNotes[pitchClass] < DIATONIC_NOTES ? 1 << pitchClass : 0;
        }
        if (ChordKinds.isDiatonic(classes) && !isSpelledInOneScale(classes)) {
            int first = LineOfFifths.scaleNear(place, classes);
            respell(first, classes);
            chordCentre = first + 3;
            keyCentre = chordCentre;
        }
    }

    private boolean isSpelledInOneScale(int classes) {
        int lowest = place;
        int highest = place;
        for (int left = classes; left != 0; left &= left - 1) {
            lowest = Math.min(lowest, classPlaces[Integer.numberOfTrailingZeros(left)]);
            highest = Math.max(highest, classPlaces[Integer.numberOfTrailingZeros(left)]);
        }
        return highest - lowest <= 6;
    }

    private void respell(int first, int classes) {
        for (int at = first; at < first + 7; at++) {
            int was = classPlaces[pitchClass(at)];
            if ((classes >> pitchClass(at) & 1) == 1 && was != at) {
                counts[index(at)] += counts[index(was)];
                counts[index(was)] = 0;
                put(at, classTimes[pitchClass(at)]);
                place = place == was ? at : place;
            }
        }
    }

    /**
     * A letter's place in the scale for the last note, given the one that it had the last time round. The plain scale
     * wins outright if it holds all that was heard lately.
     */
    int likeliest(int letter, int recalled) {
        if (plain.fits()) {
            return nearest(letter, plain.middle(place));
        }
        int middle = plain.middle(chordCentre);
        int nearest = nearest(letter, centre());
        int best = nearest;
        double most = weight(nearest, middle, recalled) + COUNTED * familiarity(nearest);
        for (int at = nearest - 7; at <= nearest + 7; at += 14) {
            double weight = weight(at, middle, recalled);
            // Most rivals are no match however often they were played, which saves a logarithm.
            weight += weight > most - MOST_COUNTED ? COUNTED * familiarity(at) : 0;
            if (weight > most) {
                most = weight;
                best = at;
            }
        }
        return best;
    }

    /** All but how often a place was played. */
    private double weight(int at, int plainMiddle, int recalled) {
        return (Math.abs(at - plainMiddle) <= 3 ? PLAIN : 0)
                + (at == places[letter(at)] ? LAST * fade(letterTimes[letter(at)], LAST_SECONDS) : 0)
                + presence(at)
                + (at == recalled ? RECALLED : 0)
                - DISSONANT * Math.max(0, Math.abs(at - place) - 6)
                - REMOTE * Math.abs(at - chordCentre);
    }

    /** A key that is held speaks only for the way that it is spelled. */
    private double presence(int at) {
        if ((sounding >> pitchClass(at) & 1) == 1) {
            return classPlaces[pitchClass(at)] == at ? HELD : 0;
        }
        return SOUNDED * fade(classTimes[pitchClass(at)], SOUNDED_SECONDS);
    }

    private static int nearest(int letter, double to) {
        return letter + 7 * (int) Math.round((to - letter) / 7);
    }

    private double familiarity(int at) {
        return Math.log(UNHEARD + counts[index(at)]);
    }

    /** From 1 for now down to 0, with a time constant in seconds. */
    private double fade(double seconds, double constant) {
        return now - seconds > 10 * constant ? 0 : Math.exp((seconds - now) / constant);
    }

    private static int index(int at) {
        return at & (PLACES - 1);
    }
}
