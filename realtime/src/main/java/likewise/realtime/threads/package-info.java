/**
 * Runs the engine in real time, and carries messages between it and the ports' threads with no lock.
 * {@link EngineRunner} decides which thread runs the engine, {@link EchoGuard} breaks feedback loops, and
 * {@link WorkLoop} is the loop that the instrument's threads run in.
 *
 * <p>This package may use the engine and its subpackages, controls, library, the manager's {@code EngineRemote}, and
 * the model's midi package.
 */
package likewise.realtime.threads;
