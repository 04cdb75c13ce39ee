/** The same engine and desk on a virtual clock, for files, the demo and tests. */
package likewise.realtime.offline;
