package satlab.grader.classroom;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import satlab.grader.authorship.QuestionSheet;
import satlab.grader.authorship.SourcesFolder;
import satlab.grader.classroom.roster.Entry;
import satlab.grader.classroom.upload.Upload;
import satlab.grader.mark.Grader;
import satlab.grader.mark.MachineFault;
import satlab.grader.mark.Report;
import satlab.grader.source.Submission;

/** What flags may add for each upload. None of it changes a mark, so asking for it later marks nobody again. */
record Extras(boolean questions, Optional<SourcesFolder> sources, OutputFolder out, Consumer<String> warn) {
    /** Each member of a group gets questions of their own. A sheet stays until its upload is marked again. */
    void write(Upload upload, List<Entry> owners, Submission submission, Report report, Supplier<Grader> grader)
            throws IOException {
        if (sources.isPresent()) {
            sources.get().write(upload.id(), submission);
        }
        for (Entry owner : questions ? owners : List.<Entry>of()) {
            Path sheet = out.folder(owner.id()).resolve(OutputFolder.QUESTIONS);
            try {
                if (!Files.exists(sheet)) {
                    OutputFolder.write(sheet, QuestionSheet.render(grader.get(), submission, report, owner.id()));
                }
            } catch (MachineFault fault) {
                warn.accept(owner.id() + " has no questions yet: " + fault.getMessage());
            }
        }
    }

    void remove(Upload upload) throws IOException {
        if (sources.isPresent()) {
            sources.get().remove(upload.id());
        }
    }
}
