package likewise.training.layers;

import static likewise.gae.TiedShape.MOVES;

import likewise.training.matrices.Mixer;

/**
 * Winograd's F(4, 3), which gives four outputs of a three-tap filter for six products in place of twelve (Lavin and
 * Gray, 2016): out = A ((B in) * (G taps)). The positions are cut into tiles of four, and each tile reads one more on
 * either side. Between B and A, rows are ordered [product, tile].
 */
final class Winograd {
    static final int TAPS = 3;
    static final int PRODUCTS = 6;
    private static final int TILE = 4;
    static final int TILES = MOVES / TILE;

    static final Mixer G = new Mixer(new float[][] {
        {1f / 4, 0, 0},
        {-1f / 6, -1f / 6, -1f / 6},
        {-1f / 6, 1f / 6, -1f / 6},
        {1f / 24, 1f / 12, 1f / 6},
        {1f / 24, -1f / 12, 1f / 6},
        {0, 0, 1}
    });
    static final Mixer B = tiled(-1, new float[][] {
        {4, 0, -5, 0, 1, 0},
        {0, -4, -4, 1, 1, 0},
        {0, 4, -4, -1, 1, 0},
        {0, -2, -1, 2, 1, 0},
        {0, 2, -1, -2, 1, 0},
        {0, 4, 0, -5, 0, 1}
    });
    static final Mixer A_BACK = tiled(
            0, new float[][] {{1, 0, 0, 0}, {1, 1, 1, 1}, {1, -1, 1, -1}, {1, 2, 4, 8}, {1, -2, 4, -8}, {0, 0, 0, 1}});
    static final Mixer A = A_BACK.transposed();
    static final Mixer B_BACK = B.transposed();
    static final Mixer G_BACK = G.transposed();

    private Winograd() {}

    /** Repeats a matrix [product, place] for every tile. Beyond the first and last position, there are zeros. */
    private static Mixer tiled(int firstPlace, float[][] matrix) {
        float[][] whole = new float[PRODUCTS * TILES][MOVES];
        for (int row = 0; row < whole.length; row++) {
            float[] factors = matrix[row / TILES];
            for (int place = 0; place < factors.length; place++) {
                int position = row % TILES * TILE + firstPlace + place;
                if (position >= 0 && position < MOVES) {
                    whole[row][position] = factors[place];
                }
            }
        }
        return new Mixer(whole);
    }
}
