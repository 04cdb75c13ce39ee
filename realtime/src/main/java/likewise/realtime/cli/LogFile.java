package likewise.realtime.cli;

import java.io.FileWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.util.Optional;
import likewise.realtime.library.Home;

/** A file in the user's folder that each run adds to. A log that cannot be written stops nothing. */
record LogFile(Path file, PrintWriter writer) {
    /**
     * A log that has grown past this size is set aside at the next start, replacing the one that was set aside before.
     */
    static final int MAX_BYTES = 1 << 20;

    static Optional<LogFile> open(Home home, String heading) {
        Path file = home.folder().resolve("likewise.log");
        try {
            Files.createDirectories(home.folder());
            setAsideIfLong(file);
            PrintWriter writer = new PrintWriter(new FileWriter(file.toFile(), StandardCharsets.UTF_8, true), true);
            writer.println("--- " + Instant.now() + " " + heading);
            return Optional.of(new LogFile(file, writer));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private static void setAsideIfLong(Path file) {
        try {
            if (Files.size(file) > MAX_BYTES) {
                Files.move(file, file.resolveSibling("likewise-old.log"), StandardCopyOption.REPLACE_EXISTING);
            }
        } catch (IOException e) {
            // There is no log yet, or on Windows another copy has it open.
        }
    }

    /** Returns a writer that writes to both the log and the console. The log comes first, as a console can stall. */
    PrintWriter copying(PrintWriter console) {
        return new PrintWriter(
                new Writer() {
                    @Override
                    public void write(char[] text, int offset, int length) {
                        writer.write(text, offset, length);
                        console.write(text, offset, length);
                    }

                    @Override
                    public void flush() {
                        writer.flush();
                        console.flush();
                    }

                    @Override
                    public void close() {
                        writer.close();
                    }
                },
                true);
    }
}
