package likewise.realtime.manager;

import java.util.List;
import java.util.function.Consumer;
import likewise.LikewiseException;
import likewise.realtime.scenes.Scene;
import likewise.realtime.scenes.SetList;

/** Steps a program manager through a set list, on the manager's thread. */
public final class SceneChanger {
    private final ProgramManager manager;
    private final SetList list;
    private final Consumer<String> say;

    public SceneChanger(ProgramManager manager, SetList list, Consumer<String> say) {
        this.manager = manager;
        this.list = list;
        this.say = say;
    }

    public SetList list() {
        return list;
    }

    public void choose(String name) {
        manager.playScene(list.load(name, manager.analogist()));
    }

    /** Takes up the next scene for 1, or the previous for -1. It stops at the ends, and passes over a scene that cannot be played. */
    public void step(int direction) {
        List<String> names = list.names();
        int at = manager.sceneName().map(names::indexOf).orElse(-1);
        for (int next = at < 0 ? 0 : at + direction; next >= 0 && next < names.size(); next += direction) {
            try {
                choose(names.get(next));
                return;
            } catch (LikewiseException e) {
                say.accept(LikewiseException.explain(e));
            }
        }
        say.accept(
                names.isEmpty()
                        ? "There are no scenes yet. Save one on the stage page."
                        : "The set list has no " + (direction > 0 ? "later" : "earlier") + " scene.");
    }

    /**
     * Saves what is playing as a scene, and returns the name that it got. Unless {@code replace} is true, a name that
     * is taken gets a number.
     */
    public String save(String name, boolean replace) {
        Scene scene = manager.scene(name);
        String saved = replace && list.has(name) ? list.replace(scene) : list.add(scene);
        manager.setSceneName(saved);
        return saved;
    }
}
