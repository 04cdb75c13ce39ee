package likewise.music;

import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Rewrites the note names in a description with the sharps or flats of a {@link Tonality}. Notes are compared by their
 * spelling, which is their number on the line of fifths: Bb is -2, F is -1, C is 0 and F# is 6.
 */
final class Respelling {
    private static final Pattern NOTE_NAME = Pattern.compile("\\b([A-G])([#b]?)(?![a-z#])");
    private static final String LETTERS_BY_FIFTHS = "FCGDAEB";

    /** The first of the seven spellings in a row that make up the major scale in which the tonality lies. */
    private final int firstSpelling;

    /**
     * Prepares to spell notes as a tonality does.
     *
     * @param tonic the tonic as the player spelled it, such as "Gb" or "H"
     * @param semitonesAboveMajor how far that tonic lies above the tonic of the major scale, such as 2 for dorian
     */
    Respelling(String tonic, int semitonesAboveMajor) {
        int tonicSpelling = spelling(tonic.substring(0, 1).replace('H', 'B'), tonic.substring(1));
        firstSpelling = tonicSpelling - Math.floorMod(7 * semitonesAboveMajor + 1, 12);
    }

    /** Returns a text in which each black key of the major scale is spelled as that scale spells it. */
    String apply(String text) {
        return NOTE_NAME.matcher(text).replaceAll(this::respelled);
    }

    private String respelled(MatchResult name) {
        int spelling = firstSpelling + Math.floorMod(spelling(name.group(1), name.group(2)) - firstSpelling, 12);
        // White keys keep their names, since an octave's number may follow, and Cb4 is not the same pitch as B4.
        boolean black = spelling >= -6 && spelling <= 10 && (spelling <= -2 || spelling >= 6);
        return name.group(2).isEmpty() || spelling > firstSpelling + 6 || !black
                ? name.group()
                : LETTERS_BY_FIFTHS.charAt(Math.floorMod(spelling + 1, 7)) + (spelling > 0 ? "#" : "b");
    }

    private static int spelling(String letter, String sign) {
        return LETTERS_BY_FIFTHS.indexOf(letter) - 1 + (sign.isEmpty() ? 0 : sign.equals("#") ? 7 : -7);
    }
}
