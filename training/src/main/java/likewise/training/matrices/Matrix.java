package likewise.training.matrices;

import static org.bytedeco.openblas.global.openblas_nolapack.CblasNoTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasRowMajor;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_sgemm;

import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.Objects;
import org.bytedeco.javacpp.FloatPointer;
import org.nd4j.linalg.api.buffer.DataType;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.factory.Nd4j;

/**
 * A row-major matrix in ND4J's memory, allocated once. ND4J's BLAS does the products; element-wise work is cheaper in
 * Java arrays, which are copied in and out a few rows at a time.
 */
public final class Matrix {
    private static final int CACHE_LINE_BYTES = 64;

    static {
        // Each core runs a job of its own; threads inside a product this small only get in the way.
        Nd4j.factory().blas().setMaxThreads(1);
    }

    /** Owns the memory, which ND4J frees once this is unreachable. */
    private final INDArray owner;

    private final int rows;
    private final int columns;
    private final FloatBuffer memory;
    private final FloatPointer pointer;

    /** All zero. */
    public Matrix(int rows, int columns) {
        this.rows = rows;
        this.columns = columns;
        owner = Nd4j.zeros(DataType.FLOAT, (long) rows * columns + 2 * CACHE_LINE_BYTES / Float.BYTES);
        memory = owner.data()
                .asNio()
                .alignedSlice(CACHE_LINE_BYTES)
                .order(ByteOrder.nativeOrder())
                .asFloatBuffer()
                .slice(0, rows * columns);
        pointer = new FloatPointer(memory);
    }

    private Matrix(Matrix whole, int rows) {
        this.rows = Objects.checkIndex(rows, whole.rows + 1);
        columns = whole.columns;
        owner = whole.owner;
        memory = whole.memory;
        pointer = whole.pointer;
    }

    /** The first rows, in the same memory. */
    public Matrix top(int count) {
        return new Matrix(this, count);
    }

    /** Fills a row, or as many rows from there on as the values reach. */
    public void put(int row, float[] values) {
        memory.put(row * columns, values);
    }

    /** Fills the matrix from arrays that follow one another. */
    public void put(float[][] values) {
        for (int i = 0; i < values.length; i++) {
            memory.put(i * values[i].length, values[i]);
        }
    }

    public void get(int row, float[] values) {
        memory.get(row * columns, values);
    }

    public void get(float[][] values) {
        for (int i = 0; i < values.length; i++) {
            memory.get(i * values[i].length, values[i]);
        }
    }

    /** Sets this to a * b. */
    public void times(Matrix a, Matrix b) {
        multiply(0, a, false, b, false);
    }

    /** Sets this to a * transpose(b). */
    public void timesTransposed(Matrix a, Matrix b) {
        multiply(0, a, false, b, true);
    }

    /** Sets this to transpose(a) * b. */
    public void transposedTimes(Matrix a, Matrix b) {
        multiply(0, a, true, b, false);
    }

    /** Adds transpose(a) * b to this. */
    public void addTransposedTimes(Matrix a, Matrix b) {
        multiply(1, a, true, b, false);
    }

    private void multiply(float kept, Matrix a, boolean transposeA, Matrix b, boolean transposeB) {
        // BLAS checks no bounds.
        int depth = transposeA ? a.rows : a.columns;
        if (rows != (transposeA ? a.columns : a.rows)
                || columns != (transposeB ? b.rows : b.columns)
                || depth != (transposeB ? b.columns : b.rows)) {
            throw new IllegalArgumentException("The shapes of a product do not match");
        }
        // Nd4j.gemm ends in this same call, after 20 microseconds of bookkeeping.
        cblas_sgemm(
                CblasRowMajor,
                transposeA ? CblasTrans : CblasNoTrans,
                transposeB ? CblasTrans : CblasNoTrans,
                rows,
                columns,
                depth,
                1,
                a.pointer,
                a.columns,
                b.pointer,
                b.columns,
                kept,
                pointer,
                columns);
    }
}
