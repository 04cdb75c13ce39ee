package likewise.reading;

import static likewise.player.Spans.pair;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import likewise.analogy.Analogist;
import likewise.analogy.Example;
import likewise.analogy.Preset;
import likewise.gae.Checkpoint;
import likewise.music.Key;
import likewise.music.PhrasePair;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CorrectionTest {
    private static final Analogist ANALOGIST = new Analogist(Checkpoint.shipped());

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            C | C4@0-2 E4@2-4 D4@4-6 G4@6-8 | C5@0-4 E5@4-8 D5@8-12 G5@12-16 | an octave up | same speed
            C | C4@0-4 G4@4-8 | D4@0-4 A4@4-8 | a second up in C major | in the key
            C | C4@0-2 D4@2-4 E4@4-6 | E4@0-2 D4@2-4 C4@4-6 | C major to lydian, retrograde | C major to lydian, retrograde
              | C4@0-2 E4@2-4 G4@4-6 C5@6-8 | E4@0-2 G4@2-4 B4@4-6 E5@6-8 | a third up in G major | in G major
            """)
    void anotherWindowChangeIsNamedByWhatItGainsOrLoses(String key, String a, String b, String other, String words) {
        PhrasePair pair = pair(a, b);
        assertThat(ANALOGIST
                        .infer(List.of(new Example(pair.a(), pair.b())), key == null ? null : Key.parse(key))
                        .judged()
                        .alternatives())
                .filteredOn(alternative -> alternative.description().equals(other))
                .extracting(Alternative::correction)
                .containsExactly(words);
    }

    private static Reading shipped(String name) {
        return ANALOGIST.infer(Preset.shipped(name)).judged().reading();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            alberti-bass | ballad | voiced for each chord
            ballad | alberti-bass | my very keys
            arpeggio-up | strum | once
            strum | arpeggio-up | round and round
            arpeggio-up | running-arpeggio | running on
            third-up | retrograde | backwards, in semitones
            arpeggio-up | oom-pah | low, an octave down
            """)
    void otherReadingsAreToldApartByTheirPartsAndNotByTheirDescriptions(String playing, String other, String words) {
        assertThat(Correction.between(shipped(playing), shipped(other))).isEqualTo(words);
    }
}
