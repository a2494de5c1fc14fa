--! use shop

SELECT * FROM (SELECT cid, item, qty FROM orders) PIVOT (sum(qty) FOR item IN ('pen', 'ink', 'none'));
--> columns [["cid","int"],["pen","bigint"],["ink","bigint"],["none","bigint"]]
--> rows [["1","3","1",null],["2","3",null,null],["3","10",null,null],[null,null,"2",null],["9",null,null,null]]
SELECT * FROM (SELECT item, qty FROM orders) PIVOT (count(*) FOR item IN ('pen' AS pens, 'none' AS nones));
--> columns [["qty","int"],["pens","bigint"],["nones","bigint"]]
--> rows [["3","2",null],["1",null,null],[null,null,null],["10","1",null],["2",null,null]]
SELECT * FROM (SELECT cid, item FROM orders) PIVOT (count(*) FOR item IN ('pen', NULL));
--> columns [["cid","int"],["pen","bigint"],["null","bigint"]]
--> rows [["1","1",null],["2","1",null],["3","1",null],[null,null,null],["9",null,"1"]]
SELECT * FROM (SELECT item, cid, qty, price FROM orders) PIVOT (sum(qty) AS q, max(price) FOR cid IN (1, 3));
--> columns [["item","string"],["1_q","bigint"],["1_max(price)","double"],["3_q","bigint"],["3_max(price)","double"]]
--> rows [["pen","3","1.5","10",null],["ink","1","8.0",null,null],["pad",null,null,null,"4.0"]]
--> rows [[null,null,null,null,null]]
SELECT * FROM (SELECT cid, qty, item FROM orders) PIVOT (max(item) FOR qty IN (1, 3));
--> columns [["cid","int"],["1","string"],["3","string"]]
--> rows [[null,null,null],["1","ink","pen"],["2",null,"pen"],["3",null,null],["9",null,null]]
SELECT * FROM (SELECT cid, item, price FROM orders) PIVOT (sum(price) FOR (cid, item) IN ((1, 'pen') AS a, (2, 'pen') AS b));
--> columns [["a","double"],["b","double"]]
--> rows [["1.5","1.25"]]

CREATE TEMPORARY VIEW wide AS VALUES ('a', 1, 2, 0.5D, 5), ('b', NULL, 4, NULL, NULL) AS t(id, q1, q2, q3, q4);

SELECT * FROM wide UNPIVOT (amount FOR quarter IN (q1, q2));
--> columns [["id","string"],["q3","double"],["q4","int"],["quarter","string"],["amount","int"]]
--> rows [["a","0.5","5","q1","1"],["a","0.5","5","q2","2"],["b",null,null,"q2","4"]]
SELECT id, quarter, amount FROM wide UNPIVOT INCLUDE NULLS (amount FOR quarter IN (q1 AS winter, q3));
--> columns [["id","string"],["quarter","string"],["amount","double"]]
--> rows [["a","winter","1.0"],["a","q3","0.5"],["b","winter",null],["b","q3",null]]
SELECT * FROM wide UNPIVOT EXCLUDE NULLS ((early, late) FOR half IN ((q1, q2) AS h1, (q3, q4) AS h2));
--> columns [["id","string"],["half","string"],["early","double"],["late","int"]]
--> rows [["a","h1","1.0","2"],["a","h2","0.5","5"],["b","h1",null,"4"]]
SELECT u.quarter, sum(u.amount) FROM wide UNPIVOT (amount FOR quarter IN (q1, q2, q4)) AS u GROUP BY 1;
--> columns [["quarter","string"],["sum(amount)","bigint"]]
--> rows [["q1","1"],["q2","6"],["q4","5"]]

CREATE TEMPORARY VIEW tagged AS VALUES (1, array('x', 'y')), (2, array()), (3, NULL) AS t(id, tags);

SELECT id, tag FROM tagged LATERAL VIEW explode(tags) t AS tag;
--> columns [["id","int"],["tag","string"]]
--> rows [["1","x"],["1","y"]]
SELECT id, t.col FROM tagged LATERAL VIEW OUTER explode(tags) t;
--> columns [["id","int"],["col","string"]]
--> rows [["1","x"],["1","y"],["2",null],["3",null]]
SELECT id, at, tag FROM tagged LATERAL VIEW posexplode(tags) t AS at, tag WHERE at > 0;
--> columns [["id","int"],["at","int"],["tag","string"]]
--> rows [["1","1","y"]]
SELECT tag, n FROM tagged LATERAL VIEW explode(tags) a AS tag LATERAL VIEW explode(array(id, 7)) b AS n;
--> columns [["tag","string"],["n","int"]]
--> rows [["x","1"],["x","7"],["y","1"],["y","7"]]
SELECT id, tags[0], tags[5] FROM tagged;
--> columns [["id","int"],["tags[0]","string"],["tags[5]","string"]]
--> rows [["1","x",null],["2",null,null],["3",null,null]]
SELECT s.a, s.b.c, m['k'], m['none'] FROM (SELECT named_struct('a', 1, 'b', named_struct('c', 'x')) AS s, map('k', 2) AS m);
--> columns [["a","int"],["c","string"],["m[k]","int"],["m[none]","int"]]
--> rows [["1","x","2",null]]

--! rejected
SELECT * FROM wide PIVOT (q1 FOR id IN ('a'));
--> error "_LEGACY_ERROR_TEMP_1006"
--! rejected
SELECT * FROM wide UNPIVOT (amount FOR quarter IN (q1, missing));
--> error "UNRESOLVED_COLUMN.WITH_SUGGESTION"
