package likewise.training;

/** A stage with weights. It works on copies of them, in the form that its products need. */
interface Layer extends Stage {
    /** Copies the weights afresh, and starts their gradients from zero. */
    void load();

    /** Writes out the gradients that have added up since {@link #load}. */
    void collect();
}
