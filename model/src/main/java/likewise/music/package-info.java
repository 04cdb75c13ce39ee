/** Notes, phrases, keys and piano rolls, as immutable values, and finding a key. */
package likewise.music;
