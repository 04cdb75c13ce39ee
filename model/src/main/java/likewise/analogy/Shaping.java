package likewise.analogy;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import likewise.files.Json;
import likewise.pattern.Code;
import likewise.pattern.Strand;
import org.jspecify.annotations.Nullable;

/**
 * What a player has done to a preset since it was read. It is no part of the library's promise.
 *
 * @param reading another reading that was taken, as it was described, or null for the model's first
 * @param edits one for each strand, or none
 */
public record Shaping(@Nullable String reading, List<Edit> edits) {
    public static final Shaping NONE = new Shaping(null, List.of());

    /** What is done to one strand. */
    public record Edit(boolean muted, int levelPercent, int octaves) {
        public static final Edit NONE = new Edit(false, 100, 0);

        public Strand applyTo(Strand strand) {
            return new Strand(
                    strand.selector(),
                    strand.pitch().raised(octaves),
                    strand.delay(),
                    strand.period(),
                    strand.ending(),
                    strand.length(),
                    muted ? 0 : strand.level() * levelPercent / 100);
        }
    }

    public Shaping {
        edits = edits.stream().allMatch(Edit.NONE::equals) ? List.of() : List.copyOf(edits);
    }

    /** From the fields "reading" and "strands" of an object. */
    public static Shaping parse(Json json) {
        List<Json> strands =
                json.get("strands").isPresent() ? json.get("strands").items(0, Code.MAX_STRANDS) : List.of();
        return new Shaping(
                json.get("reading").isPresent() ? json.get("reading").text() : null,
                strands.stream()
                        .map(edit -> new Edit(
                                edit.get("muted").flag(),
                                edit.get("level").isPresent()
                                        ? edit.get("level").integer(10, 200)
                                        : 100,
                                edit.get("octaves").isPresent()
                                        ? edit.get("octaves").integer(-3, 3)
                                        : 0))
                        .toList());
    }

    void put(ObjectNode json) {
        if (reading != null) {
            json.put("reading", reading);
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
