package likewise.realtime.engine.events;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EventQueueTest {
    @Test
    void keepsEachProducersOrderAndLosesNothing() {
        EventQueue queue = new EventQueue(1 << 16);
        IntStream.range(0, 3)
                .forEach(producer -> new Thread(() ->
                                IntStream.range(0, 20_000).forEach(i -> queue.accept(i, EventType.PLAYER, producer)))
                        .start());
        long[] next = new long[3];
        while (next[0] + next[1] + next[2] < 60_000) {
            queue.drain((nanos, type, producer) -> assertThat(nanos).isEqualTo(next[producer]++));
        }
        assertThat(queue.takeOverflow()).isFalse();
    }

    @Test
    void tellsOfAnOverflowOnce() {
        EventQueue queue = new EventQueue(2);
        IntStream.range(0, 3).forEach(i -> queue.accept(i, EventType.PLAYER, i));
        List<Integer> kept = new ArrayList<>();
        queue.drain((nanos, type, message) -> kept.add(message));
        assertThat(kept).containsExactly(0, 1);
        assertThat(List.of(queue.takeOverflow(), queue.takeOverflow())).containsExactly(true, false);
    }
}
