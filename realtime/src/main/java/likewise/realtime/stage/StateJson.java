package likewise.realtime.stage;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.nayuki.qrcodegen.QrCode;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import likewise.files.Json;
import likewise.realtime.clock.ClockSource;
import likewise.realtime.controls.Action;
import likewise.realtime.layers.Morph;
import likewise.realtime.live.Messages;
import likewise.realtime.live.Session;
import likewise.realtime.manager.ProgramManager;
import likewise.realtime.settings.SettingValues;
import likewise.realtime.settings.Settings;
import likewise.realtime.settings.SettingsJson;
import org.jspecify.annotations.Nullable;

/**
 * Builds the state that is sent to the pages: everything that they show, apart from the notes. Only the session's
 * thread uses this class.
 */
final class StateJson {
    private final Session session;
    private final Messages messages;
    private final PresetList presets;
    private final ArrayNode tablets = Json.object().arrayNode();
    private final LoadedPresetJson loadedPresets = new LoadedPresetJson();

    /** The state is built twenty times a second, so the settings' part is kept until they change. */
    private @Nullable SettingValues shownSettings;

    private final ObjectNode settingsPart = Json.object();

    StateJson(Session session, Messages messages, List<String> lanAddresses) {
        for (String address : lanAddresses) {
            QrCode qr = QrCode.encodeText(address, QrCode.Ecc.MEDIUM);
            ArrayNode rows = tablets.addObject().put("address", address).putArray("rows");
            IntStream.range(0, qr.size)
                    .forEach(y -> rows.add(IntStream.range(0, qr.size)
                            .mapToObj(x -> qr.getModule(x, y) ? "#" : " ")
                            .collect(Collectors.joining())));
        }
        this.session = session;
        this.messages = messages;
        presets = new PresetList(messages);
    }

    String build() {
        ProgramManager manager = session.manager();
        ProgramManager.Status status = manager.status();
        Optional<String> take = session.recorder().lastFile().map(file -> String.valueOf(file.getFileName()));
        Optional<String> learning = manager.assignments().learning().map(Action::label);
        ObjectNode json = ((ObjectNode) Json.tree(status))
                .put("type", "state")
                .put("notice", session.notice().orElse(null))
                .put("file", session.filePlayer().name().orElse(null))
                .put("recordedSeconds", session.recorder().elapsedSeconds())
                .put("take", take.orElse(null))
                .put("crossed", Morph.crossed(status.morph()))
                .put("speed", status.speed().label())
                .put("bpm", Math.round(status.bpm() * 10) / 10.0)
                .put("message", messages.latest())
                .put("learning", learning.orElse(null))
                .put(
                        "learnsKnob",
                        manager.assignments()
                                .learning()
                                .filter(Action::isContinuous)
                                .isPresent())
                .put("chord", manager.chord().orElse(null))
                .put("recording", session.recorder().currentFile().isPresent())
                .put("lastDeleted", manager.library().lastDeleted().orElse(null));
        putSettings(json);
        ObjectNode controls = json.putObject("controls");
        manager.assignments()
                .wiring()
                .controls()
                .forEach((action, control) -> controls.put(action.label(), control.toString()));
        json.set("ports", Json.tree(session.portManager().ports()));
        presets.put(manager, json.putArray("presets"));
        ArrayNode recents = json.putArray("recents");
        session.recents()
                .forEach(preset ->
                        recents.addObject().put("id", preset.hashCode()).put("name", preset.name()));
        json.set("tablets", tablets);
        session.scenes()
                .list()
                .names()
                .forEach(json.put("scene", manager.sceneName().orElse(null)).putArray("scenes")::add);
        loadedPresets.put(manager, json);
        return json.toString();
    }

    private void putSettings(ObjectNode json) {
        SettingValues settings = session.settings();
        if (!settings.equals(shownSettings)) {
            shownSettings = settings;
            ClockSource clock = settings.get(Settings.CLOCK);
            settingsPart.put("hosted", clock.isHosted()).put("holdsTempo", clock.holdsTempo());
            settingsPart.set("settings", SettingsJson.forPage(settings));
            settingsPart.set("form", SettingsJson.form(settings));
        }
        json.setAll(settingsPart);
    }
}
