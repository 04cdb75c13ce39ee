/** The built-in sounds, to a speaker or a WAV file. */
package likewise.realtime.sound;
