/**
 * The built-in sounds, played on a {@link Speaker} or written to a {@link WavFile}. A {@link Sound} takes the engine's
 * events and renders audio. {@link SoundModule} is the one that understands MIDI's channels, pedals and zones, and it
 * drives a simpler {@link Synth}: the JDK's, or JSyn's.
 *
 * <p>This package may use the engine's events and expression, threads, library, and the model's midi and files
 * packages.
 */
package likewise.realtime.sound;
