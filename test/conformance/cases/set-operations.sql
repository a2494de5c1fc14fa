--! use pairs

SELECT k FROM l UNION SELECT k FROM r;
--> columns [["k","int"]]
--> rows [["1"],["2"],["3"],[null],["4"]]
SELECT k FROM l UNION ALL SELECT k FROM r;
--> columns [["k","int"]]
--> rows [["1"],["2"],["2"],["3"],[null],["2"],["2"],["3"],["4"],[null]]
SELECT k FROM l INTERSECT SELECT k FROM r;
--> columns [["k","int"]]
--> rows [["2"],["3"],[null]]
SELECT k FROM l INTERSECT ALL SELECT k FROM r;
--> columns [["k","int"]]
--> rows [["2"],["2"],["3"],[null]]
SELECT k FROM l EXCEPT SELECT k FROM r WHERE y > 20;
--> columns [["k","int"]]
--> rows [["1"],["3"]]
SELECT k FROM l EXCEPT ALL SELECT k FROM r WHERE y > 20;
--> columns [["k","int"]]
--> rows [["1"],["2"],["3"]]
SELECT k FROM r MINUS SELECT k FROM l;
--> columns [["k","int"]]
--> rows [["4"]]
SELECT k FROM l EXCEPT DISTINCT SELECT k FROM nothing;
--> columns [["k","int"]]
--> rows [["1"],["2"],["3"],[null]]
SELECT k FROM nothing INTERSECT SELECT k FROM l;
--> columns [["k","int"]]
--> rows []
SELECT 1 AS a UNION SELECT 2 INTERSECT SELECT 3;
--> columns [["a","int"]]
--> rows [["1"]]
(SELECT 1 AS a UNION SELECT 2) INTERSECT SELECT 2;
--> columns [["a","int"]]
--> rows [["2"]]
SELECT 1 AS a UNION ALL SELECT 1 EXCEPT SELECT 2 UNION ALL SELECT 1;
--> columns [["a","int"]]
--> rows [["1"],["1"]]
SELECT k AS a, x AS b FROM l UNION ALL SELECT y AS b, 'r' AS a FROM r ORDER BY a DESC, b LIMIT 3;
--> columns [["a","int"],["b","string"]]
--> rows [["50","r"],["40","r"],["21","r"]]
--> runs [1,1,1]
(SELECT k FROM l ORDER BY k DESC LIMIT 1) UNION ALL (SELECT k FROM r ORDER BY k LIMIT 2);
--> columns [["k","int"]]
--> rows [["3"],[null],["2"]]
SELECT 1 AS a, NULL AS b UNION SELECT 1.0D, NULL UNION SELECT 3000000000, 'x';
--> columns [["a","double"],["b","string"]]
--> rows [["1.0",null],["3.0E9","x"]]
SELECT k FROM l UNION SELECT '2';
--> columns [["k","string"]]
--> rows [["1"],["2"],["3"],[null]]
SELECT DATE '2024-01-01' AS d UNION SELECT TIMESTAMP '2024-01-01 00:00:00';
--> columns [["d","timestamp"]]
--> rows [["2024-01-01 00:00:00"]]
SELECT k FROM l INTERSECT SELECT 2.0D;
--> columns [["k","double"]]
--> rows [["2.0"]]
SELECT k, k FROM l EXCEPT SELECT 2, 2;
--> columns [["k","int"],["k","int"]]
--> rows [["1","1"],["3","3"],[null,null]]
SELECT count(*) FROM (SELECT k, x FROM l UNION SELECT k, x FROM l);
--> columns [["count(1)","bigint"]]
--> rows [["5"]]
TABLE l EXCEPT VALUES (2, 'b'), (NULL, 'e');
--> columns [["k","int"],["x","string"]]
--> rows [["1","a"],["2","c"],["3","d"]]

WITH big AS (SELECT * FROM r WHERE y > 20) SELECT k FROM big;
--> columns [["k","int"]]
--> rows [["2"],["4"],[null]]
WITH a(n) AS (SELECT k FROM l), b AS (SELECT n + 1 AS n FROM a) SELECT * FROM a JOIN b USING (n);
--> columns [["n","int"]]
--> rows [["2"],["2"],["3"],["3"]]
WITH a AS (SELECT DISTINCT k FROM l) SELECT p.k, q.k FROM a p JOIN a q ON p.k < q.k;
--> columns [["k","int"],["k","int"]]
--> rows [["1","2"],["1","3"],["2","3"]]
WITH l AS (SELECT k * 10 AS k FROM l) SELECT * FROM l;
--> columns [["k","int"]]
--> rows [["10"],["20"],["20"],["30"],[null]]
WITH a AS (SELECT 1 AS n) SELECT * FROM (WITH a AS (SELECT n + 1 AS n FROM a) SELECT * FROM a) UNION ALL TABLE A;
--> columns [["n","int"]]
--> rows [["2"],["1"]]
WITH top AS (SELECT max(k) AS m FROM l) SELECT y FROM r WHERE k > (SELECT m FROM top);
--> columns [["y","int"]]
--> rows [["40"]]
WITH unused AS (SELECT 1) SELECT 2;
--> columns [["2","int"]]
--> rows [["2"]]

SELECT * FROM VALUES (1, 'a'), (2.5D, NULL);
--> columns [["col1","double"],["col2","string"]]
--> rows [["1.0","a"],["2.5",null]]
VALUES 1, 2 + 3;
--> columns [["col1","int"]]
--> rows [["1"],["5"]]
SELECT b, a FROM (VALUES (1, true)) AS t(a, b);
--> columns [["b","boolean"],["a","int"]]
--> rows [["true","1"]]
SELECT * FROM range(3);
--> columns [["id","bigint"]]
--> rows [["0"],["1"],["2"]]
SELECT id * 2 FROM range(2, 5);
--> columns [["(id * 2)","bigint"]]
--> rows [["4"],["6"],["8"]]
SELECT n FROM range(10, 0, -4) AS t(n);
--> columns [["n","bigint"]]
--> rows [["10"],["6"],["2"]]
SELECT count(*) FROM range(5, 5);
--> columns [["count(1)","bigint"]]
--> rows [["0"]]

--! rejected
SELECT k, x FROM l UNION SELECT k FROM r;
--> error "NUM_COLUMNS_MISMATCH"
--! rejected
SELECT true UNION SELECT DATE '2024-01-01';
--> error "INCOMPATIBLE_COLUMN_TYPE"
--! rejected
WITH a AS (SELECT 1), a AS (SELECT 2) SELECT * FROM a;
--> error "DUPLICATED_CTE_NAMES"
--! rejected
WITH a(p, q) AS (SELECT 1) SELECT * FROM a;
--> error "ASSIGNMENT_ARITY_MISMATCH"
--! rejected
VALUES (1, 2), (3);
--> error "INVALID_INLINE_TABLE.NUM_COLUMNS_MISMATCH"

-- Types meet two at a time, from the left.
SELECT 1 AS a UNION ALL SELECT 1.5D UNION ALL SELECT 'x';
--> columns [["a","string"]]
--> rows [["1.0"],["1.5"],["x"]]

SELECT 16777217 AS a UNION ALL SELECT 1F UNION ALL SELECT 1D;
--> columns [["a","double"]]
--> rows [["1.6777216E7"],["1.0"],["1.0"]]
