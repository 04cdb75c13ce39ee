/** What {@code benchmarks/run} measures. It may use the tests' rigs. */
package likewise.realtime.benchmarks;
