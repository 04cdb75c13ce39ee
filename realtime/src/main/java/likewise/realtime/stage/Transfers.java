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
import likewise.realtime.library.Library;
import likewise.realtime.live.Session;

/** Whole files to and from a page. They have the same limits as on the command line. */
record Transfers(Session session) {
    private static final int REFUSED = 422;

    /** The answer is one line for the player. */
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

    void importPreset(Context request) throws IOException {
        answer(request, "preset", 1, (bytes, name) -> {
            Preset preset = Preset.parse(Json.parse(bytes, name));
            try {
                Library library = session.manager().library();
                Supplier<String> save = () -> PresetCommands.told("Imported", library.save(preset), library);
                return CompletableFuture.supplyAsync(save, session::execute).join();
            } catch (CompletionException e) {
                throw e.getCause() instanceof LikewiseException problem ? problem : e;
            }
        });
    }

    void sendRecording(Context request) throws IOException {
        Path file = session.recorder().lastFile().filter(Files::exists).orElseThrow(NotFoundResponse::new);
        request.contentType("audio/midi").result(Files.readAllBytes(file));
    }
}
