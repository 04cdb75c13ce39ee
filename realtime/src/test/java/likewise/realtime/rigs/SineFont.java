package likewise.realtime.rigs;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * A SoundFont of the tests' own, so that what they hear does not depend on the fonts that a machine has. Each of the 128
 * programs is a steady sine wave in the middle of the stereo image. The drum kit sounds two octaves lower.
 *
 * <p>A test that opens the JDK's synthesizer in its own process needs {@code @ExtendWith(SineFont.class)}, which puts
 * this font in place of the system's. {@link Running#likewise} does so for the processes that it starts.
 */
public final class SineFont implements BeforeAllCallback {
    private static final String SYSTEM_FONT_PROPERTY = "likewise.systemSoundFont";

    /** The programs of the built-in patches. The others are much softer, so a test can hear a program change. */
    private static final Set<Integer> LOUD_PROGRAMS = Set.of(0, 4, 11, 16, 89);

    // The sample is an A at 440 Hz.
    private static final int SAMPLE_RATE = 44_000;
    private static final int CYCLE_FRAMES = 100;
    private static final int SAMPLE_FRAMES = 4 * CYCLE_FRAMES;
    private static final int SAMPLE_PITCH = 69;

    // The numbers of the SoundFont 2 format's generators.
    private static final int RELEASE_TIMECENTS = 38;
    private static final int INSTRUMENT = 41;
    private static final int ATTENUATION_CENTIBELS = 48;
    private static final int COARSE_TUNE = 51;
    private static final int SAMPLE = 53;
    private static final int LOOP_MODE = 54;

    private static final int PROGRAMS = 128;
    private static final int DRUM_BANK = 128;

    private static Path file;

    @Override
    public void beforeAll(ExtensionContext context) {
        System.setProperty(SYSTEM_FONT_PROPERTY, file().toString());
    }

    /** Returns the option that makes another Java process take this font for the system's. */
    public static String javaOption() {
        return "-D" + SYSTEM_FONT_PROPERTY + "=" + file();
    }

    /** Returns a temporary file with the font, which lasts as long as this process. */
    public static synchronized Path file() {
        if (file == null) {
            try {
                file = Files.write(Files.createTempFile("sine", ".sf2"), transposedBy(0));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            file.toFile().deleteOnExit();
        }
        return file;
    }

    /** Returns the bytes of a font whose programs all sound some semitones above their keys. */
    public static byte[] transposedBy(int semitones) {
        byte[] info = join(chunk("ifil", words(2, 1)), chunk("isng", text("EMU8000", 8)), chunk("INAM", name("Sine")));
        return chunk(
                "RIFF",
                text("sfbk", 4),
                chunk("LIST", text("INFO", 4), info),
                chunk("LIST", text("sdta", 4), chunk("smpl", wave())),
                chunk("LIST", text("pdta", 4), presets(), instruments(semitones), sampleHeaders()));
    }

    /** The format asks for 46 frames of silence after a sample. */
    private static byte[] wave() {
        int[] frames = IntStream.range(0, SAMPLE_FRAMES)
                .map(frame -> (int) Math.round(16_000 * Math.sin(2 * Math.PI * frame / CYCLE_FRAMES)))
                .toArray();
        return words(Arrays.copyOf(frames, SAMPLE_FRAMES + 46));
    }

    /** Each preset has one zone of two generators. As in all of the format's tables, an extra row marks the end. */
    private static byte[] presets() {
        ByteArrayOutputStream headers = new ByteArrayOutputStream();
        ByteArrayOutputStream zones = new ByteArrayOutputStream();
        ByteArrayOutputStream generators = new ByteArrayOutputStream();
        for (int index = 0; index <= PROGRAMS; index++) {
            boolean drums = index == PROGRAMS;
            int program = drums ? 0 : index;
            headers.writeBytes(join(name("Sine " + index), words(program, drums ? DRUM_BANK : 0, index), new byte[12]));
            zones.writeBytes(words(2 * index, 0));
            generators.writeBytes(
                    words(ATTENUATION_CENTIBELS, LOUD_PROGRAMS.contains(program) ? 0 : 300, INSTRUMENT, drums ? 1 : 0));
        }
        int count = PROGRAMS + 1;
        return join(
                chunk("phdr", headers.toByteArray(), name("EOP"), words(0, 0, count), new byte[12]),
                chunk("pbag", zones.toByteArray(), words(2 * count, 0)),
                chunk("pmod", new byte[10]),
                chunk("pgen", generators.toByteArray(), new byte[4]));
    }

    /** Instrument 0 is the tone and 1 is the drum. Each has one zone of four generators, and fades in an eighth of a second. */
    private static byte[] instruments(int semitones) {
        byte[] looped = words(RELEASE_TIMECENTS, -3600, LOOP_MODE, 1, SAMPLE, 0);
        byte[] tone = join(words(COARSE_TUNE, semitones), looped);
        byte[] drum = join(words(COARSE_TUNE, -24), looped);
        return join(
                chunk("inst", name("Tone"), words(0), name("Drum"), words(1), name("EOI"), words(2)),
                chunk("ibag", words(0, 0, 4, 0, 8, 0)),
                chunk("imod", new byte[10]),
                chunk("igen", tone, drum, new byte[4]));
    }

    /** The one sample is mono, and loops over its two middle cycles. */
    private static byte[] sampleHeaders() {
        byte[] frames = doubleWords(0, SAMPLE_FRAMES, CYCLE_FRAMES, 3 * CYCLE_FRAMES, SAMPLE_RATE);
        return chunk("shdr", name("Sine"), frames, words(SAMPLE_PITCH, 0, 1), name("EOS"), new byte[26]);
    }

    private static byte[] chunk(String id, byte[]... parts) {
        byte[] body = join(parts);
        return join(text(id, 4), doubleWords(body.length), body);
    }

    private static byte[] name(String name) {
        return text(name, 20);
    }

    private static byte[] text(String text, int length) {
        return Arrays.copyOf(text.getBytes(StandardCharsets.US_ASCII), length);
    }

    /** Returns little-endian numbers of 16 bits each. */
    private static byte[] words(int... values) {
        return join(IntStream.of(values)
                .mapToObj(value -> new byte[] {(byte) value, (byte) (value >> 8)})
                .toArray(byte[][]::new));
    }

    /** Returns little-endian numbers of 32 bits each. */
    private static byte[] doubleWords(int... values) {
        return words(IntStream.of(values)
                .flatMap(value -> IntStream.of(value, value >> 16))
                .toArray());
    }

    private static byte[] join(byte[]... parts) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        Arrays.stream(parts).forEach(all::writeBytes);
        return all.toByteArray();
    }
}
