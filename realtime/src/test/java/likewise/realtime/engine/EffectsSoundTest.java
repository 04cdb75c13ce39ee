package likewise.realtime.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import likewise.analogy.Analogy;
import likewise.analogy.Example;
import likewise.analogy.Preset;
import likewise.analogy.Shaping;
import likewise.midi.Midi;
import likewise.music.Key;
import likewise.music.Note;
import likewise.pattern.LineEdit;
import likewise.realtime.Performer;
import likewise.realtime.Unshipped;
import likewise.realtime.clock.Grid;
import likewise.realtime.controls.Action;
import likewise.realtime.engine.events.EventType;
import likewise.realtime.engine.state.Program;
import likewise.realtime.layers.KeyChoice;
import likewise.realtime.layers.Layer;
import likewise.realtime.layers.LayerStack;
import likewise.realtime.layers.LoadedPreset;
import likewise.realtime.live.Setup;
import likewise.realtime.settings.Settings;
import likewise.realtime.settings.SyncMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Step patterns, origins, conditions, curves and legato, through the engine. A step is 125 ms. */
class EffectsSoundTest {
    private static Performer under(SyncMode sync, String preset) {
        return new Performer(Performer.stack(preset), Setup.DEFAULT.wiring().with(Settings.SYNC, sync));
    }

    private static Performer of(LayerStack stack) {
        return new Performer(stack, Setup.DEFAULT.wiring());
    }

    private static Performer of(LoadedPreset loaded) {
        return of(Performer.stack(null).withSelectedPreset(loaded));
    }

    private static Performer both(String first, String second, boolean chained) {
        return of(Performer.stack(first)
                .withLayer(1, new Layer(Performer.loaded(second), Program.SAME_CHANNEL, 100, chained, false, false)));
    }

    private static LoadedPreset edited(String preset, int strand, LineEdit edit) {
        LoadedPreset loaded = Performer.loaded(preset);
        int strands = loaded.analogy().playable(Key.C_MAJOR).change().lineCount();
        List<LineEdit> edits = new ArrayList<>(Collections.nCopies(strands, LineEdit.NONE));
        edits.set(strand, edit);
        return loaded.shaped(new Shaping(null, edits), Performer.ANALOGIST);
    }

    private static Performer press(Performer player, double step, Action action) {
        return player.at(step, manager -> player.session.engine().trigger(action));
    }

    private static Performer locate(Performer player, double step, double songSteps) {
        return player.at(
                step,
                manager -> player.session
                        .engine()
                        .transport()
                        .locate(player.session.nanos(), songSteps / 4, Grid.nanosPerBeat(120)));
    }

    private static int[] pitches(String text) {
        return Stream.of(text.split(" ")).mapToInt(Integer::parseInt).toArray();
    }

    private static Stream<Performer.Sent> noteOns(Performer player) {
        return player.sent(EventType.COUNTERPART).stream().filter(it -> Midi.isNoteOn(it.message()));
    }

    private static List<Integer> velocities(Performer player) {
        return noteOns(player).map(it -> Midi.data2(it.message())).toList();
    }

    /** To the nearest step. */
    private static String steps(Performer player) {
        return noteOns(player)
                .map(it -> Midi.data1(it.message()) + "@" + Math.round(it.step()))
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            arpeggio-three-octaves | chords broken low, middle, high over three octaves in sixteenths
            running-arpeggio | chords broken low, middle, high in sixteenths, running on across chords
            swung-arpeggio | chords broken low, middle, high in swung eighths, with accents
            trance-gate | chords struck in the rhythm x.xx.xx.x.xxx.x. of sixteenths, tied to the bar
            guitar-strum | chords strummed down, down, up, up, down, up in the rhythm x.xx.xxx of eighths, with accents
            root-and-fifth | chords broken root, fifth in quarter notes, with the root in the octave from C2
            duet | the melody one chord note down, by the chord below C4
            trio | the melody two chord notes down and one chord note down, by the chord below C4
            nearest-inversion | chords in the nearest inversion
            bass-register | every note folded into the octave from C2
            even-touch | every note, always at velocity 90
            compressor | every note, with velocities from 57 to 107
            legato | legato: every note held until the next key
            """)
    void aPresetIsReadAsItWasMeantAndGivesItsBBack(String name, String words) {
        Analogy analogy = Performer.loaded(name).analogy();
        assertThat(analogy.describe(Key.C_MAJOR)).isEqualTo(words);
        assertThat(analogy.otherReadings()).isEmpty();
        Example pair = Preset.shipped(name).examples().get(0);
        List<Note> given = analogy.answer(pair.a(), Key.C_MAJOR);
        assertThat(given).hasSameSizeAs(pair.b().notes());
        assertThat(pair.b().notes())
                .allSatisfy(wanted -> assertThat(given)
                        .anyMatch(note -> note.pitch() == wanted.pitch()
                                && Math.abs(note.onsetMillis() - wanted.onsetMillis()) < 1
                                && Math.abs(note.lengthMillis() - wanted.lengthMillis()) < 5
                                && Math.abs(note.velocity() - wanted.velocity()) <= 1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            arpeggio-three-octaves | 50 53 57 60 | 13 | 50@0 53@1 57@2 60@3 62@4 65@5 69@6 72@7 74@8 77@9 81@10 84@11 50@12
            arpeggio-three-octaves | 47 54 | 7 | 47@0 54@1 59@2 66@3 71@4 78@5 47@6
            running-arpeggio | 50 53 57 60 | 5 | 50@0 53@1 57@2 60@3 50@4
            swung-arpeggio | 50 53 57 60 | 9 | 50@0 53@2.67 57@4 60@6.67 50@8
            trance-gate | 61 68 | 6 | 61@0 68@0 61@2 68@2 61@3 68@3 61@5 68@5
            guitar-strum | 47 51 54 | 7 | 47@0 51@0.2 54@0.4 47@4 51@4.2 54@4.4 54@6 51@6.2 47@6.4
            guitar-strum | 50 53 57 60 | 4 | 50@0 53@0.13 57@0.27 60@0.4
            root-and-fifth | 55 58 63 | 9 | 39@0 46@4 39@8
            root-and-fifth | 65 67 71 74 | 9 | 43@0 50@4 43@8
            root-and-fifth | 47 50 53 | 5 | 47@0 53@4
            bass-register | 21 73 107 | 1 | 45@0 37@0 47@0
            """)
    void aPresetPlaysOtherChordsAndSizes(String preset, String chord, double steps, String onsets) {
        assertThat(Performer.of(preset).chord(0, steps - 0.1, pitches(chord)).onsets())
                .isEqualTo(onsets);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            KEY_RANGE | notes below C4 an octave down; notes from C4 up as played
            HARD_KEYS | every note as played; notes at velocity 80 or more an octave up
            EVERY_OTHER | every other chord or key from the first as played; every other chord or key from the second an octave up
            IN_SCALE | only notes in the scale, in C major
            TAIL | the note with a tail of about a quarter note
            RIFF | a riff: the note, a perfect fifth up, an octave and a whole tone up and 29 more in sixteenths
            """)
    void theOtherKindsAreSaidInAPlayersWords(Unshipped kind, String words) {
        assertThat(kind.loaded().analogy().describe(Key.C_MAJOR).split("; "))
                .containsExactlyInAnyOrder(words.split("; "));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Eb", "F#m", "follow"})
    void whatIsCountedFromAChordIsTheSameInEveryKey(String key) {
        LayerStack stack = Performer.stack("trio")
                .withLayer(1, new Layer(Performer.loaded("bass-register"), 1, 100, false, false, false))
                .withKey(KeyChoice.parse(key));
        assertThat(of(stack).chord(0, 4, 49, 53, 56).note(77, 1, 2).onsets())
                .isEqualTo("37@0 41@0 44@0 68@1 73@1 41@1");
        assertThat(of(Performer.stack("root-and-fifth").withKey(KeyChoice.parse(key)))
                        .chord(0, 7, 49, 54, 58)
                        .onsets())
                .isEqualTo("42@0 49@4");
    }

    @Test
    void aScaleThatDropsNotesMovesWithTheKey() {
        LayerStack stack = Performer.stack(null).withSelectedPreset(Unshipped.IN_SCALE.loaded());
        assertThat(of(stack.withKey(KeyChoice.parse("D")))
                        .melody(0, 65, 66, 72, 73)
                        .onsets())
                .isEqualTo("66@1 73@3");
        assertThat(of(stack.withKey(KeyChoice.parse("A harmonic minor")))
                        .melody(0, 66, 68, 69)
                        .onsets())
                .isEqualTo("68@1 69@2");
    }

    @Test
    void anUndelayedNoteLeavesWithItsKey() {
        for (LoadedPreset loaded : List.of(
                Performer.loaded("duet"),
                Performer.loaded("bass-register"),
                Performer.loaded("even-touch"),
                Performer.loaded("compressor"),
                Performer.loaded("legato"),
                Unshipped.KEY_RANGE.loaded(),
                Unshipped.HARD_KEYS.loaded(),
                Unshipped.EVERY_OTHER.loaded(),
                Unshipped.IN_SCALE.loaded(),
                Unshipped.TAIL.loaded(),
                Unshipped.RIFF.loaded())) {
            assertThat(noteOns(of(loaded).chord(0, 2.5, 48, 52, 55).note(74, 2.37, 2.5)))
                    .as(loaded.preset().name())
                    .anyMatch(it -> it.step() == 2.37);
        }
    }

    @Test
    void velocitiesGoThroughTheirCurveAndAccentsScaleWithTheKeys() {
        assertThat(velocities(Performer.of("even-touch").hex(0, "903c01 903e7f").hex(1, "803c00 803e00")))
                .containsExactly(90, 90);
        assertThat(velocities(Performer.of("compressor").hex(0, "903c0a 903e78").hex(1, "803c00 803e00")))
                .containsExactly(60, 104);
        assertThat(velocities(Performer.of("swung-arpeggio").hex(0, "903c28").hex(7, "803c00")))
                .containsExactly(40, 31, 40, 31);
    }

    @Test
    void eachChordTakesTheInversionNearestToTheLastUntilALongRest() {
        assertThat(Performer.of("nearest-inversion")
                        .chord(0, 3.9, 62, 66, 69)
                        .chord(4, 7.9, 43, 47, 50, 55)
                        .chord(8, 11.9, 69, 73, 76, 79)
                        .chord(32, 33, 43, 47, 50)
                        .onsets())
                .isEqualTo("62@0 66@0 69@0 67@4 71@4 62@4 69@8 61@8 64@8 67@8 43@32 47@32 50@32");
    }

    @Test
    void aLegatoNoteEndsAtTheNextKeyWhateverIsPlayingByThenOrABarAfterItsOwn() {
        assertThat(Performer.of("legato").note(60, 0, 1).chord(4, 5, 62, 65).answers())
                .containsExactly("60@0-4", "62@4-21", "65@4-21");
        assertThat(Performer.of("legato")
                        .note(60, 0, 1)
                        .at(2, manager -> manager.choose("octave-up"))
                        .note(62, 9, 10)
                        .answers())
                .containsExactly("60@0-9", "74@9-10");
    }

    @ParameterizedTest
    @EnumSource(names = {"KEY", "GRID"})
    void aRunningArpeggioLosesNoStepToLooseHands(SyncMode sync) {
        for (int seed = 0; seed < 40; seed++) {
            Random random = new Random(seed);
            Performer player = under(sync, "running-arpeggio").chord(0, 3.7, 48, 52, 55);
            for (int pitch : new int[] {50, 53, 57}) {
                player.note(pitch, 3.8 + 0.2 * random.nextDouble(), 7.4 + 0.3 * random.nextDouble());
            }
            for (int pitch : new int[] {47, 52, 56}) {
                player.note(pitch, 8 + 0.2 * random.nextDouble(), 10.6);
            }
            assertThat(steps(player))
                    .as("seed " + seed)
                    .isEqualTo("48@0 52@1 55@2 48@3 53@4 57@5 50@6 53@7 56@8 47@9 52@10");
        }
    }

    @Test
    void aRunningArpeggioBeginsAfreshAfterABarsRest() {
        assertThat(Performer.of("running-arpeggio")
                        .chord(0, 1.5, 48, 52, 55)
                        .chord(19.4, 21, 50, 53, 57)
                        .onsets())
                .isEqualTo("48@0 52@1 50@19.4 53@20.4");
    }

    @Test
    void aRunningArpeggioIsOnTheGridAfterAJumpWhetherOrNotItsChordWasHeld() {
        assertThat(locate(under(SyncMode.GRID, "running-arpeggio"), 4.4, 0)
                        .chord(0, 1.5, 48, 52, 55)
                        .chord(8.4, 10, 50, 53, 57)
                        .onsets())
                .isEqualTo("48@0 52@1 50@8.4 53@9.4");
        assertThat(locate(under(SyncMode.GRID, "running-arpeggio"), 4.4, 0)
                        .chord(0, 7, 48, 52, 55)
                        .chord(8.4, 10, 50, 53, 57)
                        .onsets())
                .endsWith("52@4 55@5.4 48@6.4 57@8.4 50@9.4");
    }

    @ParameterizedTest
    @EnumSource(names = {"KEY", "GRID"})
    void aGateKeepsToTheBarFromAnyKeyAndThroughAJump(SyncMode sync) {
        assertThat(under(sync, "trance-gate").note(60, 8.9, 16.5).onsets()).isEqualTo("60@10 60@11 60@12 60@14 60@16");
        assertThat(locate(under(sync, "trance-gate"), 4.4, 16).note(60, 0, 9).onsets())
                .isEqualTo("60@0.23 60@2 60@3 60@4.4 60@6.4 60@7.4");
    }

    @ParameterizedTest
    @CsvSource({
        "8, 0, 8 10 11 13 14 16",
        "7.8, 15.8, 8 10 11 13 14 16",
        "8, 24, 8 10 11 12 14 16",
        "7.5, 15.8, 7.7 9.7 10.7 12.7 13.7 15.7"
    })
    void aGateFindsTheSongsBarAfterALoopOfWholeWindows(double step, double songSteps, String onsets) {
        String wanted = onsets.replaceAll("(\\S+)", "60@$1");
        assertThat(locate(under(SyncMode.GRID, "trance-gate"), step, songSteps)
                        .note(60, 5, 16.5)
                        .onsets())
                .endsWith("60@6 " + wanted);
    }

    @Test
    void aGateThatIsStruckLaterIsInTheSongsBar() {
        assertThat(locate(under(SyncMode.GRID, "trance-gate"), 8, 0)
                        .note(60, 9, 16.5)
                        .onsets())
                .isEqualTo("60@10 60@11 60@13 60@14 60@16");
    }

    @Test
    void theSpeedControlKeepsAGateToTheBar() {
        assertThat(press(Performer.of("trance-gate"), 4.2, Action.SPEED)
                        .note(60, 2.5, 9.2)
                        .onsets())
                .isEqualTo("60@3 60@5 60@5.5 60@6 60@7 60@8 60@9");
    }

    @Test
    void aStrumThatIsLateForItsBeatIsStillSpreadOut() {
        assertThat(under(SyncMode.GRID, "guitar-strum")
                        .chord(4.5, 9, 48, 52, 55)
                        .onsets())
                .isEqualTo("48@4.5 52@4.7 55@4.9 48@8 52@8.2 55@8.4");
    }

    @Test
    void aLatchedChordGoesFromPatternToPattern() {
        Performer player = press(Performer.of("root-and-fifth"), 0, Action.LATCH)
                .chord(0, 1, 43, 48, 52)
                .at(3, manager -> manager.choose("swung-arpeggio"))
                .at(11, manager -> manager.choose("duet"))
                .note(76, 18, 19);
        assertThat(press(player, 20, Action.LATCH).onsets()).isEqualTo("36@0 43@4 43@8 48@10.67 52@12 43@14.67 72@18");
    }

    @Test
    void aKeyThatIsDownWhenItsLayerBeginsToRepeatStillComesUp() {
        Performer player = both("nearest-inversion", "running-arpeggio", false);
        press(player, 0, Action.LATCH)
                .note(48, 0, 12)
                .note(55, 1, 2)
                .at(3, manager -> manager.choose("swung-arpeggio"));
        assertThat(noteOns(press(player, 14, Action.LATCH))).isNotEmpty().allMatch(it -> it.step() < 14.5);
    }

    @Test
    void aMelodyGetsTheChordThatLandsWithItAndNothingWithoutOne() {
        assertThat(steps(Performer.of("trio")
                        .note(72, 0, 2)
                        .note(48, 0.1, 4.3)
                        .note(55, 0.15, 4.2)
                        .note(52, 0.2, 4.3)
                        .note(74, 4.05, 6)
                        .note(47, 4, 8)
                        .note(50, 4.1, 8)
                        .note(55, 4.2, 8)
                        .note(79, 9, 10)))
                .isEqualTo("64@0 67@0 67@4 71@4");
    }

    @Test
    void theLatchAndThePedalKeepTheChordUnderAMelodyAndNotTheMelody() {
        Performer latched = press(press(Performer.of("duet"), 0, Action.LATCH), 10, Action.LATCH);
        Performer pedalled = Performer.of("duet").control(0, Midi.SUSTAIN, 127).control(10, Midi.SUSTAIN, 0);
        for (Performer player : List.of(latched, pedalled)) {
            player.chord(0, 1, 48, 52, 55).note(72, 2, 3).note(76, 4, 5);
            player.chord(6, 7, 50, 53, 57).note(74, 8, 9).note(74, 11, 12);
            assertThat(player.answers()).containsExactly("67@2-3", "72@4-5", "69@8-9");
        }
    }

    @Test
    void underMpeAMelodyHearsTheOtherChannelsAndItsHarmonyBendsWithIt() {
        Performer player = Performer.of("duet")
                .hex(0, "b06500 b06406 b0060f 913040 923440 933740")
                .hex(1, "944840")
                .hex(2, "e40050")
                .hex(3, "844800 813000 823400 833700");
        assertThat(player.wire()).containsPattern("9(.)4340@1 e\\10050@2 8\\143..@3");
    }

    @Test
    void underMpeAPatternHearsOneChord() {
        assertThat(Performer.of("root-and-fifth")
                        .hex(0, "b06500 b06406 b0060f 913440 923740 933c40")
                        .hex(7, "813400 823700 833c00")
                        .onsets())
                .isEqualTo("36@0 43@4");
    }

    @Test
    void editsMuteSoftenAndMoveOneRow() {
        assertThat(of(edited("running-arpeggio", 1, new LineEdit(true, 100, 0)))
                        .chord(0, 3.9, 48, 52, 55)
                        .onsets())
                .isEqualTo("48@0 55@2 48@3");
        Performer bass =
                of(edited("root-and-fifth", 1, new LineEdit(false, 50, -1))).chord(0, 7, 52, 55, 60);
        assertThat(bass.onsets()).isEqualTo("36@0 31@4");
        assertThat(velocities(bass)).containsExactly(90, 45);
        Performer even = of(edited("even-touch", 0, new LineEdit(false, 50, 1))).note(60, 0, 1);
        assertThat(even.wire()).startsWith("90482d@0");
        assertThat(of(edited("duet", 0, new LineEdit(false, 100, 1)))
                        .chord(0, 2, 48, 52, 55)
                        .note(72, 1, 2)
                        .onsets())
                .isEqualTo("79@1");
    }

    @Test
    void aStrumWithoutItsLowestStringStillGoesDown() {
        assertThat(edited("guitar-strum", 0, new LineEdit(true, 100, 0))
                        .analogy()
                        .describe(Key.C_MAJOR))
                .startsWith("chords strummed down, down, up, up, down, up");
    }

    @Test
    void theyFollowOneAnotherInAChain() {
        assertThat(both("nearest-inversion", "running-arpeggio", true)
                        .chord(0, 3.9, 60, 64, 67)
                        .chord(4, 6.9, 53, 57, 60)
                        .onsets())
                .isEqualTo("60@0 64@1 67@2 60@3 65@4 69@5 60@6");
        assertThat(both("running-arpeggio", "legato", true)
                        .chord(0, 2.9, 60, 64, 67)
                        .answers())
                .startsWith("60@0-1", "64@1-2");
        assertThat(steps(both("trio", "trance-gate", true)
                        .chord(0, 2.9, 48, 52, 55)
                        .note(72, 0, 2.9)))
                .isEqualTo("64@0 67@0 64@2 67@2");
    }

    @Test
    void theySoundSideBySideInLayers() {
        assertThat(both("root-and-fifth", "arpeggio-three-octaves", false)
                        .chord(0, 4.9, 52, 55, 60)
                        .answers())
                .containsExactlyInAnyOrder(
                        "36@0-3", "43@4-4.9", "52@0-0.8", "55@1-1.8", "60@2-2.8", "64@3-3.8", "67@4-4.8");
    }
}
