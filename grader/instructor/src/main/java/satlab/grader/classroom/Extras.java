package satlab.grader.classroom;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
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
    /** An id has only letters, digits and marks that are safe in an address. */
    private static final String LINK = """
            <!doctype html>
            <meta charset="utf-8">
            <title>Questions</title>
            <meta http-equiv="refresh" content="0; url=../../questions/%1$s">
            <a href="../../questions/%1$s">The sheet is in the staff's folder of questions.</a>
            """;

    /** Each member of a group gets questions of their own. A sheet stays until its upload is marked again. */
    void write(Upload upload, List<Entry> owners, Submission submission, Report report, Supplier<Grader> grader)
            throws IOException {
        if (sources.isPresent()) {
            sources.get().write(upload.id(), submission);
        }
        for (Entry owner : questions ? owners : List.<Entry>of()) {
            Path sheet = out.sheet(owner.id());
            try {
                if (!Files.exists(sheet)) {
                    Files.createDirectories(sheet.getParent());
                    OutputFolder.write(
                            sheet, QuestionSheet.render(grader.get(), submission, report, owner.id(), owner.name()));
                }
                OutputFolder.write(
                        out.folder(owner.id()).resolve(OutputFolder.QUESTIONS), LINK.formatted(sheet.getFileName()));
            } catch (MachineFault fault) {
                warn.accept(owner.id() + " has no questions yet: " + fault.getMessage());
            }
        }
    }

    /** Joins the class's sheets into one file to print. */
    void finish(List<Entry> entries) throws IOException {
        List<String> sheets = new ArrayList<>();
        for (Entry entry : questions ? entries : List.<Entry>of()) {
            if (Files.exists(out.sheet(entry.id()))) {
                sheets.add(Files.readString(out.sheet(entry.id())));
            }
        }
        if (!sheets.isEmpty()) {
            OutputFolder.write(out.allSheets(), QuestionSheet.ofClass(sheets));
        }
    }

    void remove(Upload upload) throws IOException {
        if (sources.isPresent()) {
            sources.get().remove(upload.id());
        }
    }
}
