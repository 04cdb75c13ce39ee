/**
 * Searches for strands that turn phrase A into phrase B. Times are milliseconds, and costs are nats.
 *
 * <p>The search first lays A on B's time line, because the player never repeats A's timing exactly. The result is a
 * <em>layout</em>. In it each chord of A has a <em>landmark</em>, the time in B at which its answer begins, and each
 * note of A has become a <em>source</em>. A single note counts as a chord here. The layout's <em>slack</em> is how far
 * from its expected time a note of B may well be.
 *
 * <p>Then B is explained one strand at a time. The <em>anchor</em> is the earliest note of B that no strand explains
 * yet. A <em>candidate</em> is a guess at the strand that gave the anchor. It expects a note of B at certain moments,
 * its <em>impulses</em>. An impulse that meets the right note is a <em>match</em>, and one that should and does not is
 * a <em>miss</em>. The strand GAE chooses among the candidates, or calls the anchor a <em>stray</em>: a note that no
 * strand gives, such as a slip.
 *
 * <p>Suppose that A is C4 D4, and B is C4 E4 D4 F4, with each added note an eighth after the note before. The landmarks
 * are the onsets of B's C4 and D4. The first anchor is C4, and the strand "every note, unchanged" explains C4 and D4.
 * The next anchor is E4. Its candidates include "four semitones up after an eighth" and "two scale steps up after an
 * eighth". Both have an impulse an eighth after each landmark, but only the second matches F4 too.
 *
 * <p>Read {@link StrandSearch} first, which is the way in, and its result, {@link StrandFit}. Then follow the three
 * stages. {@link LayoutFinder} finds each {@link Layout} of {@link SourceNote}s. {@link ChoiceSearch} grows an
 * {@link Explanation} from the {@link Candidate}s that {@link CandidateFinder} lists; a {@link TimeFilter} gives their impulses,
 * and {@link Factors} their input to the network. {@link StrandMeasurer} then measures speed with {@link StrandPulse}
 * and touch with {@link TouchMeasurer}, and has the result judged. The tuned numbers of the three stages are in
 * {@link LayoutTuning}, {@link SearchTuning} and {@link MeasureTuning}.
 */
package likewise.infer.strands;
