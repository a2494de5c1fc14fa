CREATE TEMPORARY VIEW nums AS VALUES (4), (0), (NULL), (4) AS t(k);
CREATE TEMPORARY FUNCTION area(x DOUBLE, y DOUBLE DEFAULT 1 + 1 COMMENT 'height') RETURNS DOUBLE COMMENT 'of a box' RETURN x * y;
CREATE TEMPORARY FUNCTION whole(x INT) LANGUAGE SQL DETERMINISTIC CONTAINS SQL RETURN whole.x;
CREATE TEMPORARY FUNCTION parsed(x STRING) RETURNS INT RETURN x;
CREATE TEMPORARY FUNCTION square(side INT) RETURN area(side, side);
CREATE TEMPORARY FUNCTION below(x INT) RETURNS INT RETURN (SELECT max(id) FROM range(9) WHERE id < x);
CREATE TEMPORARY FUNCTION times_seen(x INT) RETURN SELECT count(*) FROM nums WHERE k = x;
CREATE TEMPORARY FUNCTION is_known(x INT) RETURN EXISTS (SELECT 1 FROM nums WHERE k = x);
CREATE TEMPORARY FUNCTION hidden(id INT) RETURN (SELECT max(id) FROM range(3));
CREATE TEMPORARY FUNCTION next_one(x INT) RETURN SELECT x + 1;
CREATE TEMPORARY FUNCTION shifted(xs ARRAY<INT>, amount INT) RETURN transform(xs, x -> x + amount);
CREATE TEMPORARY FUNCTION answer() RETURN 42;
CREATE TEMPORARY FUNCTION under(n INT) RETURNS TABLE (a INT, b STRING) RETURN SELECT id, id FROM range(3) WHERE id < n;
CREATE TEMPORARY FUNCTION pair(n INT) RETURNS TABLE RETURN SELECT n + 1 AS m, pair.n;

SELECT area(3), area('3', 4), area(true), answer();
--> columns [["area(3)","double"],["area(3, 4)","double"],["area(true)","double"],["answer()","int"]]
--> rows [["6.0","12.0","2.0","42"]]

SELECT whole(1.7), whole('2'), whole('a'), whole(NULL), parsed('5'), parsed('x'), parsed(5);
--> columns [["whole(1.7)","int"],["whole(2)","int"],["whole(a)","int"],["whole(NULL)","int"],["parsed(5)","int"]]
--> columns [["parsed(x)","int"],["parsed(5)","int"]]
--> rows [["1","2",null,null,"5",null,"5"]]

SELECT k, square(k), area(square(k), k) FROM nums;
--> columns [["k","int"],["square(k)","double"],["area(square(k), k)","double"]]
--> rows [["4","16.0","64.0"],["0","0.0","0.0"],[null,null,null],["4","16.0","64.0"]]

SELECT square(k) AS s, count(*) FROM nums WHERE area(k) >= 0 GROUP BY square(k);
--> columns [["s","double"],["count(1)","bigint"]]
--> rows [["16.0","2"],["0.0","1"]]

SELECT area(sum(k), count(k)), next_one(max(k)) FROM nums;
--> columns [["area(sum(k), count(k))","double"],["next_one(max(k))","int"]]
--> rows [["24.0","5"]]

SELECT k, below(k), below(2), times_seen(k), is_known(k) FROM nums;
--> columns [["k","int"],["below(k)","int"],["below(2)","int"],["times_seen(k)","bigint"],["is_known(k)","boolean"]]
--> rows [["4","3","1","2","true"],["0",null,"1","1","true"],[null,null,"1","0","false"],["4","3","1","2","true"]]

SELECT k FROM nums WHERE NOT is_known(k + 4);
--> columns [["k","int"]]
--> rows [["4"],[null],["4"]]

-- A column of the body's query hides a parameter.
SELECT hidden(10);
--> columns [["hidden(10)","bigint"]]
--> rows [["2"]]

-- The body does not see its caller's CTEs.
WITH nums AS (SELECT 1 AS k) SELECT times_seen(4) FROM nums;
--> columns [["times_seen(4)","bigint"]]
--> rows [["2"]]

SELECT shifted(array(1, 2), k) FROM nums;
--> columns [["shifted(array(1, 2), k)","array<int>"]]
--> rows [["[5, 6]"],["[1, 2]"],["[null, null]"],["[5, 6]"]]

SELECT under.a, b FROM under(2);
--> columns [["a","int"],["b","string"]]
--> rows [["0","0"],["1","1"]]

SELECT * FROM under(2) AS x JOIN under(1) AS y(c, d);
--> columns [["a","int"],["b","string"],["c","int"],["d","string"]]
--> rows [["0","0","0","0"],["1","1","0","0"]]

SELECT * FROM nums, LATERAL under(k);
--> columns [["k","int"],["a","int"],["b","string"]]
--> rows [["4","0","0"],["4","0","0"],["4","1","1"],["4","1","1"],["4","2","2"],["4","2","2"]]

SELECT * FROM nums LEFT JOIN LATERAL under(k);
--> columns [["k","int"],["a","int"],["b","string"]]
--> rows [["4","0","0"],["4","1","1"],["4","2","2"],["0",null,null],[null,null,null],["4","0","0"],["4","1","1"]]
--> rows [["4","2","2"]]

SELECT * FROM nums, LATERAL pair(k);
--> columns [["k","int"],["m","int"],["n","int"]]
--> rows [["4","5","4"],["0","1","0"],[null,null,null],["4","5","4"]]

--! rejected
SELECT area();
--> error "WRONG_NUM_ARGS.WITHOUT_SUGGESTION"

--! rejected
SELECT area(array(1));
--> error "DATATYPE_MISMATCH.CAST_WITHOUT_SUGGESTION"

--! rejected
SELECT under(1);
--> error "NOT_A_SCALAR_FUNCTION"

--! rejected
SELECT * FROM area(1);
--> error "NOT_A_TABLE_FUNCTION"
