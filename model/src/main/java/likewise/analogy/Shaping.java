package likewise.analogy;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import likewise.files.Json;
import likewise.pattern.Groove;
import likewise.pattern.LineEdit;
import likewise.pattern.StrandSet;
import org.jspecify.annotations.Nullable;

/**
 * What a player has done to a preset since it was captured. This is no part of the library's promise.
 *
 * @param preferredReading the description of another reading that the player took, or null for the one that ranked first. It is
 *     looked for whenever the pairs are read.
 * @param edits one for each strand or part, or none
 * @param groove how the change is played if it repeats
 */
public record Shaping(@Nullable String preferredReading, List<LineEdit> edits, Groove groove) {
    public static final Shaping NONE = new Shaping(null, List.of());

    public Shaping {
        edits = edits.stream().allMatch(LineEdit.NONE::equals) ? List.of() : List.copyOf(edits);
    }

    public Shaping(@Nullable String preferredReading, List<LineEdit> edits) {
        this(preferredReading, edits, Groove.NONE);
    }

    public Shaping with(Groove newGroove) {
        return new Shaping(preferredReading, edits, newGroove);
    }

    /**
     * Reads the fields "preferredReading", "strands" and "groove" of an object. Presets before version 5 and the stage page give
     * the preferred reading as text in "reading".
     */
    public static Shaping parse(Json json) {
        List<LineEdit> edits = new ArrayList<>();
        for (Json edit :
                json.get("strands").isPresent() ? json.get("strands").items(0, StrandSet.MAX_ROWS) : List.<Json>of()) {
            int level = edit.get("level").integer(10, 200, 100);
            edits.add(
                    new LineEdit(edit.flag("muted"), level, edit.get("octaves").integer(-3, 3, 0)));
        }
        Json preferred = json.get(json.get("reading").node().isTextual() ? "reading" : "preferredReading");
        return new Shaping(preferred.isPresent() ? preferred.text() : null, edits, Groove.parse(json.get("groove")));
    }

    void put(ObjectNode json, String fieldOfPreferredReading) {
        if (preferredReading != null) {
            json.put(fieldOfPreferredReading, preferredReading);
        }
        if (!groove.equals(Groove.NONE)) {
            groove.put(json.putObject("groove"));
        }
        if (!edits.isEmpty()) {
            ArrayNode strands = json.putArray("strands");
            edits.forEach(edit -> strands.addObject()
                    .put("muted", edit.muted())
                    .put("level", edit.levelPercent())
                    .put("octaves", edit.octaves()));
        }
    }
}
