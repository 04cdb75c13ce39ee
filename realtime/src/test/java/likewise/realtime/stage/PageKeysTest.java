package likewise.realtime.stage;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class PageKeysTest {
    private final List<Integer> sent = new ArrayList<>();
    private final PageKeys keys = new PageKeys(sent::add);

    @Test
    void releasesAKeyAndTheSustainOnTheChannelWhereTheyWentDown() {
        keys.sustain(0, true);
        keys.play(0, 60, 96);
        keys.play(2, 60, 0);
        keys.sustain(2, false);
        assertThat(sent).containsExactly(0xb0407f, 0x903c60, 0x803c00, 0xb04000);
    }

    @Test
    void aKeyThatIsStruckAgainOnAnotherChannelEndsFirstAndTakesTheSustainAlong() {
        keys.sustain(0, true);
        keys.play(0, 60, 96);
        sent.clear();
        keys.play(2, 60, 96);
        assertThat(sent).containsExactly(0x803c00, 0xb04000, 0xb2407f, 0x923c60);
    }
}
