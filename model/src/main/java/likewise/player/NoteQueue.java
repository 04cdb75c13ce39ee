package likewise.player;

import static java.util.Objects.requireNonNull;

import likewise.midi.Midi;
import likewise.music.Pitch;
import likewise.music.ScaleMap;
import likewise.pattern.Strand;
import org.jspecify.annotations.Nullable;

/**
 * The notes that strands have given, from when they are planned until they end. A note is planned only if it has a
 * place to end in, so a full pool drops a note and never strands one.
 */
final class NoteQueue<L> {

    /** A note that ends with its key lasts this long even so, unless the key was down for less. */
    private static final double SHORTEST_STEPS = 0.5;

    private static final class Tone<L> extends Agenda.Item {
        @Nullable
        L layer;

        long key;
        int place;
        int noteOn;
        Strand.Ending ending = Strand.Ending.FIXED;
        double keyOnset;
        double start;
        double end;
        boolean sounding;
        boolean whole;
    }

    private final NoteSink<L> sink;
    private final Agenda<Tone<L>> tones;

    /** Two notes of one key and pitch that start closer together than this are one. */
    private double twinSteps;

    NoteQueue(NoteSink<L> sink, int capacity) {
        this.sink = sink;
        tones = new Agenda<>(capacity, Tone::new);
    }

    void setTwinSteps(double steps) {
        twinSteps = steps;
    }

    int size() {
        return tones.size();
    }

    double due() {
        return tones.due();
    }

    /** Plans one of a group's notes, or strikes it if its time has come. {@code stretch} scales the strand's times. */
    void add(NoteGroup<L> group, Strand strand, InputNote key, double start, double now, double stretch) {
        int fit = strand.pitch().way().isDiatonic() ? key.fit : ScaleMap.NONE;
        int pitch = ScaleMap.outOf(fit, strand.pitch().target(ScaleMap.into(fit, key.pitch())));
        Tone<L> tone =
                strand.level() > 0 && group.figure.answers(key.pitch()) && Pitch.exists(pitch) ? tones.add() : null;
        if (tone == null) {
            return;
        }
        int velocity = (int) Math.max(1, Math.min(127, Math.round(Midi.data2(key.noteOn) * strand.level())));
        tone.layer = group.layer();
        tone.key = key.id;
        tone.place = group.place;
        tone.noteOn = Midi.noteOn(Midi.channel(key.noteOn), pitch, velocity);
        tone.ending = strand.ending();
        tone.whole = strand.ending() == Strand.Ending.AS_HELD && !strand.repeats();
        tone.keyOnset = key.onset;
        tone.start = Math.max(start, now);
        tone.sounding = false;
        // A repeat that is held gives way to the next.
        double longest = strand.ending() == Strand.Ending.FIXED
                ? strand.length()
                : strand.repeats() ? strand.period() : Double.POSITIVE_INFINITY;
        tone.end = tone.start + stretch * longest;
        endWithKey(tone, key.release);
        if (tone.start <= now) {
            strike(tone);
        } else {
            tones.setDue(tone, tone.start);
            sink.plan(group.layer(), tone.noteOn, tone.start, tone.end);
        }
    }

    private static void endWithKey(Tone<?> tone, double release) {
        double held = release - tone.keyOnset;
        if (tone.ending == Strand.Ending.AS_HELD) {
            tone.end = Math.min(tone.end, tone.start == tone.keyOnset ? release : tone.start + held);
        } else if (tone.ending == Strand.Ending.AT_RELEASE) {
            tone.end = Math.min(tone.end, Math.max(release, tone.start + Math.min(held, SHORTEST_STEPS)));
        }
    }

    /** A voice that waited for its chord may land on the note that its key has just been given. One stroke serves both. */
    private boolean joinsTwin(Tone<L> tone) {
        for (int i = 0; i < tones.size(); i++) {
            Tone<L> twin = tones.get(i);
            if (twin.sounding
                    && twin.key == tone.key
                    && twin.place == tone.place
                    && Midi.key(twin.noteOn) == Midi.key(tone.noteOn)
                    && tone.start - twin.start < twinSteps) {
                if (tone.end > twin.end) {
                    twin.end = tone.end;
                    twin.ending = tone.ending;
                    tones.setDue(twin, twin.end - PatternPlayer.INSTANT);
                }
                return true;
            }
        }
        return false;
    }

    private void strike(Tone<L> tone) {
        if (joinsTwin(tone)) {
            tones.remove(tone);
            return;
        }
        tone.sounding = true;
        // Of an end and a start at one moment, the end goes first.
        tones.setDue(tone, tone.end - PatternPlayer.INSTANT);
        sink.strike(requireNonNull(tone.layer), tone.key, tone.noteOn, tone.whole);
    }

    private void end(Tone<L> tone) {
        tones.remove(tone);
        if (tone.sounding) {
            sink.release(requireNonNull(tone.layer), tone.key, tone.noteOn);
        }
    }

    /** Starts or ends the note that is due first. */
    void playNext() {
        Tone<L> tone = tones.first();
        if (tone.sounding) {
            end(tone);
        } else {
            strike(tone);
        }
    }

    /** A key has been let go in one place. */
    void lift(long key, int place, double now) {
        for (int i = tones.size() - 1; i >= 0; i--) {
            Tone<L> tone = tones.get(i);
            if (tone.key == key && tone.place == place) {
                endWithKey(tone, now);
                if (tone.sounding && tone.end <= now) {
                    end(tone);
                } else if (tone.sounding) {
                    tones.setDue(tone, tone.end - PatternPlayer.INSTANT);
                }
            }
        }
    }

    void press(long key, int pressure) {
        for (int i = 0; i < tones.size(); i++) {
            Tone<L> tone = tones.get(i);
            if (tone.key == key && tone.sounding) {
                sink.press(requireNonNull(tone.layer), tone.key, tone.noteOn, pressure);
            }
        }
    }

    void shift(double later) {
        tones.shift(later);
        for (int i = 0; i < tones.size(); i++) {
            tones.get(i).keyOnset += later;
            tones.get(i).start += later;
            tones.get(i).end += later;
        }
    }

    void clear() {
        while (tones.size() > 0) {
            end(tones.get(tones.size() - 1));
        }
    }
}
