--! use shop

SELECT 1 + 2 * 3, (1 + 2) * 3, 7 - 2 - 1, 7 / 2, 7 DIV 2, -7 % 3, - -1, +qty, -qty FROM orders WHERE oid = 11;
--> columns [["(1 + (2 * 3))","int"],["((1 + 2) * 3)","int"],["((7 - 2) - 1)","int"],["(7 / 2)","double"]]
--> columns [["(7 div 2)","bigint"],["(-7 % 3)","int"],["(- -1)","int"],["(+ qty)","int"],["(- qty)","int"]]
--> rows [["7","9","4","3.5","3","-1","1","3","-3"]]
SELECT NOT 1 = 2 AND false OR true, 1 < 2 = true, 1 != 2, 1 == 1, 2 >= 3;
--> columns [["(((NOT (1 = 2)) AND false) OR true)","boolean"],["((1 < 2) = true)","boolean"]]
--> columns [["(NOT (1 = 2))","boolean"],["(1 = 1)","boolean"],["(2 >= 3)","boolean"]]
--> rows [["true","true","true","true","false"]]
SELECT 6 & 3, 6 | 3, 6 ^ 3, ~6, 'a' || 'b' || 1;
--> columns [["(6 & 3)","int"],["(6 | 3)","int"],["(6 ^ 3)","int"],["~6","int"],["concat(concat(a, b), 1)","string"]]
--> rows [["2","7","5","-7","ab1"]]
SELECT oid, CASE WHEN qty > 2 THEN 'many' WHEN qty > 0 THEN 'few' END FROM orders;
--> columns [["oid","int"],["CASE WHEN (qty > 2) THEN many WHEN (qty > 0) THEN few END","string"]]
--> rows [["11","many"],["12","few"],["13","many"],["14",null],["15","many"],["16","few"],["17","few"]]
SELECT oid, CASE item WHEN 'pen' THEN 1 WHEN NULL THEN 2 ELSE price END FROM orders;
--> columns [["oid","int"],["CASE WHEN (item = pen) THEN 1 WHEN (item = NULL) THEN 2 ELSE price END","double"]]
--> rows [["11","1.0"],["12","8.0"],["13","1.0"],["14","4.0"],["15","1.0"],["16","7.5"],["17","0.5"]]
SELECT oid FROM orders WHERE qty BETWEEN 2 AND 3 AND price NOT BETWEEN 1.3D AND 2;
--> columns [["oid","int"]]
--> rows [["13"],["16"]]
SELECT qty BETWEEN 1 AND 2, item IN ('pen', 'pad'), item LIKE 'p%' FROM orders WHERE oid < 13;
--> columns [["between(qty, 1, 2)","boolean"],["(item IN (pen, pad))","boolean"],["item LIKE p%","boolean"]]
--> rows [["false","true","true"],["true","false","false"]]
SELECT CAST('12' AS INT), CAST('1.9' AS BIGINT), CAST('x' AS DOUBLE), CAST(-1.9D AS INT), CAST('yes' AS BOOLEAN);
--> columns [["CAST(12 AS INT)","int"],["CAST(1.9 AS BIGINT)","bigint"],["CAST(x AS DOUBLE)","double"]]
--> columns [["CAST(-1.9 AS INT)","int"],["CAST(yes AS BOOLEAN)","boolean"]]
--> rows [["12","1",null,"-1","true"]]
SELECT CAST(qty AS STRING), price::int, double(qty), CAST(day AS TIMESTAMP) FROM orders WHERE oid = 11;
--> columns [["qty","string"],["price","int"],["qty","double"],["day","timestamp"]]
--> rows [["3","1","3.0","2024-01-31 00:00:00"]]
SELECT CAST(1e7 AS STRING), CAST(0.0001D AS STRING), CAST(true AS INT), CAST('2024-2-30' AS DATE);
--> columns [["CAST(1.0E7 AS STRING)","string"],["CAST(1.0E-4 AS STRING)","string"],["CAST(true AS INT)","int"]]
--> columns [["CAST(2024-2-30 AS DATE)","date"]]
--> rows [["1.0E7","1.0E-4","1",null]]

CREATE TEMPORARY VIEW words AS VALUES ('abc'), ('a.c'), ('a%c'), ('ABC'), ('a😀c'), ('a\nc'), (''), (NULL) AS t(w);

SELECT w FROM words WHERE w LIKE 'a_c';
--> columns [["w","string"]]
--> rows [["abc"],["a.c"],["a%c"],["a😀c"],["a\nc"]]
SELECT w FROM words WHERE w LIKE 'a.c' OR w LIKE '';
--> columns [["w","string"]]
--> rows [["a.c"],[""]]
SELECT w FROM words WHERE w LIKE 'a\%c';
--> columns [["w","string"]]
--> rows [["a%c"]]
SELECT w FROM words WHERE w LIKE '%!%%' ESCAPE '!';
--> columns [["w","string"]]
--> rows [["a%c"]]
SELECT w FROM words WHERE w NOT LIKE '%c';
--> columns [["w","string"]]
--> rows [["ABC"],[""]]
SELECT w FROM words WHERE w ILIKE 'aB%';
--> columns [["w","string"]]
--> rows [["abc"],["ABC"]]
SELECT w FROM words WHERE 'abc' LIKE w;
--> columns [["w","string"]]
--> rows [["abc"],["a%c"]]
SELECT w FROM words WHERE w LIKE ANY ('A%', '%.%');
--> columns [["w","string"]]
--> rows [["a.c"],["ABC"]]
SELECT w FROM words WHERE w LIKE ALL ('a%', '%b%');
--> columns [["w","string"]]
--> rows [["abc"]]
SELECT w FROM words WHERE w RLIKE '^a.c$';
--> columns [["w","string"]]
--> rows [["abc"],["a.c"],["a%c"],["a😀c"]]
SELECT w FROM words WHERE w NOT REGEXP '[bB]';
--> columns [["w","string"]]
--> rows [["a.c"],["a%c"],["a😀c"],["a\nc"],[""]]

SELECT 1, 2147483648, -2147483648, 3L, 1.5D, 2F, 1e2, true, NULL, 'it\'s', "two" ' parts', r'\n';
--> columns [["1","int"],["2147483648","bigint"],["-2147483648","int"],["3","bigint"],["1.5","double"],["2.0","float"]]
--> columns [["100.0","double"],["true","boolean"],["NULL","void"],["it's","string"],["two parts","string"]]
--> columns [["\\n","string"]]
--> rows [["1","2147483648","-2147483648","3","1.5","2.0","100.0","true",null,"it's","two parts","\\n"]]
SELECT 1.50, .5, 10BD, 1Y, 2S, X'41';
--> columns [["1.50","decimal(3,2)"],["0.5","decimal(1,1)"],["10","decimal(2,0)"],["1","tinyint"],["2","smallint"]]
--> columns [["X'41'","binary"]]
--> rows [["1.50","0.5","10","1","2","A"]]
SELECT 9223372036854775807, -9223372036854775808;
--> columns [["9223372036854775807","bigint"],["-9223372036854775808","bigint"]]
--> rows [["9223372036854775807","-9223372036854775808"]]
SELECT '\u00e9\t\\' AS escapes, 'it''s' AS doubled;
--> columns [["escapes","string"],["doubled","string"]]
--> rows [["é\t\\","it's"]]
SELECT DATE '2024-02-29', TIMESTAMP '2024-02-29 01:02:03.456789';
--> columns [["DATE '2024-02-29'","date"],["TIMESTAMP '2024-02-29 01:02:03.456789'","timestamp"]]
--> rows [["2024-02-29","2024-02-29 01:02:03.456789"]]
SELECT day + INTERVAL 1 MONTH AS a, day - INTERVAL '2' DAY AS b, day + 1 AS c FROM orders WHERE oid = 11;
--> columns [["a","date"],["b","date"],["c","date"]]
--> rows [["2024-02-29","2024-01-29","2024-02-01"]]
SELECT TIMESTAMP '2024-01-01 23:00:00' + INTERVAL 90 MINUTES AS later;
--> columns [["later","timestamp"]]
--> rows [["2024-01-02 00:30:00"]]

SELECT '3' + 1, '3' * '2', '7' / 2, -'4', 'x' + 1;
--> columns [["(3 + 1)","double"],["(3 * 2)","double"],["(7 / 2)","double"],["(- 4)","double"],["(x + 1)","double"]]
--> rows [["4.0","6.0","3.5","-4.0",null]]
SELECT 1 = '1', 1 = '1.5', 1.5D = '1.5', 10 > '9', '10' > '9', 1 = 'x', true = 'true', true = 1 AS one;
--> columns [["(1 = 1)","boolean"],["(1 = 1.5)","boolean"],["(1.5 = 1.5)","boolean"],["(10 > 9)","boolean"]]
--> columns [["(10 > 9)","boolean"],["(1 = x)","boolean"],["(true = true)","boolean"],["one","boolean"]]
--> rows [["true","true","true","true","false",null,"true","true"]]
SELECT 1 IN ('1', 2), 1 IN ('01'), 2 IN (2.0D, 3L), '1.0' IN (1);
--> columns [["(1 IN (1, 2))","boolean"],["(1 IN (01))","boolean"],["(2 IN (2.0, 3))","boolean"]]
--> columns [["(1.0 IN (1))","boolean"]]
--> rows [["true","false","true","false"]]
SELECT oid FROM orders WHERE day > '2024-2-1' AND day < TIMESTAMP '2024-02-29 00:00:01';
--> columns [["oid","int"]]
--> rows [["12"],["13"]]
SELECT oid FROM orders WHERE day = 'never';
--> columns [["oid","int"]]
--> rows []
SELECT coalesce(qty, price), coalesce(qty, 'none'), if(qty > 1, 1L, 2F) FROM orders WHERE cid = 3;
--> columns [["coalesce(qty, price)","double"],["coalesce(qty, none)","string"],["(IF((qty > 1), 1, 2.0))","float"]]
--> rows [["4.0","none","2.0"],["10.0","10","1.0"]]
SELECT 1 + 1L, 1 + 1F, 1F + 1D, 1F / 2F, 1 + 0.5, 0.1 + 0.2, 0.5 * 3D;
--> columns [["(1 + 1)","bigint"],["(1 + 1.0)","float"],["(1.0 + 1.0)","double"],["(1.0 / 2.0)","double"]]
--> columns [["(1 + 0.5)","decimal(3,1)"],["(0.1 + 0.2)","decimal(2,1)"],["(0.5 * 3.0)","double"]]
--> rows [["2","2.0","2.0","0.5","1.5","0.3","1.5"]]
SELECT oid FROM orders WHERE price = 1.25 OR qty > 9.5;
--> columns [["oid","int"]]
--> rows [["13"],["15"]]

--! refused ARITHMETIC_OVERFLOW
SELECT qty + 2147483647 FROM orders WHERE oid = 11;
--> columns [["(qty + 2147483647)","int"]]
--> rows [["-2147483646"]]
--! rejected
SELECT true + 1;
--> error "DATATYPE_MISMATCH.BINARY_OP_DIFF_TYPES"
--! rejected
SELECT CASE WHEN true THEN 1 ELSE DATE '2024-01-01' END;
--> error "DATATYPE_MISMATCH.DATA_DIFF_TYPES"
--! rejected
SELECT DATE '2024-02-30';
--> error "INVALID_TYPED_LITERAL"
--! rejected
SELECT oid FROM orders WHERE qty;
--> error "DATATYPE_MISMATCH.FILTER_NOT_BOOLEAN"
