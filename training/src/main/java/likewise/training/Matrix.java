package likewise.training;

import java.nio.FloatBuffer;
import org.nd4j.linalg.api.buffer.DataType;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.factory.Nd4j;

/**
 * A row-major matrix in ND4J's memory, allocated once. ND4J does the products; element-wise work is cheaper in Java
 * arrays, which are copied in and out in bulk.
 */
final class Matrix {
    static {
        // The trainer runs one shard on each core; threads inside a product this small only get in the way.
        Nd4j.factory().blas().setMaxThreads(1);
    }

    /** The transpose in column-major order, which is the same memory and what BLAS takes without a copy. */
    private final INDArray transposed;

    private final FloatBuffer memory;

    Matrix(int rows, int columns) {
        transposed = Nd4j.zeros(DataType.FLOAT, columns, rows).dup('f');
        memory = transposed.data().asNioFloat();
    }

    void put(float[] values) {
        memory.put(0, values);
    }

    void put(int at, float[] values, int from, int count) {
        memory.put(at, values, from, count);
    }

    void get(float[] values) {
        memory.get(0, values);
    }

    void get(int at, float[] values, int count) {
        memory.get(at, values, 0, count);
    }

    /** Sets this to a * b, where either may be transposed first. */
    void setProduct(Matrix a, boolean transposeA, Matrix b, boolean transposeB) {
        Nd4j.gemm(b.transposed, a.transposed, transposed, transposeB, transposeA, 1, 0);
    }
}
