-- Times are seconds since 1970. Fingerprints and seeds are 64 bits, stored as signed numbers.

CREATE TABLE settings (
    name  TEXT PRIMARY KEY,
    value TEXT NOT NULL
) WITHOUT ROWID;

-- One go at one problem.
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
CREATE INDEX sittings_by_problem ON sittings (problem, numbers);

CREATE TABLE answers (
    sitting INTEGER NOT NULL,
    step    TEXT NOT NULL,
    record  TEXT NOT NULL,      -- JSON: the text, tries, hints and outcome
    is_done INTEGER NOT NULL,
    PRIMARY KEY (sitting, step)
) WITHOUT ROWID;

-- A row a problem, so that listing them never reads the answers.
CREATE TABLE problems (
    problem     TEXT PRIMARY KEY,
    fingerprint INTEGER NOT NULL,  -- of the problem as written
    sitting     INTEGER NOT NULL,  -- the one to resume
    best        REAL               -- the best share of the marks in a finished sitting
) WITHOUT ROWID;

-- A row a finished part. `skills` can be worked out again from these.
CREATE TABLE reviews (
    sitting INTEGER NOT NULL,
    part    INTEGER NOT NULL,
    skill   TEXT NOT NULL,
    level   INTEGER,
    score   REAL NOT NULL,
    at      INTEGER NOT NULL,
    UNIQUE (sitting, part)
);
CREATE INDEX reviews_by_time ON reviews (at);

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

CREATE TABLE slips (
    sitting INTEGER NOT NULL,
    step    TEXT NOT NULL,
    slip    TEXT NOT NULL,
    UNIQUE (sitting, step, slip)
);

CREATE TABLE exams (
    id          INTEGER PRIMARY KEY AUTOINCREMENT,
    paper       TEXT NOT NULL,
    fingerprint INTEGER NOT NULL,
    seed        INTEGER NOT NULL,
    started     INTEGER NOT NULL,
    handed_in   INTEGER
);

CREATE TABLE exam_answers (
    exam INTEGER NOT NULL,
    step TEXT NOT NULL,
    text TEXT NOT NULL,
    PRIMARY KEY (exam, step)
) WITHOUT ROWID;
