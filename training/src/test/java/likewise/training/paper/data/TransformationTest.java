package likewise.training.paper.data;

import static likewise.training.paper.data.Fixtures.melody;
import static likewise.training.paper.data.Transformation.RETRO;
import static likewise.training.paper.data.Transformation.TEMPO;
import static likewise.training.paper.data.Transformation.TRANS_C;
import static likewise.training.paper.data.Transformation.TRANS_D;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import likewise.music.Roll;
import likewise.music.RollPair;
import org.junit.jupiter.api.Test;

class TransformationTest {
    private static final Roll SCALE = melody(60, 62, 64, 65, 67, 69, 71, 72);

    private static RollPair pair(Transformation transformation, Roll gram, String name) {
        return transformation.pair(gram, transformation.classes().indexOf(name));
    }

    @Test
    void hasThePapersClasses() {
        assertThat(TRANS_C.classes()).hasSize(24).startsWith("-12").endsWith("11");
        assertThat(TRANS_D.classes()).hasSize(14).startsWith("-7").endsWith("6");
        assertThat(TEMPO.classes()).hasSize(3);
        assertThat(RETRO.classes()).hasSize(2);
    }

    @Test
    void dropsNotesThatLeaveTheRange() {
        assertThat(pair(TRANS_C, melody(36, 37, 100), "-1").y()).isEqualTo(melody(0, 36, 99));
        assertThat(pair(TRANS_C, melody(36, 99, 100), "1").y()).isEqualTo(melody(37, 100));
    }

    @Test
    void transposesInTheFittingKeyWithTheFewestAccidentals() {
        assertThat(pair(TRANS_D, melody(64, 69), "1").y()).as("C major").isEqualTo(melody(65, 71));
        assertThat(pair(TRANS_D, melody(64, 69, 70), "1").y()).as("F major").isEqualTo(melody(65, 70, 72));
        assertThat(pair(TRANS_D, melody(62, 66), "-1").y()).as("G major").isEqualTo(melody(60, 64));
        assertThat(TRANS_D.tonic(melody(60, 61, 62))).isEqualTo(Transformation.NO_KEY);
    }

    @Test
    void doubleTimeIsHalfTimeSwapped() {
        Roll slow = melody(60, 60, 62, 62, 64, 64, 65, 65);
        assertThat(pair(TEMPO, SCALE, "half time")).isEqualTo(new RollPair(SCALE, slow));
        assertThat(pair(TEMPO, SCALE, "double time")).isEqualTo(new RollPair(slow, SCALE));
    }

    @Test
    void retrogradeFlipsTheWholeGram() {
        assertThat(pair(RETRO, melody(60, 62), "retrograde").y()).isEqualTo(melody(0, 0, 0, 0, 0, 0, 62, 60));
    }

    @Test
    void aHeldNoteFitsEveryChangeInTime() {
        Roll held = new Roll.Builder().add(60, 0, 8).build();
        assertThat(Stream.of(Transformation.values()).map(each -> each.readings(new RollPair(held, held))))
                .containsExactly(1, 1, 3, 2);
        assertThat(TEMPO.readings(pair(TEMPO, SCALE, "double time"))).isOne();
    }
}
