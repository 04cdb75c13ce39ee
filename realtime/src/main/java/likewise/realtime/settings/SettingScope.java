package likewise.realtime.settings;

/** Which stored files hold a setting. Every setting is remembered in the set-up. */
public enum SettingScope {
    /** About this computer's ports and sound. A DAW has its own, so only the set-up holds such a setting. */
    ROUTING("routing", false, false),
    /** About the player's gear and habits. A song of the plug-in holds such a setting too. */
    SETUP("wiring", true, false),
    /** About one piece of music. Scenes and the plug-in's songs hold such a setting too. */
    SCENE("wiring", true, true),
    /** The tempo, which scenes hold too. A song of the plug-in has its host's. */
    TEMPO("", false, true);

    private final String group;
    private final boolean inSongs;
    private final boolean inScenes;

    SettingScope(String group, boolean inSongs, boolean inScenes) {
        this.group = group;
        this.inSongs = inSongs;
        this.inScenes = inScenes;
    }

    /** The name of the JSON object that holds the setting in a set-up or a song, or "" for the top level. */
    String group() {
        return group;
    }

    public boolean isInSongs() {
        return inSongs;
    }

    public boolean isInScenes() {
        return inScenes;
    }
}
