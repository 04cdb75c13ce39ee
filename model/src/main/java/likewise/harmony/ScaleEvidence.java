package likewise.harmony;

import static likewise.harmony.LineOfFifths.letter;
import static likewise.harmony.LineOfFifths.pitchClass;
import static likewise.harmony.ScaleFollowingTuning.CHORD_MEMORY_NOTES;
import static likewise.harmony.ScaleFollowingTuning.CHROMATIC_FIFTHS;
import static likewise.harmony.ScaleFollowingTuning.CLASH_PENALTY;
import static likewise.harmony.ScaleFollowingTuning.CLASH_SECONDS;
import static likewise.harmony.ScaleFollowingTuning.COUNT_MEMORY_NOTES;
import static likewise.harmony.ScaleFollowingTuning.DIATONIC_NOTES;
import static likewise.harmony.ScaleFollowingTuning.DISSONANCE_PENALTY;
import static likewise.harmony.ScaleFollowingTuning.FAMILIAR_BONUS;
import static likewise.harmony.ScaleFollowingTuning.FAMILIAR_WEIGHT;
import static likewise.harmony.ScaleFollowingTuning.GUESSED_KEY_COUNT;
import static likewise.harmony.ScaleFollowingTuning.HELD_WEIGHT;
import static likewise.harmony.ScaleFollowingTuning.KEY_MEMORY_NOTES;
import static likewise.harmony.ScaleFollowingTuning.KNOWN_KEY_COUNT;
import static likewise.harmony.ScaleFollowingTuning.LAST_HEARD_SECONDS;
import static likewise.harmony.ScaleFollowingTuning.LAST_HEARD_WEIGHT;
import static likewise.harmony.ScaleFollowingTuning.LATELY_NOTES;
import static likewise.harmony.ScaleFollowingTuning.LATELY_SECONDS;
import static likewise.harmony.ScaleFollowingTuning.LEADING_SECONDS;
import static likewise.harmony.ScaleFollowingTuning.PLAIN_SCALE_WEIGHT;
import static likewise.harmony.ScaleFollowingTuning.RECALLED_WEIGHT;
import static likewise.harmony.ScaleFollowingTuning.REMOTENESS_PENALTY;
import static likewise.harmony.ScaleFollowingTuning.RISING_BONUS;
import static likewise.harmony.ScaleFollowingTuning.RISING_SECONDS;
import static likewise.harmony.ScaleFollowingTuning.SHARP_BONUS;
import static likewise.harmony.ScaleFollowingTuning.SOUNDED_SECONDS;
import static likewise.harmony.ScaleFollowingTuning.SOUNDED_WEIGHT;
import static likewise.harmony.ScaleFollowingTuning.UNHEARD_COUNT;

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
    private static final int RING_SIZE = 64;

    /** The most that a spelling's familiarity can add to its weight. */
    private static final double MAX_FAMILIARITY_WEIGHT = FAMILIAR_WEIGHT * Math.log(UNHEARD_COUNT + COUNT_MEMORY_NOTES);

    /** For each letter, the spelling that it was last heard with. */
    private final int[] letterSpellings = new int[7];

    /** For each letter, the pitch class of its last spelling. */
    private final int[] letterClasses = new int[7];

    /** For each letter, when its last spelling last sounded, in seconds. */
    private final double[] letterSeconds = new double[7];

    /** For each pitch class, the spelling that it was last heard with. */
    private final int[] classSpellings = new int[12];

    /** For each pitch class, when it last sounded, in seconds. */
    private final double[] classSeconds = new double[12];

    /** For each pitch class, the number of its last note, counting from the start. */
    private final long[] classNoteNumbers = new long[12];

    /**
     * When each pitch was last struck, in seconds. The index is the pitch plus one, so that every pitch has two
     * neighbours. {@link #copyFrom} leaves this alone, so a note that is taken back stays here.
     */
    private final double[] struckSeconds = new double[Pitch.COUNT + 2];

    /** How often each spelling was played, with older notes counting for less. */
    private final double[] spellingCounts = new double[RING_SIZE];

    private final PlainScale plainScale = new PlainScale();

    /** The running mean of the spellings of the last few notes. */
    private double chordCentre;

    /** The running mean of the spellings over a longer stretch. */
    private double keyCentre;

    private long noteCount;

    /** The spelling of the latest note. */
    private int latestSpelling;

    private double nowSeconds;
    private int sounding;

    /** The pitch classes of a key that is known, which count as heard at the start. */
    private int knownKeyClasses;

    /** Starts afresh in a key. Unless the key is known, it is only a guess that the first notes outweigh. */
    void start(Key key, boolean known) {
        int tonic = Math.floorMod(7 * key.majorTonic() + 5, 12) - 5;
        Arrays.fill(spellingCounts, 0);
        Arrays.fill(letterSeconds, Double.NEGATIVE_INFINITY);
        Arrays.fill(classSeconds, Double.NEGATIVE_INFINITY);
        Arrays.fill(struckSeconds, Double.NEGATIVE_INFINITY);
        Arrays.fill(classNoteNumbers, -DIATONIC_NOTES);
        for (int spelling = tonic - 1; spelling <= tonic + 5; spelling++) {
            letterSpellings[letter(spelling)] = spelling;
            letterClasses[letter(spelling)] = pitchClass(spelling);
            spellingCounts[ringIndex(spelling)] = known ? KNOWN_KEY_COUNT : GUESSED_KEY_COUNT;
        }
        plainScale.start(tonic, known);
        knownKeyClasses = known ? LineOfFifths.scale(tonic - 1) : 0;
        chordCentre = tonic + 2;
        keyCentre = chordCentre;
        latestSpelling = tonic;
        noteCount = known ? Math.round(CHORD_MEMORY_NOTES) : 0;
    }

    /**
     * Takes over what another has learnt from its notes. The time, the sounding notes and the latest note stay as they
     * are.
     */
    void copyFrom(ScaleEvidence other) {
        System.arraycopy(other.letterSpellings, 0, letterSpellings, 0, 7);
        System.arraycopy(other.letterClasses, 0, letterClasses, 0, 7);
        System.arraycopy(other.letterSeconds, 0, letterSeconds, 0, 7);
        System.arraycopy(other.classSpellings, 0, classSpellings, 0, 12);
        System.arraycopy(other.classSeconds, 0, classSeconds, 0, 12);
        System.arraycopy(other.classNoteNumbers, 0, classNoteNumbers, 0, 12);
        System.arraycopy(other.spellingCounts, 0, spellingCounts, 0, RING_SIZE);
        plainScale.copyFrom(other.plainScale);
        chordCentre = other.chordCentre;
        keyCentre = other.keyCentre;
        noteCount = other.noteCount;
        knownKeyClasses = other.knownKeyClasses;
    }

    /** Moves on to a later time. {@code sounding} is the pitch classes that have sounded up to that time. */
    void advance(double seconds, int sounding) {
        nowSeconds = seconds;
        this.sounding = sounding;
        for (int left = sounding; left != 0; left &= left - 1) {
            classSeconds[Integer.numberOfTrailingZeros(left)] = seconds;
        }
        for (int letter = 0; letter < 7; letter++) {
            letterSeconds[letter] = (sounding >> letterClasses[letter] & 1) == 1 ? seconds : letterSeconds[letter];
        }
    }

    /**
     * Returns whether a note with a spelling would tell something new, because its letter was last heard with another
     * accidental or its pitch class was not heard lately.
     */
    boolean isNews(int spelling) {
        return letterSpellings[letter(spelling)] != spelling || !wasHeardLately(pitchClass(spelling));
    }

    private boolean wasHeardLately(int pitchClass) {
        return classSeconds[pitchClass] == nowSeconds
                || (noteCount - classNoteNumbers[pitchClass] < LATELY_NOTES
                        && nowSeconds - classSeconds[pitchClass] < LATELY_SECONDS);
    }

    /**
     * Takes in a note with the spelling that {@link #spell} gave it. The note and those before it may then be respelled
     * to agree with one another.
     *
     * @param together whether the note was struck together with the one before
     */
    void hear(int pitch, int spelling, boolean together) {
        latestSpelling = spelling;
        boolean joinsChord = together && !wasHeardLately(pitch % 12);
        respellLeading(pitch, -1);
        respellLeading(pitch, 1);
        for (int i = 0; i < RING_SIZE; i++) {
            spellingCounts[i] *= 1 - 1 / COUNT_MEMORY_NOTES;
        }
        recordSpelling(latestSpelling, nowSeconds);
        classSeconds[pitch % 12] = nowSeconds;
        classNoteNumbers[pitch % 12] = ++noteCount;
        struckSeconds[pitch + 1] = nowSeconds;
        chordCentre += (latestSpelling - chordCentre) / Math.min(CHORD_MEMORY_NOTES, noteCount + 1.0);
        keyCentre += (latestSpelling - keyCentre) / Math.min(KEY_MEMORY_NOTES, noteCount + 1.0);
        respellDiatonic();
        respellChord(sounding | PitchClasses.bit(pitch));
        int lately = noteCount < LATELY_NOTES ? knownKeyClasses : 0;
        for (int pitchClass = 0; pitchClass < 12; pitchClass++) {
            lately |= wasHeardLately(pitchClass) ? 1 << pitchClass : 0;
        }
        plainScale.fit(lately, joinsChord);
    }

    int latestSpelling() {
        return latestSpelling;
    }

    /** Returns the spelling that a letter was last heard with. */
    int spellingOf(int letter) {
        return letterSpellings[letter];
    }

    /** Returns how long ago a letter last sounded. */
    double secondsSince(int letter) {
        return nowSeconds - letterSeconds[letter];
    }

    /** Counts one hearing of a spelling, and makes it the current one for its letter and its pitch class. */
    private void recordSpelling(int spelling, double seconds) {
        letterSpellings[letter(spelling)] = spelling;
        letterClasses[letter(spelling)] = pitchClass(spelling);
        letterSeconds[letter(spelling)] = seconds;
        classSpellings[pitchClass(spelling)] = spelling;
        spellingCounts[ringIndex(spelling)]++;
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
        double sharpBonus = SHARP_BONUS
                + (struckSeconds[pitch] > struckSeconds[pitch + 2]
                        ? RISING_BONUS * fade(struckSeconds[pitch], RISING_SECONDS)
                        : 0);
        return spellingScore(flat + 12) + sharpBonus > spellingScore(flat) ? flat + 12 : flat;
    }

    /**
     * Scores a spelling for a new note. It is better if it is familiar and near the music's centre, and worse if its
     * letter has just sounded with another accidental.
     */
    private double spellingScore(int spelling) {
        return FAMILIAR_BONUS * familiarity(spelling)
                - Math.abs(spelling - centre())
                - (letterSpellings[letter(spelling)] == spelling
                        ? 0
                        : CLASH_PENALTY * fade(letterSeconds[letter(spelling)], CLASH_SECONDS));
    }

    /**
     * Respells a chromatic note that has just led to a new note by a semitone. An Ab that rises to A was really a G#,
     * and a G# that falls to G was really an Ab.
     *
     * @param side -1 to look at the semitone below the new note, and 1 to look at the one above
     */
    private void respellLeading(int pitch, int side) {
        int was = letterSpellings[letter(latestSpelling)];
        double seconds = struckSeconds[pitch + 1 + side];
        if (was == latestSpelling + 7 * side
                && nowSeconds - seconds < LEADING_SECONDS
                && side * (was - centre()) > CHROMATIC_FIFTHS) {
            spellingCounts[ringIndex(was)] = Math.max(0, spellingCounts[ringIndex(was)] - 1);
            recordSpelling(was - 12 * side, seconds);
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
            classes |= noteCount - classNoteNumbers[pitchClass] < DIATONIC_NOTES ? 1 << pitchClass : 0;
        }
        if (ChordKinds.isDiatonic(classes) && !isSpelledInOneScale(classes)) {
            int first = LineOfFifths.scaleNear(latestSpelling, classes);
            respell(first, classes);
            chordCentre = first + 3;
            keyCentre = chordCentre;
        }
    }

    /** Returns whether the spellings of some pitch classes and of the latest note all lie within one major scale. */
    private boolean isSpelledInOneScale(int classes) {
        int lowest = latestSpelling;
        int highest = latestSpelling;
        for (int left = classes; left != 0; left &= left - 1) {
            lowest = Math.min(lowest, classSpellings[Integer.numberOfTrailingZeros(left)]);
            highest = Math.max(highest, classSpellings[Integer.numberOfTrailingZeros(left)]);
        }
        return highest - lowest <= 6;
    }

    /**
     * Respells some pitch classes, with their counts, as notes of the major scale that begins at the spelling
     * {@code firstSpelling}.
     */
    private void respell(int firstSpelling, int classes) {
        for (int spelling = firstSpelling; spelling < firstSpelling + 7; spelling++) {
            int was = classSpellings[pitchClass(spelling)];
            if ((classes >> pitchClass(spelling) & 1) == 1 && was != spelling) {
                spellingCounts[ringIndex(spelling)] += spellingCounts[ringIndex(was)];
                spellingCounts[ringIndex(was)] = 0;
                recordSpelling(spelling, classSeconds[pitchClass(spelling)]);
                latestSpelling = latestSpelling == was ? spelling : latestSpelling;
            }
        }
    }

    /**
     * Returns the likeliest spelling of a letter in the scale around the latest note. If the {@link PlainScale} holds
     * all that was heard lately, it decides alone. Otherwise three accidentals are weighed.
     *
     * @param recalled the letter's spelling when this passage was last played, from {@link RecentAccidentals}
     */
    int likeliestSpelling(int letter, int recalled) {
        if (plainScale.holdsRecentNotes()) {
            return nearestSpelling(letter, plainScale.middleSpelling(latestSpelling));
        }
        int middle = plainScale.middleSpelling(chordCentre);
        int nearest = nearestSpelling(letter, centre());
        int best = nearest;
        double most = scaleWeight(nearest, middle, recalled) + FAMILIAR_WEIGHT * familiarity(nearest);
        for (int spelling = nearest - 7; spelling <= nearest + 7; spelling += 14) {
            double weight = scaleWeight(spelling, middle, recalled);
            // Most rivals would lose however often they were played, so their logarithm need not be taken.
            weight += weight > most - MAX_FAMILIARITY_WEIGHT ? FAMILIAR_WEIGHT * familiarity(spelling) : 0;
            if (weight > most) {
                most = weight;
                best = spelling;
            }
        }
        return best;
    }

    /**
     * Adds up the evidence that a spelling is in the scale, except for its familiarity, which is slower to work out.
     */
    private double scaleWeight(int spelling, int plainMiddle, int recalled) {
        return (Math.abs(spelling - plainMiddle) <= 3 ? PLAIN_SCALE_WEIGHT : 0)
                + (spelling == letterSpellings[letter(spelling)]
                        ? LAST_HEARD_WEIGHT * fade(letterSeconds[letter(spelling)], LAST_HEARD_SECONDS)
                        : 0)
                + presence(spelling)
                + (spelling == recalled ? RECALLED_WEIGHT : 0)
                - DISSONANCE_PENALTY * Math.max(0, Math.abs(spelling - latestSpelling) - 6)
                - REMOTENESS_PENALTY * Math.abs(spelling - chordCentre);
    }

    /**
     * Returns the weight that a spelling gets because its pitch class is sounding or has just sounded. A held key
     * counts only for the spelling that it was given, so a held G# is no evidence for Ab.
     */
    private double presence(int spelling) {
        if ((sounding >> pitchClass(spelling) & 1) == 1) {
            return classSpellings[pitchClass(spelling)] == spelling ? HELD_WEIGHT : 0;
        }
        return SOUNDED_WEIGHT * fade(classSeconds[pitchClass(spelling)], SOUNDED_SECONDS);
    }

    /** Returns the spelling of a letter that lies nearest to a point on the line of fifths. */
    private static int nearestSpelling(int letter, double to) {
        return letter + 7 * (int) Math.round((to - letter) / 7);
    }

    /** Returns the logarithm of how often a spelling was played. */
    private double familiarity(int spelling) {
        return Math.log(UNHEARD_COUNT + spellingCounts[ringIndex(spelling)]);
    }

    /** Returns a weight for an event at a past time, which is 1 if the event is now and decays exponentially to 0. */
    private double fade(double eventSeconds, double decaySeconds) {
        return nowSeconds - eventSeconds > 10 * decaySeconds ? 0 : Math.exp((eventSeconds - nowSeconds) / decaySeconds);
    }

    private static int ringIndex(int spelling) {
        return spelling & (RING_SIZE - 1);
    }
}
