package likewise.realtime.library;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import likewise.files.InputFile;

/** How a shipped preset is presented. */
public record PresetBlurb(String group, String title, String line) {
    private static final Map<String, PresetBlurb> SHIPPED = new String(
                    InputFile.shipped("about.txt"), StandardCharsets.UTF_8)
            .lines()
            .map(row -> row.split("\\|", -1))
            .collect(Collectors.toMap(row -> row[0], row -> new PresetBlurb(row[1], row[2], row[3])));

    public static Optional<PresetBlurb> of(String name) {
        return Optional.ofNullable(SHIPPED.get(name));
    }
}
