package likewise.realtime.live;

import java.util.Optional;
import java.util.function.Consumer;
import likewise.LikewiseException;
import likewise.analogy.Analogist;
import likewise.analogy.Preset;
import likewise.files.Json;
import likewise.realtime.layers.LoadedPreset;
import likewise.realtime.library.Home;
import likewise.realtime.library.Notices;
import likewise.realtime.library.StoredFile;
import org.jspecify.annotations.Nullable;

/** The file in which the set-up is remembered from one session to the next. */
public final class SetupFile {
    private final StoredFile file;
    private final Notices say;
    private Json stored = Json.of(SetupJson.write(Setup.DEFAULT), "");
    private @Nullable Setup saved;

    public SetupFile(Home home, Consumer<String> say) {
        this.say = new Notices(say);
        file = new StoredFile(home.setupFile(), SetupJson.FORMAT, SetupJson.VERSION, this.say);
    }

    /**
     * Reads the set-up. A preset that cannot be loaded leaves its layer empty, and is given to {@code dropped}. If
     * {@code analogist} is null, that happens to every preset.
     */
    public Setup read(@Nullable Analogist analogist, Consumer<Preset> dropped) {
        file.read(
                json -> {
                    SetupJson.read(json, preset -> null);
                    stored = json;
                },
                this::repair);
        return SetupJson.read(stored, preset -> {
            try {
                if (analogist != null) {
                    return LoadedPreset.of(preset, analogist);
                }
            } catch (LikewiseException e) {
                say.accept(LikewiseException.explain(e));
            }
            dropped.accept(preset);
            return null;
        });
    }

    private String repair(Json json) {
        SetupRepair repair = new SetupRepair(json);
        stored = repair.repaired();
        return json.node().isEmpty()
                ? "This is the default set-up."
                : "All of it is kept" + (repair.lost().isEmpty() ? "" : " but " + String.join(", ", repair.lost()))
                        + ".";
    }

    /** Returns what has gone wrong with the file, if anything has. */
    public Optional<String> notice() {
        return say.text();
    }

    /** Writes the set-up if it has changed since it was last written. */
    synchronized void save(Setup setup) {
        if (!setup.equals(saved)) {
            saved = setup;
            file.write(SetupJson.write(setup));
        }
    }
}
