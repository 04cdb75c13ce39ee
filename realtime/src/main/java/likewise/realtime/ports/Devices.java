package likewise.realtime.ports;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import likewise.LikewiseException;
import likewise.realtime.controls.Action;
import likewise.realtime.engine.Engine;
import likewise.realtime.library.OperatingSystem;
import likewise.realtime.threads.EngineRunner;
import likewise.realtime.threads.MessageSink;
import likewise.realtime.threads.OutputRelay;

/** The back end for MIDI devices, which is everything but JACK. It keeps the wanted ones open as they come and go. */
final class Devices implements Backend {
    private final EngineRunner runner;
    private final PortProblems problems;
    private final Consumer<String> say;
    private final List<DeviceInput> inputs = new ArrayList<>();
    /** The outputs, keyed by the text that the player chose each with. */
    private final Map<String, DeviceOutput> outputs = new LinkedHashMap<>();

    private final Map<DeviceOutput, OutputRelay> relays = new LinkedHashMap<>();
    private List<Device> listed = List.of();
    private Routing latestRouting = Routing.DEFAULT;

    Devices(EngineRunner runner, PortProblems problems, Consumer<String> say) {
        this.runner = runner;
        this.problems = problems;
        this.say = say;
    }

    private Device find(String text, boolean input) {
        return text.strip().equalsIgnoreCase(Routing.VIRTUAL)
                ? DeviceCatalogue.virtualPort(DeviceCatalogue.host(), listed, latestRouting, input)
                : Device.find(listed, text, input);
    }

    /**
     * Returns whether to open Likewise's own port unasked, which it does when the player names no port in that
     * direction. Windows has no such port, and its loopback ports belong to the player.
     */
    private boolean offersVirtual(Routing routing, boolean input) {
        try {
            return routing.portNames(input).isEmpty()
                    && DeviceCatalogue.host() != OperatingSystem.WINDOWS
                    && find(Routing.VIRTUAL, input).input() == input;
        } catch (LikewiseException e) {
            return false;
        }
    }

    @Override
    public void update(Routing routing) {
        listed = DeviceCatalogue.all();
        latestRouting = routing;
        updateOutputs(
                offersVirtual(routing, false) ? List.of(Routing.VIRTUAL) : routing.deviceNames(false),
                !routing.outputs().isEmpty());
        Set<Device> wanted = new LinkedHashSet<>();
        if (routing.inputs().isEmpty()) {
            listed.stream().filter(Device::isKeyboard).limit(Routing.MAX_PORTS).forEach(wanted::add);
            if (wanted.isEmpty()) {
                problems.report("Waiting for a MIDI keyboard.");
            }
        }
        if (offersVirtual(routing, true)) {
            wanted.add(find(Routing.VIRTUAL, true));
        }
        routing.deviceNames(true).forEach(text -> problems.attempt(() -> wanted.add(find(text, true))));
        for (DeviceInput input : List.copyOf(inputs)) {
            if (!wanted.remove(input.device())) {
                input.disconnect();
                inputs.remove(input);
                say.accept("Input closed: " + input.device().name());
            }
        }
        for (Device device : wanted) {
            problems.attempt(!routing.inputs().isEmpty(), () -> {
                DeviceInput input = new DeviceInput(device, freeSource(), runner);
                input.open();
                inputs.add(input);
                say.accept("Input: " + title(device));
            });
        }
    }

    private static String title(Device device) {
        return device.name().equals(Routing.VIRTUAL) ? device.description() : device.name();
    }

    /**
     * Returns whether an open output is still there and still the right one. On Windows, "virtual" moves to another
     * loopback as loopbacks come and go, and as the inputs take them.
     */
    private boolean isStillValid(Device output) {
        try {
            return output.name().equals(Routing.VIRTUAL)
                    ? DeviceCatalogue.host() != OperatingSystem.WINDOWS || output.equals(find(Routing.VIRTUAL, false))
                    : listed.contains(output);
        } catch (LikewiseException e) {
            return false;
        }
    }

    /** Returns the lowest source number that no open input has. */
    private int freeSource() {
        return IntStream.range(0, EngineRunner.JACK_SOURCE)
                .filter(source -> inputs.stream().noneMatch(input -> input.source() == source))
                .findFirst()
                .orElseThrow();
    }

    private void updateOutputs(List<String> wanted, boolean askedFor) {
        for (String text : List.copyOf(outputs.keySet())) {
            if (!wanted.contains(text)) {
                close(requireNonNull(outputs.remove(text)));
            }
        }
        for (String text : wanted) {
            DeviceOutput output = outputs.computeIfAbsent(text, unused -> newOutput());
            Device current = output.device();
            if (current != null && !(output.isWorking() && isStillValid(current))) {
                output.disconnect();
                say.accept("Output closed: " + current.name());
            }
            if (output.device() == null) {
                problems.attempt(askedFor, () -> {
                    Device found = find(text, false);
                    if (outputs.values().stream().noneMatch(other -> found.equals(other.device()))) {
                        output.connect(found);
                        runner.submit(Engine::restartClock);
                        say.accept("Output: " + title(found));
                    }
                });
            }
        }
    }

    private DeviceOutput newOutput() {
        DeviceOutput output = new DeviceOutput(runner.sysExRing());
        relays.put(
                output,
                new OutputRelay(
                        output,
                        runner::isDrivenByCallback,
                        () -> runner.submit(engine -> engine.trigger(Action.PANIC)),
                        say));
        return output;
    }

    private void close(DeviceOutput output) {
        requireNonNull(relays.remove(output)).close();
        output.disconnect();
    }

    @Override
    public List<MessageSink> sinks() {
        return List.copyOf(relays.values());
    }

    /**
     * Returns every device that is listed or open, followed by the names that the routing asks for but that match none.
     */
    @Override
    public List<Backend.Port> ports(Routing routing) {
        List<Backend.Port> ports = new ArrayList<>();
        List<Device> all = new ArrayList<>(listed);
        for (boolean input : new boolean[] {true, false}) {
            try {
                all.add(find(Routing.VIRTUAL, input));
            } catch (LikewiseException e) {
                // This system has none.
            }
        }
        for (Device device : all) {
            Optional<Long> activity = device.input()
                    ? inputs.stream()
                            .filter(it -> it.device().equals(device))
                            .map(DeviceInput::activity)
                            .findFirst()
                    : outputs.values().stream()
                            .filter(it -> device.equals(it.device()))
                            .map(DeviceOutput::activity)
                            .findFirst();
            if (device.isListed() || activity.isPresent()) {
                boolean open = activity.isPresent();
                ports.add(new Backend.Port(device.name(), device.input(), open, open, activity.orElse(0L)));
            }
        }
        for (boolean input : new boolean[] {true, false}) {
            for (String text : routing.deviceNames(input)) {
                try {
                    find(text, input);
                } catch (LikewiseException e) {
                    ports.add(new Backend.Port(text, input, true, false, 0));
                }
            }
        }
        return ports;
    }

    @Override
    public void close() {
        outputs.values().forEach(this::close);
        inputs.forEach(DeviceInput::disconnect);
    }
}
