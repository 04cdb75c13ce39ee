package likewise.realtime.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import likewise.LikewiseException;
import likewise.analogy.Analogist;
import likewise.midi.Midi;
import likewise.realtime.layers.KeyChoice;
import likewise.realtime.layers.Layer;
import likewise.realtime.layers.LayerStack;
import likewise.realtime.layers.LoadedPreset;
import likewise.realtime.library.PresetLibrary;
import likewise.realtime.scenes.Scene;
import likewise.realtime.scenes.SetList;
import likewise.realtime.settings.SettingTypes;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose the layers and their key, for both {@code play} and {@code render}. */
final class AnswerOptions {

    @Option(names = "--preset", paramLabel = "NAME|FILE")
    private List<String> presets = new ArrayList<>();

    @Option(names = "--scene", paramLabel = "NAME|FILE")
    private @Nullable String sceneName;

    @Option(names = "--then", paramLabel = "NAME|FILE")
    private List<String> chained = new ArrayList<>();

    @Option(names = "--morph-to", paramLabel = "NAME|FILE")
    private @Nullable String morphTarget;

    @Option(names = "--key", paramLabel = "KEY")
    private @Nullable KeyChoice key;

    @Option(names = "--out-channel", split = ",", paramLabel = "N")
    private List<Integer> outChannels = new ArrayList<>();

    @Option(names = "--level", split = ",", paramLabel = "PERCENT")
    private List<Integer> levels = new ArrayList<>();

    /** Returns the scene that --scene names, if it is given. */
    Optional<Scene> scene(SetList list, Analogist analogist) {
        if (sceneName != null
                && (morphTarget != null
                        || Stream.of(presets, chained, outChannels, levels).anyMatch(given -> !given.isEmpty()))) {
            throw new LikewiseException(
                    "A scene has its own layers. With --scene, leave out --preset, --then, --morph-to, --out-channel and --level.");
        }
        return Optional.ofNullable(sceneName).map(name -> list.loadNameOrFile(name, analogist));
    }

    LayerStack stack(Optional<Scene> scene, PresetLibrary library, Analogist analogist) {
        LayerStack stack = scene.map(Scene::stack).orElseGet(() -> layers(library, analogist));
        return key == null ? stack : stack.withKey(key);
    }

    private LayerStack layers(PresetLibrary library, Analogist analogist) {
        if (presets.isEmpty() && !chained.isEmpty()) {
            throw new LikewiseException("--then has nothing to follow. Give a --preset before it.");
        }
        List<Layer> layers = new ArrayList<>();
        for (int i = 0; i < Math.max(1, presets.size() + chained.size()); i++) {
            // A chain sounds once, so its links share the last preset's channel and level.
            int sounding = Math.min(i, Math.max(0, presets.size() - 1));
            boolean link = i > sounding;
            LoadedPreset loaded = presets.isEmpty()
                    ? null
                    : loadPreset(link ? chained.get(i - presets.size()) : presets.get(i), library, analogist);
            int channel = outChannels.isEmpty()
                    ? 0
                    : SettingTypes.within("--out-channel", valueForLayer(outChannels, sounding), 1, Midi.CHANNELS);
            int level = levels.isEmpty()
                    ? 100
                    : SettingTypes.within("--level", valueForLayer(levels, sounding), 0, Layer.MAX_LEVEL_PERCENT);
            layers.add(new Layer(loaded, channel - 1, level, link, false, false));
        }
        return new LayerStack(
                layers,
                0,
                KeyChoice.Open.TEMPLATE,
                morphTarget == null ? null : loadPreset(morphTarget, library, analogist));
    }

    private static LoadedPreset loadPreset(String text, PresetLibrary library, Analogist analogist) {
        return LoadedPreset.of(library.loadNameOrFile(text), analogist);
    }

    /** Returns the value for a layer. The last value serves the layers that have none of their own. */
    private static int valueForLayer(List<Integer> values, int index) {
        return values.get(Math.min(index, values.size() - 1));
    }
}
