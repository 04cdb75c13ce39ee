/**
 * Hears harmony in the playing: which chord some keys make and what a lead sheet calls it, which key a phrase is in,
 * and which scale suits the next note. This package uses only {@code likewise.music}.
 */
package likewise.harmony;
