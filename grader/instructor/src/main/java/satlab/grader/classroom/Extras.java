package satlab.grader.classroom;

import java.io.IOException;
import java.util.function.Supplier;
import satlab.grader.classroom.upload.Upload;
import satlab.grader.mark.Grader;
import satlab.grader.mark.Report;
import satlab.grader.source.Submission;

/** What flags may add for each upload. None of it changes a mark, so asking for it later marks nobody again. */
final class Extras {
    void write(Upload upload, Submission submission, Report report, Supplier<Grader> grader) throws IOException {}

    void remove(Upload upload) throws IOException {}
}
