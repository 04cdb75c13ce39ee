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
import javax.sound.midi.Instrument;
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
import likewise.midi.Parameter;
import likewise.realtime.engine.events.EventType;
import org.jspecify.annotations.Nullable;

/** The JDK's own synthesizer, which plays the player's SoundFont or else the system's. */
final class JdkSynth implements Synth {
    /** GM2's bank of drum kits, which works on any channel. */
    private static final int DRUM_KIT_BANK = 120 << 7;

    private static final int MAX_BEND_SEMITONES = 127;
    private static final int MAX_SOUND_FONT_MEGABYTES = 2048;

    /** A system property that names a font to use in place of the system's, so that tests sound alike everywhere. */
    private static final String SYSTEM_FONT_STAND_IN = "likewise.systemSoundFont";

    private static final List<String> SYSTEM_SOUND_FONTS = List.of(
            "/usr/share/sounds/sf2/default-GM.sf2",
            "/System/Library/Components/CoreAudio.component/Contents/Resources/gs_instruments.dls");

    /**
     * Opening the synthesizer reads Java's preferences, which print a log line when they create their folder. The
     * logger is held here so that it stays silenced.
     */
    private static final Logger PREFERENCES_LOG = Logger.getLogger("java.util.prefs");

    /**
     * The system's font, whose instruments are loaded one by one, or null if there is none or the player named a font.
     */
    private final @Nullable Soundbank lazyFont;

    private final Timbre timbre;
    private final Synthesizer synth;
    private final AudioInputStream audio;
    private final Receiver receiver;

    /** The bend range that each lane was last given, in semitones, or 0 if it has had none. */
    private final int[] bendRanges = new int[LANES];

    JdkSynth(Timbre timbre) {
        this.timbre = timbre;
        PREFERENCES_LOG.setLevel(Level.OFF);
        Soundbank bank = timbre.soundFont() == null ? systemSoundFont() : readSoundFont(timbre.soundFont());
        lazyFont = timbre.soundFont() == null ? bank : null;
        try {
            synth = MidiSystem.getSynthesizer();
            Map<String, Object> options =
                    new HashMap<>(Map.of("latency", 0L, "jitter correction", false, "max polyphony", 96));
            options.put("control rate", (float) Sound.SAMPLE_RATE / Sound.BLOCK_FRAMES);
            options.put("midi channels", Midi.CHANNELS + LANES);
            options.put("large mode", false);
            options.put("load default soundbank", bank == null);
            // Rendering without a device is outside the JDK's public API; the jar's manifest exports it to us.
            audio = (AudioInputStream) Class.forName("com.sun.media.sound.AudioSynthesizer")
                    .getMethod("openStream", AudioFormat.class, Map.class)
                    .invoke(synth, Sound.FORMAT, options);
            receiver = synth.getReceiver();
        } catch (MidiUnavailableException | ReflectiveOperationException e) {
            throw new LikewiseException(
                    "This Java's synthesizer cannot be opened. Start Likewise with its launcher, on OpenJDK 17 or newer.",
                    e);
        }
        // The click needs the standard drum kit.
        loadInstrument(0, true);
        Stream.of(timbre.player(), timbre.counterpart()).forEach(patch -> loadInstrument(patch.program(), false));
        if (bank != null && lazyFont == null && !synth.loadAllInstruments(bank)) {
            throw new LikewiseException(
                    timbre.soundFont() + " has no instruments that can be played. Use another SoundFont.");
        }
    }

    /**
     * Returns the default font of Debian or macOS, or null if there is none that can be read. Given null, the JDK finds
     * the font of Fedora or Windows by itself, and otherwise makes up a poor one.
     */
    private static @Nullable Soundbank systemSoundFont() {
        String standIn = System.getProperty(SYSTEM_FONT_STAND_IN);
        if (standIn != null) {
            return readSoundFont(Path.of(standIn));
        }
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

    /**
     * Loads one instrument of the system's font. That font may be hundreds of megabytes, so it is never loaded whole.
     */
    private void loadInstrument(int program, boolean drums) {
        if (lazyFont != null) {
            Stream.of(lazyFont.getInstruments())
                    .filter(it -> matches(it, program, drums))
                    .forEach(synth::loadInstrument);
        }
    }

    private static boolean matches(Instrument instrument, int program, boolean drums) {
        return instrument.getPatch().getBank() == 0
                && instrument.getPatch().getProgram() == program
                && instrument.toString().startsWith("Drumkit") == drums;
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
                    "Cannot read the SoundFont " + file + ": " + InputFile.describeFailure(e) + ". Check the file.", e);
        }
    }

    @Override
    public void chooseInstrument(int lane, EventType voiceOf, int program) {
        int number = program == DEFAULT_PATCH
                ? (voiceOf == EventType.PLAYER ? timbre.player() : timbre.counterpart()).program()
                : program & 0x7F;
        int bank = Math.max(0, program >> 7);
        if (voiceOf == EventType.CLICK) {
            int kit = Math.max(0, program) & 0x7F;
            loadInstrument(kit, true);
            number = Stream.of(synth.getLoadedInstruments()).anyMatch(it -> matches(it, kit, true)) ? kit : 0;
            bank = DRUM_KIT_BANK;
        } else {
            loadInstrument(number, false);
            bank = bank >> 7 == DRUM_KIT_BANK >> 7 ? 0 : bank;
        }
        play(lane, Midi.control(0, Midi.BANK, bank >> 7));
        play(lane, Midi.control(0, Midi.BANK + Midi.FINE_OFFSET, bank));
        play(lane, Midi.message(Midi.PROGRAM_CHANGE, number, 0));
    }

    /** Tunes a lane with a pitch bend, in the narrowest bend range that holds the interval. */
    @Override
    public void tune(int lane, double semitones) {
        int range = Math.min(MAX_BEND_SEMITONES, 1 + (int) Math.abs(semitones));
        if (bendRanges[lane] != range) {
            bendRanges[lane] = range;
            play(lane, Parameter.selectMessage(0, Parameter.BEND_RANGE, true));
            play(lane, Parameter.selectMessage(0, Parameter.BEND_RANGE, false));
            play(lane, Midi.control(0, Midi.DATA_ENTRY, range));
        }
        play(lane, Midi.bend(0, Math.round(semitones / range * Midi.CENTRE_14)));
    }

    @Override
    public void play(int lane, int message) {
        try {
            receiver.send(new LaneMessage(lane, message), -1);
        } catch (InvalidMidiDataException e) {
            throw new IllegalArgumentException("Not a channel message: " + message, e);
        }
    }

    /**
     * A message for a lane. The synthesizer asks each message for its channel, so this reaches channels past the
     * sixteenth.
     */
    private static final class LaneMessage extends ShortMessage {
        private final int lane;

        LaneMessage(int lane, int message) throws InvalidMidiDataException {
            super(Midi.command(message), Midi.data1(message), Midi.data2(message));
            this.lane = lane;
        }

        @Override
        public int getChannel() {
            return Midi.CHANNELS + lane;
        }
    }

    @Override
    public void render(byte[] block) {
        try {
            audio.readNBytes(block, 0, Sound.BLOCK_BYTES);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        synth.close();
    }
}
