-- R2 holds the files; these tables index them. A row exists only once its files do.

CREATE TABLE beatmaps (
  seq INTEGER PRIMARY KEY AUTOINCREMENT,
  -- What a search filters and sorts by comes first, where it is quickest to read.
  hidden INTEGER NOT NULL,
  mode TEXT NOT NULL,
  status TEXT NOT NULL,
  current_stars REAL NOT NULL,
  rosu_stars REAL NOT NULL,
  sort_title TEXT NOT NULL,
  md5 TEXT NOT NULL UNIQUE,
  sha256 TEXT NOT NULL,
  -- The MD5s of the same text with other line ends, to explain a replay that wants one of them.
  lf_md5 TEXT NOT NULL,
  crlf_md5 TEXT NOT NULL,
  online_id INTEGER,
  search_text TEXT NOT NULL,
  -- JSON: what the file states.
  facts TEXT NOT NULL,
  -- JSON: stars and pp without mods, by calculator. `calculators` names their versions.
  ratings TEXT NOT NULL,
  calculators TEXT NOT NULL
);
CREATE INDEX beatmaps_by_lf_md5 ON beatmaps (lf_md5);
CREATE INDEX beatmaps_by_crlf_md5 ON beatmaps (crlf_md5);
CREATE INDEX beatmaps_by_online_id ON beatmaps (online_id) WHERE online_id IS NOT NULL;
CREATE INDEX beatmaps_by_calculators ON beatmaps (calculators);
CREATE INDEX beatmaps_by_mode ON beatmaps (mode);
CREATE INDEX beatmaps_by_status ON beatmaps (status);
-- A sorted search walks one of these and stops at the end of its page. They hold its filters, so it reads no other row.
CREATE INDEX beatmaps_by_title ON beatmaps (sort_title, seq, hidden, mode, status, current_stars, rosu_stars);
CREATE INDEX beatmaps_by_current_stars ON beatmaps (current_stars, seq, hidden, mode, status);
CREATE INDEX beatmaps_by_rosu_stars ON beatmaps (rosu_stars, seq, hidden, mode, status);

CREATE TABLE sets (
  id TEXT PRIMARY KEY,
  title TEXT NOT NULL,
  artist TEXT NOT NULL,
  creator TEXT NOT NULL
);

-- Two versions of a set can share a map. The first set that held it is the map's own.
CREATE TABLE set_beatmaps (
  seq INTEGER PRIMARY KEY AUTOINCREMENT,
  set_id TEXT NOT NULL,
  md5 TEXT NOT NULL,
  path TEXT NOT NULL,
  audio_key TEXT,
  background_key TEXT,
  UNIQUE (set_id, md5)
);
CREATE INDEX set_beatmaps_by_md5 ON set_beatmaps (md5);

-- Small files share one R2 object, so a file is a range of a blob.
CREATE TABLE set_files (
  set_id TEXT NOT NULL,
  path_key TEXT NOT NULL,
  path TEXT NOT NULL,
  blob TEXT NOT NULL,
  offset INTEGER NOT NULL,
  size INTEGER NOT NULL,
  video INTEGER NOT NULL,
  PRIMARY KEY (set_id, path_key)
);
CREATE INDEX set_files_by_blob ON set_files (blob);
CREATE INDEX set_videos ON set_files (set_id) WHERE video;

CREATE TABLE scores (
  seq INTEGER PRIMARY KEY AUTOINCREMENT,
  id TEXT NOT NULL UNIQUE,
  replay TEXT NOT NULL,
  -- No foreign key: a score outlives its map, and is back on the leaderboard when that file is.
  md5 TEXT NOT NULL,
  -- Map, mode, client and rules.
  board TEXT NOT NULL,
  player TEXT NOT NULL,
  mods TEXT NOT NULL,
  total_score INTEGER NOT NULL,
  ranked INTEGER NOT NULL,
  -- JSON: the verification, and pp by calculator.
  result TEXT NOT NULL,
  performances TEXT NOT NULL,
  calculators TEXT NOT NULL
);
CREATE INDEX scores_by_board ON scores (board, total_score DESC, seq) WHERE ranked;
CREATE INDEX scores_by_board_and_mods ON scores (board, mods, total_score DESC, seq) WHERE ranked;
CREATE INDEX scores_by_player ON scores (board, player, total_score) WHERE ranked;
CREATE INDEX scores_by_replay ON scores (replay);
CREATE INDEX scores_by_calculators ON scores (calculators);

CREATE TABLE collections (
  seq INTEGER PRIMARY KEY AUTOINCREMENT,
  id TEXT NOT NULL UNIQUE,
  name TEXT NOT NULL
);

-- As in the game, a collection may name maps that are not stored.
CREATE TABLE collection_beatmaps (
  collection_id TEXT NOT NULL,
  md5 TEXT NOT NULL,
  position INTEGER NOT NULL,
  PRIMARY KEY (collection_id, md5)
);
CREATE INDEX collection_beatmaps_by_md5 ON collection_beatmaps (md5);

-- R2 objects whose rows are gone. They are listed in the batch that removes the rows, and deleted afterwards.
CREATE TABLE garbage (
  folder TEXT NOT NULL,
  name TEXT NOT NULL,
  PRIMARY KEY (folder, name)
);
