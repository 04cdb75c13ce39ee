package likewise.training.matrices;

import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.Objects;
import org.bytedeco.javacpp.FloatPointer;
import org.nd4j.linalg.api.buffer.DataType;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.factory.Nd4j;

/**
 * A row-major matrix in ND4J's memory, allocated once and at first all zero. ND4J's BLAS does the products;
 * element-wise work is cheaper in Java arrays, which are copied in and out a few rows at a time.
 */
public final class Matrix {
    private static final int LINE_FLOATS = 16;

    final int rows;
    final int columns;
    /** From one row to the next. */
    final int stride;

    /** Owns the memory, which ND4J frees once this is unreachable. */
    private final INDArray owner;

    private final FloatBuffer memory;
    private final FloatPointer pointer;

    /** Its rows touch, so that one array can fill several. */
    public Matrix(int rows, int columns) {
        this(rows, columns, columns);
    }

    private Matrix(int rows, int columns, int stride) {
        this.rows = rows;
        this.columns = columns;
        this.stride = stride;
        owner = Nd4j.zeros(DataType.FLOAT, (long) rows * stride + 2 * LINE_FLOATS);
        memory = owner.data()
                .asNio()
                .alignedSlice(LINE_FLOATS * Float.BYTES)
                .order(ByteOrder.nativeOrder())
                .asFloatBuffer()
                .slice(0, rows * stride);
        pointer = new FloatPointer(memory);
    }

    private Matrix(Matrix whole, int rows, int columns) {
        this.rows = Objects.checkIndex(rows, whole.rows + 1);
        this.columns = Objects.checkIndex(columns, whole.columns + 1);
        stride = whole.stride;
        owner = whole.owner;
        memory = whole.memory;
        pointer = whole.pointer;
    }

    /** Its rows are an odd number of cache lines apart, so that a tile of them spreads over the whole cache. */
    public static Matrix spaced(int rows, int columns) {
        return new Matrix(rows, columns, LINE_FLOATS * ((columns + LINE_FLOATS - 1) / LINE_FLOATS | 1));
    }

    /** The first rows, in the same memory. */
    public Matrix top(int count) {
        return new Matrix(this, count, columns);
    }

    /** The first columns, in the same memory. */
    public Matrix left(int count) {
        return new Matrix(this, rows, count);
    }

    public void clear() {
        float[] zeros = new float[columns];
        for (int row = 0; row < rows; row++) {
            put(row, zeros);
        }
    }

    public void add(int row, int column, float value) {
        memory.put(row * stride + column, memory.get(row * stride + column) + value);
    }

    /** Fills a row, or where rows touch, as many from there on as the values reach. */
    public void put(int row, float[] values) {
        memory.put(row * stride, values);
    }

    /** Fills the matrix, from an array for each row. */
    public void put(float[][] values) {
        for (int row = 0; row < values.length; row++) {
            put(row, values[row]);
        }
    }

    public void get(int row, float[] values) {
        memory.get(row * stride, values);
    }

    public void get(float[][] values) {
        for (int row = 0; row < values.length; row++) {
            get(row, values[row]);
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

    /** Holds until the next call. */
    FloatPointer at(int row, int column) {
        return pointer.position((long) row * stride + column);
    }

    private void multiply(float kept, Matrix a, boolean transposeA, Matrix b, boolean transposeB) {
        Blas.fastestFor(this, b, transposeB).multiply(this, kept, a, transposeA, b, transposeB);
    }
}
