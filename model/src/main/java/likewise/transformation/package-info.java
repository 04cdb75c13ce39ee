/**
 * The changes to a window that have textbook names, such as a transposition, an inversion or a retrograde. They make
 * training pairs, and they check and name what the tied GAE decodes. They never make a note that is played. This
 * package uses only {@code likewise.music} and {@code likewise.gae}.
 */
package likewise.transformation;
