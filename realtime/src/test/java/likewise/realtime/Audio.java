package likewise.realtime;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.IntStream;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import likewise.realtime.sound.Sound;

/** Stereo samples at the instrument's rate, and what can be heard in them. */
public record Audio(short[] samples) {
    public static Audio of(byte[] pcm) {
        short[] samples = new short[pcm.length / 2];
        ByteBuffer.wrap(pcm).order(ByteOrder.LITTLE_ENDIAN).asShortBuffer().get(samples);
        return new Audio(samples);
    }

    public static Audio read(Path wav) throws Exception {
        try (AudioInputStream in = AudioSystem.getAudioInputStream(wav.toFile())) {
            return of(in.readAllBytes());
        }
    }

    /** The amplitude of a pitch over a fifth of a second; side 0 is the left. */
    public double level(double pitch, double fromSeconds, int side) {
        int first = (int) (fromSeconds * Sound.SAMPLE_RATE);
        int count = Sound.SAMPLE_RATE / 5;
        double turn = 2 * Math.PI * 440 * Math.pow(2, (pitch - 69) / 12) / Sound.SAMPLE_RATE;
        double real = 0;
        double imaginary = 0;
        for (int i = 0; i < count; i++) {
            double sample = samples[2 * (first + i) + side] * (1 - Math.cos(2 * Math.PI * i / count));
            real += sample * Math.cos(turn * i);
            imaginary += sample * Math.sin(turn * i);
        }
        return 2 * Math.hypot(real, imaginary) / count;
    }

    /** The loudest pitch within six semitones of one. */
    public int pitchNear(int pitch, double fromSeconds, int side) {
        return IntStream.rangeClosed(pitch - 6, pitch + 6)
                .boxed()
                .max(Comparator.comparingDouble(it -> level(it, fromSeconds, side)))
                .orElseThrow();
    }

    public double onsetSeconds() {
        return IntStream.range(0, samples.length)
                        .filter(i -> Math.abs(samples[i]) > 30)
                        .findFirst()
                        .orElseThrow()
                / 2.0
                / Sound.SAMPLE_RATE;
    }
}
