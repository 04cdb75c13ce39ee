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
 * What the notes so far say about the scale. Each note is spelled as a score would spell it, as a number on the
 * {@link LineOfFifths}. Each letter's possible accidentals are then weighed by how often and how lately they were
 * heard. To take notes back, keep a copy from before them and restore it. The weights are in
 * {@link ScaleFollowingTuning}.
 */
final class ScaleEvidence {
    /** Spellings are counted in a ring of this size, which is far wider than any harmony. It must be a power of two. */
    private static final int PLACES = 64;

    /** The most that a spelling's familiarity can add to its weight. */
    private static final double MOST_COUNTED = COUNTED * Math.log(UNHEARD + COUNTED_NOTES);

    /** For each letter, the spelling that it was last heard with. */
    private final int[] places = new int[7];

    /** For each letter, the pitch class of its last spelling. */
    private final int[] letterClasses = new int[7];

    /** For each letter, when its last spelling last sounded, in seconds. */
    private final double[] letterTimes = new double[7];

    /** For each pitch class, the spelling that it was last heard with. */
    private final int[] classPlaces = new int[12];

    /** For each pitch class, when it last sounded, in seconds. */
    private final double[] classTimes = new double[12];

    /** For each pitch class, the number of its last note, counting from the start. */
    private final long[] classNotes = new long[12];

    /**
     * When each pitch was last struck, in seconds. The index is the pitch plus one, so that every pitch has two
     * neighbours. {@link #copy} leaves this alone, so a note that is taken back stays here.
     */
    private final double[] struck = new double[Pitch.COUNT + 2];

    /** How often each spelling was played, with older notes counting for less. */
    private final double[] counts = new double[PLACES];

    private final PlainScale plain = new PlainScale();

    /** The running mean of the spellings of the last few notes. */
    private double chordCentre;

    /** The running mean of the spellings over a longer stretch. */
    private double keyCentre;

    private long notes;

    /** The spelling of the latest note. */
    private int place;

    private double now;
    private int sounding;

    /** The pitch classes of a key that is known, which count as heard at the start. */
    private int given;

    /** Starts afresh in a key. Unless the key is known, it is only a guess that the first notes outweigh. */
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

    /**
     * Takes over what another has learnt from its notes. The time, the sounding notes and the latest note stay as they
     * are.
     */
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

    /** Moves on to a later time. {@code sounding} is the pitch classes that have sounded up to that time. */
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

    /**
     * Returns whether a note with a spelling would tell something new, because its letter was last heard with another
     * accidental or its pitch class was not heard lately.
     */
    boolean isNews(int at) {
        return places[letter(at)] != at || !isLately(pitchClass(at));
    }

    private boolean isLately(int pitchClass) {
        return classTimes[pitchClass] == now
                || (notes - classNotes[pitchClass] < LATELY_NOTES && now - classTimes[pitchClass] < LATELY_SECONDS);
    }

    /**
     * Takes in a note with the spelling that {@link #spell} gave it. The note and those before it may then be respelled
     * to agree with one another.
     *
     * @param together whether the note was struck together with the one before
     */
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

    int place() {
        return place;
    }

    /** Returns the spelling that a letter was last heard with. */
    int lastPlace(int letter) {
        return places[letter];
    }

    /** Returns how long ago a letter last sounded. */
    double secondsSince(int letter) {
        return now - letterTimes[letter];
    }

    /** Counts one hearing of a spelling, and makes it the current one for its letter and its pitch class. */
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

    /**
     * Spells a pitch: returns the likelier of its two spellings on either side of the music's centre, such as Ab or G#.
     */
    int spell(int pitch) {
        int flat = 7 * pitch % 12;
        flat += 12 * (int) Math.floor((centre() - flat) / 12);
        double sharp = SHARP + (struck[pitch] > struck[pitch + 2] ? RISING * fade(struck[pitch], RISING_SECONDS) : 0);
        return spelling(flat + 12) + sharp > spelling(flat) ? flat + 12 : flat;
    }

    /**
     * Scores a spelling for a new note. It is better if it is familiar and near the music's centre, and worse if its
     * letter has just sounded with another accidental.
     */
    private double spelling(int at) {
        return FAMILIAR * familiarity(at)
                - Math.abs(at - centre())
                - (places[letter(at)] == at ? 0 : CLASH * fade(letterTimes[letter(at)], CLASH_SECONDS));
    }

    /**
     * Respells a chromatic note that has just led to a new note by a semitone. An Ab that rises to A was really a G#,
     * and a G# that falls to G was really an Ab.
     *
     * @param side -1 to look at the semitone below the new note, and 1 to look at the one above
     */
    private void respellLeading(int pitch, int side) {
        int was = places[letter(place)];
        double seconds = struck[pitch + 1 + side];
        if (was == place + 7 * side && now - seconds < LEADING_SECONDS && side * (was - centre()) > CHROMATIC) {
            counts[index(was)] = Math.max(0, counts[index(was)] - 1);
            put(was - 12 * side, seconds);
        }
    }

    /**
     * If the sounding notes are a major or minor triad, spells them in thirds, as near to the music's centre as
     * possible.
     */
    private void respellChord(int chord) {
        if (ChordKinds.isTriad(chord) && !isSpelledInOneScale(chord)) {
            respell(LineOfFifths.scaleNear((int) Math.round(centre()), chord), chord);
        }
    }

    /**
     * If the last notes all fit one major scale, spells them as that scale and moves both centres there. At the start,
     * or after a jump to a distant key, such a scale is a better guide than the old centre.
     */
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

    /** Returns whether the spellings of some pitch classes and of the latest note all lie within one major scale. */
    private boolean isSpelledInOneScale(int classes) {
        int lowest = place;
        int highest = place;
        for (int left = classes; left != 0; left &= left - 1) {
            lowest = Math.min(lowest, classPlaces[Integer.numberOfTrailingZeros(left)]);
            highest = Math.max(highest, classPlaces[Integer.numberOfTrailingZeros(left)]);
        }
        return highest - lowest <= 6;
    }

    /**
     * Respells some pitch classes, with their counts, as notes of the major scale that begins at the spelling
     * {@code first}.
     */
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
     * Returns the likeliest spelling of a letter in the scale around the latest note. If the {@link PlainScale} holds
     * all that was heard lately, it decides alone. Otherwise three accidentals are weighed.
     *
     * @param recalled the letter's spelling when this passage was last played, from {@link RecentAccidentals}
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
            // Most rivals would lose however often they were played, so their logarithm need not be taken.
            weight += weight > most - MOST_COUNTED ? COUNTED * familiarity(at) : 0;
            if (weight > most) {
                most = weight;
                best = at;
            }
        }
        return best;
    }

    /**
     * Adds up the evidence that a spelling is in the scale, except for its familiarity, which is slower to work out.
     */
    private double weight(int at, int plainMiddle, int recalled) {
        return (Math.abs(at - plainMiddle) <= 3 ? PLAIN : 0)
                + (at == places[letter(at)] ? LAST * fade(letterTimes[letter(at)], LAST_SECONDS) : 0)
                + presence(at)
                + (at == recalled ? RECALLED : 0)
                - DISSONANT * Math.max(0, Math.abs(at - place) - 6)
                - REMOTE * Math.abs(at - chordCentre);
    }

    /**
     * Returns the weight that a spelling gets because its pitch class is sounding or has just sounded. A held key
     * counts only for the spelling that it was given, so a held G# is no evidence for Ab.
     */
    private double presence(int at) {
        if ((sounding >> pitchClass(at) & 1) == 1) {
            return classPlaces[pitchClass(at)] == at ? HELD : 0;
        }
        return SOUNDED * fade(classTimes[pitchClass(at)], SOUNDED_SECONDS);
    }

    /** Returns the spelling of a letter that lies nearest to a point on the line of fifths. */
    private static int nearest(int letter, double to) {
        return letter + 7 * (int) Math.round((to - letter) / 7);
    }

    /** Returns the logarithm of how often a spelling was played. */
    private double familiarity(int at) {
        return Math.log(UNHEARD + counts[index(at)]);
    }

    /** Returns a weight for an event at a past time, which is 1 if the event is now and decays exponentially to 0. */
    private double fade(double seconds, double constant) {
        return now - seconds > 10 * constant ? 0 : Math.exp((seconds - now) / constant);
    }

    private static int index(int at) {
        return at & (PLACES - 1);
    }
}
