package likewise.analogy;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import likewise.files.Json;
import likewise.pattern.Groove;
import likewise.pattern.StrandEdit;
import likewise.pattern.StrandSet;
import org.jspecify.annotations.Nullable;

/**
 * What a player has done to a preset since it was read. It is no part of the library's promise.
 *
 * @param reading another reading that was taken, as it was described, or null for the model's first
 * @param edits one for each strand, or none
 * @param groove how it is played if it repeats
 */
public record Shaping(@Nullable String reading, List<StrandEdit> edits, Groove groove) {
    public static final Shaping NONE = new Shaping(null, List.of());

    public Shaping {
        edits = edits.stream().allMatch(StrandEdit.NONE::equals) ? List.of() : List.copyOf(edits);
    }

    public Shaping(@Nullable String reading, List<StrandEdit> edits) {
        this(reading, edits, Groove.NONE);
    }

    public Shaping with(Groove newGroove) {
        return new Shaping(reading, edits, newGroove);
    }

    /** From the fields "reading", "strands" and "groove" of an object. */
    public static Shaping parse(Json json) {
        List<StrandEdit> edits = new ArrayList<>();
        for (Json edit :
                json.get("strands").isPresent() ? json.get("strands").items(0, StrandSet.MAX_ROWS) : List.<Json>of()) {
            int level = edit.get("level").integer(10, 200, 100);
            edits.add(new StrandEdit(
                    edit.flag("muted"), level, edit.get("octaves").integer(-3, 3, 0)));
        }
        return new Shaping(
                json.get("reading").isPresent() ? json.text("reading") : null, edits, Groove.parse(json.get("groove")));
    }

    void put(ObjectNode json) {
        if (reading != null) {
            json.put("reading", reading);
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
