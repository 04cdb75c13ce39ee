package likewise.realtime.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import likewise.LikewiseException;
import likewise.files.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsJsonTest {
    /** Every released setting that a page can change, away from its default. */
    private static final String CHANGES = """
            {inputs: ["keys"], channels: [2, 10], answersTen: true, chordChannels: [1, 2], lowestPitch: 10,
             highestPitch: 59, pass: "C1-B1", noProgramPresets: true, outputs: ["jack"], thru: true,
             playerPatch: "organ", counterpartPatch: "pad", bufferMillis: 77, clock: "midi", bpm: 92.5, sync: "key",
             window: "2.25", metre: "11/8", phraseGap: 0.25, click: "on", clickOut: true, sendClock: true,
             controls: [{action: "next-scene", key: true, number: 21, channel: 3, reversed: false, learnt: true}]}
            """;

    private static Json json(String text) {
        return Json.parse(text.getBytes(StandardCharsets.UTF_8), "The test's JSON");
    }

    private static SettingValues changed(String changes) {
        return SettingsJson.changedByPage(SettingValues.DEFAULT, json(changes));
    }

    private static List<String> shown(String changes) {
        return SettingsJson.form(changed(changes)).findValuesAsText("name");
    }

    @Test
    void everyRowHasItsOwnNameAndFlag() {
        assertThat(Settings.all().stream().map(row -> row.name().toLowerCase(Locale.ROOT)))
                .doesNotHaveDuplicates();
        assertThat(Settings.all().stream()
                        .map(Setting::option)
                        .filter(Objects::nonNull)
                        .map(Setting.Option::flag))
                .doesNotHaveDuplicates();
    }

    @Test
    void thePageIsShownWhatItSetAndASetupKeepsAllOfIt() {
        SettingValues values = changed(CHANGES)
                .with(Settings.SOUND_FONT, Optional.of(Path.of("a.sf2").toAbsolutePath()));
        ObjectNode setup = Json.object();
        SettingsJson.writeSetup(values, setup);

        assertThat(SettingsJson.forPage(values).properties())
                .containsAll(json(CHANGES).node().properties());
        assertThat(SettingsJson.readSetup(json(setup.toString()))).isEqualTo(values);
    }

    @Test
    void aSceneKeepsTheMusicsSettingsAndASongKeepsAllButTheComputersAndTheTempo() {
        SettingValues values = changed(CHANGES);
        ObjectNode scene = Json.object();
        ObjectNode song = Json.object();
        SettingsJson.writeScene(values, scene);
        SettingsJson.writeSong(values, song);

        assertThat(SettingsJson.readScene(json(scene.toString())))
                .isEqualTo(
                        changed(
                                "{lowestPitch: 10, highestPitch: 59, bpm: 92.5, sync: 'key', window: 2.25, metre: '11/8', phraseGap: 0.25}"));
        assertThat(json(song.toString()).names()).containsExactly("wiring");
        assertThat(SettingsJson.readSong(json(song.toString())))
                .isEqualTo(SettingValues.DEFAULT.with(
                        values, scope -> scope == SettingScope.SETUP || scope == SettingScope.SCENE));
    }

    @Test
    void aSceneMayLackAnySettingButASetupMayNotLackARequiredOne() {
        assertThat(SettingsJson.readScene(json("{}"))).isEqualTo(SettingValues.DEFAULT);
        assertThatThrownBy(() -> SettingsJson.readSetup(json("{}")))
                .hasMessageContaining("is damaged: routing.inputs must be");
    }

    @Test
    void aPageChangesOnlyWhatItNamesAndCannotNameAFile() {
        SettingValues values = changed(CHANGES);

        assertThat(SettingsJson.changedByPage(values, json("{metre: null, soundFont: 'a.sf2'}")))
                .isEqualTo(values.with(Settings.METRE, Optional.empty()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {bpm: 500} | bpm must be a number from 20 to 400
            {click: "often"} | click must be one of [auto, on, off]
            {thru: 7} | thru must be true or false
            {channels: []} | channels must be a list of 1 to 16 entries
            {window: 17} | window: Unknown window "17"
            {lowestPitch: 60, highestPitch: 59} | highestPitch must be a number from 60 to 127
            """)
    void aWrongValueIsRefusedByName(String changes, String complaint) {
        assertThatThrownBy(() -> changed(changes))
                .isInstanceOf(LikewiseException.class)
                .hasMessageContaining(complaint);
    }

    @Test
    void theFormShowsOnlyTheFieldsThatApply() {
        assertThat(shown("{}"))
                .containsSubsequence("clock", "bpm", "sync", "window", "metre", "click")
                .doesNotContain("phraseGap");
        assertThat(shown("{window: 'phrase', clock: 'midi'}"))
                .contains("phraseGap", "clock")
                .doesNotContain("bpm");
        assertThat(shown("{clock: 'host'}"))
                .contains("sync", "thru")
                .doesNotContain("inputs", "clock", "bpm", "click", "clickOut", "sendClock");
    }

    @Test
    void aValueThatAMenuDoesNotOfferJoinsIt() {
        assertThat(SettingsJson.form(changed("{window: 2.25}")).toString())
                .contains("[\"16\",\"16 beats\"],[\"2.25\",\"2.25 beats\"]]");
    }
}
