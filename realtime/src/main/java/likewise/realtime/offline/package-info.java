/** Runs the live engine and program manager on a virtual clock, for files, the demo and tests. */
package likewise.realtime.offline;
