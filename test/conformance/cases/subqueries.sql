--! use pairs
--! use shop

SELECT (SELECT max(y) FROM r), (SELECT z FROM nothing);
--> columns [["scalarsubquery()","int"],["scalarsubquery()","int"]]
--> rows [["50",null]]
SELECT oid FROM orders WHERE price > (SELECT avg(price) FROM orders);
--> columns [["oid","int"]]
--> rows [["12"],["14"],["16"]]
SELECT name, (SELECT sum(qty) FROM orders o WHERE o.cid = c.cid) AS total FROM customers c;
--> columns [["name","string"],["total","bigint"]]
--> rows [["Ada","4"],["Bo","3"],["Cy","10"],["Dara",null]]
SELECT oid, (SELECT name FROM customers c WHERE c.cid = o.cid) AS name FROM orders o;
--> columns [["oid","int"],["name","string"]]
--> rows [["11","Ada"],["12","Ada"],["13","Bo"],["14","Cy"],["15","Cy"],["16",null],["17",null]]
SELECT k, (SELECT max(y) FROM r WHERE r.k < l.k) AS below FROM l;
--> columns [["k","int"],["below","int"]]
--> rows [["1",null],["2",null],["2",null],["3","21"],[null,null]]
SELECT k, (SELECT count(*) FROM r WHERE r.k <=> l.k) AS n FROM l;
--> columns [["k","int"],["n","bigint"]]
--> rows [["1","0"],["2","2"],["2","2"],["3","1"],[null,"1"]]
SELECT k, (SELECT y FROM r WHERE r.k = l.k ORDER BY y DESC LIMIT 1) AS top FROM l;
--> columns [["k","int"],["top","int"]]
--> rows [["1",null],["2","21"],["2","21"],["3",null],[null,null]]
SELECT k, (SELECT k + 1) AS next FROM l;
--> columns [["k","int"],["next","int"]]
--> rows [["1","2"],["2","3"],["2","3"],["3","4"],[null,null]]
SELECT item FROM orders GROUP BY item HAVING count(*) > (SELECT min(k) FROM l);
--> columns [["item","string"]]
--> rows [["pen"],["ink"]]
SELECT name FROM customers c ORDER BY (SELECT 0), name DESC;
--> columns [["name","string"]]
--> rows [["Dara"],["Cy"],["Bo"],["Ada"]]
--> runs [1,1,1,1]

-- With no matching row a count is 0, unless GROUP BY or HAVING leaves no row at all.
SELECT name, (SELECT count(*) FROM orders o WHERE o.cid = c.cid) AS n FROM customers c;
--> columns [["name","string"],["n","bigint"]]
--> rows [["Ada","2"],["Bo","1"],["Cy","2"],["Dara","0"]]
SELECT name FROM customers c WHERE (SELECT count(*) FROM orders o WHERE o.cid = c.cid) = 0;
--> columns [["name","string"]]
--> rows [["Dara"]]
SELECT name, (SELECT coalesce(sum(qty), -1) + count(*) FROM orders o WHERE o.cid = c.cid) AS n FROM customers c;
--> columns [["name","string"],["n","bigint"]]
--> rows [["Ada","6"],["Bo","4"],["Cy","12"],["Dara","-1"]]
SELECT name, (SELECT count(*) FROM orders o WHERE o.cid = c.cid GROUP BY o.cid) AS n FROM customers c;
--> columns [["name","string"],["n","bigint"]]
--> rows [["Ada","2"],["Bo","1"],["Cy","2"],["Dara",null]]
SELECT name, (SELECT count(*) FROM orders o WHERE o.cid = c.cid HAVING count(*) < 2) AS n FROM customers c;
--> columns [["name","string"],["n","bigint"]]
--> rows [["Ada",null],["Bo","1"],["Cy",null],["Dara","0"]]
SELECT name FROM customers c WHERE EXISTS (SELECT count(*) FROM orders o WHERE o.cid = c.cid);
--> columns [["name","string"]]
--> rows [["Ada"],["Bo"],["Cy"],["Dara"]]
SELECT name FROM customers c WHERE 0 IN (SELECT count(*) FROM orders o WHERE o.cid = c.cid);
--> columns [["name","string"]]
--> rows [["Dara"]]

SELECT x FROM l WHERE k IN (SELECT k FROM r);
--> columns [["x","string"]]
--> rows [["b"],["c"],["d"]]
SELECT x FROM l WHERE k NOT IN (SELECT k FROM r);
--> columns [["x","string"]]
--> rows []
SELECT x FROM l WHERE k NOT IN (SELECT k FROM r WHERE k IS NOT NULL);
--> columns [["x","string"]]
--> rows [["a"]]
SELECT x FROM l WHERE k NOT IN (SELECT k FROM nothing);
--> columns [["x","string"]]
--> rows [["a"],["b"],["c"],["d"],["e"]]
SELECT x FROM l WHERE k IN (SELECT y / 10 FROM r);
--> columns [["x","string"]]
--> rows [["b"],["c"]]
SELECT x FROM l WHERE (k, 21) IN (SELECT k, y FROM r);
--> columns [["x","string"]]
--> rows [["b"],["c"]]
SELECT x FROM l WHERE (k, 21) NOT IN (SELECT k, y FROM r);
--> columns [["x","string"]]
--> rows [["a"]]
SELECT name FROM customers c WHERE 3 IN (SELECT qty FROM orders o WHERE o.cid = c.cid);
--> columns [["name","string"]]
--> rows [["Ada"],["Bo"]]
SELECT name FROM customers c WHERE 3 NOT IN (SELECT qty FROM orders o WHERE o.cid = c.cid);
--> columns [["name","string"]]
--> rows [["Dara"]]
SELECT x FROM l WHERE k IN (SELECT k FROM r WHERE y > 30) OR x = 'a';
--> columns [["x","string"]]
--> rows [["a"]]
SELECT x, k IN (SELECT k FROM r WHERE y < 30) AS found FROM l WHERE k IS NOT NULL;
--> columns [["x","string"],["found","boolean"]]
--> rows [["a","false"],["b","true"],["c","true"],["d","false"]]

SELECT x FROM l WHERE EXISTS (SELECT * FROM r WHERE r.k = l.k);
--> columns [["x","string"]]
--> rows [["b"],["c"],["d"]]
SELECT x FROM l WHERE NOT EXISTS (SELECT 1 FROM r WHERE r.k = l.k AND y IS NOT NULL);
--> columns [["x","string"]]
--> rows [["a"],["d"],["e"]]
SELECT x FROM l WHERE EXISTS (SELECT 1 FROM r WHERE r.k < l.k OR y = l.k * 20);
--> columns [["x","string"]]
--> rows [["a"],["b"],["c"],["d"]]
SELECT x FROM l WHERE EXISTS (SELECT 1 FROM nothing) OR k = 1;
--> columns [["x","string"]]
--> rows [["a"]]
SELECT x, EXISTS (SELECT 1 FROM r WHERE r.k = l.k) AS found FROM l;
--> columns [["x","string"],["found","boolean"]]
--> rows [["a","false"],["b","true"],["c","true"],["d","true"],["e","false"]]
SELECT x FROM l WHERE EXISTS (SELECT 1 FROM r WHERE k = 4);
--> columns [["x","string"]]
--> rows [["a"],["b"],["c"],["d"],["e"]]
SELECT x FROM l WHERE EXISTS (SELECT 1 FROM r WHERE r.k = l.k GROUP BY r.k HAVING count(*) > 1);
--> columns [["x","string"]]
--> rows [["b"],["c"]]
SELECT x FROM l WHERE EXISTS (SELECT 1 FROM r WHERE r.k = l.k UNION ALL SELECT 1 FROM orders WHERE qty = l.k);
--> columns [["x","string"]]
--> rows [["a"],["b"],["c"],["d"]]
SELECT name FROM customers c
WHERE EXISTS (SELECT 1 FROM orders o WHERE o.cid = c.cid AND qty IN (SELECT k FROM r WHERE r.k >= o.qty));
--> columns [["name","string"]]
--> rows [["Ada"],["Bo"]]
SELECT x, y FROM l LEFT JOIN r ON l.k = r.k AND y IN (SELECT oid + 10 FROM orders);
--> columns [["x","string"],["y","int"]]
--> rows [["a",null],["b","21"],["c","21"],["d",null],["e",null]]

--! rejected
SELECT (SELECT y FROM r);
--> error "SparkException"
--! rejected
SELECT (SELECT y FROM r WHERE r.k = l.k) FROM l;
--> error "SCALAR_SUBQUERY_TOO_MANY_ROWS"
--! rejected
SELECT (SELECT 1, 2);
--> error "INVALID_SUBQUERY_EXPRESSION.SCALAR_SUBQUERY_RETURN_MORE_THAN_ONE_OUTPUT_COLUMN"
--! rejected
SELECT x FROM l WHERE k IN (SELECT k, y FROM r);
--> error "DATATYPE_MISMATCH.IN_SUBQUERY_LENGTH_MISMATCH"
--! rejected
SELECT * FROM l, (SELECT y FROM r WHERE r.k = l.k);
--> error "UNRESOLVED_COLUMN.WITH_SUGGESTION"

-- Comparing an IN with FALSE negates it, nulls and all.
SELECT a FROM VALUES (1), (2), (NULL) AS t(a) WHERE (a IN (SELECT b FROM VALUES (1), (NULL) AS u(b))) = false;
--> columns [["a","int"]]
--> rows []

SELECT a FROM VALUES (1), (2), (NULL) AS t(a) WHERE NOT (true = (a IN (SELECT b FROM VALUES (1), (3) AS u(b))));
--> columns [["a","int"]]
--> rows [["2"]]

--! rejected
SELECT count(t.*) FROM VALUES (1), (NULL) AS t(a);
--> error "INVALID_USAGE_OF_STAR_WITH_TABLE_IDENTIFIER_IN_COUNT"

-- One subquery, inside an aggregate and beside it.
SELECT (SELECT max(age) FROM customers) AS most, sum(qty * (SELECT max(age) FROM customers)) AS total FROM orders;
--> columns [["most","int"],["total","bigint"]]
--> rows [["51","1020"]]
SELECT item, sum(qty) IN (SELECT cid FROM customers) AS is_id FROM orders GROUP BY ALL;
--> columns [["item","string"],["is_id","boolean"]]
--> rows [["pen","false"],["ink","true"],["pad","false"],[null,"true"]]
SELECT item, sum(qty) + (SELECT max(age) FROM customers) AS total FROM orders GROUP BY ALL;
--> columns [["item","string"],["total","bigint"]]
--> rows [["pen","67"],["ink","54"],["pad",null],[null,"52"]]
