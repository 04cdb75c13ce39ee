package likewise.reading.stored;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import likewise.files.Json;
import likewise.files.Kinds;
import likewise.gae.Checkpoint;
import likewise.gae.DecodedJson;
import likewise.gae.Routes;
import likewise.gae.WindowGae;
import likewise.music.Key;
import likewise.music.Roll;
import likewise.music.RollPair;
import likewise.pattern.Condition;
import likewise.pattern.Length;
import likewise.pattern.Level;
import likewise.pattern.Origin;
import likewise.pattern.PitchRule;
import likewise.pattern.Selector;
import likewise.pattern.Timing;
import likewise.pattern.WindowMap;
import likewise.reading.Reading;
import likewise.transformation.Inversion;
import likewise.transformation.Motion;
import likewise.transformation.NamedChange;
import likewise.transformation.PitchChange;
import likewise.transformation.TimeChange;
import likewise.transformation.Transposition;
import org.junit.jupiter.api.Test;

class StoredFormsTest {
    /** The classes that implement a sealed interface, also through other interfaces. */
    private static Stream<Class<?>> implementations(Class<?> type) {
        return type.isInterface()
                ? Stream.of(type.getPermittedSubclasses()).flatMap(StoredFormsTest::implementations)
                : Stream.of(type);
    }

    @Test
    void everyKindOfPartHasAStoredForm() {
        Map<Class<?>, Kinds<?>> tables = Map.of(
                Selector.class, StrandPartsJson.SELECTORS,
                Condition.class, StrandPartsJson.CONDITIONS,
                Origin.class, StrandPartsJson.ORIGINS,
                PitchRule.class, StrandPartsJson.PITCH_RULES,
                Length.class, StrandPartsJson.LENGTHS,
                Level.class, StrandPartsJson.LEVELS,
                Timing.class, StrandSetJson.timings(() -> null),
                PitchChange.class, WindowChangeJson.PITCH_CHANGES,
                Reading.class, StoredReading.kinds(Key.C_MAJOR, null));
        tables.forEach((type, kinds) -> assertThat(kinds.types())
                .containsExactlyInAnyOrderElementsOf(implementations(type)
                        .filter(each -> each != WindowMap.class)
                        .toList()));
    }

    @Test
    void routesComeBackCellForCellAndInTheirOrder() {
        WindowGae model = WindowGae.of(Checkpoint.shipped());
        Roll window = new Roll.Builder()
                .add(60, 0, 1)
                .add(64, 1, 3)
                .add(62, 3, 4)
                .add(69, 4, 6)
                .add(65, 6, 7)
                .add(71, 7, 8)
                .build();
        for (NamedChange change : List.of(
                new NamedChange(Transposition.diatonic(-2, 0, 4), new TimeChange(Motion.HALF, 2)),
                new NamedChange(new Inversion(false, 127), Motion.RETROGRADE))) {
            Routes decoded = model.infer(List.of(new RollPair(window, change.apply(window))));
            assertThat(decoded.from(60, 0)).isNotEmpty();
            // The paper's dense GAE answers only some octaves, as the second of these does.
            for (Routes routes :
                    List.of(decoded, Routes.NONE.replacing(pitch -> pitch >= 36 && pitch <= 100, decoded))) {
                Routes restored = DecodedJson.readRoutes(Json.of(DecodedJson.write(routes), "routes"));
                for (int pitch = -20; pitch < 150; pitch++) {
                    for (int step = 0; step < Roll.STEPS; step++) {
                        assertThat(restored.from(pitch, step)).isEqualTo(routes.from(pitch, step));
                    }
                }
            }
        }
    }
}
