package likewise.realtime.settings;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import likewise.LikewiseException;
import likewise.files.Json;
import likewise.midi.Midi;
import likewise.realtime.controls.Action;
import likewise.realtime.controls.Control;

/** The types that a row of {@link Settings} can have. */
public final class SettingTypes {
    private SettingTypes() {}

    /** Returns a number that an option was given, and refuses it if it is out of range. */
    public static int within(String flag, int value, int least, int most) {
        checkRange(flag, value, least, most);
        return value;
    }

    private static void checkRange(String flag, double value, int least, int most) {
        if (!(value >= least && value <= most)) {
            throw new LikewiseException(flag + " takes a number from " + least + " to " + most + ".");
        }
    }

    /** Returns the spelling of an enum's constant in JSON. */
    static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    /** On or off. Its option takes no value, and turns it on. */
    record Switch() implements SettingType<Boolean> {
        @Override
        public Boolean read(Json parent, String name) {
            return parent.flag(name);
        }

        @Override
        public JsonNode write(Boolean value) {
            return BooleanNode.valueOf(value);
        }

        @Override
        public Class<?> argumentType() {
            return boolean.class;
        }

        @Override
        public Boolean fromArgument(String flag, Object argument) {
            return (Boolean) argument;
        }

        @Override
        public Editor<Boolean> editor() {
            return new Editor.OfKind<>("checkbox");
        }
    }

    /** A whole number in a range that includes both ends. */
    record Whole(int least, int most) implements SettingType<Integer> {
        @Override
        public Integer read(Json parent, String name) {
            return parent.get(name).integer(least, most);
        }

        @Override
        public JsonNode write(Integer value) {
            return IntNode.valueOf(value);
        }

        @Override
        public Class<?> argumentType() {
            return Integer.class;
        }

        @Override
        public Integer fromArgument(String flag, Object argument) {
            return within(flag, (Integer) argument, least, most);
        }

        @Override
        public Editor<Integer> editor() {
            return new Editor.NumberBox<>("number", least, most, true);
        }
    }

    /** A number in a range that includes both ends. It is stored to two decimals. */
    record Decimal(int least, int most) implements SettingType<Double> {
        @Override
        public Double read(Json parent, String name) {
            return parent.get(name).number(least, most);
        }

        @Override
        public JsonNode write(Double value) {
            return DoubleNode.valueOf(Math.round(value * 100) / 100.0);
        }

        @Override
        public Class<?> argumentType() {
            return Double.class;
        }

        @Override
        public Double fromArgument(String flag, Object argument) {
            checkRange(flag, (Double) argument, least, most);
            return (Double) argument;
        }

        @Override
        public Editor<Double> editor() {
            return new Editor.NumberBox<>("number", least, most, false);
        }
    }

    /** One of an enum's constants, named in any letter case. */
    record Choice<E extends Enum<E>>(Class<E> argumentType) implements SettingType<E> {
        @Override
        public E read(Json parent, String name) {
            return parent.get(name).choice(argumentType);
        }

        @Override
        public JsonNode write(E value) {
            return TextNode.valueOf(word(value));
        }

        @Override
        public E fromArgument(String flag, Object argument) {
            return argumentType.cast(argument);
        }

        @Override
        public Editor<E> editor() {
            return new Editor.Menu<>(List.of(argumentType.getEnumConstants()), (value, values) -> word(value));
        }
    }

    /**
     * A value with a spelling of its own, such as the metre 6/8.
     *
     * @param argumentType String, unless the command line has a converter for the value's class
     * @param parser throws a {@link LikewiseException} that says how to write the value
     */
    record Spelt<T>(Class<?> argumentType, Function<String, T> parser, Function<T, JsonNode> writer)
            implements SettingType<T> {
        /** For a value whose {@code toString} gives text that the parser reads. */
        Spelt(Class<?> argumentType, Function<String, T> parser) {
            this(argumentType, parser, value -> TextNode.valueOf(value.toString()));
        }

        @Override
        public T read(Json parent, String name) {
            return parent.get(name).as(parser);
        }

        @Override
        public JsonNode write(T value) {
            return writer.apply(value);
        }

        @Override
        public T fromArgument(String flag, Object argument) {
            return parser.apply(argument.toString());
        }
    }

    /** The path of a file on this computer. It is stored as an absolute path. */
    record File() implements SettingType<Path> {
        @Override
        public Path read(Json parent, String name) {
            return parent.get(name).as(text -> {
                try {
                    return Path.of(text);
                } catch (InvalidPathException e) {
                    throw new LikewiseException("This is no path. Mend it.", e);
                }
            });
        }

        @Override
        public JsonNode write(Path value) {
            return TextNode.valueOf(value.toAbsolutePath().toString());
        }

        @Override
        public Class<?> argumentType() {
            return Path.class;
        }

        @Override
        public Path fromArgument(String flag, Object argument) {
            return (Path) argument;
        }

        @Override
        public boolean namesFile() {
            return true;
        }
    }

    /** A value of another type, or none, which is null in JSON. */
    record OrNone<T>(SettingType<T> present) implements SettingType<Optional<T>> {
        @Override
        public Optional<T> read(Json parent, String name) {
            return parent.get(name).isPresent() ? Optional.of(present.read(parent, name)) : Optional.empty();
        }

        @Override
        public JsonNode write(Optional<T> value) {
            return value.map(present::write).orElse(NullNode.getInstance());
        }

        @Override
        public Class<?> argumentType() {
            return present.argumentType();
        }

        @Override
        public Optional<T> fromArgument(String flag, Object argument) {
            return Optional.of(present.fromArgument(flag, argument));
        }

        @Override
        public boolean namesFile() {
            return present.namesFile();
        }
    }

    /** A list of at most so many names. Its option is repeated for each. */
    record Names(int most) implements SettingType<List<String>> {
        @Override
        public List<String> read(Json parent, String name) {
            return parent.get(name).items(0, most).stream().map(Json::text).toList();
        }

        @Override
        public JsonNode write(List<String> value) {
            ArrayNode names = Json.object().arrayNode();
            value.forEach(names::add);
            return names;
        }

        @Override
        public Class<?> argumentType() {
            return List.class;
        }

        @Override
        public List<String> fromArgument(String flag, Object argument) {
            return ((List<?>) argument).stream().map(String::valueOf).toList();
        }
    }

    /**
     * A set of at least so many MIDI channels, held as bits with channel 1 lowest. JSON lists them from 1, and an option
     * takes ranges such as {@code 1,3-6}.
     */
    record Channels(int fewest) implements SettingType<Integer> {
        @Override
        public Integer read(Json parent, String name) {
            return parent.get(name).items(fewest, Midi.CHANNELS).stream()
                    .mapToInt(channel -> 1 << (channel.integer(1, Midi.CHANNELS) - 1))
                    .reduce(0, (some, more) -> some | more);
        }

        @Override
        public JsonNode write(Integer value) {
            ArrayNode channels = Json.object().arrayNode();
            IntStream.rangeClosed(1, Midi.CHANNELS)
                    .filter(channel -> (value >> (channel - 1) & 1) == 1)
                    .forEach(channels::add);
            return channels;
        }

        @Override
        public Class<?> argumentType() {
            return List.class;
        }

        @Override
        public boolean splitsAtCommas() {
            return true;
        }

        @Override
        public Integer fromArgument(String flag, Object argument) {
            int channels = 0;
            for (Object range : (List<?>) argument) {
                int[] ends = Stream.of(range.toString().split("[-–]", 2))
                        .map(String::strip)
                        .mapToInt(end ->
                                within(flag, end.matches("\\+?\\d{1,3}") ? Integer.parseInt(end) : 0, 1, Midi.CHANNELS))
                        .sorted()
                        .toArray();
                channels |= (1 << ends[ends.length - 1]) - (1 << (ends[0] - 1));
            }
            return channels;
        }
    }

    /** The control that each action has. In JSON a control's channel counts from 1, and 0 means any channel. */
    record Controls() implements SettingType<Map<Action, Control>> {
        @Override
        public Map<Action, Control> read(Json parent, String name) {
            Map<Action, Control> controls = new HashMap<>();
            for (Json control : parent.get(name).items(0, Action.ALL.size())) {
                controls.put(
                        control.get("action").choice(Action.class),
                        new Control(
                                control.flag("key"),
                                control.get("number").integer(0, 127),
                                control.get("channel").integer(0, Midi.CHANNELS) - 1,
                                control.flag("reversed"),
                                control.flag("learnt")));
            }
            return Map.copyOf(controls);
        }

        @Override
        public JsonNode write(Map<Action, Control> value) {
            ArrayNode controls = Json.object().arrayNode();
            new TreeMap<>(value)
                    .forEach((action, control) -> controls.addObject()
                            .put("action", action.label())
                            .put("key", control.isNote())
                            .put("number", control.number())
                            .put("channel", control.channel() + 1)
                            .put("reversed", control.reversed())
                            .put("learnt", control.learnt()));
            return controls;
        }

        @Override
        public Map<Action, Control> fromArgument(String flag, Object argument) {
            throw new IllegalArgumentException("The controls are assigned one at a time, and not all by " + flag);
        }
    }
}
