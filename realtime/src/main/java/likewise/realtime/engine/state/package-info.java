/** What the engine is told to do, and the state that its parts share. */
package likewise.realtime.engine.state;
