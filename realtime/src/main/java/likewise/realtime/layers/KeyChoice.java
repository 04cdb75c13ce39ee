package likewise.realtime.layers;

import java.util.Locale;
import likewise.music.Key;
import likewise.music.ScaleMap;
import likewise.music.Tonality;
import likewise.realtime.engine.state.Program;
import org.jspecify.annotations.Nullable;

/** Which key changes are played in. */
public sealed interface KeyChoice {
    /** The choices that name no key. */
    enum Open implements KeyChoice {
        /** Each change keeps the key of its template, unless it is an accompaniment or its preset follows the playing. */
        TEMPLATE,
        /** The scale that suits each note, from all that is played. */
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

    /** The key that a new template is taken to be in, or null to find it. */
    default @Nullable Tonality given() {
        return this instanceof Fixed fixed ? fixed.tonality() : null;
    }

    default boolean follows(LoadedPreset lesson) {
        return this == Open.FOLLOW
                || (this == Open.TEMPLATE
                        && (lesson.preset().followsKey() || lesson.analogy().isAccompaniment()));
    }

    /** The key that a lesson is played in; {@code followed} is the major key with the scale of the playing. */
    default Key keyFor(LoadedPreset lesson, Key followed) {
        Key own = lesson.home();
        if (follows(lesson)) {
            return own.minor() ? new Key((followed.tonic() + 9) % 12, true) : followed;
        }
        Tonality given = given();
        // Degrees are counted in the mode's scale. A drone, a chromatic mirror or a change of mode goes by its tonic.
        return given == null ? own : lesson.isDiatonic() ? given.frame() : given.home();
    }

    /** The scale that a diatonic lesson is played in, once it is compiled in a key. */
    default Program.Scaling scalingFor(LoadedPreset lesson, Key frame) {
        Tonality given = given();
        if (given != null && given.isAltered()) {
            return new Program.Scaling(frame.majorTonic(), given.scale(), false);
        }
        return follows(lesson) ? new Program.Scaling(frame.majorTonic(), ScaleMap.NONE, true) : Program.Scaling.NONE;
    }
}
