/**
 * {@code satlab review}: a page on which one marker reads code and writes their adjustments sheet. It reads the marks
 * folder and the sheets, and writes that one sheet; the marks change at the next {@code grade-class}. {@code Server}
 * guards the way in, {@code Views} and {@code Groups} say what the page shows, and {@code Edits} what it may change.
 */
package satlab.grader.review;
