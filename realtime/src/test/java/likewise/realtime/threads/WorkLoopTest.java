package likewise.realtime.threads;

import static likewise.realtime.rigs.Rigs.await;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class WorkLoopTest {
    private final List<String> said = new CopyOnWriteArrayList<>();
    private final AtomicInteger rounds = new AtomicInteger();

    private static void awaitEnd(WorkLoop loop) {
        await(() -> "the loop's end", () -> !loop.isAlive());
    }

    private void runThrough(Consumer<String> say, Error... errors) {
        Deque<Error> left = new ArrayDeque<>(List.of(errors));
        awaitEnd(new WorkLoop("test", say, () -> {
                    rounds.incrementAndGet();
                    if (!left.isEmpty()) {
                        throw left.remove();
                    }
                    return WorkLoop.DONE;
                })
                .start());
    }

    @Test
    void goesOnAfterErrorsAndSaysARepeatedOneOnce() {
        runThrough(said::add, new StackOverflowError(), new StackOverflowError(), new OutOfMemoryError());
        assertThat(rounds).hasValue(4);
        assertThat(said)
                .satisfiesExactly(
                        first -> assertThat(first).contains("StackOverflowError"),
                        second -> assertThat(second).contains("OutOfMemoryError"));
    }

    @Test
    void goesOnWhenTheErrorCannotEvenBeSaid() {
        runThrough(
                text -> {
                    throw new OutOfMemoryError();
                },
                new OutOfMemoryError());
        assertThat(rounds).hasValue(2);
    }

    @Test
    void aSingleJobThatFailsIsNotTriedAgain() {
        awaitEnd(WorkLoop.startOnce("test", said::add, () -> {
            rounds.incrementAndGet();
            throw new StackOverflowError();
        }));
        assertThat(rounds).hasValue(1);
        assertThat(said).singleElement().asString().contains("StackOverflowError");
    }
}
