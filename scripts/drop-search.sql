-- Removes the full-text index, which D1 cannot export. migrations/0002_search.sql builds it again.
DROP TRIGGER IF EXISTS beatmap_search_insert;
DROP TRIGGER IF EXISTS beatmap_search_delete;
DROP TABLE IF EXISTS beatmap_search;
