package com.sh32sim.service.lab;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Rosters in, and grades out. */
class SpreadsheetTest {
    private static final List<Person> CLASS =
            List.of(new Person("学生一", "007", "one@example.org"), new Person("Student 2", "20300002", null));
    private static final String PLAIN = "姓名,学号,邮箱\n学生一,007,one@example.org\nStudent 2,20300002,\n";

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "GBK", "UTF-16", "x-UTF-16LE-BOM", "UTF-16LE", "UTF-16BE", "x-UTF-32LE-BOM"})
    void aRosterIsReadInEachEncoding(String charset) {
        assertThat(read(PLAIN, charset)).isEqualTo(CLASS);
        assertThat(read(PLAIN.replace("姓名,学号,邮箱", "name,id,email"), charset)).isEqualTo(CLASS);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\ufeffName,Student number,Email\r\n学生一,007,one@example.org\r\nStudent 2,20300002,\r\n",
                "E-Mail;NAME;Student ID\rone@example.org;学生一;007\r;Student 2;20300002",
                "name\tid\temail\n\n学生一\t007\tone@example.org\n\t\t\nStudent 2\t20300002\n\n",
                "sep=:\nname:id:email\n学生一:007:one@example.org\nStudent 2:20300002:\n",
                "嵌入式 101 名单,,,\n,,,\n序号,学号 (必填),姓　名,邮箱 Email\n1,007,学生一,one@example.org\n2,20300002,Student 2,\n",
                "\"Name\", \"Note\", \"ID\", \"Email\"\n"
                        + "\" 学生一\", \"a, b;\nc \"\"d\"\"\", \"007\", one@example.org\nStudent\u00a02,,20300002,\n",
                "First name,Surname,ID number,Email address\n生一,学,=\"007\",one@example.org\nStudent,2,20300002.0,\n",
                "Student,ID,Email\n  Points Possible,,\n学生一,007,one@example.org\nStudent 2,20300002,\nTotal,2,\n",
                "序号,姓名,学号,邮箱\n1,学生一,007,one@example.org\n2,Student 2,20300002,\n合计：,,2,\n,共 2 人,,\n",
                "level,name,id,email\nAverage,学生一,007,one@example.org\nGood,Student 2,20300002,\n",
                "name;id;email\n-----;--;--\n学生一;００７;one@example.org\nStudent 2;20.300.002;\n",
                "name,id,email\n学生一,'007,one@example.org\nname,id,email\nStudent 2,20300002,\n\032"
            })
    void aRosterIsReadHoweverItIsLaidOut(String csv) {
        assertThat(read(csv, "UTF-8")).isEqualTo(CLASS);
    }

    @Test
    void anAccentIsReadAlikeWhenItIsSavedApartFromItsLetter() {
        assertThat(read("name\nE\u0301le\u0300ve 1\n", "UTF-8")).containsExactly(new Person("Élève 1", null, null));
    }

    @Test
    void withoutAHeaderTheColumnsAreToldByTheirContent() {
        assertThat(read("007;Student, 1\n008;Student, 2\n", "UTF-8"))
                .containsExactly(new Person("Student, 1", "007", null), new Person("Student, 2", "008", null));
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1252, Schüler 1",
        "windows-1252, Élève 1",
        "windows-1252, Größe",
        "windows-1252, Café",
        "windows-1251, Ученик 1",
        "windows-1253, Φοιτητής 1",
        "EUC-KR, 학생 1"
    })
    void anotherCodePageMustBeNamed(String charset, String name) {
        byte[] file = ("name\n" + name + "\n").getBytes(Charset.forName(charset));

        assertThatThrownBy(() -> RosterEncoding.decode(file, null)).hasMessageContainingAll("line 2", "charset=");
        assertThat(RosterEncoding.decode(file, charset)).contains(name);
    }

    @Test
    void whatCannotBeReadRightIsRefusedWithItsLine() {
        Map.of(
                        "",
                        "no column of names",
                        "Colour,Size\nred,big\n",
                        "no column of names",
                        "name\n\n",
                        "no students",
                        "PK\003\004",
                        "workbook",
                        "name,id\nStudent 1,1\n\n,2\n",
                        "Line 4 of the roster has no name",
                        "name,id\nStudent 1,7\nStudent 2,7\n",
                        "Lines 2 and 3",
                        "name,id\nStudent 1,2.03001E+11\n",
                        "line 2 of the roster, the spreadsheet has rounded",
                        "name,id\nStudent 1,1\n\"Student 2,2\nStudent 3,3\n",
                        "Line 3 of the roster opens a quote",
                        "name\n" + "x".repeat(201),
                        "line 2 is longer",
                        "name\n" + "x\n".repeat(5000),
                        "1000 students")
                .forEach((csv, cause) ->
                        assertThatThrownBy(() -> read(csv, "UTF-8")).hasMessageContaining(cause));
    }

    @Test
    void namesStayTextInTheGradeSheet() {
        Map.of(
                        "=SUM(A1)", "'=SUM(A1)",
                        "+1", "'+1",
                        "-1", "'-1",
                        "@A1", "'@A1",
                        "a;=1", "a;'=1",
                        "a, \"b\"", "\"a, \"\"b\"\"\"",
                        "1-2", "\"1-2\t\"",
                        "Mar 1", "\"Mar 1\t\"",
                        "203000000000000001", "\"203000000000000001\t\"",
                        "20300001", "20300001")
                .forEach((name, cell) ->
                        assertThat(sheetOf(new Person(name, null, null))).endsWith("\r\n" + cell + ",,,0\r\n"));
    }

    @Test
    void aGradeSheetServesAsARoster() {
        Person person = new Person("=学生一", "007", "one@example.org");

        assertThat(Roster.parse(RosterEncoding.decode(sheetOf(person).getBytes(UTF_8), null)))
                .containsExactly(person);
    }

    private static String sheetOf(Person person) {
        Student.View student = new Student.View("id", person.name(), person.number(), person.email(), true, null);
        return GradeSheet.of(new Grades(List.of(), List.of(new Grades.Row(student, List.of(), 0))));
    }

    private static List<Person> read(String csv, String charset) {
        return Roster.parse(RosterEncoding.decode(csv.getBytes(Charset.forName(charset)), null));
    }
}
