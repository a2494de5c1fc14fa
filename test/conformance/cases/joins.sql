--! use pairs
--! use shop

SELECT * FROM l JOIN r ON l.k = r.k;
--> columns [["k","int"],["x","string"],["k","int"],["y","int"]]
--> rows [["2","b","2","21"],["2","b","2","20"],["2","c","2","21"],["2","c","2","20"],["3","d","3",null]]
SELECT * FROM l LEFT OUTER JOIN r ON l.k = r.k;
--> columns [["k","int"],["x","string"],["k","int"],["y","int"]]
--> rows [["1","a",null,null],["2","b","2","21"],["2","b","2","20"],["2","c","2","21"],["2","c","2","20"]]
--> rows [["3","d","3",null],[null,"e",null,null]]
SELECT * FROM l RIGHT JOIN r ON l.k = r.k;
--> columns [["k","int"],["x","string"],["k","int"],["y","int"]]
--> rows [["2","c","2","20"],["2","b","2","20"],["2","c","2","21"],["2","b","2","21"],["3","d","3",null]]
--> rows [[null,null,"4","40"],[null,null,null,"50"]]
SELECT * FROM l FULL JOIN r ON l.k = r.k;
--> columns [["k","int"],["x","string"],["k","int"],["y","int"]]
--> rows [[null,"e",null,null],[null,null,null,"50"],["1","a",null,null],["2","b","2","21"],["2","b","2","20"]]
--> rows [["2","c","2","21"],["2","c","2","20"],["3","d","3",null],[null,null,"4","40"]]
SELECT * FROM l LEFT SEMI JOIN r ON l.k = r.k;
--> columns [["k","int"],["x","string"]]
--> rows [["2","b"],["2","c"],["3","d"]]
SELECT * FROM l ANTI JOIN r ON l.k = r.k;
--> columns [["k","int"],["x","string"]]
--> rows [["1","a"],[null,"e"]]
SELECT count(*) FROM l CROSS JOIN r;
--> columns [["count(1)","bigint"]]
--> rows [["25"]]
SELECT x, y FROM l CROSS JOIN r ON l.k > r.k;
--> columns [["x","string"],["y","int"]]
--> rows [["d","20"],["d","21"]]
SELECT count(*) FROM l JOIN r;
--> columns [["count(1)","bigint"]]
--> rows [["25"]]
SELECT x, y FROM l JOIN r ON l.k <=> r.k;
--> columns [["x","string"],["y","int"]]
--> rows [["b","21"],["b","20"],["c","21"],["c","20"],["d",null],["e","50"]]
SELECT x, y FROM l FULL JOIN r ON l.k > r.k;
--> columns [["x","string"],["y","int"]]
--> rows [["a",null],["b",null],["c",null],["d","20"],["d","21"],["e",null],[null,null],[null,"40"],[null,"50"]]
SELECT x, y FROM l LEFT JOIN r ON l.k = r.k OR y = 50;
--> columns [["x","string"],["y","int"]]
--> rows [["a","50"],["b","20"],["b","21"],["b","50"],["c","20"],["c","21"],["c","50"],["d",null],["d","50"]]
--> rows [["e","50"]]
SELECT x, y FROM l FULL JOIN r ON false;
--> columns [["x","string"],["y","int"]]
--> rows [["a",null],["b",null],["c",null],["d",null],["e",null],[null,"20"],[null,"21"],[null,null],[null,"40"]]
--> rows [[null,"50"]]
SELECT x, y FROM l JOIN r ON l.k * 10 = y;
--> columns [["x","string"],["y","int"]]
--> rows [["b","20"],["c","20"]]

-- A condition in ON keeps the outer rows that one in WHERE drops.
SELECT x, y FROM l LEFT JOIN r ON l.k = r.k AND y > 20 AND x <> 'c';
--> columns [["x","string"],["y","int"]]
--> rows [["a",null],["b","21"],["c",null],["d",null],["e",null]]
SELECT x, y FROM l LEFT JOIN r ON l.k = r.k WHERE y > 20;
--> columns [["x","string"],["y","int"]]
--> rows [["b","21"],["c","21"]]
SELECT x FROM l LEFT JOIN r ON l.k = r.k WHERE r.k IS NULL;
--> columns [["x","string"]]
--> rows [["a"],["e"]]
SELECT x, one FROM l LEFT JOIN (SELECT k, 1 AS one FROM r) s ON l.k = s.k;
--> columns [["x","string"],["one","int"]]
--> rows [["a",null],["b","1"],["b","1"],["c","1"],["c","1"],["d","1"],["e",null]]

SELECT * FROM l JOIN r USING (k);
--> columns [["k","int"],["x","string"],["y","int"]]
--> rows [["2","b","21"],["2","b","20"],["2","c","21"],["2","c","20"],["3","d",null]]
SELECT * FROM l LEFT JOIN r USING (k);
--> columns [["k","int"],["x","string"],["y","int"]]
--> rows [["1","a",null],["2","b","21"],["2","b","20"],["2","c","21"],["2","c","20"],["3","d",null],[null,"e",null]]
SELECT * FROM l RIGHT JOIN r USING (k);
--> columns [["k","int"],["x","string"],["y","int"]]
--> rows [["2","c","20"],["2","b","20"],["2","c","21"],["2","b","21"],["3","d",null],["4",null,"40"],[null,null,"50"]]
SELECT * FROM l FULL JOIN r USING (k);
--> columns [["k","int"],["x","string"],["y","int"]]
--> rows [[null,"e",null],[null,null,"50"],["1","a",null],["2","b","21"],["2","b","20"],["2","c","21"],["2","c","20"]]
--> rows [["3","d",null],["4",null,"40"]]
SELECT k, l.k, r.k FROM l FULL JOIN r USING (k);
--> columns [["k","int"],["k","int"],["k","int"]]
--> rows [[null,null,null],[null,null,null],["1","1",null],["2","2","2"],["2","2","2"],["2","2","2"],["2","2","2"]]
--> rows [["3","3","3"],["4",null,"4"]]
SELECT r.*, l.* FROM l LEFT JOIN r USING (K);
--> columns [["k","int"],["y","int"],["k","int"],["x","string"]]
--> rows [[null,null,"1","a"],["2","21","2","b"],["2","20","2","b"],["2","21","2","c"],["2","20","2","c"]]
--> rows [["3",null,"3","d"],[null,null,null,"e"]]
SELECT * FROM r ANTI JOIN l USING (k);
--> columns [["k","int"],["y","int"]]
--> rows [["4","40"],[null,"50"]]
SELECT * FROM l FULL JOIN r USING (k) FULL JOIN (SELECT 4L AS k, true AS z) USING (k);
--> columns [["k","bigint"],["x","string"],["y","int"],["z","boolean"]]
--> rows [[null,"e",null,null],[null,null,"50",null],["1","a",null,null],["2","b","21",null],["2","b","20",null]]
--> rows [["2","c","21",null],["2","c","20",null],["3","d",null,null],["4",null,"40","true"]]
SELECT * FROM l NATURAL JOIN r;
--> columns [["k","int"],["x","string"],["y","int"]]
--> rows [["2","b","21"],["2","b","20"],["2","c","21"],["2","c","20"],["3","d",null]]
SELECT * FROM l NATURAL FULL OUTER JOIN r WHERE k > 2;
--> columns [["k","int"],["x","string"],["y","int"]]
--> rows [["3","d",null],["4",null,"40"]]
SELECT * FROM l NATURAL JOIN (SELECT 7 AS unrelated);
--> columns [["k","int"],["x","string"],["unrelated","int"]]
--> rows [["1","a","7"],["2","b","7"],["2","c","7"],["3","d","7"],[null,"e","7"]]

SELECT x, z FROM l LEFT JOIN nothing ON true;
--> columns [["x","string"],["z","int"]]
--> rows [["a",null],["b",null],["c",null],["d",null],["e",null]]
SELECT x, z FROM nothing FULL JOIN l USING (k);
--> columns [["x","string"],["z","int"]]
--> rows [["a",null],["b",null],["c",null],["d",null],["e",null]]
SELECT x FROM l ANTI JOIN nothing ON true;
--> columns [["x","string"]]
--> rows [["a"],["b"],["c"],["d"],["e"]]
SELECT a.x, b.x FROM l a JOIN l b ON a.k = b.k AND a.x < b.x;
--> columns [["x","string"],["x","string"]]
--> rows [["b","c"]]
SELECT name, x, y FROM customers, r, l WHERE cid = l.k AND l.k = r.k;
--> columns [["name","string"],["x","string"],["y","int"]]
--> rows [["Bo","c","21"],["Bo","c","20"],["Bo","b","21"],["Bo","b","20"],["Cy","d",null]]
SELECT name, item, x FROM customers c LEFT JOIN (orders o JOIN l ON o.qty = l.k) ON c.cid = o.cid;
--> columns [["name","string"],["item","string"],["x","string"]]
--> rows [["Ada","ink","a"],["Ada","pen","d"],["Bo","pen","d"],["Cy",null,null],["Dara",null,null]]
SELECT x, s FROM l JOIN VALUES ('2'), (' 3'), ('two') AS t(s) ON k = s;
--> columns [["x","string"],["s","string"]]
--> rows [["b","2"],["c","2"],["d"," 3"]]
SELECT x, d FROM l JOIN VALUES (1.0D), (2.5D) AS t(d) ON k = d;
--> columns [["x","string"],["d","double"]]
--> rows [["a","1.0"]]
SELECT /*+ BROADCAST(r) */ x, y FROM l INNER JOIN r ON l.k = r.k;
--> columns [["x","string"],["y","int"]]
--> rows [["b","21"],["b","20"],["c","21"],["c","20"],["d",null]]

--! rejected
SELECT k FROM l JOIN r ON l.k = r.k;
--> error "AMBIGUOUS_REFERENCE"
--! rejected
SELECT y FROM l SEMI JOIN r ON l.k = r.k;
--> error "UNRESOLVED_COLUMN.WITH_SUGGESTION"
--! rejected
SELECT * FROM l JOIN r USING (x);
--> error "UNRESOLVED_USING_COLUMN_FOR_JOIN"
--! rejected
SELECT * FROM l JOIN r ON l.k;
--> error "JOIN_CONDITION_IS_NOT_BOOLEAN_TYPE"
