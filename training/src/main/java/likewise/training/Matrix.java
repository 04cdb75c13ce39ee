package likewise.training;

import static org.bytedeco.openblas.global.openblas_nolapack.CblasNoTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasRowMajor;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_sgemm;

import java.nio.FloatBuffer;
import org.bytedeco.javacpp.FloatPointer;
import org.nd4j.linalg.api.buffer.DataType;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.factory.Nd4j;

/**
 * A row-major matrix in ND4J's memory, allocated once. ND4J's BLAS does the products; element-wise work is cheaper in
 * Java arrays, which are copied in and out in bulk.
 */
final class Matrix {
    static {
        // Each core runs a job of its own; threads inside a product this small only get in the way.
        Nd4j.factory().blas().setMaxThreads(1);
    }

    /** Owns the memory, which ND4J frees once this is unreachable. */
    private final INDArray owner;

    private final int start;
    private final int rows;
    private final int columns;
    private final FloatBuffer memory;
    private final FloatPointer pointer;

    /** All zero. */
    Matrix(int rows, int columns) {
        this(Nd4j.zeros(DataType.FLOAT, (long) rows * columns), 0, rows, columns);
    }

    private Matrix(INDArray owner, int start, int rows, int columns) {
        this.owner = owner;
        this.start = start;
        this.rows = rows;
        this.columns = columns;
        // The slice checks the bounds, which BLAS does not.
        memory = owner.data().asNioFloat().slice(start, rows * columns);
        pointer = new FloatPointer(memory);
    }

    /** A matrix in the same memory, from one of this one's rows on. */
    Matrix view(int firstRow, int viewRows, int viewColumns) {
        return new Matrix(owner, start + firstRow * columns, viewRows, viewColumns);
    }

    void put(float[] values) {
        memory.put(0, values);
    }

    void put(int row, float[] values, int from, int count) {
        memory.put(row * columns, values, from, count);
    }

    void get(float[] values) {
        memory.get(0, values);
    }

    void get(int row, float[] values, int from, int count) {
        memory.get(row * columns, values, from, count);
    }

    /** Sets this to kept * this + a * b, where either may be transposed first. */
    void multiply(float kept, Matrix a, boolean transposeA, Matrix b, boolean transposeB) {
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
