package likewise.realtime.live;

import java.util.List;
import likewise.analogy.Analogist;
import likewise.analogy.Example;
import likewise.midi.Midi;
import likewise.music.Key;
import likewise.music.Phrase;
import likewise.realtime.desk.Desk;
import likewise.realtime.library.Library;
import likewise.realtime.offline.VirtualSession;
import likewise.realtime.rack.Rack;

/** Runs the note path and capture on made-up playing, so that the first real note and capture meet compiled code. */
final class WarmUp {
    private static final int CAPTURES = 24;
    private static final int NOTES = 6000;

    private WarmUp() {}

    static void run(Analogist analogist, Library library) {
        VirtualSession session = new VirtualSession(
                analogist,
                library,
                new Desk.Start(Rack.EMPTY, Setup.DEFAULT.wiring(), Key.C_MAJOR),
                (nanos, lane, message) -> {},
                text -> {});
        Phrase a = Phrase.melody(200, 60, 64, 62, 67);
        List<Phrase> changed = List.of(
                Phrase.melody(200, 64, 67, 65, 71),
                Phrase.melody(200, 67, 62, 64, 60),
                Phrase.melody(400, 60, 64, 62, 67),
                Phrase.melody(170, 61, 70, 59, 66, 73));
        long nanos = 0;
        for (int capture = 0; capture < CAPTURES; capture++) {
            session.desk().teach(new Example(a, changed.get(capture % changed.size())));
            for (int note = 0; note < NOTES / CAPTURES; note++) {
                nanos += 15_000_000;
                session.receive(nanos, 0, Midi.noteOn(0, 48 + note % 24, 80));
                session.receive(nanos, 0, Midi.control(0, Midi.SUSTAIN, note % 2 * 127));
                session.receive(nanos, 0, Midi.noteOff(0, 48 + (note + 20) % 24));
            }
        }
    }
}
