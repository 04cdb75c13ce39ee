package likewise.reading;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import likewise.gae.Routes;
import likewise.music.Key;
import likewise.pattern.EditableChange;
import likewise.pattern.LineEdit;
import likewise.pattern.NoteContext;
import likewise.pattern.Selector;
import likewise.pattern.StepRhythm;
import likewise.pattern.Strand;
import likewise.pattern.StrandDescription;
import likewise.pattern.StrandPitch;
import likewise.pattern.StrandSet;

/** A change that was read as strands, which may be the rows of a step pattern. The strands are in the reading's key. */
public record StrandReading(Key key, StrandSet strands) implements Reading {
    /** Returns the same reading, as if the pairs had been read in another key. */
    public StrandReading movedTo(Key newKey) {
        return new StrandReading(newKey, strands.shifted(newKey.shiftFrom(key)));
    }

    @Override
    public boolean dependsOnKey() {
        return strands.dependsOnKey();
    }

    @Override
    public Playable playable(Key playedKey) {
        StrandSet moved = movedTo(playedKey).strands;
        Routes routes = routesOf(moved);
        return new Playable(
                moved, routes, routes, 1, moved.isDiatonic() ? Playable.Scaling.DIATONIC : Playable.Scaling.CHROMATIC);
    }

    /** Returns what one held key gives, with each strand's first note on the nearest step. */
    private static Routes routesOf(StrandSet strandSet) {
        List<Strand> all = strandSet.strands();
        return Routes.of(all.stream().map(strand -> strand.pitch().map()).toList(), (index, step) -> {
            Selector selector = all.get(index).selector();
            boolean answers = selector.needsBeat()
                    ? selector.takes(NoteContext.at(0, 1, step % strandSet.beatSteps() == 0))
                    : strandSet.breaksChords() || selector.takes(0, 1);
            return answers ? IntStream.of(step + (int) Math.round(all.get(index).delay())) : IntStream.empty();
        });
    }

    /** Muted strands are left out of the description. */
    @Override
    public String describe(Key playedKey) {
        StrandSet moved = movedTo(playedKey).strands;
        List<Strand> heard = moved.strands().stream()
                .filter(strand -> strand.level().factor() > 0)
                .toList();
        return heard.isEmpty() ? StrandDescription.ALL_MUTED : StrandDescription.of(moved.with(heard), playedKey);
    }

    @Override
    public Set<Trait> traits() {
        return Trait.those(trait -> switch (trait) {
            case RUNS_ON ->
                strands.stepRhythm()
                        .filter(rhythm -> rhythm.start != StepRhythm.Start.CHORD)
                        .isPresent();
            case REPEATS -> strands.repeats();
            case MIRRORED -> anyPitch(pitch -> pitch.rule().sign() < 0);
            case DRONE -> anyPitch(pitch -> pitch.rule().sign() == 0);
            case FROM_ROOT -> anyPitch(pitch -> pitch.origin().countsFromRoot());
            case IN_SCALE -> strands.isDiatonic();
            default -> false;
        });
    }

    private boolean anyPitch(Predicate<StrandPitch> test) {
        return strands.strands().stream().map(Strand::pitch).anyMatch(test);
    }

    @Override
    public Optional<EditableChange> editable() {
        return Optional.of(strands);
    }

    @Override
    public StrandReading edited(List<LineEdit> edits) {
        return new StrandReading(key, strands.edited(edits));
    }
}
