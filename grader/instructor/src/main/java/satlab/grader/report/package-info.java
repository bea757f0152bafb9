/** The pages that only an instructor sees: a class's and a term's. They share a package with a student's page. */
package satlab.grader.report;
