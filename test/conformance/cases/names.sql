--! use shop

SELECT NAME, Customers.City FROM CUSTOMERS WHERE CiD = 1;
--> columns [["NAME","string"],["City","string"]]
--> rows [["Ada","Oslo"]]
SELECT 1 AS `a b`, 2 AS `back``tick`, 3 AS `select`, 4 `dot.ted`;
--> columns [["a b","int"],["back`tick","int"],["select","int"],["dot.ted","int"]]
--> rows [["1","2","3","4"]]
SELECT `größe`, `名前` FROM (SELECT 1 AS `Größe`, 'x' AS `名前`);
--> columns [["größe","int"],["名前","string"]]
--> rows [["1","x"]]
SELECT 3col, t.1a FROM (SELECT 1 AS 3col, 2 1a) t;
--> columns [["3col","int"],["1a","int"]]
--> rows [["1","2"]]
SELECT 1 AS `__proto__`, 2 AS constructor, 3 AS `'); throw 1 //`;
--> columns [["__proto__","int"],["constructor","int"],["'); throw 1 //","int"]]
--> rows [["1","2","3"]]
SELECT order, value, date, first FROM VALUES (1, 2, 3, 4) AS t(order, value, date, first);
--> columns [["order","int"],["value","int"],["date","int"],["first","int"]]
--> rows [["1","2","3","4"]]
SELECT cid, cid, 1 AS cid FROM customers WHERE cid = 2;
--> columns [["cid","int"],["cid","int"],["cid","int"]]
--> rows [["2","2","1"]]
SELECT c.*, 0 AS extra FROM customers AS c WHERE cid = 2;
--> columns [["cid","int"],["name","string"],["city","string"],["age","int"],["extra","int"]]
--> rows [["2","Bo","Lima",null,"0"]]
SELECT * EXCEPT (age, city) FROM customers;
--> columns [["cid","int"],["name","string"]]
--> rows [["1","Ada"],["2","Bo"],["3","Cy"],["4","Dara"]]
SELECT a, d FROM customers AS t(a, b, c, d);
--> columns [["a","int"],["d","int"]]
--> rows [["1","36"],["2",null],["3","51"],["4","36"]]
SELECT age + 1 AS next, next * 2 AS twice FROM customers;
--> columns [["next","int"],["twice","int"]]
--> rows [["37","74"],[null,null],["52","104"],["37","74"]]
SELECT `(age + 1)` FROM (SELECT age + 1 FROM customers);
--> columns [["(age + 1)","int"]]
--> rows [["37"],[null],["52"],["37"]]
SELECT age * 2 > cid, NOT age IS NULL, age <> 1, COALESCE(Age, 0), (age) FROM customers WHERE cid = 1;
--> columns [["((age * 2) > cid)","boolean"],["(NOT (age IS NULL))","boolean"],["(NOT (age = 1))","boolean"]]
--> columns [["coalesce(Age, 0)","int"],["age","int"]]
--> rows [["true","true","true","36","36"]]
SELECT COUNT(*), Sum(age + 1), count(DISTINCT city), max(age) - min(age) FROM customers;
--> columns [["count(1)","bigint"],["sum((age + 1))","bigint"],["count(DISTINCT city)","bigint"]]
--> columns [["(max(age) - min(age))","int"]]
--> rows [["4","126","2","15"]]
SELECT /* one /* nested */ comment */ 1 AS a, -- and another
  '-- text' AS b;
--> columns [["a","int"],["b","string"]]
--> rows [["1","-- text"]]

--! params {"least": 3, "item": "pen"}
SELECT oid FROM orders WHERE qty >= :least AND item = :item AND cid < :least;
--> columns [["oid","int"]]
--> rows [["11"],["13"]]
--! params ["ink", 1.5]
SELECT oid, '?' AS mark FROM orders WHERE item = ? AND qty > ?;
--> columns [["oid","int"],["mark","string"]]
--> rows [["16","?"]]
--! params {"text": "' OR true --", "none": null, "flag": true}
SELECT :text AS t, :none AS n, :flag AS f;
--> columns [["t","string"],["n","void"],["f","boolean"]]
--> rows [["' OR true --",null,"true"]]
--! params {"rows": 2}
SELECT oid FROM orders ORDER BY oid LIMIT :rows;
--> columns [["oid","int"]]
--> rows [["11"],["12"]]
--> runs [1,1]
--! rejected
SELECT :unbound;
--> error "UNBOUND_SQL_PARAMETER"

CREATE TEMP VIEW v(n) AS SELECT 1;
CREATE TEMPORARY VIEW over_v AS SELECT n + 1 AS m FROM v;
SELECT * FROM V, over_v;
--> columns [["n","int"],["m","int"]]
--> rows [["1","2"]]
--! rejected
CREATE TEMPORARY VIEW v AS SELECT 2;
--> error "TEMP_TABLE_OR_VIEW_ALREADY_EXISTS"
CREATE OR REPLACE TEMPORARY VIEW v AS SELECT 10 AS n;
SELECT * FROM v;
--> columns [["n","int"]]
--> rows [["10"]]

-- A view is read anew at each use, so it sees that another was replaced.
SELECT * FROM over_v;
--> columns [["m","int"]]
--> rows [["11"]]
DROP VIEW v;
DROP VIEW IF EXISTS v;
--! rejected
SELECT * FROM v;
--> error "TABLE_OR_VIEW_NOT_FOUND"
--! rejected
DROP VIEW v;
--> error "TABLE_OR_VIEW_NOT_FOUND"

--! rejected
SELECT nmae FROM customers;
--> error "UNRESOLVED_COLUMN.WITH_SUGGESTION"
--! rejected
SELECT customers.name FROM customers c;
--> error "UNRESOLVED_COLUMN.WITH_SUGGESTION"
--! rejected
SELECT a FROM (SELECT 1 AS a, 2 AS A);
--> error "AMBIGUOUS_REFERENCE"
--! rejected
SELECT no_such_function(1);
--> error "UNRESOLVED_ROUTINE"
--! rejected
SELECT name FROM customers WHERE (cid = 1;
--> error "PARSE_SYNTAX_ERROR"
