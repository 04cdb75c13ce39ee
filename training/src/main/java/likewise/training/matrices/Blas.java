package likewise.training.matrices;

import static org.bytedeco.openblas.global.openblas_nolapack.CblasNoTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasRowMajor;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_sgemm;

import org.nd4j.linalg.factory.Nd4j;

/** Products by ND4J's OpenBLAS. Nd4j.gemm ends in the same call, after 20 microseconds of bookkeeping. */
enum Blas {
    WHOLE(Integer.MAX_VALUE, Integer.MAX_VALUE, Integer.MAX_VALUE),
    /**
     * OpenBLAS's AVX-512 kernel reads its operands in place, and does not repack them, for products of up to a million
     * multiplications. A large product is a sixth faster cut into such tiles, unless its second operand is transposed.
     */
    TILED(120, 64, 130);

    /** The launcher names that kernel where the processor has it. With any other, tiles are slower. */
    private static final Blas USUAL = "SkylakeX".equalsIgnoreCase(System.getenv("OPENBLAS_CORETYPE")) ? TILED : WHOLE;

    private static final long SMALL = 1_000_000;

    static {
        // Each core runs a job of its own; threads inside a product this small only get in the way.
        Nd4j.factory().blas().setMaxThreads(1);
    }

    private final int mostRows;
    private final int mostColumns;
    private final int mostDepth;

    Blas(int mostRows, int mostColumns, int mostDepth) {
        this.mostRows = mostRows;
        this.mostColumns = mostColumns;
        this.mostDepth = mostDepth;
    }

    static Blas fastestFor(Matrix out, Matrix b, boolean transposeB) {
        return transposeB || (long) out.rows * out.columns * b.rows <= SMALL ? WHOLE : USUAL;
    }

    /** out = kept * out + a * b, where either may be transposed first. All three must be different matrices. */
    void multiply(Matrix out, float kept, Matrix a, boolean transposeA, Matrix b, boolean transposeB) {
        // BLAS checks no bounds.
        int depth = transposeA ? a.rows : a.columns;
        if (out.rows != (transposeA ? a.columns : a.rows)
                || out.columns != (transposeB ? b.rows : b.columns)
                || depth != (transposeB ? b.columns : b.rows)) {
            throw new IllegalArgumentException("The shapes of a product do not match");
        }
        for (int j = 0; j < out.columns; j += mostColumns) {
            for (int k = 0; k < depth; k += mostDepth) {
                for (int i = 0; i < out.rows; i += mostRows) {
                    cblas_sgemm(
                            CblasRowMajor,
                            transposeA ? CblasTrans : CblasNoTrans,
                            transposeB ? CblasTrans : CblasNoTrans,
                            Math.min(mostRows, out.rows - i),
                            Math.min(mostColumns, out.columns - j),
                            Math.min(mostDepth, depth - k),
                            1,
                            transposeA ? a.at(k, i) : a.at(i, k),
                            a.stride,
                            transposeB ? b.at(j, k) : b.at(k, j),
                            b.stride,
                            k == 0 ? kept : 1,
                            out.at(i, j),
                            out.stride);
                }
            }
        }
    }
}
