/** Notes, phrases, keys and piano rolls, as immutable values, finding a key, and following the scale. */
package likewise.music;
