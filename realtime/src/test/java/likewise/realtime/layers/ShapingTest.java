package likewise.realtime.layers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import likewise.analogy.Analogy;
import likewise.analogy.Example;
import likewise.analogy.Preset;
import likewise.analogy.Shaping;
import likewise.files.Json;
import likewise.midi.Midi;
import likewise.music.Phrase;
import likewise.pattern.LineEdit;
import likewise.realtime.Performer;
import likewise.realtime.engine.events.EventType;
import likewise.realtime.live.Setup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShapingTest {
    private static final LineEdit MUTED = new LineEdit(true, 100, 0);

    private static Performer play(LayerStack stack) {
        return new Performer(stack, Setup.DEFAULT.wiring());
    }

    private static LoadedPreset stored(LoadedPreset loaded) {
        return LoadedPreset.of(
                Preset.parse(Json.parse(Json.pretty(loaded.preset().toJson()), "stored")), Performer.ANALOGIST);
    }

    @ParameterizedTest
    @CsvSource({"echo-4, 72@4-5", "echo-1, 72@1-2", "dotted-echo, 72@3-4", "triad-above, 79@0-1"})
    void mutingTheFirstStrandAndRaisingTheSecondIsStoredWithThePreset(String preset, String answer) {
        LoadedPreset shaped = Performer.loaded(preset)
                .shaped(new Shaping(null, List.of(MUTED, new LineEdit(false, 50, 1))), Performer.ANALOGIST);
        Performer player =
                play(Performer.stack(null).withSelectedPreset(stored(shaped))).note(60, 0, 1);
        assertThat(player.answers()).containsExactly(answer);
        assertThat(Midi.data2(player.sent(EventType.COUNTERPART).get(0).message()))
                .isBetween(15, 45);
    }

    @Test
    void aMutedVoiceLeavesARestInItsFigure() {
        LoadedPreset shaped = Performer.loaded("arpeggio-up")
                .shaped(new Shaping(null, List.of(LineEdit.NONE, MUTED, LineEdit.NONE)), Performer.ANALOGIST);
        assertThat(play(Performer.stack(null).withSelectedPreset(shaped))
                        .chord(0, 5.9, 60, 64, 67)
                        .onsets()
                        .replaceAll("\\.\\d+", ""))
                .isEqualTo("60@0 67@2 60@3 67@5");
    }

    @ParameterizedTest
    @CsvSource({"60 67, 62 69", "60 62 64, 64 62 60", "60 65, 64 69", "67 60, 74 67"})
    void everyOtherReadingThatIsListedCanBeTakenAndIsStored(String a, String b) {
        Function<String, Phrase> phrase = text -> Phrase.melody(
                300, Stream.of(text.split(" ")).mapToInt(Integer::parseInt).toArray());
        LoadedPreset loaded = LoadedPreset.captured(
                List.of(new Example(phrase.apply(a), phrase.apply(b))), null, 120, Performer.ANALOGIST);
        assertThat(loaded.analogy().otherReadings()).isNotEmpty();
        for (Analogy.OtherReading other : loaded.analogy().otherReadings()) {
            LoadedPreset taken =
                    stored(loaded.shaped(new Shaping(other.description(), List.of()), Performer.ANALOGIST));
            assertThat(taken.analogy().describe(taken.home()))
                    .isEqualTo(other.description())
                    .isEqualTo(taken.preset().name());
        }
        assertThatThrownBy(() -> loaded.shaped(new Shaping("a ninth down", List.of()), Performer.ANALOGIST))
                .hasMessageContaining("does not read");
    }

    @ParameterizedTest
    @CsvSource({
        "true, false, false, 48@0",
        "false, true, false, 72@0",
        "false, true, true, 72@0 48@0",
        "true, true, false, ''"
    })
    void layersAreMutedAndSoloed(boolean muted, boolean solo, boolean otherSolo, String onsets) {
        LayerStack stack = Performer.stack(null)
                .withLayer(0, new Layer(Performer.loaded("octave-up"), 0, 100, false, muted, solo))
                .withLayer(1, new Layer(Performer.loaded("octave-down"), 0, 100, false, false, otherSolo));
        assertThat(play(stack).note(60, 0, 1).onsets()).isEqualTo(onsets);
    }
}
