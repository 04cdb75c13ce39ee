/** A session in real time, which joins the program manager, the ports and the recorder, and the set-up that it remembers. */
package likewise.realtime.live;
