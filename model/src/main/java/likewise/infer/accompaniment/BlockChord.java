package likewise.infer.accompaniment;

import java.util.ArrayList;
import java.util.List;
import likewise.harmony.ChordSymbol;
import likewise.infer.judge.Statistics;
import likewise.infer.steps.ChordChanges;
import likewise.music.Key;
import likewise.music.Note;
import likewise.music.PhrasePair;
import likewise.music.PitchClasses;
import likewise.player.OfflinePlayer;

/**
 * One of the chords that phrase A holds.
 *
 * @param keys from low to high, including those that are held on from the chord before
 * @param lengthMillis the time until the next chord. For the last chord it is estimated from how long the keys were
 *     held.
 */
record BlockChord(List<Note> keys, ChordSymbol symbol, double lengthMillis) {
    /**
     * Returns the chords of a pair's phrase A. A very short chord is a hand that is still landing, and its time goes to
     * the chord after it. Returns none if A is not a row of block chords: if a chord has only one pitch class, or there
     * are too many chords or too many short ones.
     */
    static List<BlockChord> of(PhrasePair pair, Key key) {
        List<List<Note>> struck = ChordChanges.chords(pair);
        List<BlockChord> chords = new ArrayList<>();
        double from = 0;
        for (int i = 0; i < struck.size(); i++) {
            List<Note> keys = struck.get(i);
            double until = i + 1 < struck.size()
                    ? Statistics.minimum(struck.get(i + 1), Note::onsetMillis, 0)
                    : from
                            + (Statistics.median(keys.stream().mapToDouble(Note::endMillis)) - from)
                                    / AccompanimentTuning.HELD_SHARE;
            int classes = keys.stream()
                    .mapToInt(note -> PitchClasses.bit(note.pitch()))
                    .distinct()
                    .sum();
            if (until - from >= AccompanimentTuning.LANDING_MILLIS) {
                if (Integer.bitCount(classes) < 2) {
                    return List.of();
                }
                chords.add(new BlockChord(
                        keys, ChordSymbol.of(keys.get(0).pitch(), classes, PitchClasses.of(key)), until - from));
                from = until;
            }
        }
        boolean crowded = chords.size() > AccompanimentTuning.MAX_CHORDS
                || struck.size() > AccompanimentTuning.MAX_LANDING_STROKES * chords.size();
        return crowded ? List.of() : chords;
    }

    /** Returns the mean velocity of the keys, or a usual velocity if they have none. */
    double velocity() {
        return keys.stream()
                .mapToInt(Note::velocity)
                .filter(velocity -> velocity != Note.NO_VELOCITY)
                .average()
                .orElse(OfflinePlayer.USUAL_VELOCITY);
    }
}
