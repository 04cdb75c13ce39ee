package likewise.realtime.live;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import likewise.LikewiseException;
import likewise.files.Json;
import likewise.midi.Midi;

/**
 * Rescues the good parts of a damaged set-up. Each of its values in turn is put into the default set-up, and stays
 * there if the result can still be read.
 */
final class SetupRepair {
    private final ObjectNode repaired = SetupJson.write(Setup.DEFAULT);
    private final JsonNode emptyLayer = repaired.get("layers").get(0).deepCopy();
    private final List<String> lost = new ArrayList<>();

    SetupRepair(Json damaged) {
        merge(repaired, damaged.node(), "");
    }

    Json repaired() {
        return Json.of(repaired, "The set-up");
    }

    /** Returns the paths of the values that were dropped, such as "wiring.click". */
    List<String> lost() {
        return lost;
    }

    private boolean isReadable() {
        try {
            SetupJson.read(repaired(), preset -> null);
            return true;
        } catch (LikewiseException e) {
            return false;
        }
    }

    private void merge(ObjectNode into, JsonNode from, String path) {
        for (Map.Entry<String, JsonNode> field : from.properties()) {
            String name = into.propertyStream()
                    .map(Map.Entry::getKey)
                    .filter(field.getKey().strip()::equalsIgnoreCase)
                    .findFirst()
                    .orElse(field.getKey());
            JsonNode usual = into.replace(name, field.getValue());
            if (isReadable()) {
                continue;
            }
            into.set(name, usual);
            if (usual instanceof ObjectNode object && field.getValue().isObject()) {
                merge(object, field.getValue(), path + name + ".");
            } else if (usual instanceof ArrayNode && field.getValue().isArray()) {
                mergeItems(into.putArray(name), field.getValue(), path + name);
                into.set(name, isReadable() ? into.get(name) : usual);
            } else {
                lost.add(path + name);
            }
        }
    }

    private void mergeItems(ArrayNode into, JsonNode from, String path) {
        for (int i = 0; i < Math.min(from.size(), Midi.CHANNELS); i++) {
            boolean isLayer = path.equals("layers") && from.get(i).isObject();
            into.add(isLayer ? emptyLayer.deepCopy() : from.get(i));
            if (!isReadable()) {
                into.remove(into.size() - 1);
                lost.add(path + "[" + i + "]");
            } else if (isLayer) {
                merge((ObjectNode) into.get(into.size() - 1), from.get(i), path + "[" + i + "].");
            }
        }
    }
}
