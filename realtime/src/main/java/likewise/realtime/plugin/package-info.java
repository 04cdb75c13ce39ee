/**
 * The process behind one instance of the plug-in. {@code BlockProcessor} runs the engine on the host's frames, and
 * {@code Instance} joins it to a session. This package uses the session and the stage page. The plug-in's native half
 * is in the folder "plugin".
 */
package likewise.realtime.plugin;
