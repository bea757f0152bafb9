package satlab.grader.questions;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import satlab.grader.questions.Lab.Run;
import satlab.grader.source.SourceFile;
import satlab.grader.worker.Probe;

/** Tries a typed input on a student's method and on the changed one, in the worker. */
record Attempt(List<SourceFile> files, String exercise, Edit change, String typed) implements Probe<Attempt.Reply> {
    /** What came of a typed answer. */
    enum Verdict {
        RIGHT,
        WRONG,
        /** It cannot be judged, so the student may type another. */
        UNUSABLE
    }

    /** A verdict, and a sentence that explains it or is empty. */
    record Reply(Verdict verdict, String why) implements Serializable {
        static Reply unreadable(IllegalArgumentException fault) {
            return new Reply(Verdict.UNUSABLE, "That cannot be used: " + fault.getMessage() + ".");
        }
    }

    @Override
    public Reply run(Compiler compiler) {
        Subject subject = Subjects.named(exercise).orElseThrow();
        Call call;
        try {
            call = subject.domain().orElseThrow().read(typed);
        } catch (IllegalArgumentException fault) {
            return Reply.unreadable(fault);
        }
        Lab lab = new Lab(new Code(files));
        int variant = lab.add(List.of(change));
        lab.compile(compiler, subject.stage());
        Optional<Run> own = lab.call(Lab.ORIGINAL, exercise, call);
        Optional<Run> changed = lab.call(variant, exercise, call);
        if (own.isEmpty() || changed.isEmpty()) {
            return new Reply(Verdict.UNUSABLE, "That takes too many steps. Try a smaller input.");
        }
        return own.get().text().equals(changed.get().text())
                ? new Reply(
                        Verdict.WRONG,
                        "With or without the change, it " + own.get().outcome() + ".")
                : new Reply(Verdict.RIGHT, Break.contrast(own.get(), changed.get()));
    }
}
