package likewise.realtime.record;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.Track;
import likewise.LikewiseException;
import likewise.midi.Midi;
import likewise.midi.MidiFile;
import likewise.midi.RoleMessage;
import likewise.midi.TempoMap;
import likewise.realtime.engine.events.EventType;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TakeTest {
    private static final int PLAYER = 1;
    private static final int COUNTERPART = 2;

    /** At this tempo a tick is a millisecond. */
    private static final int MICROS_PER_QUARTER = 960_000;

    /** A note-on and a note-off, each with a delta of one byte. */
    private static final int NOTE_BYTES = 8;

    private record Event(int track, long tick, int message) {}

    @TempDir
    Path folder;

    private final List<Event> played = new ArrayList<>();
    private Take take;
    private long tick;

    @BeforeEach
    void start() throws IOException {
        take = new Take(Files.createDirectory(folder.resolve("takes")).resolve("take.mid"), 0, MICROS_PER_QUARTER);
        take.save();
    }

    private void play(int track, int message) {
        tick += 10;
        take.accept(tick * 1_000_000, track == PLAYER ? EventType.PLAYER : EventType.COUNTERPART, message);
        played.add(new Event(track, tick, EventType.midiOf(message)));
    }

    private void notes(int track, int count) {
        for (int i = 0; i < count; i++) {
            play(track, Midi.noteOn(0, 48 + i % 40, 1 + i % 127));
            play(track, Midi.noteOff(0, 48 + i % 40));
        }
    }

    private Event ended(int track, int channel, int pitch) {
        return new Event(track, tick + 1, Midi.noteOff(channel, pitch));
    }

    private static List<Event> byTrack(Stream<Event> events) {
        return events.sorted(Comparator.comparingInt(Event::track)).toList();
    }

    private List<Event> readByTheJdk() throws IOException, InvalidMidiDataException {
        List<Event> events = new ArrayList<>();
        Track[] tracks = MidiSystem.getSequence(take.file.toFile()).getTracks();
        assertThat(tracks).hasSize(3);
        for (int track = 0; track < tracks.length; track++) {
            for (int i = 0; i < tracks[track].size(); i++) {
                if (tracks[track].get(i).getMessage() instanceof ShortMessage it) {
                    events.add(new Event(
                            track,
                            tracks[track].get(i).getTick(),
                            Midi.message(it.getStatus(), it.getData1(), it.getData2())));
                }
            }
        }
        return events;
    }

    /** Both readers find all that was played, and then these. */
    private void assertWhole(Event... endings) throws Exception {
        List<Event> expected = byTrack(Stream.concat(played.stream(), Stream.of(endings)));
        MidiFile file = MidiFile.read(take.file);
        assertThat(file.cutShort()).isFalse();
        assertThat(file.tracks()).extracting(it -> it.name()).containsExactly("Tempo", "Player", "Counterpart");
        assertThat(byTrack(file.events().stream().map(it -> new Event(it.track(), it.tick(), it.message()))))
                .isEqualTo(expected);
        assertThat(readByTheJdk()).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(ints = {PLAYER, COUNTERPART})
    void everySaveLeavesAWholeFileWhileATrackOutgrowsItsRoom(int busy) throws Exception {
        assertWhole();
        Set<Long> sizes = new HashSet<>();
        play(busy, Midi.noteOn(3, 30, 90));
        for (int save = 0; save < 16; save++) {
            notes(busy, 450);
            notes(PLAYER + COUNTERPART - busy, save % 3);
            play(PLAYER, Midi.message(0xD0, save, 0));
            take.save();
            assertWhole(ended(busy, 3, 30));
            sizes.add(Files.size(take.file));
        }
        assertThat(sizes).as("the sizes that the file had").hasSize(3);
    }

    @Test
    void aHeldNoteEndsWithEachSaveUntilItsOwnEndComes() throws Exception {
        play(PLAYER, Midi.noteOn(0, 30, 90));
        take.save();
        take.save();
        assertWhole(ended(PLAYER, 0, 30));
        notes(COUNTERPART, 20);
        take.save();
        assertWhole(ended(PLAYER, 0, 30));
        play(PLAYER, Midi.noteOff(0, 30));
        take.save();
        assertWhole();
    }

    @Test
    void aKillBeforeASavesLastWriteLeavesTheSaveBefore() throws Exception {
        play(PLAYER, Midi.noteOn(0, 30, 90));
        take.save();
        Event ending = ended(PLAYER, 0, 30);
        byte[] before = Files.readAllBytes(take.file);
        notes(PLAYER, 100);
        take.save();

        // The last write is the gap's length, which is the first thing in the file to differ.
        byte[] torn = Files.readAllBytes(take.file);
        int length = Arrays.mismatch(before, torn);
        System.arraycopy(before, length, torn, length, 4);
        assertThat(torn).isNotEqualTo(before);
        Files.write(take.file, torn);
        played.subList(1, played.size()).clear();
        assertWhole(ending);
    }

    @ParameterizedTest
    @ValueSource(ints = {30, 150})
    void aSaveWritesAFewTimesWhatIsNewHoweverLongTheRecording(int saves) throws IOException {
        int notes = 200;
        long written = 0;
        byte[] before = Files.readAllBytes(take.file);
        for (int save = 0; save < saves; save++) {
            notes(PLAYER, notes);
            take.save();
            byte[] after = Files.readAllBytes(take.file);
            written += written(before, after);
            before = after;
        }
        assertThat(written / saves).isBetween(1L * notes * NOTE_BYTES, 8L * notes * NOTE_BYTES);
    }

    /** A file that has changed its size was written anew. */
    private static long written(byte[] before, byte[] after) {
        return before.length != after.length
                ? after.length
                : IntStream.range(0, after.length)
                        .filter(i -> before[i] != after[i])
                        .count();
    }

    @Test
    void theFinishedFileHasTheSameNotesAndNoRoom() throws Exception {
        for (int save = 0; save < 5; save++) {
            notes(PLAYER, 500);
            take.save();
        }
        notes(COUNTERPART, 500);
        play(COUNTERPART, Midi.noteOn(1, 72, 90));
        take.finish();
        assertWhole(ended(COUNTERPART, 1, 72));
        assertThat(Files.size(take.file)).isLessThan(3000 * NOTE_BYTES + 128);
        assertThat(folder.resolve("takes").toFile().list()).containsExactly("take.mid");
    }

    @Test
    void aFileThatWasCutOrRemovedIsWholeAgainAfterTheNextSave() throws Exception {
        notes(PLAYER, 3);
        take.save();
        Files.write(take.file, Arrays.copyOf(Files.readAllBytes(take.file), 100));
        notes(COUNTERPART, 3);
        take.save();
        assertWhole();

        Files.delete(take.file);
        Files.delete(folder.resolve("takes"));
        notes(PLAYER, 3);
        assertThatThrownBy(take::save).isInstanceOf(LikewiseException.class);
        Files.createDirectory(folder.resolve("takes"));
        take.save();
        assertWhole();
    }

    @Test
    void marksAndTheEndOfANoteFromBeforeTheStartAreLeftOut() throws Exception {
        take.accept(0, EventType.PLAYER, Midi.noteOff(0, 60));
        play(COUNTERPART, Midi.noteOn(0, 72, 90) | 3 << EventType.LAYER_SHIFT);
        play(COUNTERPART, Midi.control(0, Midi.SUSTAIN, 0) | EventType.COPY);
        take.save();
        assertWhole(ended(COUNTERPART, 0, 72));
    }

    @Test
    void aRecordingThatStartsLateIsToldTheZone() {
        Recorder recorder = new Recorder(120, text -> {});
        IntStream.of(0xb06500, 0xb06406, 0xb00607)
                .forEach(message -> recorder.accept(0, EventType.COUNTERPART, message));
        recorder.start(folder.resolve("late.mid"));
        recorder.stop();
        assertThat(MidiFile.read(folder.resolve("late.mid")).events())
                .extracting(MidiFile.Event::message)
                .containsExactly(0xb06500, 0xb06406, 0xb00607);
    }

    @Test
    void aResetIsRecordedAsItsSysEx() {
        byte[] xgOn = {0x43, 0x10, 0x4c, 0, 0, 0x7e, 0};
        int reset = RoleMessage.fromSysEx(xgOn, 0, xgOn.length);
        take.accept(0, EventType.ROLE, reset);
        take.save();
        assertThat(MidiFile.read(take.file).events())
                .extracting(MidiFile.Event::message)
                .containsExactly(reset);
    }

    @Test
    void aChangeOfTempoIsSavedAndAWaverIsNot() {
        take.accept(480_000_000, EventType.TEMPO, MICROS_PER_QUARTER + 100);
        take.accept(960_000_000, EventType.TEMPO, MICROS_PER_QUARTER / 2);
        take.accept(1_440_000_000, EventType.PLAYER, Midi.noteOn(0, 60, 90));
        take.save();
        MidiFile file = MidiFile.read(take.file);
        assertThat(file.tempoMap().tempos())
                .extracting(TempoMap.Tempo::microsPerQuarter)
                .containsExactly(MICROS_PER_QUARTER, MICROS_PER_QUARTER / 2);
        assertThat(file.events().get(0).tick()).isEqualTo(2 * 960);
    }
}
