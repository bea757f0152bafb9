/**
 * Who handed in what. {@code Download} splits a folder or zip into one {@code Upload} for each student or group, by
 * the names in it, which one {@code Layout} for each platform reads. Internal to the grader.
 */
package satlab.grader.classroom.upload;
