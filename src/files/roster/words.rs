//! What the headings, roles and labels of a class list mean, in the common languages.

use std::collections::HashMap;
use std::sync::LazyLock;

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

/// What a column holds. The likelier ids come first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Holds {
    Number,
    /// Canvas's, which students know, unlike its `ID`.
    SisLogin,
    Id,
    Username,
    /// Ids or names, as its cells show.
    Student,
    Candidate,
    Email,
    /// Ids by the look of the cells, under a heading that is not known.
    Unknown,
    Name,
    GivenName,
    FamilyName,
    Role,
}

/// Variants follow the ids, so the order within a list must be kept.
const HEADINGS: [(Holds, &str); 11] = [
    (
        Holds::Number,
        "student id, student number, student no, id number, sis user id, org defined id, sid, \
         registration, registration number, registration no, reg no, student id number, \
         matriculation number, matric no, matric number, matrikelnummer, matrikelnr, matrikel, \
         id-nummer, teilnehmer-id, studenten-id, studierenden-id, kursteilnehmer-id, \
         organisationsdefinierte id, numéro d'identification, numéro étudiant, numéro d'étudiant, \
         n° étudiant, no étudiant, code étudiant, id étudiant, id de l'étudiant, matricule, \
         identifiant étudiant, code défini par l'organisation, id défini par l'organisation, \
         número de id, número de identificación, id de estudiante, id del estudiante, id de \
         alumno, id del alumno, número de estudiante, código de estudiante, matrícula, número de \
         matrícula, id definido por la organización, número de identificação, id do aluno, número \
         de aluno, número do aluno, código do aluno, codice identificativo, matricola, numero di \
         matricola, id studente, studentnummer, studentennummer, studienummer, numer id, numer \
         indeksu, nr indeksu, numer albumu, nr albumu, opiskelijanumero, tunnistenumero, \
         identifikační číslo, öğrenci no, öğrenci numarası, id numarası, kimlik numarası, \
         индивидуальный номер, идентификационный номер, ідентифікаційний номер, αριθμός μητρώου, \
         学号, 學號, 学籍番号, 学生番号, idナンバー, 학번, id 번호, الرقم الجامعي, رقم المعرف, \
         מספר זיהוי",
    ),
    (Holds::Id, "id"),
    (
        Holds::Username,
        "user id, username, login, login id, netid, benutzername, anmeldename, benutzerkennung, \
         nom d'utilisateur, identifiant, nombre de usuario, usuario, nome de usuário, nome de \
         utilizador, nome do usuário, identificação de usuário, nome utente, gebruikersnaam, \
         användarnamn, brugernavn, brukernavn, käyttäjätunnus, nazwa użytkownika, uživatelské \
         jméno, kullanıcı adı, логин, имя пользователя, 用户名, ユーザ名, ユーザー名, 사용자 \
         이름, اسم المستخدم",
    ),
    (
        Holds::Student,
        "student, étudiant, estudiante, alumno, aluno, estudante, studente, studierende, \
         teilnehmer, cursist, студент, 学生, 受講生",
    ),
    (Holds::Candidate, "candidate, candidate number, roll no, roll number"),
    (
        Holds::Email,
        "email, email address, mail, e-mail-adresse, adresse de courriel, adresse courriel, \
         courriel, adresse e-mail, adresse électronique, dirección de correo, correo, correo \
         electrónico, dirección de correo electrónico, dirección email, endereço de email, \
         indirizzo email, e-mailadres, e-post, e-postadress, e-postadresse, sähköpostiosoite, \
         adres e-mail, e-mailová adresa, e-posta, e-posta adresi, адрес электронной почты, \
         电子邮件地址, 电子邮件, 邮箱, メールアドレス, 이메일 주소, 이메일",
    ),
    (
        Holds::Name,
        "name, full name, student name, vollständiger name, nom, nom complet, nombre, nombre \
         completo, nome, nome completo, naam, volledige naam, namn, navn, nimi, фио, 姓名, 氏名, \
         名前, 이름",
    ),
    (
        Holds::GivenName,
        "first name, given name, forename, vorname, prénom, voornaam, förnamn, fornavn, etunimi, \
         imię, křestní jméno, ad, adı, имя, 名",
    ),
    (
        Holds::FamilyName,
        "last name, family name, surname, nachname, familienname, nom de famille, apellido, \
         apellidos, sobrenome, apelido, cognome, achternaam, efternamn, efternavn, etternavn, \
         sukunimi, nazwisko, příjmení, soyad, soyadı, фамилия, 姓, 성",
    ),
    (
        Holds::Role,
        "role, roles, course role, role name, enrollment type, rolle, rollen, rol, papel, papéis, \
         função, ruolo, ruoli, roll, rola, rooli, роль, роли, 角色, ロール, 역할",
    ),
    (Holds::SisLogin, "sis login id"),
];

const NUMBER: &str = "number, no, nr, nummer, numero, numer, číslo, номер";
const LOGIN: &str = "login, anmelde, anmeldung, connexion, sesión, acceso, accesso, aanmelding, \
                     inlog, inloggning, inloggnings";
const POINTS: &str = "points possible, points, max points, maximum points, out of, punkte, \
                      mögliche punkte, mögliche punktzahl, points possibles, puntos, puntos \
                      posibles, pontos, pontos possíveis, punti, punti possibili, punten, \
                      mogelijke punten, poäng, punkty, баллы";
const OTHER_LABELS: &str = "date, due date, datum, fecha, data, дата, average, class average, \
                            overall average, mean, median, total, totals, durchschnitt, \
                            kursdurchschnitt, moyenne, moyenne de la classe, promedio, media, \
                            media de la clase, promedio de la clase, média da turma, gemiddelde";
const STAFF: &str = "instructor, teacher, teaching, ta, gta, assistant, reader, grader, marker, \
                     tutor, lecturer, professor, faculty, staff, observer, designer, builder, \
                     facilitator, manager, admin, administrator, editingteacher, guest, trainer, \
                     trainerin, dozent, dozentin, lehrer, lehrerin, lehrende, lehrkraft, tutorin, \
                     kursleiter, enseignant, enseignante, professeur, formateur, tuteur, \
                     gestionnaire, profesor, profesora, docente, professora, gestor, asistente, \
                     assistente, ayudante, insegnante, docent, leraar, lärare, lærer, opettaja, \
                     nauczyciel, prowadzący, преподаватель, учитель, 教师, 教師, 助教";
const PRETEND: &str = "test, demo, preview, prueba, teste, prova, essai, fictif, zzdemo";
const LEARNER: &str = "student, learner, zzstudent, étudiant, élève, estudiante, alumno, aluno, \
                       estudante, studente, teilnehmer, studierender, cursist";
const JOINING: &str = "de, di, do, d";

/// Without case, accents, spaces and punctuation.
pub fn folded(text: &str) -> String {
    let letters = text.nfkd().filter(|&c| c.is_alphanumeric() && !is_combining_mark(c));
    letters.flat_map(char::to_lowercase).collect()
}

fn words(text: &str) -> Vec<String> {
    let pieces = text.split(|c: char| !c.is_alphanumeric() && !is_combining_mark(c));
    pieces.map(folded).filter(|word| !word.is_empty()).collect()
}

/// `word` is folded, and `list` is one of those above.
fn is_in(list: &'static str, word: &str) -> bool {
    static FOLDED: LazyLock<HashMap<&str, Vec<String>>> = LazyLock::new(|| {
        let lists = [NUMBER, LOGIN, POINTS, OTHER_LABELS, STAFF, PRETEND, LEARNER, JOINING];
        lists.map(|list| (list, list.split(',').map(folded).collect())).into()
    });
    FOLDED[list].iter().any(|known| known == word)
}

/// What stands under a heading, and the heading's rank among those that mean the same.
pub fn meaning(heading: &str) -> Option<(Holds, usize)> {
    static KNOWN: LazyLock<HashMap<String, (Holds, usize)>> = LazyLock::new(|| {
        let ranked = |(holds, list): (Holds, &'static str)| {
            list.split(',').enumerate().map(move |(rank, known)| (folded(known), (holds, rank)))
        };
        HEADINGS.into_iter().flat_map(ranked).collect()
    });
    if let Some(known) = KNOWN.get(&folded(heading)) {
        return Some(*known);
    }

    // Translations keep "SIS" and "ID".
    let words = words(heading);
    let has = |wanted: &str| words.iter().any(|word| word == wanted);
    let has_any = |list| words.iter().any(|word| is_in(list, word));
    let holds = match (has("sis"), has("id")) {
        (true, true) if has_any(LOGIN) => Holds::SisLogin,
        (true, true) => Holds::Number,
        (false, true) if words.len() == 2 && has_any(NUMBER) => Holds::Number,
        _ => return None,
    };
    Some((holds, usize::MAX))
}

/// Whether this labels the row that says what each column is out of.
pub fn is_points_label(text: &str) -> bool {
    is_in(POINTS, &folded(text))
}

pub fn is_label(text: &str) -> bool {
    is_points_label(text) || is_in(OTHER_LABELS, &folded(text))
}

/// One who has several roles is a student if that is one of them.
pub fn is_staff(roles: &str) -> bool {
    let is_staff_role = |role: &str| {
        words(role).iter().any(|word| is_in(STAFF, word.trim_end_matches("enrollment")))
    };
    roles.split([',', ';']).all(is_staff_role)
}

/// Whether this names the account with which a teacher sees the course as a student does.
pub fn is_test_student(name: &str) -> bool {
    let mut words = words(name);
    words.retain(|word| !is_in(JOINING, word));
    let is_pair = |first: &str, second: &str| is_in(PRETEND, first) && is_in(LEARNER, second);

    match &words[..] {
        [one] => one.strip_prefix("test").is_some_and(|rest| is_in(LEARNER, rest)),
        [first, second] => is_pair(first, second) || is_pair(second, first),
        _ => false,
    }
}
