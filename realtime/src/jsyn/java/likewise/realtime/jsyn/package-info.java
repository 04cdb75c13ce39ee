/**
 * A small FM synthesizer made with JSyn. It is compiled only with the Maven profile jsyn, and the sound package finds
 * it as a service. This package may use sound, the engine's events and the model's midi package.
 */
package likewise.realtime.jsyn;
