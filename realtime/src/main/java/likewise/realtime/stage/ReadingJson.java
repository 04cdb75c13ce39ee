package likewise.realtime.stage;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.stream.IntStream;
import likewise.analogy.Analogy;
import likewise.analogy.Preset;
import likewise.analogy.Shaping;
import likewise.files.Json;
import likewise.gae.Routes;
import likewise.music.Key;
import likewise.music.Roll;
import likewise.pattern.Rate;
import likewise.reading.Alternative;
import likewise.realtime.layers.LoadedPreset;
import likewise.realtime.layers.ReadingReport;
import likewise.transformation.CMajor;

/** What a page's Pair tab shows of a preset: its pairs, how well they were understood, and its strands or routes. */
final class ReadingJson {
    private ReadingJson() {}

    /** {@code key} is the key that the preset is being played in. */
    static ObjectNode of(LoadedPreset loaded, Key key) {
        Analogy analogy = loaded.analogy();
        Shaping shaping = loaded.preset().shaping();
        ObjectNode json = Json.object()
                .put("fit", analogy.rebuildF1())
                .put("notCopied", ReadingReport.notCopied(analogy))
                .put("taken", shaping.preferredReading());
        loaded.preset().examples().stream().map(Preset::toJson).forEach(json.putArray("examples")::add);
        ArrayNode others = json.putArray("others");
        for (Alternative other : analogy.judged().alternatives()) {
            others.addObject()
                    .put("reading", other.description())
                    .put("settledBy", other.settledBy())
                    .put("brief", other.correction());
        }
        if (loaded.repeats()) {
            shaping.groove().put(json.putObject("groove"));
            Rate.ALL.stream().map(Rate::label).forEach(json.putArray("rates")::add);
        }
        analogy.judged()
                .reading()
                .editable()
                .ifPresentOrElse(
                        change -> StrandsJson.put(
                                change.shifted(key.shiftFrom(analogy.key())), shaping.edits(), key, json),
                        () -> putRoutes(analogy.routes(key), key, json));
        return json;
    }

    /** Shows where each note of the scale leads, and where each step of a window does. */
    private static void putRoutes(Routes routes, Key key, ObjectNode json) {
        int tonic = CMajor.MIDDLE_C + key.tonic();
        ArrayNode pitches = json.putArray("pitchRoutes");
        for (int from : CMajor.scaleOf(key).toArray()) {
            for (int to : routes.reached(from)) {
                ObjectNode route = pitches.addObject().put("from", from).put("to", to);
                route.put("fromName", key.spell(from)).put("toName", key.spell(to));
            }
        }
        ArrayNode steps = json.putArray("stepRoutes");
        IntStream.range(0, Roll.STEPS)
                .forEach(from -> routes.from(tonic, from).stream()
                        .map(Routes.Route::step)
                        .distinct()
                        .forEach(to -> steps.addObject().put("from", from).put("to", to)));
    }
}
