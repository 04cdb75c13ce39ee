package likewise.music;

/** A window and its changed form: the model's x and y. */
public record RollPair(Roll x, Roll y) {
    public RollPair shifted(int semitones) {
        return new RollPair(x.shifted(semitones), y.shifted(semitones));
    }
}
