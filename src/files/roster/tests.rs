use super::*;

const NUMBERS: [&str; 2] = ["70001", "70002"];
const LOGINS: [&str; 2] = ["kash", "jlee"];
const EMAILS: [&str; 2] = ["kash@example.edu", "jlee@example.edu"];

fn read(bytes: impl AsRef<[u8]>, column: Option<&str>) -> Result<Roster> {
    Roster::read(Spreadsheet::decode("class.csv".into(), bytes.as_ref())?, column)
}

fn export(name: &str) -> Vec<u8> {
    std::fs::read(format!("{}/tests/rosters/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

fn ids(roster: &Roster) -> Vec<&str> {
    roster.students.iter().map(|student| student.id.as_str()).collect()
}

/// With 7.5 for the first student, and nothing for the second.
fn written_back(bytes: impl AsRef<[u8]>, title: &str) -> Vec<u8> {
    read(bytes, None).unwrap().with_marks(title, "20", &[Some("7.5".into()), None]).bytes
}

fn text_written_back(bytes: impl AsRef<[u8]>, title: &str) -> String {
    String::from_utf8(written_back(bytes, title)).unwrap()
}

#[test]
fn a_list_reads_alike_however_it_was_saved() {
    for text in [
        "007\ns2\n",
        "007\rs2\r",
        "# Group A\r\n 007 \r\n\r\ns2",
        "Name,Student ID\n\"Ash, Kim\",007\nLee,s2\n,\n",
        "sep=;\nWeek 7;\n;\nname;ID number\nAsh, Kim;=\"007\"\nLee, Jo;s2\n",
        "Student\tSIS User ID\nAsh, Kim\t007\nLee, Jo\ts2\n",
        "007, Kim\ns2, Jo\n",
        "student,email\n007,a@example.edu\ns2,b@example.edu\n",
        "id,quiz\n007,1\nid,quiz\ns2,3\nAverage,2\n",
    ] {
        assert_eq!(ids(&read(text, None).unwrap()), ["007", "s2"], "{text}");
    }
}

#[test]
fn each_websites_export_gives_its_two_students_and_takes_their_marks() {
    for (file, column, expected) in [
        ("blackboard.xls", "Student ID", NUMBERS),
        ("blackboard-french.csv", "Nom d'utilisateur", LOGINS),
        ("brightspace.csv", "OrgDefinedId", ["0070001", "0070002"]),
        ("brightspace-blank-id.csv", "Username", LOGINS),
        ("canvas-posting.csv", "SIS User ID", NUMBERS),
        ("canvas-spanish.csv", "ID de usuario del SIS", NUMBERS),
        ("canvas-no-sis.csv", "SIS Login ID", LOGINS),
        ("classroom.csv", "Email Address", EMAILS),
        ("classroom-polish.csv", "Adres e-mail", EMAILS),
        ("gradescope.csv", "SID", NUMBERS),
        ("moodle-blank-id.csv", "Email address", EMAILS),
        ("moodle-french.csv", "Numéro d’identification", NUMBERS),
        ("moodle-german.csv", "ID-Nummer", NUMBERS),
        ("moodle-japanese.csv", "IDナンバー", NUMBERS),
        ("r-exams.csv", "registration", NUMBERS),
    ] {
        let roster = read(export(file), None).unwrap_or_else(|fault| panic!("{file}: {fault}"));
        assert_eq!(ids(&roster), expected, "{file}");
        assert!(roster.summary().unwrap().contains(&format!("`{column}`")), "{file}");
        assert_eq!(roster.warnings, [], "{file}");
        assert!(["Kim Ash", "Ash, Kim"].contains(&roster.students[0].name.as_str()), "{file}");

        let once = written_back(export(file), "Week 7");
        assert_eq!(ids(&read(&once, None).unwrap()), expected, "{file}");
        assert!(once.len() > export(file).len(), "{file}");
        assert_eq!(written_back(&once, "Week 7"), once, "{file}");
    }
}

#[test]
fn a_guess_comes_with_a_warning_until_the_column_is_named() {
    for (text, column, expected) in [
        ("Jina,Namba\nKim,70001\nJo,70002", "namba", NUMBERS),
        ("Name,Campus Card\nKim,70001\nJo,70002", "campus card", NUMBERS),
        ("Kim Ash,70001\nJo Lee,70002", "2", NUMBERS),
        ("ID number,Username\n70001,kash\n,jlee", "Username", LOGINS),
        ("Card,Email\n70001,kash@example.edu\n70002,jlee@example.edu", "email", EMAILS),
        ("name\nkash\njlee", "name", LOGINS),
    ] {
        let guessed = read(text, None).unwrap();
        assert_eq!(ids(&guessed), expected, "{text}");
        assert!(guessed.warnings[0].cause.contains("guess"), "{text}");

        let named = read(text, Some(column)).unwrap();
        assert_eq!((ids(&named), named.warnings.len()), (expected.to_vec(), 0), "{text}");
    }
}

#[test]
fn a_named_column_wins_and_still_leaves_out_those_who_are_not_students() {
    assert_eq!(ids(&read(export("canvas-posting.csv"), Some("sis login id")).unwrap()), LOGINS);
    assert_eq!(ids(&read(export("brightspace.csv"), Some("Username")).unwrap()), LOGINS);

    let misspelt = read(export("brightspace.csv"), Some("Usernam")).err().unwrap();
    assert_eq!(misspelt.help, "did you mean `Username`?");
}

#[test]
fn one_student_with_no_number_changes_no_other_id() {
    let roster = read("SID,Email\n1,a@b.c\n2,d@b.c\n,e@b.c", None).unwrap();
    assert_eq!(ids(&roster), ["1", "2", "e@b.c"]);
    assert!(roster.warnings[0].cause.contains("the id is `e@b.c`"));
}

#[test]
fn doubtful_lists_are_refused() {
    for (text, cause) in [
        ("s1\nS1\n", "listed twice"),
        ("zoë\nzoe\u{308}\n", "listed twice"),
        ("id,name\n,Kim\n", "no student id"),
        ("name,id\nKim,1\nJo,\nAl,3\n", "no student id"),
        ("Namba\n11\n12\n", "heading"),
        ("id\n", "no students"),
        ("", "no students"),
        ("Role,Group\nStudent,A\n", "no column"),
    ] {
        assert!(read(text, None).err().unwrap().cause.contains(cause), "{text}");
    }
}

#[test]
fn marks_go_where_each_website_looks_for_them() {
    assert_eq!(
        text_written_back(export("canvas-posting.csv"), "Week 7"),
        "Student,ID,SIS User ID,SIS Login ID,Section,Quiz 1 (901),Current Score,Week 7
,,,,,Manual Posting,,
    Points Possible,,,,,10.00,(read only),20
\"Ash, Kim\",501,70001,kash,EE 101,9.00,90.00,7.5
\"Lee, Jo\",502,70002,jlee,EE 101,,,
\"Student, Test\",599,,0a1b2c3d4e5f,EE 101,,,
"
    );

    let brightspace = text_written_back(export("brightspace.csv"), "Week 7");
    assert!(brightspace.starts_with('\u{feff}'));
    assert!(brightspace.contains(",Week 7 Points Grade <Numeric MaxPoints:20>,End-of-Line"));
    assert!(brightspace.contains("\r\n#0070001,#kash,Ash,Kim,kash@example.edu,9,7.5,#\r\n"));

    assert!(text_written_back(export("canvas-spanish.csv"), "Week 7").contains(";\"7,5\"\n"));

    let blackboard = written_back(export("blackboard.xls"), "Week 7");
    assert!(blackboard.starts_with(&[0xff, 0xfe]));
    assert!(encoding_rs::UTF_16LE.decode(&blackboard).0.contains("\"9.00\"\t\"7.5\"\r\n"));
}

#[test]
fn only_a_column_that_is_named_after_the_paper_is_filled() {
    let canvas = String::from_utf8(export("canvas-posting.csv")).unwrap();
    assert_eq!(text_written_back(&canvas, "Quiz 1"), canvas.replace("9.00,", "7.5,"));

    for heading in ["Quiz 10", "Quiz 1 (resit) (902)", "Mock Quiz 1"] {
        let written = text_written_back(format!("id,{heading}\na,1\nb,2"), "Quiz 1");
        assert_eq!(written, format!("id,{heading},Quiz 1\na,1,7.5\nb,2,"));
    }
}

#[test]
fn names_and_titles_stay_text() {
    assert_eq!(
        text_written_back("id,name,total\n=\"007\",=1+1,-\nb,@SUM(A1),-2.5\n", "=Quiz, 1"),
        "id,name,total,\"'=Quiz, 1\"\n=\"007\",'=1+1,-,7.5\nb,'@SUM(A1),-2.5,\n"
    );
}
