/**
 * What a finished run leaves behind, for those who come after it: the next run, a later deadline, and the gradebook.
 * {@code MarksFolder} reads the folders of every release, and {@code FileSet} makes a run's files change together.
 */
package satlab.grader.classroom.folder;
