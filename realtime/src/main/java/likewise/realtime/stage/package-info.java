/** Serves the stage page, tells it the state and carries out its commands. It costs the note path one queue. */
package likewise.realtime.stage;
