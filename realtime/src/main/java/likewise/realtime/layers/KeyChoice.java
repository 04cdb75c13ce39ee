package likewise.realtime.layers;

import java.util.Locale;
import likewise.music.Key;
import likewise.music.ScaleMap;
import likewise.music.Tonality;
import likewise.realtime.engine.state.Program;
import org.jspecify.annotations.Nullable;

/** The player's choice of the key that changes are played in. */
public sealed interface KeyChoice {
    /** The choices that name no key. */
    enum Open implements KeyChoice {
        /** Each change keeps the key of its pairs, unless it is an accompaniment or its preset follows the playing. */
        TEMPLATE,
        /** Each note is answered in the scale that suits it, going by all that is played. */
        FOLLOW;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** A key, mode or scale that the player named. */
    record Fixed(Tonality tonality) implements KeyChoice {
        public Fixed(Key key) {
            this(Tonality.of(key));
        }

        @Override
        public String toString() {
            return tonality.toString();
        }
    }

    static KeyChoice parse(String text) {
        return switch (text.strip().toLowerCase(Locale.ROOT)) {
            case "template", "pair" -> Open.TEMPLATE;
            case "follow" -> Open.FOLLOW;
            default -> new Fixed(Tonality.parse(text));
        };
    }

    /** The key that a new pair is taken to be in, or null if the readers must find it. */
    default @Nullable Tonality given() {
        return this instanceof Fixed fixed ? fixed.tonality() : null;
    }

    /** Whether a preset is played in the key of the playing. */
    default boolean follows(LoadedPreset loaded) {
        return this == Open.FOLLOW
                || (this == Open.TEMPLATE
                        && (loaded.preset().followsKey() || loaded.analogy().isAccompaniment()));
    }

    /** Returns the key that a preset is played in. {@code followed} is the major key that has the scale of the playing. */
    default Key keyFor(LoadedPreset loaded, Key followed) {
        Key own = loaded.home();
        if (follows(loaded)) {
            return own.minor() ? new Key((followed.tonic() + 9) % 12, true) : followed;
        }
        Tonality given = given();
        // Degrees are counted in the mode's scale. A drone, a chromatic mirror or a change of mode goes by its tonic.
        return given == null ? own : loaded.isDiatonic() ? given.frameKey() : given.keyOnTonic();
    }

    /** Returns the scale that a diatonic preset is played in, once it has been compiled in the key {@code frame}. */
    default Program.Scaling scalingFor(LoadedPreset loaded, Key frame) {
        Tonality given = given();
        if (given != null && given.isAltered()) {
            return new Program.Scaling(frame.majorTonic(), given.scale(), false);
        }
        return follows(loaded) ? new Program.Scaling(frame.majorTonic(), ScaleMap.NONE, true) : Program.Scaling.NONE;
    }
}
