package likewise.music;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import likewise.LikewiseException;

/**
 * A key, mode or scale as a player names it, such as "D dorian". A {@link Key} can only be major or minor.
 *
 * @param tonic the tonic's letter and accidental, as the player spelled them
 * @param tonicClass the tonic's pitch class, 0 for C
 */
public record Tonality(String tonic, int tonicClass, Kind kind) {

    /** A kind of scale, described as a mode of a major scale in which some notes may be raised. */
    public enum Kind {
        MAJOR(0, false),
        MINOR(9, true),
        DORIAN(2, true),
        PHRYGIAN(4, true),
        LYDIAN(5, false),
        MIXOLYDIAN(7, false),
        LOCRIAN(11, true),
        HARMONIC_MINOR(9, true, 7),
        MELODIC_MINOR(9, true, 5, 7);

        /**
         * The semitones from the major scale's tonic up to this scale's. For dorian, which runs from D in C major, it
         * is 2.
         */
        private final int semitonesAboveMajor;

        private final boolean hasMinorThird;

        /** The notes that are raised by a semitone, as a set of pitch classes of C major. Harmonic minor raises G. */
        private final int raisedClasses;

        Kind(int aboveMajor, boolean minorThird, int... raised) {
            this.semitonesAboveMajor = aboveMajor;
            this.hasMinorThird = minorThird;
            this.raisedClasses =
                    IntStream.of(raised).map(pitchClass -> 1 << pitchClass).sum();
        }

        String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    private static final Pattern SYNTAX = Pattern.compile("([a-hA-H])[ _-]*((?i:#|♯|sharp|b|♭|flat))?[ _-]*(.*)");

    /** Reads a name such as C, F#, Bb, H, Am, "e minor", "D dorian" or "A harmonic minor". */
    public static Tonality parse(String text) {
        Matcher match = SYNTAX.matcher(text.strip());
        Optional<Kind> kind = match.matches() ? kind(match.group(3)) : Optional.empty();
        if (kind.isEmpty()) {
            throw new LikewiseException(
                    "Unknown key \"" + text + "\". Write it like C, F#, Bb or Am, or give a tonic and one of: "
                            + Stream.of(Kind.values()).map(Kind::label).collect(Collectors.joining(", ")) + ".");
        }
        String letter = match.group(1).toUpperCase(Locale.ROOT);
        String sign = Objects.toString(match.group(2), "").toLowerCase(Locale.ROOT);
        int accidental = sign.isEmpty() ? 0 : List.of("#", "♯", "sharp").contains(sign) ? 1 : -1;
        int natural = PitchClasses.ofLetter(letter.replace('H', 'B').charAt(0));
        return new Tonality(
                letter + List.of("b", "", "#").get(accidental + 1),
                Math.floorMod(natural + accidental, 12),
                kind.get());
    }

    private static Optional<Kind> kind(String text) {
        // A capital M is major on a chord chart.
        String plain = text.equals("M") ? "" : text.toLowerCase(Locale.ROOT).replaceAll("[\\s_-]+", " ");
        String word = switch (plain) {
            case "", "maj", "ionian", "dur" -> "major";
            case "m", "min", "aeolian", "natural minor", "moll" -> "minor";
            case "harmonic", "minor harmonic" -> "harmonic minor";
            case "melodic", "minor melodic" -> "melodic minor";
            default -> plain;
        };
        return Stream.of(Kind.values())
                .filter(kind -> kind.label().equals(word))
                .findFirst();
    }

    public static Tonality of(Key key) {
        return parse(key.toString());
    }

    /** Finds the major, harmonic minor or melodic minor scale that has exactly a set of {@link PitchClasses}. */
    public static Optional<Tonality> withNotes(int pitchClasses) {
        return Stream.of(Kind.MAJOR, Kind.HARMONIC_MINOR, Kind.MELODIC_MINOR)
                .flatMap(kind -> IntStream.range(0, 12)
                        .mapToObj(tonic -> new Tonality(of(new Key(tonic, kind.hasMinorThird)).tonic, tonic, kind)))
                .filter(tonality -> ScaleMap.pitchClasses(tonality.scale()) == pitchClasses)
                .findFirst();
    }

    /**
     * Returns the key whose scale this tonality shares or alters: C major for D dorian, and A minor for A harmonic
     * minor.
     */
    public Key frameKey() {
        return kind.semitonesAboveMajor == 9
                ? new Key(tonicClass, true)
                : new Key(Math.floorMod(tonicClass - kind.semitonesAboveMajor, 12), false);
    }

    /** Returns the major or minor key on the same tonic, such as D minor for D dorian. */
    public Key keyOnTonic() {
        return new Key(tonicClass, kind.hasMinorThird);
    }

    /** Returns whether the scale has notes that its {@link #frameKey} lacks, as harmonic and melodic minor do. */
    public boolean isAltered() {
        return kind.raisedClasses != 0;
    }

    /** Returns the seven notes of the scale, packed by {@link ScaleMap#pack}. */
    public int scale() {
        return ScaleMap.pack(IntStream.range(0, 12)
                .filter(Key.C_MAJOR::contains)
                .map(c -> frameKey().majorTonic() + c + (kind.raisedClasses >> c & 1))
                .toArray());
    }

    /**
     * Returns a phrase with the scale's raised notes lowered into the {@link #frameKey}. In A harmonic minor, G# becomes
     * G.
     */
    public Phrase inFrame(Phrase phrase) {
        int fit = ScaleMap.fit(scale(), frameKey().majorTonic());
        return new Phrase(phrase.notes().stream()
                .map(note -> new Note(
                        Math.max(0, ScaleMap.toFrame(fit, note.pitch())),
                        note.onsetMillis(),
                        note.lengthMillis(),
                        note.velocity()))
                .toList());
    }

    /**
     * Rewrites a description that was made for a {@link Key}, so that it uses this tonality's name and its sharps or
     * flats. For Gb major, "a drone on C#3 in F# major" becomes "a drone on Db3 in Gb major".
     */
    public String respell(String description, Key key) {
        Respelling respelling = new Respelling(tonic, kind.semitonesAboveMajor);
        return Stream.of(description.split(Pattern.quote(key.toString()), -1))
                .map(respelling::apply)
                .collect(Collectors.joining(toString()));
    }

    @Override
    public String toString() {
        return tonic + " " + kind.label();
    }
}
