/** Matrices in ND4J's memory, their products, and loops over rows that the JIT can vectorise. */
package likewise.training.matrices;
