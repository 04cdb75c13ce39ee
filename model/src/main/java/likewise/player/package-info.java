/**
 * The one player of patterns, and its queue of planned notes. The engine, the judge and the library all use it. Times
 * are steps, and once built it allocates nothing.
 */
package likewise.player;
