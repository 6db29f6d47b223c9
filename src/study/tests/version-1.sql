-- A database as the first release wrote it. It must always open, so this file never changes.
BEGIN TRANSACTION;
CREATE TABLE answers (
    sitting INTEGER NOT NULL,
    step    TEXT NOT NULL,
    record  TEXT NOT NULL,      -- JSON: the text, tries, hints and outcome
    is_done INTEGER NOT NULL,
    PRIMARY KEY (sitting, step)
) WITHOUT ROWID;
INSERT INTO "answers" VALUES(1,'q/a/dividend-bits','{"text":"1101000","wrong_tries":1,"missed_rows":[],"hints":0,"slips":["reversed"],"outcome":"right","credit":0.5}',1);
INSERT INTO "answers" VALUES(1,'q/a/division','{"text":"0110; 0111; 0101; 0001","wrong_tries":0,"missed_rows":[],"hints":0,"slips":[],"outcome":"right","credit":1.0}',1);
INSERT INTO "answers" VALUES(1,'q/a/divisor-bits','{"text":"1011","wrong_tries":0,"missed_rows":[],"hints":0,"slips":[],"outcome":"right","credit":1.0}',1);
INSERT INTO "answers" VALUES(1,'q/a/quotient','{"text":"x^3 + x^2 + x + 1","wrong_tries":0,"missed_rows":[],"hints":0,"slips":[],"outcome":"right","credit":1.0}',1);
INSERT INTO "answers" VALUES(1,'q/a/remainder','{"text":"1","wrong_tries":0,"missed_rows":[],"hints":0,"slips":[],"outcome":"right","credit":1.0}',1);
INSERT INTO "answers" VALUES(2,'q/a/dividend-bits','{"text":"1101000","wrong_tries":0,"missed_rows":[],"hints":0,"slips":[],"outcome":"right","credit":1.0}',1);
CREATE TABLE exam_answers (
    exam INTEGER NOT NULL,
    step TEXT NOT NULL,
    text TEXT NOT NULL,
    PRIMARY KEY (exam, step)
) WITHOUT ROWID;
INSERT INTO "exam_answers" VALUES(1,'1/a/H','101');
CREATE TABLE exams (
    id          INTEGER PRIMARY KEY AUTOINCREMENT,
    paper       TEXT NOT NULL,
    fingerprint INTEGER NOT NULL,
    seed        INTEGER NOT NULL,
    started     INTEGER NOT NULL,
    handed_in   INTEGER
);
INSERT INTO "exams" VALUES(1,'paper',77,7,1803888300,NULL);
CREATE TABLE problems (
    problem     TEXT PRIMARY KEY,
    fingerprint INTEGER NOT NULL,  -- of the problem as written
    sitting     INTEGER NOT NULL,  -- the one to resume
    best        REAL               -- the best share of the marks in a finished sitting
) WITHOUT ROWID;
INSERT INTO "problems" VALUES('course:quiz#q',1273890190225425926,2,0.9);
CREATE TABLE reviews (
    sitting INTEGER NOT NULL,
    part    INTEGER NOT NULL,
    skill   TEXT NOT NULL,
    level   INTEGER,
    score   REAL NOT NULL,
    at      INTEGER NOT NULL,
    UNIQUE (sitting, part)
);
INSERT INTO "reviews" VALUES(1,0,'divide',NULL,0.9,1803888000);
CREATE TABLE settings (
    name  TEXT PRIMARY KEY,
    value TEXT NOT NULL
) WITHOUT ROWID;
INSERT INTO "settings" VALUES('convention','low-first message-first columns D');
INSERT INTO "settings" VALUES('exam-date','2027-03-31');
CREATE TABLE sittings (
    id       INTEGER PRIMARY KEY AUTOINCREMENT,
    problem  TEXT NOT NULL,
    numbers  INTEGER NOT NULL,  -- the fingerprint of the problem as rolled
    origin   TEXT NOT NULL,     -- JSON: how to roll it again
    is_retry INTEGER NOT NULL,
    steps    INTEGER NOT NULL,
    done     INTEGER NOT NULL DEFAULT 0,
    started  INTEGER NOT NULL
);
INSERT INTO "sittings" VALUES(1,'course:quiz#q',1273890190225425926,'{"seed":null,"renumbered":null,"drill":null}',0,5,5,1803888000);
INSERT INTO "sittings" VALUES(2,'course:quiz#q',1273890190225425926,'{"seed":null,"renumbered":null,"drill":null}',0,5,1,1803888000);
CREATE TABLE skills (
    skill       TEXT PRIMARY KEY,
    level       INTEGER NOT NULL,
    streak      INTEGER NOT NULL,
    score       REAL NOT NULL,
    reviews     INTEGER NOT NULL,
    state       INTEGER NOT NULL,
    stability   REAL NOT NULL,
    difficulty  REAL NOT NULL,
    last_review INTEGER NOT NULL,
    due         INTEGER NOT NULL
) WITHOUT ROWID;
INSERT INTO "skills" VALUES('divide',1,1,0.9,1,1,3.1262,5.31457782957086699582e+00,1803888000,1803888600);
CREATE TABLE slips (
    sitting INTEGER NOT NULL,
    step    TEXT NOT NULL,
    slip    TEXT NOT NULL,
    UNIQUE (sitting, step, slip)
);
INSERT INTO "slips" VALUES(1,'q/a/dividend-bits','reversed');
CREATE INDEX sittings_by_problem ON sittings (problem, numbers);
CREATE INDEX reviews_by_time ON reviews (at);
DELETE FROM "sqlite_sequence";
INSERT INTO "sqlite_sequence" VALUES('sittings',2);
INSERT INTO "sqlite_sequence" VALUES('exams',1);
COMMIT;
PRAGMA user_version = 1;
