package likewise.realtime.ports.jack;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import likewise.midi.Midi;
import likewise.music.Window;
import likewise.realtime.Performer;
import likewise.realtime.clock.ClockSource;
import likewise.realtime.clock.Transport;
import likewise.realtime.engine.events.EventType;
import likewise.realtime.engine.state.Wiring;
import likewise.realtime.live.Setup;
import likewise.realtime.rigs.Song;
import likewise.realtime.settings.ClickMode;

/** Plays a song into the engine on a virtual clock, with the positions that a timebase master would give in each period. */
final class PlayedSong {
    enum Master {
        /** As Ardour 7.3 was recorded: the first metre and tempo throughout, and ticks that count quarter notes. */
        ARDOUR(1920),
        IN_BEATS(1920),
        IN_QUARTERS(1920),
        /** Its tempo counts the metre's beats too. */
        COARSE(96);

        final int ticks;

        Master(int ticks) {
            this.ticks = ticks;
        }
    }

    /** From a frame of the clock to another, the song rolled on from one of its own. */
    private record Pass(long from, long to, long songFrame) {}

    private static final int RATE = 48_000;

    private final Song song;
    private final Master master;
    private final int period;
    private final Performer player;
    private final JackTransport follower = new JackTransport();
    private final List<Pass> passes = new ArrayList<>();
    private final List<Double> tempos = new ArrayList<>();
    private final List<Integer> held = new ArrayList<>();
    private long frame;
    private long songFrame;

    /** The window is a bar. */
    PlayedSong(Song song, Master master, int period, String preset) {
        this.song = song;
        this.master = master;
        this.period = period;
        Wiring wiring = Setup.DEFAULT.wiring().withWindow(Window.DEFAULT.withLength("bar"));
        player =
                new Performer(Performer.stack(preset), Performer.timed(wiring, ClockSource.JACK, ClickMode.OFF, false));
        stop(0.3);
    }

    /** Keys that go down now, and stay down whatever the song does. */
    PlayedSong hold(int... pitches) {
        for (int pitch : pitches) {
            player.send(step(frame + 1), 1, Midi.noteOn(0, pitch, 90));
            held.add(pitch);
        }
        return this;
    }

    PlayedSong roll(double fromQuarters, double toQuarters) {
        long begins = frame;
        long first = frames(fromQuarters);
        for (songFrame = first; songFrame < frames(toQuarters); songFrame += period) {
            give(false, true);
        }
        for (Song.Note note : song.notes()) {
            if (note.from() >= fromQuarters && note.from() < toQuarters) {
                long up = frames(Math.min(note.to(), toQuarters));
                player.note(note.pitch(), step(begins + frames(note.from()) - first), step(begins + up - first));
            }
        }
        passes.add(new Pass(begins, frame, first));
        return this;
    }

    PlayedSong stop(double seconds) {
        for (int i = 0; i * period < seconds * RATE; i++) {
            give(true, false);
        }
        return this;
    }

    /** JACK waits for its clients. */
    PlayedSong await(int periods) {
        for (int i = 0; i < periods; i++) {
            give(false, false);
        }
        return this;
    }

    private void give(boolean stopped, boolean rolling) {
        JackPosition at = position();
        at.stopped = stopped;
        at.rolling = rolling;
        player.at(step(frame), manager -> {
            Transport transport = player.session.engine().transport();
            follower.follow(player.session.nanos(), RATE, at, 0, transport);
            if (rolling) {
                tempos.add(Math.rint(60e15 / transport.nanosPerBeat()) / 1e6);
            }
        });
        frame += period;
    }

    private JackPosition position() {
        double quarters = song.quarters((double) songFrame / RATE) + 1e-9;
        Song.Part part = song.partAt(quarters);
        Song.Part stated = master == Master.ARDOUR ? song.parts().get(0) : part;
        double beatQuarters = 4.0 / part.unit();
        double beats = (quarters - song.start(part)) / beatQuarters;
        JackPosition at = new JackPosition();
        at.frame = songFrame;
        at.hasBars = true;
        at.beatsPerBar = stated.count();
        at.beatUnit = stated.unit();
        at.ticksPerBeat = master.ticks;
        at.bpm = stated.bpm() / (master == Master.IN_BEATS || master == Master.COARSE ? beatQuarters : 1);
        at.tick = (int) (beats % 1 * master.ticks * (master == Master.ARDOUR ? beatQuarters : 1));
        int whole = (int) beats + at.tick / master.ticks;
        at.tick %= master.ticks;
        at.bar = part.bar() + whole / part.count();
        at.beat = 1 + whole % part.count();
        return at;
    }

    /** As read in each period that rolled. */
    List<Double> tempos() {
        finish();
        return tempos;
    }

    /** The onsets of one roll, at the song's places, like "60@4.5". */
    String answers(int roll) {
        Pass pass = passes.get(roll);
        double slackMillis = master == Master.COARSE ? 8 : 1;
        return finish().stream()
                .filter(it ->
                        Midi.isNoteOn(it.message()) && it.step() >= step(pass.from()) && it.step() < step(pass.to()))
                .map(it -> Midi.data1(it.message()) + "@"
                        + song.place(
                                (it.step() - step(pass.from() - pass.songFrame())) * Performer.STEP_NANOS / 1e9,
                                slackMillis))
                .collect(Collectors.joining(" "));
    }

    private List<Performer.Sent> finish() {
        held.forEach(pitch -> player.send(step(frame), 1, Midi.noteOff(0, pitch)));
        held.clear();
        return player.sent(EventType.COUNTERPART);
    }

    private long frames(double quarters) {
        return Math.round(song.seconds(quarters) * RATE);
    }

    private static double step(long atFrame) {
        return atFrame * 1e9 / RATE / Performer.STEP_NANOS;
    }
}
