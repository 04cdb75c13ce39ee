package likewise.infer.judge;

/** Another change that explains the examples as well, and what a further example needs to tell the two apart. */
public record Rival(String description, String settledBy) {}
