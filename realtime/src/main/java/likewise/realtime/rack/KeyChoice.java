package likewise.realtime.rack;

import java.util.Locale;
import java.util.Objects;
import likewise.music.Key;
import org.jspecify.annotations.Nullable;

/** Which key changes are played in. */
public sealed interface KeyChoice {
    /** Each change keeps the key of its template, unless its preset follows the playing. */
    record Template() implements KeyChoice {
        @Override
        public String toString() {
            return "template";
        }
    }

    /** The key of the recent playing. */
    record Follow() implements KeyChoice {
        @Override
        public String toString() {
            return "follow";
        }
    }

    /** A key that the player named. */
    record Fixed(Key key) implements KeyChoice {
        @Override
        public String toString() {
            return key.toString();
        }
    }

    static KeyChoice parse(String text) {
        return switch (text.strip().toLowerCase(Locale.ROOT)) {
            case "template" -> new Template();
            case "follow" -> new Follow();
            default -> new Fixed(Key.parse(text));
        };
    }

    /** The key that a new template is taken to be in, or null to find it. */
    default @Nullable Key given() {
        return this instanceof Fixed fixed ? fixed.key() : null;
    }

    default boolean follows(Lesson lesson) {
        return this instanceof Follow
                || (this instanceof Template && lesson.preset().followsKey());
    }

    /** The key that a lesson is played in; {@code followed} is the major key with the scale of the playing. */
    default Key keyFor(Lesson lesson, Key followed) {
        Key own = lesson.analogy().key();
        if (follows(lesson)) {
            return own.minor() ? new Key((followed.tonic() + 9) % 12, true) : followed;
        }
        return Objects.requireNonNullElse(given(), own);
    }
}
