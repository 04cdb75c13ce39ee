/**
 * Searches for an accompaniment in pairs whose phrase A is block chords, and whose phrase B is what an accompanist
 * plays for them. Unlike the other searches it looks for no rule. It puts B on a pulse, cuts it into one figure for
 * each chord, and keeps the figures as they were played. Costs are nats.
 *
 * <p>For example, A holds C major and then F major, and B plays C2 G2 E3 G2 F2 C3 A3 C3 in eighths. The pulse is an
 * eighth, each chord spans four pulses, and the two figures are C2 G2 E3 G2 and F2 C3 A3 C3.
 *
 * <p>Read {@link AccompanimentSearch} first, which is the way in, and its result, {@link AccompanimentFit}.
 * {@link BlockChord} finds A's chords, {@link StrokeGrid} the pulses that B may have, and {@link ChordSpans} which
 * pulses belong to each chord. {@link ChordEvidence} then checks that the figures belong to their chords. The tuned numbers
 * are in {@link AccompanimentTuning}.
 */
package likewise.infer.accompaniment;
