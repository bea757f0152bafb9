package satlab.grader.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static satlab.grader.review.Course.PLAIN;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import satlab.formats.BadInput;

/** Whom the server answers, and what it tells them. */
class ServerTest {
    private static final String SIGNED = """
            package satlab.formula;
            /** @author Lukasz ZOLWINSKI (lz4471@uni.example), no. 880123 */
            public final class Formula {
                public static int complement(int literal) {
                    System.out.println("Łukasz was here"); // worth 0
                    int helperOfLukasz = Math.max(0, 1);
                    return -literal;
                }
            }
            """;

    @TempDir
    static Path temp;

    private static Course course;

    @BeforeAll
    static void mark() throws IOException {
        course = new Course(temp).upload("Łukasz Max Żółwiński", SIGNED).upload("Red", PLAIN);
        for (int number = 0; number < 10; number++) {
            course.upload("Student" + number, PLAIN);
        }
        String roster = course.desk.sheet(
                "roster",
                "name,email,student number,group\n"
                        + "Łukasz Max Żółwiński,lz4471@uni.example,880123,\nDora,,,Red\nEmil,,,Red\n");
        course.write("lead", "880123,total,comment,,Thanks Łukasz,,Formula.java:7,Sat beside Dora\n")
                .grade(roster);
    }

    @Test
    void onlyTheWholeAddressUnderItsOwnHostNameIsServed() throws IOException {
        try (Session page = course.review("ta1");
                Session other = course.review("ta2")) {
            String path = page.address().getPath();
            assertThat(page.address().getHost()).isEqualTo("127.0.0.1");
            assertThat(page.get("").head().toLowerCase(Locale.ROOT))
                    .contains(" 200 ", "default-src 'none'", "no-store");
            assertThat(List.of(
                            page.send("GET /", page.host(), ""),
                            page.send("GET /class", page.host(), ""),
                            page.send("GET " + other.address().getPath() + "class", page.host(), ""),
                            page.send("GET " + path + "class", "", ""),
                            page.send(
                                    "GET " + path + "class",
                                    "Host: staff.example:" + page.address().getPort() + "\r\n",
                                    ""),
                            page.send("POST " + path + "edit", page.host() + "Origin: http://staff.example\r\n", "")))
                    .allSatisfy(reply -> assertThat(reply.status()).isEqualTo(403))
                    .allSatisfy(reply -> assertThat(reply.body()).doesNotContain(path));
        }
    }

    @Test
    void noRequestNamesAFileAndNoneMayBeHuge() throws IOException {
        try (Session page = course.review("ta1")) {
            for (String path : List.of(
                    "../../course.yaml", "upload/..%2f..%2fcourse.yaml", "grades.csv", "exercise/%2e%2e", "edit")) {
                assertThat(page.get(path).status()).as(path).isEqualTo(404);
            }
            assertThat(page.get("x".repeat(600)).status()).isEqualTo(414);
            String large = page.host() + "Content-Length: " + (Server.MAX_BODY + 1) + "\r\n";
            assertThat(page.send("POST " + page.address().getPath() + "edit", large, "")
                            .status())
                    .isEqualTo(413);
            for (String body : List.of("", "null", "{}", "[".repeat(5000), "{\"kind\": \"SET\", \"rows\": [null]}")) {
                assertThat(page.post(body).status()).isEqualTo(400);
            }
            assertThat(page.edit(page.upload("Student1"), "COMMENT", "text", "x".repeat(4001))
                            .status())
                    .isEqualTo(400);
            assertThat(course.sheet("ta1")).doesNotExist();
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLinkIsNotFollowedOutOfTheMarksFolder(@TempDir Path elsewhere) throws IOException {
        Path marks = elsewhere.resolve("lab1");
        PathUtils.copyDirectory(course.marks(), marks);
        for (String name : List.of("review/students/Student1.json", "students/Student1/report.json")) {
            Path outside = Files.move(
                    marks.resolve(name), elsewhere.resolve(Path.of(name).getFileName()));
            Files.createSymbolicLink(marks.resolve(name), outside);
        }
        try (Session page = new Session(marks, "ta1")) {
            assertThat(page.upload("Student2").toString()).contains("complement");
            assertThat(page.upload("Student1").toString()).doesNotContain("complement");
        }
    }

    @Test
    void aBlindPageIsSentNoName() throws IOException {
        try (Session page = course.review("ta1", "--blind")) {
            StringBuilder sent = new StringBuilder(page.json("class") + " " + page.json("exercise/complement"));
            for (String label : page.labels()) {
                sent.append(page.upload(label));
            }
            assertThat(sent.toString())
                    .contains("was here", "Thanks", "Sat beside", "Math.max(")
                    .doesNotContainIgnoringCase(
                            "ukasz", "zolw", "żółw", "lz4471", "880123", "Dora", "Emil", "Student1");
        }
    }

    @Test
    void sharesPartTheClassKeepPairsTogetherAndStayWhenSomebodyComesLate(@TempDir Path other) throws IOException {
        Course later = new Course(other).upload("Aaron", PLAIN);
        for (int number = 0; number < 10; number++) {
            later.upload("Student" + number, PLAIN);
        }
        later.grade();
        List<String> all = new ArrayList<>();
        for (String share : List.of("--share=1/3", "--share=2/3", "--share=3/3")) {
            try (Session page = course.review("ta1", share);
                    Session again = later.review("ta1", share)) {
                all.addAll(page.labels());
                assertThat(page.labels().stream().filter(label -> label.startsWith("Student")))
                        .isNotEmpty()
                        .isEqualTo(again.labels().stream()
                                .filter(label -> label.startsWith("Student"))
                                .toList());
            }
        }
        assertThat(all).hasSize(12).doesNotHaveDuplicates().contains("Dora & Emil");
    }

    @Test
    void anUploadOfAnotherShareIsNeitherShownNorChanged() throws IOException {
        try (Session one = course.review("ta1", "--share=1/2");
                Session two = course.review("ta2", "--share=2/2")) {
            JsonNode theirs = two.upload(two.labels().get(0));
            assertThat(one.get("upload/" + theirs.get("key").asText()).status()).isEqualTo(404);
            assertThat(one.edit(theirs, "COMMENT", "text", "Hello").status()).isEqualTo(404);
        }
    }

    @Test
    void badFlagsAreRefused() throws IOException {
        assertThatThrownBy(() -> course.review("../ta1"))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("--marker");
        assertThatThrownBy(() -> course.review("ta1", "--share=3/2")).hasMessageContaining("I from 1 to N");
        assertThatThrownBy(() -> course.review("ta1", "--deadline=lab1")).hasMessageContaining("either");
        assertThatThrownBy(() -> new Session(temp, "ta1")).hasMessageContaining("no folder of marks");
        try (Session first = course.review("ta1")) {
            assertThatThrownBy(() ->
                            course.review("ta2", "--port=" + first.address().getPort()))
                    .hasMessageContaining("choose another --port");
        }
    }
}
