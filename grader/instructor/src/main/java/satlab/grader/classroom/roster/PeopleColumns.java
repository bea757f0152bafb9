package satlab.grader.classroom.roster;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import satlab.grader.classroom.sheet.Sheet;
import satlab.grader.classroom.sheet.Sheet.Row;

/** Where a list of students says who they are, by the titles that platforms and registrars give their columns. */
record PeopleColumns(
        Optional<Integer> name,
        Optional<Integer> given,
        Optional<Integer> family,
        Optional<Integer> email,
        Optional<Integer> login,
        Optional<Integer> github,
        Optional<Integer> number,
        Optional<Integer> group,
        Optional<Integer> upload,
        Optional<Integer> submitted) {
    private static final List<String> NAME =
            titles("full name,fullname,student name,name,student,vollständiger name,nom complet,nom,nombre,nume");
    private static final List<String> GIVEN =
            titles("first name,firstname,given name,first,forename,vorname,prénom,prenume");
    private static final List<String> FAMILY = titles("last name,lastname,surname,family name,last,nachname");
    private static final List<String> EMAIL = titles("email,e mail,email address,e mail address,mail");
    private static final List<String> LOGIN =
            titles("login,username,user name,sis login id,login id,user,netid,benutzername,anmeldename");
    private static final List<String> GITHUB = titles("github,github username,github login,github handle");
    private static final List<String> NUMBER = titles("student id,studentid,id number,idnumber,student number,"
            + "student no,sis user id,orgdefinedid,org defined id,matriculation number,matrikelnummer,id nummer,id,"
            + "user id,userid,canvas id,sid,identifier");
    private static final List<String> GROUP =
            titles("group,team,group name,gruppe,groupe,grupo,gruppo,grup,groep,grupa,группа,groups,gruppen,groupes");
    private static final List<String> UPLOAD = titles("upload,folder");
    private static final List<String> SUBMITTED = titles("submitted,submitted at,submitted on,submission time");
    private static final List<String> IDENTIFYING = Stream.of(NAME, GIVEN, FAMILY, EMAIL, LOGIN, GITHUB, NUMBER)
            .flatMap(List::stream)
            .toList();
    private static final Pattern ADDRESS = Pattern.compile("[^@\\s]+@[^@\\s]+");

    private static final Pattern PERSONAL = Pattern.compile("(?=.*[\\s,\\P{ASCII}])[^@]*\\p{L}[^@]*|\\p{Lu}\\p{Ll}+");

    static PeopleColumns of(Sheet sheet) {
        // GitHub Classroom's "name" is the one on a student's profile, and its "identifier" is the instructor's.
        boolean classroom = sheet.column("identifier").isPresent()
                && sheet.column("github username").isPresent();
        Optional<Integer> listed = sheet.column("identifier").filter(column -> classroom && holdsNames(sheet, column));
        Optional<Integer> email = sheet.column(EMAIL).or(() -> addresses(sheet));
        return new PeopleColumns(
                listed.or(() -> sheet.column(NAME)),
                sheet.column(GIVEN),
                sheet.column(FAMILY),
                email,
                sheet.column(LOGIN),
                sheet.column(GITHUB),
                numbers(sheet).stream()
                        .filter(column -> !listed.equals(Optional.of(column)) && !email.equals(Optional.of(column)))
                        .findFirst(),
                sheet.column(GROUP),
                sheet.column(UPLOAD),
                sheet.column(SUBMITTED));
    }

    /** Counts the cells that would say who somebody is, if this row were the header. */
    static int likeness(Row row) {
        return (int) row.cells().stream()
                .map(Sheet::title)
                .distinct()
                .filter(IDENTIFYING::contains)
                .count();
    }

    /** Returns every column of numbers. Any of them may be the one that a download uses. */
    static List<Integer> numbers(Sheet sheet) {
        return sheet.columns(NUMBER);
    }

    /** Beside a column of first names, one that is just called "name" holds the surnames. */
    String name(Sheet sheet, Row row) {
        String rest = sheet.text(row, family.or(() -> name));
        String first = sheet.text(row, given);
        return Names.exact(family.isEmpty() && rest.contains(first + " ") ? rest : first + " " + rest);
    }

    /** Most names have a space or an accent in them, and no address, login or number has. */
    private static boolean holdsNames(Sheet sheet, int column) {
        List<String> filled = sheet.rows().stream()
                .map(row -> row.get(column))
                .filter(cell -> !cell.isEmpty())
                .toList();
        return 2 * filled.stream().filter(PERSONAL.asMatchPredicate()).count() >= filled.size();
    }

    /** In any language, a column of addresses is one whose cells are addresses. */
    private static Optional<Integer> addresses(Sheet sheet) {
        return IntStream.range(0, sheet.header().size())
                .boxed()
                .filter(column -> {
                    List<String> filled = sheet.rows().stream()
                            .map(row -> row.get(column))
                            .filter(cell -> !cell.isEmpty())
                            .toList();
                    return !filled.isEmpty()
                            && filled.stream().allMatch(ADDRESS.asMatchPredicate())
                            && filled.stream().distinct().count() == filled.size();
                })
                .findFirst();
    }

    private static List<String> titles(String listed) {
        return List.of(listed.split(",", -1));
    }
}
