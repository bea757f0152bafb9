package satlab.grader.classroom;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import satlab.formats.BadInput;
import satlab.grader.classroom.adjust.Casebook;
import satlab.grader.classroom.adjust.Lateness;
import satlab.grader.classroom.export.Column;
import satlab.grader.classroom.sheet.Numbers;
import satlab.grader.collect.FileNames;
import satlab.grader.compile.Checkout;
import satlab.grader.course.CourseFile;
import satlab.grader.course.CourseFile.Deadline;
import satlab.grader.course.LatePolicy;
import satlab.grader.mark.Points;

/**
 * The terms of one run: each is its flag, or else what the course file says.
 *
 * @param adjustments sheets, and folders of them
 * @param manual the points of each item that staff mark
 */
record Setup(
        CourseFile course,
        Optional<Deadline> deadline,
        Path out,
        Optional<Path> roster,
        Optional<Path> worksheet,
        List<Path> adjustments,
        Map<String, Double> manual,
        Lateness lateness,
        Optional<CourseFile.Platform> platform,
        Optional<String> assignment,
        OptionalDouble outOf,
        boolean decimalComma) {

    /** Also gives the marking flags that {@code command} lacks the deadline's values. */
    static Setup of(TermOptions flags, CommandSpec command) {
        CourseFile course = CourseFile.find(flags.course, Checkout.folder());
        Optional<Deadline> deadline = Optional.ofNullable(flags.deadline).map(course::deadline);
        deadline.ifPresent(named -> fillMarkingFlags(named, command));
        Path out = Optional.ofNullable(flags.out)
                .or(() -> deadline.map(Deadline::marks))
                .orElseThrow(() -> new ParameterException(
                        command.commandLine(), "Missing required option: '--out=DIR', or '--deadline=NAME'"));
        List<Path> adjustments = new ArrayList<>(flags.adjustments);
        if (adjustments.isEmpty()) {
            deadline.map(Deadline::adjustments).filter(Files::exists).ifPresent(adjustments::add);
        }
        Optional.of(out.resolve(Casebook.OWN_SHEETS)).filter(Files::exists).ifPresent(adjustments::add);
        return new Setup(
                course,
                deadline,
                out,
                Optional.ofNullable(flags.roster).or(() -> deadline.flatMap(Deadline::roster)),
                Optional.ofNullable(flags.worksheet).or(() -> deadline.flatMap(Deadline::worksheet)),
                adjustments,
                flags.manual.isEmpty()
                        ? deadline.map(Deadline::manual).orElse(Map.of())
                        : CourseFile.manual("--manual", flags.manual),
                lateness(flags, course, deadline),
                Optional.ofNullable(flags.platform)
                        .map(CourseFile.Platform::parse)
                        .or(course::platform),
                Optional.ofNullable(flags.assignment).or(() -> deadline.flatMap(Deadline::assignment)),
                flags.outOf != null
                        ? Column.outOf(flags.outOf)
                        : deadline.map(Deadline::outOf).orElse(OptionalDouble.empty()),
                flags.decimalComma);
    }

    private static void fillMarkingFlags(Deadline deadline, CommandSpec command) {
        if (!has(command, "--stage") && !has(command, "--exercise")) {
            command.findOption("--stage").setValue(new ArrayList<>(deadline.stages()));
            command.findOption("--exercise").setValue(new ArrayList<>(deadline.exercises()));
        }
        if (!has(command, "--carry-forward")) {
            command.findOption("--carry-forward").setValue(deadline.carryForward());
        }
        if (!has(command, "--rubric")) {
            deadline.rubric().ifPresent(file -> command.findOption("--rubric").setValue(file));
        }
    }

    static boolean has(CommandSpec command, String flag) {
        return command.commandLine().getParseResult().hasMatchedOption(flag);
    }

    private static Lateness lateness(TermOptions flags, CourseFile course, Optional<Deadline> deadline) {
        Optional<ZoneId> zone =
                Optional.ofNullable(flags.zone).map(CourseFile::zone).or(course::zone);
        Optional<ZonedDateTime> planned = deadline.flatMap(Deadline::due);
        Optional<ZonedDateTime> due = flags.due == null
                // The course's clock time stands, in whichever zone the flag says that it is.
                ? planned.map(time -> course.zone().isPresent() ? time.withZoneSameLocal(zone.orElseThrow()) : time)
                : Optional.of(Lateness.deadline(flags.due, zone.or(() -> planned.map(ZonedDateTime::getZone)))
                        .orElseThrow(() -> new BadInput(
                                "--due must be a time such as 2026-10-05T23:59 or 2026-10-05T23:59+02:00, not "
                                        + flags.due)));
        if (due.isEmpty() && flags.latePenalty != null) {
            throw new BadInput("--late-penalty needs --due");
        }
        LatePolicy late = deadline.map(Deadline::late).orElse(course.late());
        double penalty = flags.latePenalty == null
                ? late.penalty()
                : Numbers.read(flags.latePenalty.replace("%", "")).orElse(-1);
        if (penalty < 0 || penalty > 100) {
            throw new BadInput("--late-penalty must be a percentage from 0 to 100, not " + flags.latePenalty);
        }
        // Free days go by the order of the course's deadlines, in which any other has no place.
        int free = planned.isPresent() ? late.freeDays() : 0;
        return new Lateness(due, zone, new LatePolicy(penalty, late.grace(), late.cap(), free));
    }

    /** Returns the deadline's name in the course file, or an empty text. */
    String name() {
        return deadline.map(Deadline::name).orElse("");
    }

    Stream<Path> sheets() {
        return Stream.of(roster.stream(), worksheet.stream(), adjustments.stream())
                .flatMap(paths -> paths);
    }

    /** Returns the flags that would give these terms, for the folder's record. */
    Map<String, String> flags() {
        Map<String, String> flags = new LinkedHashMap<>();
        flags.put("--roster", roster.map(FileNames::of).orElse(""));
        flags.put("--worksheet", worksheet.map(FileNames::of).orElse(""));
        flags.put("--adjustments", adjustments.stream().map(FileNames::of).collect(Collectors.joining(", ")));
        flags.put("--due", lateness.flag().orElse(""));
        double penalty = lateness.policy().penalty();
        flags.put("--late-penalty", lateness.hasDeadline() && penalty > 0 ? Points.format(penalty) : "");
        flags.put(
                "--manual",
                manual.entrySet().stream()
                        .map(item -> item.getKey() + "=" + Points.format(item.getValue()))
                        .collect(Collectors.joining(",")));
        flags.put("--assignment", assignment.orElse(""));
        flags.put("--out-of", outOf.isEmpty() ? "" : Points.format(outOf.getAsDouble()));
        flags.put("--decimal-comma", decimalComma ? "true" : "");
        flags.values().removeIf(String::isEmpty);
        return flags;
    }
}
