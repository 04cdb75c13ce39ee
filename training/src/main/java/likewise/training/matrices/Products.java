package likewise.training.matrices;

/** Matrix products of Java arrays, one array to a row, done by ND4J. One thread may use it at a time. */
public final class Products {
    private final Scratch scratch = new Scratch();

    /** out = a * b. */
    public void times(float[][] a, float[][] b, float[][] out) {
        multiply(Matrix::times, a, b, out);
    }

    /** out = a * transpose(b). */
    public void timesTransposed(float[][] a, float[][] b, float[][] out) {
        multiply(Matrix::timesTransposed, a, b, out);
    }

    /** out = transpose(a) * b. */
    public void transposedTimes(float[][] a, float[][] b, float[][] out) {
        multiply(Matrix::transposedTimes, a, b, out);
    }

    private interface Product {
        void set(Matrix out, Matrix a, Matrix b);
    }

    private void multiply(Product product, float[][] a, float[][] b, float[][] out) {
        Matrix result = scratch.spacedMatrix("out", out.length, out[0].length);
        product.set(result, copy("a", a), copy("b", b));
        result.get(out);
    }

    private Matrix copy(String role, float[][] values) {
        Matrix matrix = scratch.spacedMatrix(role, values.length, values[0].length);
        matrix.put(values);
        return matrix;
    }
}
