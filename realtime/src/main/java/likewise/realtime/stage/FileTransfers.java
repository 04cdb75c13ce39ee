package likewise.realtime.stage;

import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import likewise.LikewiseException;
import likewise.analogy.Preset;
import likewise.files.InputFile;
import likewise.files.Json;
import likewise.midi.MidiFile;
import likewise.realtime.layers.LoadedPreset;
import likewise.realtime.library.PresetLibrary;
import likewise.realtime.live.Session;
import likewise.realtime.scenes.Scene;

/**
 * Uploads and downloads of whole files. An upload has the same size limit as that kind of file has on the command line.
 */
record FileTransfers(Session session) {
    private static final int REFUSED = 422;

    /** Hands an uploaded file to {@code use}, and answers the request with one line for the player. */
    private static void answer(Context request, String kind, int megabytes, BiFunction<byte[], String, String> use)
            throws IOException {
        String name = Objects.toString(request.queryParam("name"), "The file");
        request.contentType("text/plain; charset=utf-8");
        try {
            request.result(use.apply(InputFile.read(request.bodyInputStream(), name, kind, megabytes), name));
        } catch (LikewiseException e) {
            request.status(REFUSED).result(LikewiseException.explain(e));
        }
    }

    void playFile(Context request) throws IOException {
        answer(request, "MIDI file", MidiFile.MAX_MEGABYTES, (bytes, name) -> {
            MidiFile file = MidiFile.parse(bytes, name);
            session.filePlayer().play(file, name, () -> {});
            return "Playing " + name + (file.cutShort() ? ", as far as it can be read." : ".");
        });
    }

    /** Imports a preset or a scene, whichever the uploaded file says that it is. */
    void importPreset(Context request) throws IOException {
        answer(request, "preset or scene", Scene.MAX_MEGABYTES, (bytes, name) -> {
            Json json = Json.parse(bytes, name);
            if (json.get("format")
                    .optional(String::strip)
                    .filter(Scene.FORMAT::equalsIgnoreCase)
                    .isPresent()) {
                Scene scene = Scene.parse(
                        json,
                        preset -> LoadedPreset.of(preset, session.manager().analogist()));
                return onSession(
                        () -> "Imported the scene “" + session.scenes().list().add(scene) + "”.");
            }
            InputFile.checkSize(bytes, name, "preset", 1);
            Preset preset = Preset.parse(json);
            PresetLibrary library = session.manager().library();
            return onSession(() -> PresetCommands.told("Imported", library.save(preset), library));
        });
    }

    private String onSession(Supplier<String> task) {
        try {
            return CompletableFuture.supplyAsync(task, session::execute).join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof LikewiseException problem ? problem : e;
        }
    }

    void sendRecording(Context request) throws IOException {
        Path file = session.recorder().lastFile().filter(Files::exists).orElseThrow(NotFoundResponse::new);
        request.contentType("audio/midi").result(Files.readAllBytes(file));
    }
}
