/** Changes as music theory has them. They make training pairs, judge and name; they make no note that is played. */
package likewise.theory;
