/** Answers notes through the layers, with a player for each link of a chain. */
package likewise.realtime.engine.chain;
