package likewise.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import likewise.LikewiseException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
    @TempDir
    Path folder;

    @Test
    void aRenameThatIsRefusedForAMomentIsTriedAgain() throws IOException {
        int[] tries = {0};
        assertThat(AtomicFile.retryWhileRefused(() -> {
                    if (++tries[0] < 4) {
                        throw new AccessDeniedException("held by a scanner");
                    }
                    return Path.of("moved");
                }))
                .hasToString("moved");
    }

    @Test
    void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("take.mid"), "old");
        assertThatThrownBy(() -> AtomicFile.write(file, channel -> {
                    channel.write(ByteBuffer.allocate(10));
                    throw new IOException("No space left on device");
                }))
                .isInstanceOf(LikewiseException.class)
                .hasMessageContaining("No space left");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("take.mid");
    }

    @Test
    void findsANameThatHarmsNoFile() throws IOException {
        Path file = Files.writeString(folder.resolve("take.mid"), "old");
        assertThat(AtomicFile.unusedName(file)).hasFileName("take-2.mid");
    }

    @Test
    void refusesAFileOverTheLimit() throws IOException {
        Path file = Files.write(folder.resolve("big"), new byte[InputFile.MEGABYTE + 1]);
        assertThatThrownBy(() -> InputFile.read(file, "preset", 1)).hasMessageContaining("limit of 1 MB");
    }
}
