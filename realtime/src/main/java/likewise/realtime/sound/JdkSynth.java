package likewise.realtime.sound;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.MidiUnavailableException;
import javax.sound.midi.Receiver;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.Soundbank;
import javax.sound.midi.Synthesizer;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import likewise.LikewiseException;
import likewise.files.InputFile;
import likewise.midi.Midi;
import likewise.realtime.engine.events.EventType;
import org.jspecify.annotations.Nullable;

/** The JDK's own synthesizer. Each channel of the player and of the counterpart gets a channel of its own in it. */
final class JdkSynth implements Sound {
    private static final int PAN = 10;
    private static final int MAX_SOUND_FONT_MEGABYTES = 2048;

    private static final List<String> SYSTEM_SOUND_FONTS = List.of(
            "/usr/share/sounds/sf2/default-GM.sf2",
            "/System/Library/Components/CoreAudio.component/Contents/Resources/gs_instruments.dls");

    /** The synthesizer looks into Java's preferences, which log the making of their folder. */
    private static final Logger PREFERENCES_LOG = Logger.getLogger("java.util.prefs");

    private final @Nullable Soundbank unloaded;
    private final Timbre timbre;
    private final Synthesizer synth;
    private final AudioInputStream audio;
    private final Receiver receiver;
    /** The synthesizer's channel + 1 for each of the player's channels, then for each of the counterpart's. */
    private final int[] assigned = new int[2 * Midi.CHANNELS];

    private int nextChannel;

    JdkSynth(Timbre timbre) {
        this.timbre = timbre;
        PREFERENCES_LOG.setLevel(Level.OFF);
        Soundbank bank = timbre.soundFont() == null ? systemSoundFont() : readSoundFont(timbre.soundFont());
        unloaded = timbre.soundFont() == null ? bank : null;
        try {
            synth = MidiSystem.getSynthesizer();
            Map<String, Object> options =
                    new HashMap<>(Map.of("latency", 0L, "jitter correction", false, "max polyphony", 96));
            options.put("control rate", (float) SAMPLE_RATE / BLOCK_FRAMES);
            options.put("large mode", false);
            options.put("load default soundbank", bank == null);
            // Rendering without a device is outside the JDK's public API; the jar's manifest exports it to us.
            audio = (AudioInputStream) Class.forName("com.sun.media.sound.AudioSynthesizer")
                    .getMethod("openStream", AudioFormat.class, Map.class)
                    .invoke(synth, FORMAT, options);
            receiver = synth.getReceiver();
        } catch (MidiUnavailableException | ReflectiveOperationException e) {
            throw new LikewiseException(
                    "This Java's synthesizer cannot be opened. Start Likewise with its launcher, on OpenJDK 17 or newer.",
                    e);
        }
        // The click's, on the drum channel.
        load(0, true);
        Stream.of(timbre.player(), timbre.counterpart()).forEach(patch -> load(patch.program(), false));
        if (bank != null && unloaded == null && !synth.loadAllInstruments(bank)) {
            throw new LikewiseException(
                    timbre.soundFont() + " has no instruments that can be played. Use another SoundFont.");
        }
    }

    /** The JDK finds Fedora's and Windows's by itself, and otherwise makes up a poor one. */
    private static @Nullable Soundbank systemSoundFont() {
        try {
            return SYSTEM_SOUND_FONTS.stream()
                    .map(Path::of)
                    .filter(Files::isReadable)
                    .findFirst()
                    .map(JdkSynth::readSoundFont)
                    .orElse(null);
        } catch (LikewiseException e) {
            return null;
        }
    }

    /** The system's may be hundreds of megabytes, so its instruments are loaded as they are needed. */
    private void load(int program, boolean drums) {
        if (unloaded != null) {
            Stream.of(unloaded.getInstruments())
                    .filter(it -> it.getPatch().getBank() == 0
                            && it.getPatch().getProgram() == program
                            && it.toString().startsWith("Drumkit") == drums)
                    .forEach(synth::loadInstrument);
        }
    }

    private static Soundbank readSoundFont(Path file) {
        try {
            if (Files.size(file) > (long) MAX_SOUND_FONT_MEGABYTES * InputFile.MEGABYTE) {
                throw new LikewiseException(file + " is over the limit of 2 GB for a SoundFont. Use a smaller one.");
            }
            // The JDK would also take a jar here, and run its code.
            try (InputStream in = Files.newInputStream(file)) {
                if (!new String(in.readNBytes(4), StandardCharsets.ISO_8859_1).equals("RIFF")) {
                    throw new InvalidMidiDataException();
                }
            }
            return MidiSystem.getSoundbank(file.toFile());
        } catch (InvalidMidiDataException e) {
            throw new LikewiseException(file + " is not a SoundFont. Use an .sf2 or .dls file.", e);
        } catch (IOException e) {
            throw new LikewiseException(
                    "Cannot read the SoundFont " + file + ": " + InputFile.reason(e) + ". Check the file.", e);
        }
    }

    @Override
    public void play(EventType type, int message) {
        if (Midi.command(message) == Midi.PROGRAM && type != EventType.COUNTERPART) {
            load(Midi.data1(message), type == EventType.CLICK);
        }
        if (type == EventType.CLICK) {
            send(message);
        } else if (!Midi.isControl(message, PAN)
                && !(type == EventType.COUNTERPART && Midi.command(message) == Midi.PROGRAM)) {
            send(Midi.onChannel(message, channelFor(type == EventType.COUNTERPART, Midi.channel(message))));
        }
    }

    /** With more than fifteen in use, channels are shared. */
    private int channelFor(boolean counterpart, int channel) {
        int index = (counterpart ? Midi.CHANNELS : 0) + channel;
        if (assigned[index] == 0) {
            int own = nextChannel++ % (Midi.CHANNELS - 1);
            own += own >= Midi.DRUMS ? 1 : 0;
            assigned[index] = own + 1;
            send(Midi.message(Midi.PROGRAM | own, (counterpart ? timbre.counterpart() : timbre.player()).program(), 0));
            send(Midi.control(own, PAN, counterpart ? 96 : 32));
        }
        return assigned[index] - 1;
    }

    private void send(int message) {
        try {
            receiver.send(new ShortMessage(Midi.status(message), Midi.data1(message), Midi.data2(message)), -1);
        } catch (InvalidMidiDataException e) {
            throw new IllegalArgumentException("Not a channel message: " + message, e);
        }
    }

    @Override
    public void render(byte[] block) {
        try {
            audio.readNBytes(block, 0, BLOCK_BYTES);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        synth.close();
    }
}
