/** Decides what the engine plays: it hears captures and controls, and sends programs. It may allocate. */
package likewise.realtime.manager;
