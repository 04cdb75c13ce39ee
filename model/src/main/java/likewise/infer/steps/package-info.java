/**
 * Searches for a step pattern in phrase B: a figure such as a sequencer or an arpeggiator plays. Times are milliseconds
 * unless they are said to be steps, and costs are nats.
 *
 * <p>A step pattern has three cycles, each with its own length: the gaps of its rhythm, its touch, and the order of its
 * notes. Each stroke of B is a <em>hit</em> of the rhythm, and falls on a <em>slot</em> of the order. If B plays C E G
 * E C E G E in even sixteenths with every other note accented, the rhythm has one hit, the touch two, and the order
 * four slots. The strand GAE then finds what each slot plays, such as "the middle key". Slots that play the same note
 * share a <em>row</em>, which becomes one strand.
 *
 * <p>Read {@link StepSearch} first, which is the way in. Its layout usually comes from {@link ChordChanges}, and is cut
 * into one {@link ChordPassage} of {@link Stroke}s for each chord. {@link HitCounting}, {@link StepTouch} and
 * {@link NoteOrder} find the three cycles, with the help of {@link CycleFitter}. {@link StepRows} asks the network about
 * each slot. Last, {@link ClockedCycle} puts the rhythm on the clock, and {@link StepReplay} plays the pattern for the
 * judge. The tuned numbers are in {@link StepTuning}. Layouts and landmarks are explained in
 * {@link likewise.infer.strands}.
 */
package likewise.infer.steps;
