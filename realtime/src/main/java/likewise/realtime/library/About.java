package likewise.realtime.library;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import likewise.files.InputFile;

/** How a shipped preset is presented. */
public record About(String group, String title, String line) {
    private static final Map<String, About> SHIPPED = new String(InputFile.shipped("about.txt"), StandardCharsets.UTF_8)
            .lines()
            .map(row -> row.split("\\|", -1))
            .collect(Collectors.toMap(row -> row[0], row -> new About(row[1], row[2], row[3])));

    public static Optional<About> of(String name) {
        return Optional.ofNullable(SHIPPED.get(name));
    }
}
