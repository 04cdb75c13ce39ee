/** The notes that sound, so that each gets its note-off on its own channel. */
package likewise.realtime.engine.output;
