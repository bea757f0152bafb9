/** A report put into words once, for every format to lay out. Public only so that the templates can read it. */
package satlab.grader.report.view;
