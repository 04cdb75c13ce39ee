package likewise.realtime.clock;

import java.util.Collections;
import java.util.EnumSet;

/** Where the tempo and the position come from. Code that depends on the clock asks for one of its properties. */
public enum ClockSource {
    /** Likewise's own clock. */
    INTERNAL(Trait.TAKES_TEMPO, Trait.HOLDS_TEMPO, Trait.FOLLOWS_FILES, Trait.NEEDS_CLICK),
    /** The MIDI clock that one of the inputs sends. */
    MIDI(Trait.SHARES_BEAT),
    /** The transport of JACK or PipeWire. */
    JACK(Trait.SHARES_BEAT),
    /** The DAW that runs the plug-in. */
    HOST(Trait.SHARES_BEAT, Trait.HOSTED);

    /** Each trait is explained at the method that asks for it. */
    private enum Trait {
        TAKES_TEMPO,
        HOLDS_TEMPO,
        FOLLOWS_FILES,
        NEEDS_CLICK,
        SHARES_BEAT,
        HOSTED
    }

    /** The note path asks for traits, and an enum set answers with one test of a bit. */
    @SuppressWarnings("ImmutableEnumChecker") // The set is never changed or handed out.
    private final EnumSet<Trait> traits = EnumSet.noneOf(Trait.class);

    ClockSource(Trait... traits) {
        Collections.addAll(this.traits, traits);
    }

    /** Whether the player can give this clock a tempo: by tapping, on the page or with a scene. */
    public boolean takesTempo() {
        return traits.contains(Trait.TAKES_TEMPO);
    }

    /** Whether the tempo stays as it was last set, and so is worth remembering for the next session. */
    public boolean holdsTempo() {
        return traits.contains(Trait.HOLDS_TEMPO);
    }

    /** Whether a MIDI file that is played into a live session sets this clock's tempo, metre and position. */
    public boolean followsFiles() {
        return traits.contains(Trait.FOLLOWS_FILES);
    }

    /** Whether the player has no way to hear this clock's beat but the metronome. */
    public boolean needsClick() {
        return traits.contains(Trait.NEEDS_CLICK);
    }

    /** Whether other music keeps to this clock's beat, so that by default a figure does too, wherever its key falls. */
    public boolean sharesBeat() {
        return traits.contains(Trait.SHARES_BEAT);
    }

    /** Whether this is the plug-in's clock. Its DAW also has the ports and the metronome, and no other clock can be chosen. */
    public boolean isHosted() {
        return traits.contains(Trait.HOSTED);
    }
}
