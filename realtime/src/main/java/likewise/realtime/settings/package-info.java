/**
 * The table of settings, {@link likewise.realtime.settings.Settings}, and how its rows become JSON and the page's form.
 * The engine reads the settings, so this package may not use the engine.
 */
package likewise.realtime.settings;
