package likewise;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.Random;
import java.util.function.Consumer;

/** Damages files at random, the same way on every run. */
public final class Fuzz {
    private Fuzz() {}

    /** Checks that the reader either accepts each damaged copy or refuses it in one line, and that both happen. */
    public static void reader(byte[] original, int rounds, Consumer<byte[]> reader) {
        Random random = new Random(rounds);
        int refused = 0;
        for (int round = 0; round < rounds; round++) {
            byte[] bytes = original;
            for (int edits = 1 + random.nextInt(3); edits > 0 && bytes.length > 0; edits--) {
                bytes = damage(bytes, random);
            }
            try {
                reader.accept(bytes);
            } catch (LikewiseException e) {
                assertThat(e.getMessage()).hasLineCount(1);
                refused++;
            }
        }
        assertThat(refused).isBetween(1, rounds - 1);
    }

    private static byte[] damage(byte[] bytes, Random random) {
        int at = random.nextInt(bytes.length);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.write(bytes, 0, at);
        int kind = random.nextInt(10);
        if (kind < 7) {
            out.write(random.nextBoolean() ? random.nextInt(256) : '0' + random.nextInt(10));
        }
        int rest = kind == 9 ? bytes.length : kind < 2 ? at : at + 1;
        out.write(bytes, rest, bytes.length - rest);
        return out.toByteArray();
    }
}
