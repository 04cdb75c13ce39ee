package likewise.infer.windows;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import likewise.infer.judge.Rival;
import likewise.music.Key;
import likewise.theory.Change;
import likewise.theory.Readings;
import likewise.theory.Scale;

/** Finds what else a template could mean, and what to play to tell. */
public final class OtherReadings {
    private static final int MOST = 3;

    private OtherReadings() {}

    /** A change that theory finds in a key. */
    public record Other(Change change, Key key, Rival reading) {}

    public static List<Other> of(Attempt attempt) {
        Proposal proposal = attempt.proposal();
        Change chosen = attempt.change();
        if (chosen == null) {
            return List.of();
        }
        List<Key> keys = new ArrayList<>(List.of(proposal.key()));
        if (proposal.keyWasFound() && chosen.pitch().diatonic()) {
            IntStream.range(0, 12)
                    .filter(tonic -> tonic != proposal.key().majorTonic())
                    .mapToObj(tonic -> new Key(tonic, false))
                    .filter(key -> proposal.examples().stream()
                            .flatMap(example -> example.a().notes().stream())
                            .allMatch(note -> key.contains(note.pitch())))
                    .forEach(keys::add);
        }
        List<Other> others = new ArrayList<>();
        for (Key key : keys) {
            Readings readings = Readings.of(Proposal.inC(proposal.pairs(), key));
            for (Change other : readings.changes()) {
                if (readings.f1() >= proposal.readings().f1()
                        && proposal.noteAgreement(other) >= proposal.noteAgreement(chosen)) {
                    settle(chosen, proposal.key(), other, key)
                            .ifPresent(advice -> others.add(
                                    new Other(other, key, new Rival(other.describe(key, key.shiftFromC()), advice))));
                }
            }
        }
        return others.stream().limit(MOST).toList();
    }

    /** Nothing, if the two give the same notes throughout the key. */
    private static Optional<String> settle(Change chosen, Key key, Change other, Key otherKey) {
        if (!chosen.time().equals(other.time())) {
            return Optional.of("a phrase of four or more notes with an uneven shape");
        }
        return Scale.ofKey(key)
                .filter(pitch -> !targets(chosen, key, pitch).equals(targets(other, otherKey, pitch)))
                .mapToObj(pitch -> "a phrase that includes " + key.spell(pitch))
                .findFirst();
    }

    private static List<Integer> targets(Change change, Key key, int pitch) {
        int shift = key.shiftFromC();
        return IntStream.range(0, change.pitch().voices())
                .mapToObj(voice -> change.pitch().apply(voice, pitch - shift) + shift)
                .toList();
    }
}
