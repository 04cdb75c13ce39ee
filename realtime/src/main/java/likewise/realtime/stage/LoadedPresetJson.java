package likewise.realtime.stage;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import likewise.analogy.Analogist;
import likewise.analogy.Analogy;
import likewise.analogy.Preset;
import likewise.analogy.Shaping;
import likewise.files.Json;
import likewise.gae.Routes;
import likewise.music.Key;
import likewise.music.Roll;
import likewise.pattern.Rate;
import likewise.pattern.StrandSet;
import likewise.realtime.layers.Correction;
import likewise.realtime.layers.Layer;
import likewise.realtime.layers.LayerStack;
import likewise.realtime.layers.LoadedPreset;
import likewise.realtime.layers.ReadingReport;
import likewise.realtime.layers.StackJson;
import likewise.realtime.manager.CaptureCoach;
import likewise.realtime.manager.ProgramManager;
import likewise.transformation.CMajor;
import org.jspecify.annotations.Nullable;

/** What a page shows of the layers' presets, their readings and the capture in progress. */
final class LoadedPresetJson {
    /** The template's part is costly, and is kept for as long as what it shows. */
    private List<Object> templateOf = List.of();

    private ObjectNode template = Json.object();

    /** Adds these fields to the state that is sent to a page. */
    void put(ProgramManager manager, ObjectNode json) {
        manager.captureCoach().phraseA().ifPresent(a -> Preset.put(a.notes(), json.putArray("phraseA")));
        putRefusal(manager.captureCoach().refusal(), json);
        putStack(manager, json);
    }

    private static void putRefusal(CaptureCoach.@Nullable Refusal refusal, ObjectNode json) {
        if (refusal != null) {
            ObjectNode refused = json.putObject("refusal").put("reason", refusal.reason());
            Optional.ofNullable(refusal.pair()).ifPresent(pair -> refused.set("pair", Preset.toJson(pair)));
            refusal.misread().forEach(refused.putArray("misread")::add);
        }
    }

    private void putStack(ProgramManager manager, ObjectNode json) {
        LayerStack stack = manager.stack();
        LoadedPreset target = stack.morphTarget();
        json.put("key", stack.key().toString())
                .put("selected", stack.selected())
                .put("morphTo", target == null ? null : target.preset().name())
                .put("morphReading", target == null ? null : manager.describe(target));
        ArrayNode layers = json.putArray("layers");
        for (Layer layer : stack.layers()) {
            LoadedPreset lesson = layer.loadedPreset();
            boolean heard = stack.isHeard(layers.size());
            StackJson.write(layer, layers.addObject())
                    .put("heard", heard)
                    .put(
                            "edited",
                            lesson != null
                                    && !lesson.preset()
                                            .shaping()
                                            .equals(new Shaping(
                                                    lesson.preset().shaping().reading(), List.of())))
                    .put("rough", lesson != null && !lesson.analogy().isExact())
                    .put("name", lesson == null ? null : lesson.preset().name())
                    .put("reading", lesson == null ? null : manager.describe(lesson));
        }
        LoadedPreset lesson = stack.selectedPreset();
        if (lesson != null) {
            List<Object> shown = List.of(lesson, manager.keyOf(lesson), stack.key());
            if (!shown.equals(templateOf)) {
                templateOf = shown;
                template = template(lesson, manager.keyOf(lesson), manager.analogist())
                        .put("reading", manager.describe(lesson));
            }
            json.put("scale", lesson.analogy().dependsOnKey() ? manager.scaleOf(lesson) : null)
                    .set("template", template);
        }
    }

    private static ObjectNode template(LoadedPreset lesson, Key key, Analogist analogist) {
        Analogy analogy = lesson.analogy();
        ObjectNode json = Json.object()
                .put("fit", analogy.rebuildF1())
                .put("notCopied", ReadingReport.notCopied(analogy))
                .put("taken", lesson.preset().shaping().reading());

        json.set("examples", lesson.preset().toJson().get("examples"));
        ArrayNode others = json.putArray("others");
        analogy.otherReadings()
                .forEach(other -> others.addObject()
                        .put("reading", other.description())
                        .put("settledBy", other.settledBy())
                        .put("brief", Correction.of(analogy.describe(analogy.key()), other.description())));
        if (lesson.repeats()) {
            ObjectNode groove = json.putObject("groove");
            lesson.preset().shaping().groove().put(groove);
            Rate.ALL.stream().map(Rate::label).forEach(json.putArray("rates")::add);
        }
        Optional<StrandSet> code =
                analogist.strandsOf(lesson.preset(), analogy).map(it -> it.shifted(key.shiftFrom(analogy.key())));
        if (code.isPresent()) {
            StrandsJson.put(code.get(), lesson.preset().shaping().edits(), key, json);
        } else {
            putRoutes(analogy.routes(key), key, json);
        }
        return json;
    }

    private static void putRoutes(Routes routes, Key key, ObjectNode json) {
        int tonic = CMajor.MIDDLE_C + key.tonic();
        ArrayNode pitches = json.putArray("pitchRoutes");
        for (int from : CMajor.ofKey(key).toArray()) {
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
