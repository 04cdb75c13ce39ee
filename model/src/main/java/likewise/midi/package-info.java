/**
 * MIDI messages packed into ints ({@link Midi}), the state that they build up on a stream's channels ({@link MpeZones},
 * {@link ChannelRoles}), and Standard MIDI Files, which {@link MidiFile} reads and {@link TrackWriter} writes. Channels
 * are counted from 0, and a set of channels is an int with one bit for each.
 *
 * <p>This package may use the music and files packages.
 */
package likewise.midi;
