/**
 * The values that every other package shares: notes, phrases, keys, scales, metres and piano rolls. They are immutable,
 * and draw no conclusions about the playing. Finding a chord or a key is the job of {@code likewise.harmony}.
 */
package likewise.music;
