package likewise.realtime.rigs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

class RetryTest {
    private final ByteArrayOutputStream log = new ByteArrayOutputStream();
    private int attempts;
    private final Retry retry = new Retry(
            "tuning", () -> "string " + attempts + " broke", new PrintStream(log, true, StandardCharsets.UTF_8));

    private List<String> printed() {
        return log.toString(StandardCharsets.UTF_8).lines().toList();
    }

    @Test
    void printsNothingWhenTheFirstAttemptSucceeds() throws Exception {
        retry.upTo(3, () -> ++attempts == 1);
        assertThat(attempts).isOne();
        assertThat(printed()).isEmpty();
    }

    @Test
    void printsEachRetryWithItsNumberAndWhyTheAttemptBeforeFailed() {
        retry.until(() -> ++attempts == 3);
        assertThat(printed())
                .containsExactly("RETRY tuning, attempt 2: string 1 broke", "RETRY tuning, attempt 3: string 2 broke");
    }

    @Test
    void failsWithTheLastCauseWhenNoAttemptIsLeft() {
        assertThatThrownBy(() -> retry.upTo(2, () -> ++attempts == 3))
                .isInstanceOf(AssertionError.class)
                .hasMessage("Gave up tuning after 2 attempts: string 2 broke");
        assertThat(printed()).containsExactly("RETRY tuning, attempt 2: string 1 broke");
    }

    @Test
    void doesNotRetryAnAttemptThatThrows() {
        assertThatThrownBy(() -> retry.upTo(3, () -> {
                    attempts++;
                    throw new IOException("no strings");
                }))
                .isInstanceOf(IOException.class);
        assertThat(attempts).isOne();
    }
}
