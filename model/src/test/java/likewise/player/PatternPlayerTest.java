package likewise.player;

import static likewise.player.Patterns.shipped;
import static likewise.player.Spans.STEP;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import likewise.midi.Midi;
import likewise.music.Pitch;
import likewise.music.ScaleMap;
import likewise.music.Window;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PatternPlayerTest {
    private static final List<String> PRESETS = List.of(
            "third-up",
            "retrograde",
            "half-time",
            "double-time",
            "echo-2",
            "fading-echoes",
            "arpeggio-up",
            "strum",
            "trill",
            "swing");

    /**
     * Drives a player in milliseconds, from 120 BPM, and notes what it sounds: "+C4@0" is a strike and "-C4@250" a
     * release.
     */
    private static final class Stage implements NoteSink<String> {
        private record Sounding(long id, int noteOn) {}

        final PlayerClock clock = new PlayerClock(new BarLines());
        final List<String> heard = new ArrayList<>();
        final List<Sounding> sounding = new ArrayList<>();
        final PatternPlayer<String> player;
        double millis;

        Stage(String window, int notes, int answers) {
            clock.bars.setWindow(Window.DEFAULT.withLength(window));
            player = new PatternPlayer<>(clock, this, notes, answers);
        }

        Stage(String window) {
            this(window, 16, 256);
        }

        Stage at(double newMillis) {
            double steps = clock.nowSteps + (newMillis - millis) / clock.stepMillis;
            for (int turns = 0; player.due() <= steps; turns++) {
                assertThat(turns).as("turns before the clock gets on").isLessThan(100_000);
                advance(Math.max(clock.nowSteps, player.due()));
                player.playNext();
            }
            advance(steps);
            return this;
        }

        private void advance(double steps) {
            millis += (steps - clock.nowSteps) * clock.stepMillis;
            clock.nowSteps = steps;
        }

        void setPressure(String preset, String... names) {
            for (String name : names) {
                setPressure(preset, Pitch.parse(name), Pitch.parse(name));
            }
        }

        void setPressure(String preset, long id, int pitch) {
            player.press(id, Midi.noteOn(0, pitch, 80), ScaleMap.NONE, shipped(preset), 0, preset);
        }

        void lift(String... names) {
            for (String name : names) {
                player.lift(Pitch.parse(name));
            }
        }

        void setTempo(double bpm) {
            double before = clock.stepMillis;
            clock.stepMillis = STEP * 120 / bpm;
            player.moveClock(clock.nowSteps, before / clock.stepMillis, false);
        }

        void jump(double steps) {
            clock.nowSteps += steps;
            player.moveClock(clock.nowSteps - steps, 1, true);
        }

        List<String> strikes() {
            return heard.stream().filter(word -> word.startsWith("+")).toList();
        }

        @Override
        public void strike(PlannedNote<String> note) {
            sounding.add(new Sounding(note.id, note.noteOn));
            hear("+", note);
        }

        @Override
        public void release(PlannedNote<String> note) {
            assertThat(sounding.remove(new Sounding(note.id, note.noteOn)))
                    .as("a release follows its strike")
                    .isTrue();
            hear("-", note);
        }

        private void hear(String sign, PlannedNote<String> note) {
            heard.add(sign + Pitch.name(Midi.data1(note.noteOn)) + "@" + Math.round(millis));
        }
    }

    @Test
    void aPlannedEchoFollowsAChangeOfTempo() {
        Stage stage = new Stage("grid");
        stage.setPressure("dotted-echo", "C4");
        stage.at(125).lift("C4");
        stage.setTempo(60);
        // Two of the echo's three steps are left, and a step now takes 250 ms.
        assertThat(stage.at(5000).heard).containsExactly("+C4@0", "-C4@125", "+C4@625", "-C4@875");
    }

    @ParameterizedTest
    @ValueSource(strings = {"grid", "2"})
    void aPlannedRetrogradeFollowsAChangeOfTempo(String window) {
        Stage stage = new Stage(window);
        stage.setPressure("retrograde", "C4");
        stage.at(250).lift("C4");
        stage.at(1000).setTempo(60);
        // Steps 14 to 16, of which the first eight had passed.
        assertThat(stage.at(5000).heard).containsExactly("+C4@2500", "-C4@3000");
    }

    @ParameterizedTest
    @ValueSource(ints = {1000, 1900, 2200})
    void aPhraseKeepsRealTimeWheneverTheTempoChanges(int millis) {
        Stage stage = new Stage("phrase");
        stage.setPressure("retrograde", "C4");
        stage.at(200).lift("C4");
        stage.at(500).setPressure("retrograde", "E4");
        stage.at(600).setTempo(150);
        stage.at(900).lift("E4");
        stage.at(millis).setTempo(75);
        assertThat(stage.at(5000).heard).containsExactly("+E4@1700", "-E4@2100", "+C4@2400", "-C4@2600");
    }

    @Test
    void aFigureGoesRoundWhileItsKeyIsHeldAndFollowsTheTempo() {
        Stage stage = new Stage("grid");
        stage.setPressure("trill", "E4");
        stage.at(250).setTempo(60);
        stage.at(900).lift("E4");
        assertThat(stage.at(5000).strikes()).containsExactly("+E4@0", "+F4@125", "+E4@250", "+F4@500", "+E4@750");
    }

    @Test
    void aJumpOfTheClockDropsWhatAWindowPlannedAndKeepsAnEcho() {
        Stage stage = new Stage("grid");
        stage.setPressure("retrograde", "C4");
        stage.setPressure("dotted-echo", "G4");
        stage.at(125).lift("C4", "G4");
        stage.at(250).jump(3);
        assertThat(stage.at(5000).strikes()).containsExactly("+G4@0", "+G4@375");
    }

    @Test
    void clearingEndsWhatSoundsAndDropsWhatIsPlanned() {
        Stage stage = new Stage("grid");
        stage.setPressure("dotted-echo", "C4");
        stage.at(200).player.clear();
        assertThat(stage.at(5000).heard).containsExactly("+C4@0", "-C4@200");
    }

    @ParameterizedTest
    @ValueSource(strings = {"grid", "1.5", "bar", "phrase"})
    void everyStrikeGetsItsReleaseEvenWhenTheQueueIsFull(String window) {
        for (int seed = 0; seed < 100; seed++) {
            Stage stage = seed % 3 == 0 ? new Stage(window, 4, 6) : new Stage(window);
            improvise(stage, new Random(7919L * seed));
            stage.at(stage.millis + 300_000);
            assertThat(stage.heard).as("seed " + seed).isNotEmpty();
            assertThat(stage.sounding).as("seed " + seed).isEmpty();
            assertThat(stage.player.size()).as("seed " + seed).isZero();
            assertThat(stage.player.due()).as("seed " + seed).isInfinite();
        }
    }

    /** Keys, patterns and controls at random, and in the end every key comes up. */
    private static void improvise(Stage stage, Random random) {
        List<Long> down = new ArrayList<>();
        for (long id = 0; id < 120; id++) {
            stage.at(stage.millis + (random.nextBoolean() ? random.nextInt(3) * STEP / 2 : random.nextInt(300)));
            switch (random.nextInt(24)) {
                case 0 -> stage.setTempo(40 + random.nextInt(200));
                case 1 -> stage.jump(random.nextDouble(-20, 20));
                case 2 -> {
                    stage.clock.onGrid = random.nextBoolean();
                    stage.player.snapFigures();
                }
                case 3 -> stage.player.setSpeed(random.nextDouble(0.5, 2));
                default -> {
                    if (random.nextInt(6) < down.size()) {
                        stage.player.lift(down.remove(random.nextInt(down.size())));
                    } else {
                        down.add(id);
                        stage.setPressure(PRESETS.get(random.nextInt(PRESETS.size())), id, 60 + random.nextInt(8));
                    }
                }
            }
        }
        down.forEach(stage.player::lift);
    }
}
