package likewise.training.paper.descent;

import java.util.List;

/** The units of a model's two layers: factors and mappings, or an RBM's hidden layers. */
public record Size(int first, int second) {
    public static final List<Size> PAPER = List.of(new Size(128, 64), new Size(256, 128), new Size(512, 256));

    @Override
    public String toString() {
        return first + "/" + second;
    }
}
