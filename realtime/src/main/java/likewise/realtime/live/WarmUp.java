package likewise.realtime.live;

import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import likewise.analogy.Analogist;
import likewise.analogy.Example;
import likewise.analogy.Preset;
import likewise.midi.Midi;
import likewise.music.Key;
import likewise.music.Phrase;
import likewise.realtime.engine.state.Wiring;
import likewise.realtime.layers.LayerStack;
import likewise.realtime.library.PresetLibrary;
import likewise.realtime.manager.ProgramManager;
import likewise.realtime.offline.VirtualSession;
import likewise.realtime.threads.WorkLoop;

/** Runs the note path and capture on made-up playing, so that the first real note and capture meet compiled code. */
final class WarmUp {
    private static final long PAUSE_NANOS = 700_000_000;
    private static final int NOTES_PER_ROUND = 125;
    private static final Phrase A = Phrase.melody(200, 60, 64, 62, 67);
    /**
     * The phrases B that are paired with {@link #A}. The first is a retrograde, which takes the longest way through the
     * engine. The last is refused, so that refusing is warmed up too.
     */
    private static final List<Phrase> CHANGED = List.of(
            Phrase.melody(200, 67, 62, 64, 60),
            Phrase.melody(200, 64, 67, 65, 71),
            Phrase.melody(400, 60, 64, 62, 67),
            Phrase.melody(170, 61, 70, 59, 66, 73));

    private static final List<String> FIGURES = List.of("alberti-bass", "mordent", "swing", "tresillo", "ballad");

    private static final int TURNS = CHANGED.size() + FIGURES.size();

    private WarmUp() {}

    /**
     * Loads the classes that a stack's notes need, and then returns. The passes through each kind of change follow on
     * another thread, in less time than a player takes to play a pair.
     */
    static void run(Analogist analogist, PresetLibrary library, LayerStack stack, int passes, Consumer<String> say) {
        ProgramManager.Start start = new ProgramManager.Start(stack, Wiring.LIVE, Key.C_MAJOR);
        VirtualSession session =
                new VirtualSession(analogist, library, start, (nanos, type, message) -> {}, text -> {});
        playNotes(session);
        WorkLoop.startOnce("warm-up", say, () -> {
            // The ports and the page come first.
            LockSupport.parkNanos(PAUSE_NANOS);
            session.manager().changeFromNextNote(LayerStack.EMPTY);
            IntStream.range(0, passes * TURNS).forEach(round -> play(session, round % TURNS));
        });
    }

    private static void play(VirtualSession session, int turn) {
        int figure = turn - CHANGED.size();
        Example pair = figure < 0
                ? new Example(A, CHANGED.get(turn))
                : Preset.shipped(FIGURES.get(figure)).examples().get(0);
        session.manager().captureCoach().teach(pair);
        playNotes(session);
    }

    private static void playNotes(VirtualSession session) {
        for (int note = 0; note < NOTES_PER_ROUND; note++) {
            long nanos = session.nanos() + 15_000_000;
            session.receive(nanos, 0, Midi.noteOn(0, 48 + note % 24, 80));
            session.receive(nanos, 0, Midi.control(0, Midi.SUSTAIN, note % 16 < 12 ? 127 : 0));
            session.receive(nanos, 0, Midi.noteOff(0, 48 + (note + 20) % 24));
        }
    }
}
