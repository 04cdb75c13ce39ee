package likewise.realtime.live;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import likewise.LikewiseException;
import likewise.analogy.Analogist;
import likewise.analogy.Preset;
import likewise.files.AtomicFile;
import likewise.files.InputFile;
import likewise.files.Json;
import likewise.realtime.library.Home;
import likewise.realtime.rack.Lesson;
import org.jspecify.annotations.Nullable;

/** The remembered set-up. One that cannot be read is never overwritten, and never stops a performance. */
public final class SetupFile {
    private final Path file;
    private final Consumer<String> say;
    private boolean writable = true;
    private @Nullable Setup saved;

    public SetupFile(Home home, Consumer<String> say) {
        this.file = home.setup();
        this.say = say;
    }

    /** With no analogist, the layers come back empty. */
    public Setup read(@Nullable Analogist analogist) {
        if (!Files.exists(file)) {
            return Setup.DEFAULT;
        }
        try {
            return SetupJson.read(
                    Json.parse(InputFile.read(file, "set-up", 1), file.toString()),
                    preset -> lesson(preset, analogist));
        } catch (LikewiseException e) {
            writable = false;
            say.accept("Starting with the default set-up, which will not be remembered. " + e.getMessage());
            return Setup.DEFAULT;
        }
    }

    private @Nullable Lesson lesson(Preset preset, @Nullable Analogist analogist) {
        try {
            return analogist == null ? null : Lesson.of(preset, analogist);
        } catch (LikewiseException e) {
            say.accept(LikewiseException.explain(e));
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
                say.accept("This set-up will not be remembered. " + e.getMessage());
            }
        }
    }
}
