-- Reviews count in the student's calendar days. `local` is the time on their wall clock as if it
-- were UTC, and so from here on are the times in `skills`.
ALTER TABLE reviews ADD local INTEGER NOT NULL DEFAULT 0;
UPDATE reviews SET local = ifnull(unixepoch(at, 'unixepoch', 'localtime'), at);
DROP INDEX IF EXISTS reviews_by_time;
CREATE INDEX reviews_by_day ON reviews (local);
UPDATE skills SET
    last_review = ifnull(unixepoch(last_review, 'unixepoch', 'localtime'), last_review),
    due = ifnull(unixepoch(due, 'unixepoch', 'localtime'), due);

-- The most milliseconds of an exam that were ever seen to be gone.
ALTER TABLE exams ADD used INTEGER NOT NULL DEFAULT 0;
-- The paper as a problem file, and how often another has been put in its place.
ALTER TABLE exams ADD copy TEXT;
ALTER TABLE exams ADD revision INTEGER NOT NULL DEFAULT 0;

-- Answers to a problem that was edited during an exam. They return if the edit is undone.
CREATE TABLE exam_answers_aside (
    exam    INTEGER NOT NULL,
    problem TEXT NOT NULL,  -- the fingerprint of what it asked
    step    TEXT NOT NULL,
    text    TEXT NOT NULL,
    PRIMARY KEY (exam, problem, step)
) WITHOUT ROWID;

-- Version 1 had only the mode that is now called guided.
ALTER TABLE reviews ADD mode TEXT NOT NULL DEFAULT 'guided';
-- The mode of a skill's next problem, whether it has been done alone, the problems failed in a
-- row, and the score of the last.
ALTER TABLE skills ADD mode TEXT NOT NULL DEFAULT 'guided';
ALTER TABLE skills ADD is_ready INTEGER NOT NULL DEFAULT 0;
ALTER TABLE skills ADD failures INTEGER NOT NULL DEFAULT 0;
ALTER TABLE skills ADD latest REAL;
UPDATE skills SET latest =
    (SELECT score FROM reviews WHERE skill = skills.skill ORDER BY rowid DESC LIMIT 1);
UPDATE skills SET mode = 'unaided' WHERE latest >= 0.9;
UPDATE skills SET failures = 1 WHERE latest < 0.65;

-- The skill at which a slip was made. Version 1 tells it for drills and for finished parts.
ALTER TABLE slips ADD skill TEXT;
UPDATE slips SET skill = ifnull(
    (SELECT substr(problem, 7) FROM sittings WHERE id = slips.sitting AND problem LIKE 'drill:%'),
    (SELECT skill FROM reviews
        WHERE sitting = slips.sitting AND step LIKE '%/' || char(97 + part) || '/%'));

-- What the check of a student's knowledge has found, in the order asked.
CREATE TABLE findings (
    skill    TEXT NOT NULL UNIQUE,
    is_known INTEGER NOT NULL
);
