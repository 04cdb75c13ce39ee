/** The sound made with JSyn. It is compiled only with the profile jsyn, and found as a service. */
package likewise.realtime.jsyn;
