package likewise.pattern;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import likewise.gae.VoicingGae;
import likewise.harmony.ChordFigure;
import likewise.music.Key;
import likewise.music.PitchClasses;

/**
 * An accompanist's style, which is voiced afresh for each chord that the player holds. Its sections hold what was
 * shown, chord by chord, and its parts divide those notes by their role. Immutable.
 */
public final class Accompaniment implements EditableChange, Pattern.Content {
    /** One chord as it was shown: the keys that phrase A held, from low to high, and what phrase B played for them. */
    public record ShownChord(ChordFigure figure, List<Integer> keys) {}

    /**
     * Some bars that were shown in one go. Each pair of a preset gives one section, and sections are played in turn.
     */
    public record Section(List<ShownChord> chords) {
        public Section {
            chords = List.copyOf(chords);
        }
    }

    /** The notes that have one role in every section, with what the player has done to them. */
    public record Part(Role role, LineEdit edit) implements Line {
        @Override
        public Length length() {
            return Length.TO_RELEASE;
        }

        @Override
        public boolean repeats() {
            return true;
        }

        @Override
        public boolean needsChord() {
            return true;
        }
    }

    /** What a part does in the accompaniment. */
    public enum Role {
        BASS("the bass"),
        HARMONY("the notes above it");

        private final String label;

        Role(String label) {
            this.label = label;
        }

        /** Returns the name under which the player is shown a part of this role. */
        public String label() {
            return label;
        }
    }

    private final List<Section> sections;
    private final List<Part> parts;
    private final FigureCycle cycle;
    private final int scale;
    private final boolean lockedToClock;
    private final Groove groove;

    private Accompaniment(
            List<Section> sections, List<Part> parts, FigureCycle cycle, int scale, boolean locked, Groove groove) {
        this.sections = sections;
        this.parts = parts;
        this.cycle = cycle;
        this.scale = scale;
        this.lockedToClock = locked;
        this.groove = groove;
    }

    /**
     * Makes an accompaniment with a bass part and a harmony part.
     *
     * @param model voices the chords that were not shown
     * @param key gives the scale that is used until the playing tells another
     * @param locked whether the speed that was shown fitted the clock, and has been rounded to it
     */
    public static Accompaniment of(VoicingGae model, List<Section> sections, Key key, boolean locked) {
        List<ShownChord> chords =
                sections.stream().flatMap(section -> section.chords().stream()).toList();
        return new Accompaniment(
                List.copyOf(sections),
                Stream.of(Role.values())
                        .map(role -> new Part(role, LineEdit.NONE))
                        .toList(),
                new FigureCycle(model, chords),
                PitchClasses.of(key),
                locked,
                Groove.NONE);
    }

    public List<Section> sections() {
        return sections;
    }

    /** Returns the chords of all the sections, in order. */
    public List<ShownChord> shownChords() {
        return cycle.shown;
    }

    public List<Part> parts() {
        return parts;
    }

    /** Whether the speed that was shown fitted the clock, and has been rounded to it. */
    public boolean lockedToClock() {
        return lockedToClock;
    }

    /** Returns the figures of all the sections, laid end to end and ready to be voiced. */
    public FigureCycle cycle() {
        return cycle;
    }

    /** Returns the pitch classes of the key, as bits. They are the scale until the playing tells another. */
    public int scale() {
        return scale;
    }

    Groove groove() {
        return groove;
    }

    @Override
    public int lineCount() {
        return parts.size();
    }

    @Override
    public Accompaniment edited(List<LineEdit> edits) {
        List<Part> edited = IntStream.range(0, parts.size())
                .mapToObj(index -> new Part(parts.get(index).role(), edits.get(index)))
                .toList();
        return new Accompaniment(sections, edited, cycle, scale, lockedToClock, groove);
    }

    /**
     * Returns this accompaniment with its scale moved. The chords that were shown keep their own notes in every key.
     */
    @Override
    public Accompaniment shifted(int semitones) {
        return new Accompaniment(
                sections, parts, cycle, PitchClasses.transpose(scale, semitones), lockedToClock, groove);
    }

    @Override
    public Accompaniment with(Groove newGroove) {
        return new Accompaniment(sections, parts, cycle, scale, lockedToClock, newGroove);
    }

    @Override
    public boolean repeats() {
        return true;
    }

    @Override
    public Pattern compile(IntPredicate answered) {
        return new Pattern(this, answered);
    }

    /** Returns words such as "an accompaniment of four beats, shown on C, Am and G/B, in C major". */
    public String describe(Key key) {
        return parts.stream().allMatch(part -> part.edit().muted())
                ? StrandDescription.ALL_MUTED
                : cycle.describe(key, lockedToClock) + ", in " + key;
    }
}
