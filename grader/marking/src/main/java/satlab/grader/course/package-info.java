/** What the course is (its catalogue of stages and exercises) and what it is worth (the rubric). */
package satlab.grader.course;
