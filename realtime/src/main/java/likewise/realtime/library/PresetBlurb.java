package likewise.realtime.library;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import likewise.files.InputFile;

/**
 * How a preset is presented in a list. The components' names are those of the stage page's JSON.
 *
 * @param group the heading that the preset is listed under
 * @param line a sentence on what the preset does
 */
public record PresetBlurb(String group, String title, String line) {
    private static final Map<String, PresetBlurb> SHIPPED = new String(
                    InputFile.readShipped("about.txt"), StandardCharsets.UTF_8)
            .lines()
            .map(row -> row.split("\\|", -1))
            .collect(Collectors.toMap(row -> row[0], row -> new PresetBlurb(row[1], row[2], row[3])));

    /** Returns the blurb that presets/about.txt has for a shipped preset, or empty for any other name. */
    public static Optional<PresetBlurb> of(String name) {
        return Optional.ofNullable(SHIPPED.get(name));
    }
}
