package likewise.realtime.sound;

import java.util.List;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import likewise.LikewiseException;

/** Makes the built-in synthesizers by name. */
public final class SoundFactory {
    public static final String SYNTH = "synth";
    public static final String JSYN = "jsyn";

    private static final Optional<JsynProvider> PROVIDER = jsyn();

    private SoundFactory() {}

    /** Returns whether an output's name is that of a built-in synthesizer, even one that this build lacks. */
    public static boolean isSound(String output) {
        return output.equalsIgnoreCase(SYNTH) || output.equalsIgnoreCase(JSYN);
    }

    /** Returns the names of the synthesizers in this build, with the default first. */
    public static List<String> availableNames() {
        return PROVIDER.isPresent() ? List.of(JSYN, SYNTH) : List.of(SYNTH);
    }

    /**
     * Returns the synthesizer to use when none is named: JSyn if the build has it, unless there is a SoundFont to play.
     */
    public static String preferredName(Timbre timbre) {
        return timbre.soundFont() == null ? availableNames().get(0) : SYNTH;
    }

    /** Throws if the name is not that of a synthesizer in this build. */
    public static void checkAvailable(String name) {
        if (!isSound(name)) {
            throw new LikewiseException("Unknown sound \"" + name + "\". Use synth or jsyn.");
        }
        if (name.equalsIgnoreCase(JSYN) && PROVIDER.isEmpty()) {
            throw new LikewiseException(
                    "This build has no JSyn, which is not on Maven Central. In the project's folder, run "
                            + "`mvn -Pjsyn -DskipTests package` to add it, or use --out synth.");
        }
    }

    public static Sound create(String name, Timbre timbre) {
        checkAvailable(name);
        return new SoundModule(
                name.equalsIgnoreCase(JSYN) ? PROVIDER.orElseThrow().create(timbre) : new JdkSynth(timbre));
    }

    private static Optional<JsynProvider> jsyn() {
        try {
            return ServiceLoader.load(JsynProvider.class).findFirst();
        } catch (ServiceConfigurationError | LinkageError e) {
            // The adapter is left over from an earlier build, and its library is missing.
            return Optional.empty();
        }
    }
}
