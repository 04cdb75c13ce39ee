package likewise.realtime.ports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.sound.midi.MidiDevice;
import likewise.realtime.library.OperatingSystem;
import likewise.realtime.ports.jdk.JdkDevices;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import uk.co.xfactorylibrarians.coremidi4j.CoreMidiDeviceInfo;

class DeviceCatalogueTest {
    private static Device device(MidiDevice.Info info, boolean input) {
        return JdkDevices.describe(
                info,
                (MidiDevice) Proxy.newProxyInstance(
                        DeviceCatalogueTest.class.getClassLoader(),
                        new Class<?>[] {MidiDevice.class},
                        (proxy, method, arguments) -> switch (method.getName()) {
                            case "equals" -> proxy == arguments[0];
                            case "toString" -> info.getName();
                            default -> input ? -1 : 0;
                        }),
                List.of());
    }

    private static List<Device> devices(boolean input, String... names) {
        return Stream.of(names)
                .map(name -> device(new MidiDevice.Info(name, "", "", "") {}, input))
                .toList();
    }

    @Test
    void aKeyboardOnCardZeroAndAVirtualCardAreListedOnceAndKeepAllTheirNames() {
        List<Device> all = DeviceCatalogue.merge(
                devices(true, "KeyStep [default]", "KeyStep [hw:0,0,0]", "VirMIDI [hw:1,0,0]", "VirMIDI [hw:1,0,1]"),
                Map.of());
        assertThat(all)
                .filteredOn(Device::isListed)
                .extracting(Device::name)
                .containsExactly("KeyStep [hw:0,0,0]", "VirMIDI [hw:1,0,0]");
        assertThat(Device.find(all, "keystep", true)).isEqualTo(all.get(1));
        assertThat(Device.find(all, "default", true).endpoint())
                .isEqualTo(all.get(1).endpoint());
        assertThat(Device.find(all, "hw:1,0,1", true)).isEqualTo(all.get(3));
    }

    @Test
    void aRawDeviceKeepsItsNameAndIsOpenedThroughTheSequencer() {
        List<Device> ports = devices(true, "Arturia KeyStep MIDI 1", "KeyStep editor");
        List<Device> all = DeviceCatalogue.merge(
                devices(true, "KeyStep [hw:2,0,0]"),
                Map.of(
                        ports.get(0),
                        2,
                        ports.get(1)
                                .withKindAndEndpoint(
                                        Device.Kind.PROGRAM, ports.get(1).endpoint()),
                        -1));
        assertThat(Device.find(all, "keystep", true).name()).isEqualTo("KeyStep [hw:2,0,0]");
        assertThat(all)
                .filteredOn(Device::isKeyboard)
                .extracting(Device::endpoint)
                .containsExactly(ports.get(0).endpoint());
    }

    @Test
    void aLoneIacBusIsFoundByItsOwnName() {
        Device bus = device(
                new CoreMidiDeviceInfo(
                        "IAC Driver",
                        "Apple Inc.",
                        "",
                        "0",
                        "IAC Driver",
                        1,
                        1,
                        "Bus 1",
                        2,
                        2,
                        "IAC Driver Bus 1",
                        3,
                        3),
                false);
        assertThat(Device.find(List.of(bus), "Bus 1", false)).isEqualTo(bus);
    }

    @Test
    void onWindowsVirtualIsALoopbackPortOrAdvice() {
        List<Device> listed = new ArrayList<>(devices(false, "Microsoft GS Wavetable Synth", "loopMIDI Port"));
        assertThat(DeviceCatalogue.virtualPort(OperatingSystem.WINDOWS, listed, Routing.DEFAULT, false)
                        .endpoint())
                .isEqualTo(listed.get(1).endpoint());
        listed.addAll(devices(true, "loopMIDI Port"));
        assertThatThrownBy(() -> DeviceCatalogue.virtualPort(OperatingSystem.WINDOWS, listed, Routing.DEFAULT, true))
                .hasMessageContaining("a second port");
        assertThatThrownBy(
                        () -> DeviceCatalogue.virtualPort(OperatingSystem.WINDOWS, List.of(), Routing.DEFAULT, false))
                .hasMessageContaining("Install");
    }

    private static List<Device> bothWays(String... names) {
        return Stream.concat(devices(true, names).stream(), devices(false, names).stream())
                .toList();
    }

    private static String virtual(List<Device> listed, Routing routing, boolean input) {
        return DeviceCatalogue.virtualPort(OperatingSystem.WINDOWS, listed, routing, input)
                .description();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Loopback (A),Loopback (B) | Loopback (A) | Loopback (B) | Loopback (A) | Loopback (B)
            Loopback (B),Loopback (A) | Loopback (A) | Loopback (B) | Loopback (A) | Loopback (B)
            Loopback (A),Loopback (B),Likewise (B),Likewise (A) | Likewise (A) | Likewise (B) | Likewise (A) | Likewise (B)
            loopMIDI Port,loopMIDI Port 1 | loopMIDI Port | loopMIDI Port | loopMIDI Port 1 | loopMIDI Port 1
            KeyStep,loopMIDI Port,Likewise | Likewise | Likewise | loopMIDI Port | loopMIDI Port
            """)
    void onWindowsVirtualLeavesTheFarEndsToTheDawAndNamesThem(
            String ports, String output, String dawInput, String input, String dawOutput) {
        List<Device> listed = bothWays(ports.split(","));
        assertThat(virtual(listed, Routing.DEFAULT, false)).isEqualTo(output + "; in the DAW, listen on " + dawInput);
        assertThat(virtual(listed, Routing.DEFAULT, true)).isEqualTo(input + "; in the DAW, send to " + dawOutput);
    }

    @Test
    void onWindowsVirtualAvoidsTheFarEndOfAPortThatIsNamed() {
        Routing routing = Routing.DEFAULT.withPorts(List.of("(b)"), List.of(Routing.VIRTUAL));
        assertThat(virtual(bothWays("Loopback (A)", "Loopback (B)"), routing, false))
                .startsWith("Loopback (B);");
        Routing plain = Routing.DEFAULT.withPorts(List.of("loopmidi"), List.of(Routing.VIRTUAL));
        assertThatThrownBy(() -> virtual(bothWays("loopMIDI Port"), plain, false))
                .hasMessageContaining("no loopback port is free");
    }

    @ParameterizedTest
    @CsvSource({
        "IAC Driver Bus 1, false",
        "IAC-Treiber Bus 1, false",
        "Gestionnaire IAC, false",
        "IACドライバ バス1, false",
        "Драйвер IAC, false",
        "Maniac Keys, true"
    })
    void anIacBusIsNoKeyboardInAnyLanguage(String name, boolean keyboard) {
        assertThat(devices(true, name).get(0).isKeyboard()).isEqualTo(keyboard);
    }

    @Test
    void theRawDeviceOfAMidi2KeyboardIsOpenedThroughItsGroup() {
        List<Device> ports = devices(true, "Keystage: MIDI 2.0", "Keystage: Group 1");
        Device endpoint =
                ports.get(0).withKindAndEndpoint(Device.Kind.ALIAS, ports.get(0).endpoint());
        assertThat(DeviceCatalogue.merge(devices(true, "Keystage [hw:2,1,0]"), Map.of(endpoint, 2, ports.get(1), 2)))
                .filteredOn(Device::isKeyboard)
                .extracting(Device::endpoint)
                .containsExactly(ports.get(1).endpoint());
    }
}
