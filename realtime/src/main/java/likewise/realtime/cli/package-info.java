/** The {@code likewise} command. Each class parses its options and delegates; nothing uses this package. */
package likewise.realtime.cli;
