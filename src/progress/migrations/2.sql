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
