/** Stage 0: short drills in the Java and Vavr that the course needs. */
package satlab.warmup;
