/** The {@code likewise-train} command. Each class parses its options and delegates; nothing uses this package. */
package likewise.training.cli;
