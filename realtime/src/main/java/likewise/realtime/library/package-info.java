/** The player's own folder, and the list of presets. */
package likewise.realtime.library;
