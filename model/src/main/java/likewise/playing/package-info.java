/**
 * Codes compiled so that playing is a look-up, and the player of strands. The instrument and the library both use it;
 * once built, it allocates nothing.
 */
package likewise.playing;
