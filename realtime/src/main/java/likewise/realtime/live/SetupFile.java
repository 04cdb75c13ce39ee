package likewise.realtime.live;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import likewise.LikewiseException;
import likewise.analogy.Analogist;
import likewise.analogy.Preset;
import likewise.files.AtomicFile;
import likewise.files.InputFile;
import likewise.files.Json;
import likewise.realtime.layers.Lesson;
import likewise.realtime.library.Home;
import org.jspecify.annotations.Nullable;

/** The remembered set-up. One that cannot be read never stops a performance, and is overwritten only once it has a copy. */
public final class SetupFile {
    private final Path file;
    private final Consumer<String> say;
    private volatile @Nullable String notice;
    private boolean writable = true;
    private @Nullable Setup saved;

    public SetupFile(Home home, Consumer<String> say) {
        this.file = home.setup();
        this.say = say;
    }

    /** With no analogist, the layers come back empty, and their presets go to {@code dropped}. */
    public Setup read(@Nullable Analogist analogist, Consumer<Preset> dropped) {
        if (!Files.exists(file)) {
            return Setup.DEFAULT;
        }
        Json json = Json.of(Json.object(), "");
        try {
            json = Json.parse(InputFile.read(file, "set-up", 2), file.toString());
            SetupJson.read(json, preset -> null);
        } catch (LikewiseException e) {
            json = repair(json, e);
        }
        return SetupJson.read(json, preset -> {
            Lesson lesson = lesson(preset, analogist);
            if (lesson == null) {
                dropped.accept(preset);
            }
            return lesson;
        });
    }

    private Json repair(Json json, LikewiseException problem) {
        try {
            if (json.isNewerThan(SetupJson.VERSION)) {
                throw problem;
            }
            SetupRepair repair = new SetupRepair(json);
            Path copy = AtomicFile.keepDamaged(file);
            tell(file.getFileName()
                    + (json.node().isEmpty()
                            ? " could not be read, so this is the default set-up."
                            : " was damaged. All of it is kept"
                                    + (repair.lost().isEmpty() ? "" : " but " + String.join(", ", repair.lost())) + ".")
                    + " The old file is at " + copy + ".");
            return repair.repaired();
        } catch (LikewiseException e) {
            writable = false;
            tell("Starting with the default set-up, which will not be remembered. " + e.getMessage());
            return Json.of(SetupJson.write(Setup.DEFAULT), "");
        }
    }

    private void tell(String text) {
        notice = text;
        say.accept(text);
    }

    /** What went wrong with it, if anything. */
    public Optional<String> notice() {
        return Optional.ofNullable(notice);
    }

    private @Nullable Lesson lesson(Preset preset, @Nullable Analogist analogist) {
        try {
            return analogist == null ? null : Lesson.of(preset, analogist);
        } catch (LikewiseException e) {
            tell(LikewiseException.explain(e));
            return null;
        }
    }

    /** Writes it if it has changed. */
    synchronized void save(Setup setup) {
        if (writable && !setup.equals(saved)) {
            saved = setup;
            try {
                AtomicFile.createFolder(requireNonNull(file.toAbsolutePath().getParent()));
                AtomicFile.write(file, Json.pretty(SetupJson.write(setup)));
            } catch (LikewiseException e) {
                writable = false;
                tell("This set-up will not be remembered. " + e.getMessage());
            }
        }
    }
}
