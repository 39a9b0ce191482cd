/** The ledger's tables. A new ledger goes through every step, and an older one through those that it lacks. */

const VERSION_1 = `
  CREATE TABLE deposits (
    id INTEGER PRIMARY KEY, name TEXT NOT NULL, stem TEXT NOT NULL, stamp TEXT NOT NULL, size INTEGER NOT NULL,
    requests INTEGER NOT NULL, sentAt TEXT NOT NULL, state TEXT NOT NULL, witness TEXT, learnt INTEGER NOT NULL,
    reference TEXT, draft TEXT, tries INTEGER NOT NULL, queued INTEGER NOT NULL, runner TEXT,
    sentBy TEXT, forced INTEGER NOT NULL, settledBy TEXT, sha256 TEXT, declaredFor TEXT);
  CREATE INDEX deposits_by_stem ON deposits (stem);
  CREATE INDEX deposits_by_stamp ON deposits (stamp);
  CREATE INDEX deposits_by_state ON deposits (state);
  CREATE TABLE calls (
    id INTEGER PRIMARY KEY, result TEXT NOT NULL, outcome TEXT NOT NULL, released TEXT, runner TEXT,
    sentBy TEXT, forced INTEGER NOT NULL, settledBy TEXT);
  CREATE INDEX calls_by_outcome ON calls (outcome);
  CREATE TABLE attempts (
    id INTEGER PRIMARY KEY, point TEXT NOT NULL, key TEXT NOT NULL, print TEXT, digest TEXT, requested TEXT,
    line INTEGER NOT NULL, deposit INTEGER, call INTEGER);
  CREATE INDEX attempts_by_point ON attempts (point);
  CREATE INDEX attempts_by_deposit ON attempts (deposit) WHERE deposit IS NOT NULL;
  CREATE TABLE statuses (
    attempt INTEGER NOT NULL, number TEXT NOT NULL, status TEXT NOT NULL, PRIMARY KEY (attempt, number)) WITHOUT ROWID;
  CREATE TABLE taken_in (name TEXT PRIMARY KEY) WITHOUT ROWID;`;

/** Notes the points of every deposit with that row's stamp, since one deposit speaks for them all. */
const stalePointsOf = (row: 'NEW' | 'OLD'): string => `INSERT OR IGNORE INTO stale_points
  SELECT point FROM attempts WHERE deposit IN (SELECT id FROM deposits WHERE stamp = ${row}.stamp)`;

/** See `listing.ts`. Only `dealt` holds facts of its own. */
const LISTING = `
  CREATE TABLE dealt (
    request TEXT NOT NULL, occasion TEXT NOT NULL, attention TEXT NOT NULL, who TEXT NOT NULL, at TEXT NOT NULL,
    PRIMARY KEY (request, occasion)) WITHOUT ROWID;
  CREATE TABLE listing (
    id TEXT PRIMARY KEY, attempt INTEGER, time INTEGER NOT NULL, line INTEGER NOT NULL, type TEXT, stage TEXT NOT NULL,
    sender TEXT, number TEXT, attention TEXT, occasion TEXT, reviewOn TEXT) WITHOUT ROWID;
  CREATE INDEX listing_by_time ON listing (time, line);
  CREATE INDEX listing_by_attention ON listing (time, line) WHERE attention IS NOT NULL;
  CREATE INDEX listing_by_attempt ON listing (attempt);
  CREATE INDEX listing_by_number ON listing (number) WHERE number IS NOT NULL;
  CREATE INDEX listing_by_review ON listing (reviewOn) WHERE reviewOn IS NOT NULL;

  CREATE TABLE stale_points (point TEXT PRIMARY KEY) WITHOUT ROWID;
  INSERT INTO stale_points SELECT DISTINCT point FROM attempts;
  CREATE TRIGGER attempt_added AFTER INSERT ON attempts BEGIN INSERT OR IGNORE INTO stale_points VALUES (NEW.point); END;
  CREATE TRIGGER attempt_removed AFTER DELETE ON attempts BEGIN INSERT OR IGNORE INTO stale_points VALUES (OLD.point); END;
  CREATE TRIGGER status_added AFTER INSERT ON status_records
    BEGIN INSERT OR IGNORE INTO stale_points VALUES (NEW.point); END;
  CREATE TRIGGER call_changed AFTER UPDATE ON calls
    BEGIN INSERT OR IGNORE INTO stale_points SELECT point FROM attempts WHERE call = NEW.id; END;
  CREATE TRIGGER deposit_added AFTER INSERT ON deposits BEGIN ${stalePointsOf('NEW')}; END;
  CREATE TRIGGER deposit_changed AFTER UPDATE ON deposits BEGIN ${stalePointsOf('NEW')}; END;
  CREATE TRIGGER deposit_removed AFTER DELETE ON deposits BEGIN ${stalePointsOf('OLD')}; END;`;

const VERSION_2 = `
  ALTER TABLE deposits ADD COLUMN word INTEGER;
  ALTER TABLE deposits ADD COLUMN counted INTEGER;
  ALTER TABLE calls ADD COLUMN run TEXT;
  CREATE INDEX calls_by_run ON calls (run) WHERE run IS NOT NULL;
  CREATE INDEX attempts_by_call ON attempts (call) WHERE call IS NOT NULL;
  CREATE TABLE words (deposit INTEGER NOT NULL, id INTEGER NOT NULL, word TEXT NOT NULL, PRIMARY KEY (deposit, id))
    WITHOUT ROWID;
  CREATE TABLE reports (stem TEXT NOT NULL, kind TEXT NOT NULL, report TEXT NOT NULL);
  CREATE INDEX reports_by_stem ON reports (stem);
  CREATE TABLE status_records (point TEXT NOT NULL, record TEXT NOT NULL, PRIMARY KEY (point, record)) WITHOUT ROWID;
  CREATE TABLE notes (name TEXT PRIMARY KEY, value TEXT) WITHOUT ROWID;

  -- All that names a customer is in these two tables, under the id of its attempt, and in the result of a call.
  CREATE TABLE details (
    id INTEGER PRIMARY KEY, day TEXT NOT NULL, pce TEXT NOT NULL, name TEXT, supplierReference TEXT, tracer TEXT,
    record TEXT NOT NULL);
  CREATE INDEX details_by_day ON details (day);
  CREATE TABLE terms (term TEXT NOT NULL, attempt INTEGER NOT NULL, PRIMARY KEY (term, attempt)) WITHOUT ROWID;
  CREATE INDEX calls_with_pce ON calls (json_extract(result, '$.time')) WHERE json_extract(result, '$.pce') != '-';

  -- A status of version 1 stays tied to its attempt, by the attempt's row.
  INSERT INTO status_records
    SELECT point, json_object('point', point, 'number', number, 'status', json(status), 'attemptRow', attempt)
    FROM statuses JOIN attempts ON attempts.id = attempt;
  INSERT INTO notes SELECT 'statusesPublished', max(status ->> 'published') FROM statuses;
  DROP TABLE statuses;
  -- Version 1 dropped the records that matched no attempt, so the next fetch reads the SDEM files again.
  DELETE FROM taken_in WHERE name LIKE 'SDEM%';

  -- A state that a person set becomes a word. Version 1 kept no role: whoever settled another's file counts as an admin.
  UPDATE deposits SET word = learnt WHERE witness = 'user' OR (state = 'declared' AND settledBy IS NOT NULL);
  INSERT INTO words
    SELECT id, word, json_patch('{}', json_object(
      'id', word, 'replaces', json('[]'), 'timed', json('true'), 'reference', reference,
      'says', CASE state WHEN 'not-sent' THEN 'neverSent' WHEN 'declared' THEN 'exported' ELSE state END,
      'author', coalesce(settledBy, sentBy, ''),
      'isAdmin', json(iif(declaredFor IS NULL OR settledBy != sentBy, 'true', 'false'))))
    FROM deposits WHERE word IS NOT NULL;
  ${LISTING}`;

/** The first makes version 1 of an empty file, the second makes version 2 of version 1, and so on. */
export const SCHEMA_STEPS: readonly string[] = [VERSION_1, VERSION_2];
