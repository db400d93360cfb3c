"""The database's schema, as the steps that build it. A step is never edited: add another."""

FIRST_ENCODER = "sentence-transformers/paraphrase-multilingual-MiniLM-L12-v2@e8f8c211226b"
"""It made every vector that was stored without the name of its model."""

MIGRATIONS = (
    """
    CREATE TABLE settings (name TEXT PRIMARY KEY, value TEXT NOT NULL);
    CREATE TABLE cases (
        id TEXT PRIMARY KEY,
        file TEXT NOT NULL,
        created TEXT NOT NULL,
        duration_s REAL,
        language TEXT,
        search_text TEXT NOT NULL
    );
    CREATE TABLE case_contents (
        case_id TEXT PRIMARY KEY REFERENCES cases ON DELETE CASCADE,
        content TEXT NOT NULL,
        vectors BLOB NOT NULL
    );
    CREATE TABLE case_values (
        case_id TEXT REFERENCES cases ON DELETE CASCADE,
        cues TEXT,
        measures TEXT NOT NULL,
        PRIMARY KEY (case_id, cues)
    );
    CREATE TABLE model_versions (
        name TEXT,
        number INTEGER,
        created TEXT NOT NULL,
        note TEXT NOT NULL,
        document TEXT NOT NULL,
        PRIMARY KEY (name, number)
    );
    CREATE TABLE jobs (
        id INTEGER PRIMARY KEY AUTOINCREMENT,
        kind TEXT NOT NULL,
        title TEXT NOT NULL,
        arguments TEXT NOT NULL,
        state TEXT NOT NULL DEFAULT 'waiting',
        stage TEXT NOT NULL DEFAULT 'Waiting',
        done REAL NOT NULL DEFAULT 0,
        owner TEXT,
        attempts INTEGER NOT NULL DEFAULT 0
    )
    """,
    """
    CREATE TABLE verdicts (
        id INTEGER PRIMARY KEY,
        case_id TEXT NOT NULL REFERENCES cases ON DELETE CASCADE,
        verdict TEXT,
        note TEXT NOT NULL,
        time TEXT NOT NULL
    );
    CREATE INDEX verdicts_by_case ON verdicts (case_id);
    CREATE TABLE draft_steps (
        id INTEGER PRIMARY KEY AUTOINCREMENT,
        base TEXT NOT NULL,
        document TEXT NOT NULL
    )
    """,
    """
    CREATE TABLE narratives (
        id INTEGER PRIMARY KEY,
        case_id TEXT NOT NULL REFERENCES cases ON DELETE CASCADE,
        text TEXT NOT NULL,
        source TEXT NOT NULL,
        llm TEXT NOT NULL,
        prompt TEXT NOT NULL,
        model TEXT NOT NULL,
        model_digest TEXT NOT NULL,
        text_digest TEXT NOT NULL,
        score REAL,
        created TEXT NOT NULL,
        chosen INTEGER NOT NULL DEFAULT 0
    );
    CREATE INDEX narratives_by_case ON narratives (case_id)
    """,
    """
    CREATE TABLE groups (
        id INTEGER PRIMARY KEY AUTOINCREMENT,
        name TEXT NOT NULL,
        messages INTEGER NOT NULL,
        first INTEGER NOT NULL,
        last INTEGER NOT NULL
    );
    CREATE TABLE people (
        id INTEGER PRIMARY KEY AUTOINCREMENT,
        name TEXT NOT NULL,
        key TEXT NOT NULL UNIQUE,
        merged_into INTEGER REFERENCES people ON DELETE SET NULL
    );
    CREATE INDEX people_merged ON people (merged_into);
    CREATE TABLE texts (
        id INTEGER PRIMARY KEY AUTOINCREMENT,
        digest INTEGER NOT NULL UNIQUE,
        loose INTEGER NOT NULL,
        long INTEGER NOT NULL,
        label REAL,
        text TEXT NOT NULL
    );
    CREATE INDEX texts_loosely ON texts (loose);
    CREATE INDEX texts_labelled ON texts (label) WHERE label IS NOT NULL;
    CREATE TABLE text_vectors (
        text_id INTEGER PRIMARY KEY REFERENCES texts ON DELETE CASCADE,
        vector BLOB NOT NULL,
        rhetoric REAL
    );
    CREATE TABLE attachments (id INTEGER PRIMARY KEY AUTOINCREMENT, name TEXT NOT NULL, sha256 TEXT NOT NULL UNIQUE);
    CREATE TABLE messages (
        group_id INTEGER NOT NULL REFERENCES groups ON DELETE CASCADE,
        key INTEGER NOT NULL,
        time INTEGER NOT NULL,
        person_id INTEGER,
        kind INTEGER NOT NULL,
        text_id INTEGER,
        attachment_id INTEGER,
        place INTEGER NOT NULL,
        PRIMARY KEY (group_id, time, key)
    ) WITHOUT ROWID;
    CREATE UNIQUE INDEX messages_once ON messages (group_id, key)
    """,
    """
    CREATE TABLE factchecks (
        key INTEGER PRIMARY KEY AUTOINCREMENT,
        identity TEXT NOT NULL UNIQUE,
        id TEXT NOT NULL,
        claim TEXT NOT NULL,
        title TEXT NOT NULL,
        publisher TEXT NOT NULL,
        url TEXT NOT NULL,
        date TEXT NOT NULL,
        publisher_rating TEXT NOT NULL,
        rating TEXT,
        case_id TEXT UNIQUE REFERENCES cases ON DELETE CASCADE
    );
    CREATE INDEX factchecks_by_rating ON factchecks (rating, publisher_rating);
    CREATE TABLE factcheck_vectors (
        key INTEGER PRIMARY KEY REFERENCES factchecks ON DELETE CASCADE,
        claim BLOB NOT NULL,
        title BLOB NOT NULL
    );
    CREATE TABLE claim_matches (
        case_id TEXT REFERENCES cases ON DELETE CASCADE,
        factcheck INTEGER REFERENCES factchecks ON DELETE CASCADE,
        similarity REAL NOT NULL,
        passage TEXT NOT NULL,
        start_s REAL,
        end_s REAL,
        refuted INTEGER NOT NULL,
        decision TEXT,
        PRIMARY KEY (case_id, factcheck)
    );
    CREATE INDEX claim_matches_by_factcheck ON claim_matches (factcheck);
    CREATE TABLE case_checks (
        case_id TEXT PRIMARY KEY REFERENCES cases ON DELETE CASCADE,
        vector BLOB NOT NULL,
        factchecks_seen INTEGER NOT NULL DEFAULT 0,
        texts_seen INTEGER NOT NULL DEFAULT 0,
        filed INTEGER NOT NULL DEFAULT 0
    );
    CREATE INDEX case_checks_by_factchecks ON case_checks (factchecks_seen);
    CREATE INDEX case_checks_by_texts ON case_checks (texts_seen);
    CREATE INDEX case_checks_by_filed ON case_checks (filed);
    CREATE TABLE videos (
        id INTEGER PRIMARY KEY AUTOINCREMENT,
        case_id TEXT UNIQUE REFERENCES cases ON DELETE CASCADE,
        attachment_id INTEGER UNIQUE REFERENCES attachments ON DELETE CASCADE,
        signature BLOB NOT NULL
    );
    CREATE TABLE copies (
        video INTEGER REFERENCES videos ON DELETE CASCADE,
        other INTEGER REFERENCES videos ON DELETE CASCADE,
        similarity REAL NOT NULL,
        PRIMARY KEY (video, other)
    );
    CREATE INDEX copies_by_other ON copies (other);
    CREATE TABLE links (
        case_id TEXT NOT NULL REFERENCES cases ON DELETE CASCADE,
        text_id INTEGER REFERENCES texts ON DELETE CASCADE,
        attachment_id INTEGER REFERENCES attachments ON DELETE CASCADE,
        how TEXT NOT NULL,
        UNIQUE (text_id, case_id),
        UNIQUE (attachment_id, case_id)
    );
    CREATE INDEX links_by_case ON links (case_id)
    """,
    """
    ALTER TABLE cases ADD kind TEXT NOT NULL DEFAULT 'text';
    ALTER TABLE cases ADD revision TEXT NOT NULL DEFAULT 'first';
    UPDATE cases SET kind = (
        SELECT CASE
            WHEN json_extract(content, '$.reading.picture') IS NOT NULL THEN 'video'
            WHEN json_extract(content, '$.reading.facts.container') IS NOT NULL THEN 'audio'
            ELSE 'text'
        END FROM case_contents WHERE case_id = cases.id
    );
    CREATE INDEX case_values_by_key ON case_values (cues);
    ALTER TABLE factchecks ADD embedded INTEGER NOT NULL DEFAULT 1;
    CREATE INDEX factchecks_to_embed ON factchecks (key) WHERE NOT embedded;
    ALTER TABLE jobs ADD lane TEXT NOT NULL DEFAULT 'bulk';
    ALTER TABLE jobs ADD preview TEXT NOT NULL DEFAULT '';
    UPDATE jobs SET lane = 'media' WHERE kind IN ('analyse', 'transcribe', 'sample');
    UPDATE jobs SET kind = 'catch_up' WHERE kind = 'chats';
    CREATE TABLE chat_topics (digest TEXT PRIMARY KEY, topics BLOB NOT NULL)
    """,
    """
    ALTER TABLE verdicts ADD claim_id TEXT NOT NULL DEFAULT '';
    ALTER TABLE verdicts ADD claim TEXT NOT NULL DEFAULT '';
    ALTER TABLE verdicts ADD sources TEXT NOT NULL DEFAULT '[]';
    ALTER TABLE verdicts ADD author TEXT NOT NULL DEFAULT '';
    -- A case may now have many entries, and SQLite cannot drop a UNIQUE column.
    ALTER TABLE factchecks RENAME case_id TO retired;
    ALTER TABLE factchecks ADD case_id TEXT REFERENCES cases ON DELETE CASCADE;
    UPDATE factchecks SET case_id = retired, retired = NULL WHERE retired IS NOT NULL;
    CREATE INDEX factchecks_by_case ON factchecks (case_id) WHERE case_id IS NOT NULL;
    CREATE TABLE factcheck_grams (
        key INTEGER PRIMARY KEY REFERENCES factchecks ON DELETE CASCADE,
        wording INTEGER NOT NULL,
        grams BLOB NOT NULL
    );
    CREATE TABLE matches (
        case_id TEXT REFERENCES cases ON DELETE CASCADE,
        claim_id TEXT,
        factcheck INTEGER REFERENCES factchecks ON DELETE CASCADE,
        similarity REAL NOT NULL,
        passage TEXT NOT NULL,
        start_s REAL,
        end_s REAL,
        refuted INTEGER NOT NULL,
        strength TEXT NOT NULL,
        differences TEXT NOT NULL,
        decision TEXT,
        PRIMARY KEY (case_id, claim_id, factcheck)
    );
    INSERT INTO matches SELECT case_id, 'earlier-' || factcheck, factcheck, similarity, passage, start_s, end_s,
    refuted, 'same', '[]', decision FROM claim_matches;
    DROP TABLE claim_matches;
    CREATE INDEX matches_by_factcheck ON matches (factcheck);
    CREATE INDEX matches_that_count ON matches (case_id) WHERE strength = 'same' OR decision IS NOT NULL;
    DELETE FROM case_checks;
    CREATE TABLE feeds (
        address TEXT PRIMARY KEY,
        updated TEXT NOT NULL,
        found INTEGER NOT NULL,
        etag TEXT NOT NULL,
        modified TEXT NOT NULL,
        sha256 TEXT NOT NULL
    )
    """,
    """
    ALTER TABLE videos DROP signature;
    ALTER TABLE videos ADD marked INTEGER NOT NULL DEFAULT 0;
    ALTER TABLE videos ADD renew INTEGER NOT NULL DEFAULT 0;
    UPDATE videos SET renew = 1 WHERE case_id IS NULL OR case_id IN (SELECT id FROM cases WHERE kind != 'text');
    CREATE INDEX videos_to_mark ON videos (id) WHERE NOT marked;
    CREATE INDEX videos_to_renew ON videos (id) WHERE renew;
    CREATE TABLE marks (key INTEGER, video INTEGER, detail INTEGER, PRIMARY KEY (key, video, detail)) WITHOUT ROWID;
    ALTER TABLE copies ADD how TEXT NOT NULL DEFAULT 'picture';
    ALTER TABLE copies ADD start_s REAL NOT NULL DEFAULT 0;
    ALTER TABLE copies ADD end_s REAL NOT NULL DEFAULT 0;
    ALTER TABLE copies ADD other_start_s REAL NOT NULL DEFAULT 0;
    ALTER TABLE copies ADD other_end_s REAL NOT NULL DEFAULT 0;
    ALTER TABLE copies ADD mirrored INTEGER NOT NULL DEFAULT 0;
    ALTER TABLE copies ADD new_words TEXT NOT NULL DEFAULT '';
    ALTER TABLE cases ADD published TEXT
    """,
    """
    ALTER TABLE cases ADD status TEXT NOT NULL DEFAULT 'new';
    ALTER TABLE cases ADD assignee TEXT NOT NULL DEFAULT '';
    UPDATE cases SET status = 'in progress' WHERE id IN (SELECT case_id FROM verdicts);
    UPDATE cases SET status = 'done' WHERE (
        SELECT verdict FROM verdicts WHERE case_id = cases.id AND claim_id = '' ORDER BY id DESC LIMIT 1
    ) IS NOT NULL;
    CREATE TABLE case_events (
        id INTEGER PRIMARY KEY,
        case_id TEXT NOT NULL REFERENCES cases ON DELETE CASCADE,
        kind TEXT NOT NULL,
        text TEXT NOT NULL,
        author TEXT NOT NULL,
        time TEXT NOT NULL
    );
    CREATE INDEX case_events_by_case ON case_events (case_id);
    ALTER TABLE model_versions ADD author TEXT NOT NULL DEFAULT '';
    ALTER TABLE draft_steps ADD author TEXT NOT NULL DEFAULT '';
    CREATE TABLE test_rows (id INTEGER PRIMARY KEY, label REAL NOT NULL, text TEXT NOT NULL, vectors BLOB);
    CREATE TABLE test_values (cues TEXT PRIMARY KEY, measures TEXT NOT NULL)
    """,
    """
    -- Their rhetoric scores are those of the earlier cues. Catching up reads them again.
    DELETE FROM text_vectors;
    DELETE FROM settings WHERE name = 'caught_up_with';
    -- Undecided matches are judged again by the pair model.
    ALTER TABLE matches ADD chance REAL;
    DELETE FROM matches WHERE decision IS NULL;
    DELETE FROM case_checks;
    ALTER TABLE cases ADD title TEXT NOT NULL DEFAULT '';
    -- Pasted texts were named after their first words.
    UPDATE cases SET title = CASE WHEN file LIKE '%….txt' THEN substr(file, 1, length(file) - 4) ELSE file END;
    CREATE TABLE evidence (
        case_id TEXT REFERENCES cases ON DELETE CASCADE,
        number INTEGER,
        record TEXT,
        vectors BLOB NOT NULL,
        pieces TEXT NOT NULL,
        search_text TEXT NOT NULL,
        PRIMARY KEY (case_id, number)
    );
    CREATE TABLE unsent (
        person TEXT NOT NULL,
        case_id TEXT REFERENCES cases ON DELETE CASCADE,
        field TEXT NOT NULL,
        text TEXT NOT NULL
    );
    CREATE INDEX unsent_by_case ON unsent (case_id);
    CREATE TABLE approvals (
        case_id TEXT PRIMARY KEY REFERENCES cases ON DELETE CASCADE,
        approver TEXT NOT NULL,
        time TEXT NOT NULL,
        digest TEXT NOT NULL
    );
    ALTER TABLE messages ADD origin TEXT;
    CREATE INDEX messages_forwarded ON messages (origin, person_id) WHERE origin IS NOT NULL;
    ALTER TABLE verdicts ADD corrects TEXT NOT NULL DEFAULT '';
    -- What a desk has already published must not turn into a draft.
    INSERT INTO settings SELECT 'requires_approval', 'false' WHERE EXISTS (SELECT 1 FROM verdicts)
    """,
    """
    -- These columns hold JSON: a message, or a string that is shown as it is.
    ALTER TABLE case_events ADD message TEXT;
    UPDATE jobs SET title = json_quote(title), stage = json_quote(stage);
    ALTER TABLE model_versions ADD shipped INTEGER NOT NULL DEFAULT 0;
    UPDATE model_versions SET shipped = (note = 'Shipped with Factloom');
    UPDATE model_versions SET note = iif(shipped, json_object('id', note, 'values', json_object()), json_quote(note));
    CREATE TABLE stamps (name TEXT PRIMARY KEY, stamp INTEGER NOT NULL) WITHOUT ROWID;
    INSERT INTO settings SELECT 'next_draft:' || substr(name, 12), json_array(json(value), json(coalesce(
        (SELECT value FROM settings WHERE name IN ('default_model', 'shipped_default') ORDER BY name), '"standard@1"'
    ))) FROM settings WHERE name GLOB 'draft_base*';
    DELETE FROM settings WHERE name GLOB 'changed:*' OR name GLOB 'draft_base*';
    ALTER TABLE text_vectors ADD model TEXT NOT NULL DEFAULT '';
    INSERT INTO settings VALUES ('encoder', '"FIRST_ENCODER"');
    ALTER TABLE case_contents ADD encoder TEXT NOT NULL DEFAULT 'FIRST_ENCODER';
    ALTER TABLE evidence ADD encoder TEXT NOT NULL DEFAULT 'FIRST_ENCODER';
    ALTER TABLE factcheck_vectors ADD encoder TEXT NOT NULL DEFAULT 'FIRST_ENCODER';
    ALTER TABLE test_rows ADD encoder TEXT NOT NULL DEFAULT 'FIRST_ENCODER';
    ALTER TABLE text_vectors ADD encoder TEXT NOT NULL DEFAULT 'FIRST_ENCODER';
    -- A confirmed match that came in a bundle, and was rejected here.
    UPDATE case_contents SET content = json_remove(content, '$.carried.same_claim')
    WHERE NOT json_extract(content, '$.carried.same_claim.evidence[0].is_guess')
    AND (SELECT min(decision = 'rejected') FROM matches WHERE case_id = case_contents.case_id);
    DELETE FROM case_values WHERE case_id IN (SELECT case_id FROM matches WHERE decision = 'rejected');
    CREATE TABLE muted_factchecks (publisher TEXT NOT NULL, factcheck TEXT NOT NULL UNIQUE);
    CREATE TABLE earlier_texts (
        case_id TEXT PRIMARY KEY REFERENCES cases ON DELETE CASCADE,
        transcript TEXT NOT NULL,
        caption TEXT NOT NULL,
        replaced_by TEXT NOT NULL
    );
    CREATE TABLE starred_claims (
        case_id TEXT NOT NULL REFERENCES cases ON DELETE CASCADE,
        claim_id TEXT NOT NULL,
        PRIMARY KEY (case_id, claim_id)
    );
    CREATE TABLE test_answers (
        row INTEGER NOT NULL REFERENCES test_rows ON DELETE CASCADE,
        question TEXT NOT NULL,
        llm TEXT NOT NULL,
        value REAL,
        UNIQUE (row, question, llm)
    );
    ALTER TABLE draft_steps ADD latest_then INTEGER NOT NULL DEFAULT 0;
    ALTER TABLE draft_steps ADD default_then TEXT NOT NULL DEFAULT '';
    ALTER TABLE matches ADD basis TEXT NOT NULL DEFAULT '';
    ALTER TABLE groups ADD source TEXT NOT NULL DEFAULT '';
    ALTER TABLE unsent ADD base TEXT NOT NULL DEFAULT '';
    -- See whole_case_verdicts.py for the rest of this step.
    ALTER TABLE cases ADD main_claim TEXT NOT NULL DEFAULT '';
    ALTER TABLE cases ADD lead_claim TEXT NOT NULL DEFAULT '';
    ALTER TABLE verdicts ADD rating TEXT NOT NULL DEFAULT '';
    ALTER TABLE verdicts ADD colour TEXT NOT NULL DEFAULT '';
    ALTER TABLE verdicts ADD definition TEXT NOT NULL DEFAULT '';
    CREATE TABLE articles (case_id TEXT PRIMARY KEY REFERENCES cases ON DELETE CASCADE, article TEXT NOT NULL);
    ALTER TABLE approvals RENAME digest TO digests;
    ALTER TABLE approvals ADD lapsed INTEGER NOT NULL DEFAULT 0;
    ALTER TABLE approvals ADD unchecked INTEGER NOT NULL DEFAULT 0
    """.replace("FIRST_ENCODER", FIRST_ENCODER),
)

VERSION = len(MIGRATIONS)

_TO_CHECK = "BEGIN UPDATE approvals SET unchecked = 1 WHERE case_id IN ({cases}); END"
TRIGGERS = (
    *(
        f"CREATE TRIGGER approved_{table}_{change} AFTER {change} ON {table} "
        + _TO_CHECK.format(cases=f"{row}.case_id")
        for table in ("case_contents", "verdicts", "articles", "evidence", "matches", "narratives")
        for change, row in (("INSERT", "NEW"), ("UPDATE", "NEW"), ("DELETE", "OLD"))
    ),
    "CREATE TRIGGER approved_factchecks AFTER UPDATE OF rating, url, claim ON factchecks "
    + _TO_CHECK.format(cases="SELECT case_id FROM matches WHERE factcheck = NEW.key"),
)
"""Made anew after each migration. They mark an approval whose case may have changed."""
