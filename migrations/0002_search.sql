-- The full-text index. It holds nothing of its own: running this file again rebuilds it, as a restore does.

CREATE VIRTUAL TABLE IF NOT EXISTS beatmap_search USING fts5 (
  search_text,
  content = 'beatmaps',
  content_rowid = 'seq',
  tokenize = 'unicode61 remove_diacritics 2',
  prefix = '1 2 3'
);

CREATE TRIGGER IF NOT EXISTS beatmap_search_insert AFTER INSERT ON beatmaps
BEGIN
  INSERT INTO beatmap_search (rowid, search_text) VALUES (new.seq, new.search_text);
END;

CREATE TRIGGER IF NOT EXISTS beatmap_search_delete AFTER DELETE ON beatmaps
BEGIN
  INSERT INTO beatmap_search (beatmap_search, rowid, search_text) VALUES ('delete', old.seq, old.search_text);
END;

INSERT INTO beatmap_search (beatmap_search) VALUES ('rebuild');
