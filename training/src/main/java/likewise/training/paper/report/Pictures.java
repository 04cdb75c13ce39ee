package likewise.training.paper.report;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import likewise.gae.DenseGae;
import likewise.music.Roll;

/** Rolls and filters as images inside a page: time runs to the right, and pitch upwards. */
final class Pictures {
    private static final int PITCHES = DenseGae.CELLS / Roll.STEPS;

    private Pictures() {}

    /** Darker where a cell is more surely on. */
    static String roll(String name, IntToDoubleFunction probability) {
        return image(name, cell -> {
            boolean onC = (DenseGae.LOWEST + cell / Roll.STEPS) % 12 == 0;
            return blend(onC ? 0xdcebdc : 0xffffff, 0x000000, probability.applyAsDouble(cell));
        });
    }

    /** Red for positive weights and blue for negative ones. */
    static String filter(String name, double[] weights) {
        double most = DoubleStream.of(weights).map(Math::abs).max().orElseThrow();
        return image(
                name, cell -> blend(0xffffff, weights[cell] > 0 ? 0xb2182b : 0x2166ac, Math.abs(weights[cell]) / most));
    }

    private static int blend(int from, int to, double share) {
        int colour = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            colour |= (int) Math.round((from >> shift & 255) * (1 - share) + (to >> shift & 255) * share) << shift;
        }
        return colour;
    }

    private static String image(String name, IntUnaryOperator colourOfCell) {
        BufferedImage image = new BufferedImage(Roll.STEPS, PITCHES, BufferedImage.TYPE_INT_RGB);
        for (int cell = 0; cell < DenseGae.CELLS; cell++) {
            image.setRGB(cell % Roll.STEPS, PITCHES - 1 - cell / Roll.STEPS, colourOfCell.applyAsInt(cell));
        }
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try (MemoryCacheImageOutputStream stream = new MemoryCacheImageOutputStream(png)) {
            ImageIO.write(image, "png", stream);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return "<span class=roll><img alt='" + name + "' src='data:image/png;base64,"
                + Base64.getEncoder().encodeToString(png.toByteArray()) + "'>" + name + "</span>";
    }
}
