--! use shop
--! use pairs

-- Which wins, an alias or a column of the same name.
SELECT -qty AS qty FROM orders ORDER BY qty + 0, oid;
--> columns [["qty","int"]]
--> rows [[null],["-10"],["-3"],["-3"],["-2"],["-1"],["-1"]]
--> runs [1,1,1,1,1,1,1]
SELECT qty AS oid, oid AS qty FROM orders ORDER BY oid, qty;
--> columns [["oid","int"],["qty","int"]]
--> rows [[null,"14"],["1","12"],["1","17"],["2","16"],["3","11"],["3","13"],["10","15"]]
--> runs [1,1,1,1,1,1,1]
SELECT cid, sum(qty) AS qty FROM orders GROUP BY cid HAVING qty > 3;
--> columns [["cid","int"],["qty","bigint"]]
--> rows [["1","4"],["3","10"]]
SELECT cid, sum(qty) AS qty FROM orders GROUP BY cid HAVING max(qty) > 3;
--> columns [["cid","int"],["qty","bigint"]]
--> rows [["3","10"]]
SELECT max(oid) AS cid FROM orders GROUP BY cid HAVING cid > 2;
--> columns [["cid","int"]]
--> rows [["15"],["17"]]
SELECT 1 AS qty, qty + 1 AS b FROM orders;
--> columns [["qty","int"],["b","int"]]
--> rows [["1","4"],["1","2"],["1","4"],["1",null],["1","11"],["1","3"],["1","2"]]
SELECT -oid AS oid FROM orders QUALIFY row_number() OVER (ORDER BY oid) = 1;
--> columns [["oid","int"]]
--> rows [["-11"]]

-- Only an int is an ordinal.
SELECT oid FROM orders ORDER BY (1) DESC;
--> columns [["oid","int"]]
--> rows [["17"],["16"],["15"],["14"],["13"],["12"],["11"]]
--> runs [1,1,1,1,1,1,1]
SELECT oid FROM orders ORDER BY 1L DESC, oid;
--> columns [["oid","int"]]
--> rows [["11"],["12"],["13"],["14"],["15"],["16"],["17"]]
--> runs [1,1,1,1,1,1,1]

SELECT city, max(city), count(city) FROM customers GROUP BY ROLLUP (city);
--> columns [["city","string"],["max(city)","string"],["count(city)","bigint"]]
--> rows [[null,null,"0"],[null,"Oslo","3"],["Lima","Lima","1"],["Oslo","Oslo","2"]]
SELECT count(*) FROM nothing GROUP BY GROUPING SETS (());
--> columns [["count(1)","bigint"]]
--> rows [["0"]]
SELECT * FROM l FULL JOIN (SELECT '02' AS k) USING (k);
--> columns [["k","string"],["x","string"]]
--> rows [["1","a"],["2","b"],["2","c"],["3","d"],[null,"e"]]
SELECT count(*) FROM nothing, r RIGHT JOIN l ON r.k = l.k;
--> columns [["count(1)","bigint"]]
--> rows [["5"]]
SELECT x, (SELECT sum(c) FROM (SELECT count(*) AS c FROM r WHERE r.k = l.k)) AS n FROM l;
--> columns [["x","string"],["n","bigint"]]
--> rows [["a","0"],["b","2"],["c","2"],["d","1"],["e","0"]]
SELECT x FROM l WHERE EXISTS (SELECT 1 FROM r WHERE r.k = l.k OFFSET 1);
--> columns [["x","string"]]
--> rows [["b"],["c"]]

-- The rows that would make the subquery fail are gone before it runs.
SELECT x, (SELECT y FROM r WHERE r.k = l.k) AS y FROM l WHERE k <> 2;
--> columns [["x","string"],["y","int"]]
--> rows [["a",null],["d",null]]
SELECT CASE WHEN k > 5 THEN k + 2147483647 ELSE 0 END AS a FROM l;
--> columns [["a","int"]]
--> rows [["0"],["0"],["0"],["0"],["0"]]

-- A chain of unions is widened a pair at a time.
SELECT 1 AS a UNION ALL SELECT 1.5D UNION ALL SELECT 'x';
--> columns [["a","string"]]
--> rows [["1.0"],["1.5"],["x"]]
SELECT 16777217 AS a UNION ALL SELECT 1F UNION ALL SELECT 1D;
--> columns [["a","double"]]
--> rows [["1.6777216E7"],["1.0"],["1.0"]]

SELECT 1 < '1.5', 2147483647 < '2147483648', 0.1F = '0.1', 0.1F = 0.1, 0.1F = 0.1D, 16777217 = 16777216F;
--> columns [["(1 < 1.5)","boolean"],["(2147483647 < 2147483648)","boolean"],["(0.1 = 0.1)","boolean"]]
--> columns [["(0.1 = 0.1)","boolean"],["(0.1 = 0.1)","boolean"],["(16777217 = 1.6777216E7)","boolean"]]
--> rows [["false",null,"true","false","false","true"]]
SELECT x FROM l WHERE (k IN (SELECT k FROM r)) = false;
--> columns [["x","string"]]
--> rows []
--! rejected
SELECT count(l.*) FROM l;
--> error "INVALID_USAGE_OF_STAR_WITH_TABLE_IDENTIFIER_IN_COUNT"
