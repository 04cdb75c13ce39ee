/**
 * Carries everything but notes from the player to the counterpart, in time with the counterpart's notes.
 * {@link ExpressionRouter} carries pedals, wheels and pressure. {@link ChannelSettings} carries program changes, parameters and
 * the other controllers. {@link MpeAllocator} gives each answer in an MPE zone a channel with its key's expression.
 *
 * <p>A slot in this package is the smallest division of the engine's time grid. A set of channels is an int with one
 * bit for each.
 *
 * <p>This package is on the note path. It may use the engine's events and state, and the model's player, pattern, music
 * and midi packages.
 */
package likewise.realtime.engine.expression;
