package likewise.realtime.offline;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import likewise.analogy.Analogist;
import likewise.files.AtomicFile;
import likewise.midi.Midi;
import likewise.midi.MidiFile;
import likewise.midi.TempoMap;
import likewise.midi.Track;
import likewise.midi.TrackWriter;
import likewise.music.Key;
import likewise.realtime.clock.Transport;
import likewise.realtime.controls.Control;
import likewise.realtime.engine.events.EventSink;
import likewise.realtime.engine.events.EventType;
import likewise.realtime.engine.state.Program;
import likewise.realtime.engine.state.Wiring;
import likewise.realtime.layers.LayerStack;
import likewise.realtime.library.PresetLibrary;
import likewise.realtime.manager.ProgramManager;
import likewise.realtime.manager.SceneChanger;
import likewise.realtime.scenes.SetList;
import likewise.realtime.sound.Sound;
import likewise.realtime.sound.WavFile;
import org.jspecify.annotations.Nullable;

/** Writes what the instrument plays for a MIDI file, on that file's time line. Nothing that is played is kept in memory. */
public final class Rendering {
    /** The least resolution of the output, which is fine enough for every slot of the grid to fall on a tick. */
    private static final int MIN_TICKS_PER_QUARTER = 96;

    private final Performance performance;
    private final MidiFile input;
    private final Analogist analogist;
    private final PresetLibrary library;
    private final ProgramManager.Start start;
    private final Consumer<String> say;

    /** How many ticks of the output there are to each tick of the input. */
    private final int ticksPerInputTick;

    private DoubleConsumer progress = share -> {};
    private long counterpartNotes;
    private @Nullable SetList scenes;
    private @Nullable String firstScene;

    /** {@code say} gets the program manager's messages with their times. */
    public Rendering(
            Performance performance,
            Analogist analogist,
            PresetLibrary library,
            LayerStack stack,
            Wiring wiring,
            Consumer<String> say) {
        this.performance = performance;
        this.analogist = analogist;
        this.library = library;
        this.say = say;
        input = performance.file();
        start = new ProgramManager.Start(stack, wiring, Key.C_MAJOR);
        ticksPerInputTick = input.tempoMap().ticksPerQuarter() >= MIN_TICKS_PER_QUARTER ? 1 : MIN_TICKS_PER_QUARTER;
    }

    /** Lets the controls for the next and previous scene step through a set list, from the scene that is named. */
    public void useScenes(SetList list, @Nullable String playing) {
        scenes = list;
        firstScene = playing;
    }

    /** Sets a listener that is told, very often, the share of the work that is done. */
    public void tellProgress(DoubleConsumer listener) {
        progress = listener;
    }

    /** Returns how many notes the counterpart has had, in all the files that have been written. */
    public long counterpartNotes() {
        return counterpartNotes;
    }

    /**
     * Plays the file once, answering some of its ports. {@code pass} counts from 0 up to {@code passes}, for the
     * progress.
     */
    private void play(IntPredicate ports, int pass, int passes, EventSink out) {
        long[] now = {0};
        Consumer<String> sayWithTime = text -> {
            if (pass == 0 || now[0] > 0) {
                long minute = 60_000_000_000L;
                say.accept(String.format(Locale.ROOT, "%d:%04.1f  %s", now[0] / minute, now[0] % minute / 1e9, text));
            }
        };
        VirtualSession session = new VirtualSession(
                analogist,
                library,
                start,
                (nanos, type, message) -> {
                    now[0] = nanos;
                    counterpartNotes += type == EventType.COUNTERPART && Midi.isNoteOn(message) ? 1 : 0;
                    out.accept(nanos, type, message);
                },
                sayWithTime);
        if (scenes != null) {
            SceneChanger changer = new SceneChanger(session.manager(), scenes, sayWithTime);
            Transport transport = session.engine().transport();
            session.manager().onSceneStep(direction -> {
                // The file's tempo holds, whatever tempo the scene has.
                double nanosPerBeat = transport.nanosPerBeat();
                changer.step(direction);
                transport.setTempo(nanosPerBeat);
            });
            session.manager().setSceneName(firstScene);
        }
        IntStream.range(MidiFile.MAX_PORTS, 2 * MidiFile.MAX_PORTS).forEach(session.engine()::leaveUnanswered);
        performance.play(session, start.wiring().window(), ports, share -> progress.accept((pass + share) / passes));
        session.finish();
    }

    /**
     * Writes a MIDI file of format 1. It has a track of tempos and signatures, a counterpart track for each port that
     * is answered, and the input's tracks if {@code withPlayer} is true.
     */
    public void writeMidi(Path file, boolean withPlayer) {
        int[] channels = performance.answeredChannels();
        int[] answered = IntStream.range(0, channels.length)
                .filter(port -> channels[port] != 0)
                .toArray();
        int[] ports = answered.length == 0 ? new int[1] : answered;
        List<Track> kept = input.tracks().stream()
                .filter(track -> withPlayer && track.isWorthCopying())
                .toList();
        boolean lone = kept.stream().filter(Track::hasChannelMessages).count() == 1;
        // Events of one tick play in the order of their tracks.
        boolean ownChannels =
                start.stack().layers().stream().anyMatch(layer -> layer.channel() != Program.SAME_CHANNEL);
        boolean playerFirst = FileResets.resetSharesTickWithNote(input, ownChannels);
        AtomicFile.write(file, out -> {
            out.write(ByteBuffer.wrap(TrackWriter.fileHeader(
                    ticksPerInputTick * input.tempoMap().ticksPerQuarter(), 1 + ports.length + kept.size())));
            TrackWriter.streamTrack(out, TrackWriter.TEMPO_TRACK, this::writeTempos);
            copy(out, playerFirst ? kept : List.of(), lone);
            for (int pass = 0; pass < ports.length; pass++) {
                int number = pass;
                TrackWriter.streamTrack(
                        out,
                        pass == 0 ? "Counterpart" : "Counterpart " + (pass + 1),
                        track -> writeCounterpart(track, ports, number, withPlayer));
            }
            copy(out, playerFirst ? List.of() : kept, lone);
        });
    }

    private void copy(FileChannel out, List<Track> tracks, boolean lone) throws IOException {
        for (Track track : tracks) {
            TrackWriter.streamTrack(
                    out,
                    lone && track.hasChannelMessages() && track.name().isEmpty() ? "Player" : "",
                    copy -> track.copyTo(copy, input, ticksPerInputTick, this::isMusic));
        }
    }

    private void writeTempos(TrackWriter track) {
        List<MidiFile.Signature> signatures = input.signatures();
        List<TempoMap.Tempo> tempos = input.tempoMap().tempos();
        int next = 0;
        for (int i = 0; i <= tempos.size(); i++) {
            boolean last = i == tempos.size()
                    || !FileConductor.reaches(input, tempos.get(i).tick());
            long tick = last ? input.lastTick() : tempos.get(i).tick();
            for (; next < signatures.size() && signatures.get(next).tick() <= tick; next++) {
                track.signature(ticksPerInputTick * signatures.get(next).tick(), signatures.get(next));
            }
            if (last) {
                return;
            }
            track.tempo(ticksPerInputTick * tick, tempos.get(i).microsPerQuarter());
        }
    }

    private void writeCounterpart(TrackWriter track, int[] ports, int pass, boolean withPlayer) {
        boolean needsRoles = !withPlayer && FileResets.hasPitchedChannelTen(input, ports[pass]);
        input.tracks().stream()
                .filter(it -> it.port() == ports[pass] && it.noteChannels() != 0)
                .findFirst()
                .ifPresent(it -> it.copyRouting(track));
        play(port -> port == ports[pass], pass, ports.length, (nanos, type, message) -> {
            if (type == EventType.COUNTERPART || (type == EventType.ROLE && needsRoles)) {
                track.add(input.tempoMap().tickAt(nanos, ticksPerInputTick), message);
            }
        });
    }

    /**
     * Whether a message is copied to the output. The messages of assigned controls, such as the capture pedal, are not.
     */
    private boolean isMusic(int message) {
        for (Control control : start.wiring().controls().values()) {
            if (control.value(message) >= 0) {
                return false;
            }
        }
        return true;
    }

    /** Sounds the player and the counterpart into a WAV file. */
    public void writeWav(Path file, Sound sound) {
        WavFile.write(
                file,
                sound,
                input.tempoMap().nanosAt(input.lastTick()),
                sink -> play(port -> true, 0, 1, (nanos, type, message) -> {
                    if (Sound.uses(type)) {
                        sink.accept(nanos, type, message);
                    }
                }));
    }
}
