-- Keys that repeat, are null, and are on one side only.
CREATE TEMPORARY VIEW l AS VALUES (1, 'a'), (2, 'b'), (2, 'c'), (3, 'd'), (NULL, 'e') AS t(k, x);
CREATE TEMPORARY VIEW r AS VALUES (2, 20), (2, 21), (3, NULL), (4, 40), (NULL, 50) AS t(k, y);
CREATE TEMPORARY VIEW nothing AS SELECT k, y AS z FROM r WHERE y < 0;
