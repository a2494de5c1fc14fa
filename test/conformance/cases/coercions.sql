CREATE TEMPORARY VIEW t AS VALUES (1, '1', true, 100Y, 5L), (2, ' 2.5 ', false, -128Y, -4294967297L), (3, 'x', NULL, NULL, NULL), (0, '0', true, 0Y, 1L) AS t(n, s, b, y, l);

SELECT n + s, s * s, -s, n / s, n % s, s = n, s < l, s > 1.5, s = b, b = n, b <=> y, s IN (1, 2), n IN ('1', '02'), s BETWEEN 1 AND 2.6 FROM t;
--> columns [["(n + s)","double"],["(s * s)","double"],["(- s)","double"],["(n / s)","double"],["(n % s)","double"]]
--> columns [["(s = n)","boolean"],["(s < l)","boolean"],["(s > 1.5)","boolean"],["(s = b)","boolean"]]
--> columns [["(b = n)","boolean"],["(b <=> y)","boolean"],["(s IN (1, 2))","boolean"],["(n IN (1, 02))","boolean"]]
--> columns [["between(s, 1, 2.6)","boolean"]]
--> rows [["2.0","1.0","-1.0","1.0","0.0","true","true","false","true","true","false","true","true","true"]]
--> rows [["4.5","6.25","-2.5","0.8","2.0","true","false","true",null,"false","false","false","false","true"]]
--> rows [[null,null,null,null,null,null,null,null,null,null,"true","false","false",null]]
--> rows [["0.0","0.0","-0.0",null,null,"true","true","false","false","false","false","false","false","false"]]
SELECT coalesce(y, s), CASE WHEN b THEN n ELSE s END, coalesce(y, 1S), y + 1, y % 7Y, y DIV 3, l DIV n FROM t;
--> columns [["coalesce(y, s)","string"],["CASE WHEN b THEN n ELSE s END","string"],["coalesce(y, 1)","smallint"]]
--> columns [["(y + 1)","int"],["(y % 7)","tinyint"],["(y div 3)","bigint"],["(l div n)","bigint"]]
--> rows [["100","1","100","101","2","33","5"],["-128"," 2.5 ","-128","-127","-2","-42","-2147483648"]]
--> rows [["x","x","1",null,null,null,null],["0","0","0","1","0","0",null]]
SELECT sum(s), avg(s), max(s), sum(y), avg(y), min(y) FROM t;
--> columns [["sum(s)","double"],["avg(s)","double"],["max(s)","string"],["sum(y)","bigint"],["avg(y)","double"]]
--> columns [["min(y)","tinyint"]]
--> rows [["3.5","1.1666666666666667","x","-28","-9.333333333333334","-128"]]
SELECT n & y, l & n, l | 6, l ^ l, ~l, ~y, y << n, l << n, l >> n, y >>> n, l >>> 20 FROM t;
--> columns [["(n & y)","int"],["(l & n)","bigint"],["(l | 6)","bigint"],["(l ^ l)","bigint"],["~l","bigint"]]
--> columns [["~y","tinyint"],["(y << n)","int"],["(l << n)","bigint"],["(l >> n)","bigint"],["(y >>> n)","int"]]
--> columns [["(l >>> 20)","bigint"]]
--> rows [["0","1","7","0","-6","-101","200","10","2","50","0"]]
--> rows [["0","2","-4294967297","0","4294967296","127","-512","-17179869188","-1073741825","1073741792","17592186040319"]]
--> rows [[null,null,null,null,null,null,null,null,null,null,null],["0","0","7","0","-2","-1","0","1","1","0","0"]]
SELECT y, count(*) FROM t GROUP BY y ORDER BY y DESC;
--> columns [["y","tinyint"],["count(1)","bigint"]]
--> rows [["100","1"],["0","1"],["-128","1"],[null,"1"]]
--> runs [1,1,1,1]
SELECT a.n, b.n FROM t a JOIN t b ON a.s = b.n;
--> columns [["n","int"],["n","int"]]
--> rows [["1","1"],["2","2"],["0","0"]]
SELECT CAST(s AS BINARY), CAST(s AS BINARY) < X'32', CAST(CAST('é😀' AS BINARY) AS STRING), X'141' = X'0141' FROM t;
--> columns [["s","binary"],["(CAST(s AS BINARY) < X'32')","boolean"],["CAST(CAST(é😀 AS BINARY) AS STRING)","string"]]
--> columns [["(X'0141' = X'0141')","boolean"]]
--> rows [["1","true","é😀","true"],[" 2.5 ","true","é😀","true"],["x","false","é😀","true"],["0","true","é😀","true"]]
SELECT x = X'FF', count(*) FROM VALUES (X'FF'), (X'FE'), (X'FF'), (X''), (NULL) AS t(x) GROUP BY x ORDER BY x;
--> columns [["(x = X'FF')","boolean"],["count(1)","bigint"]]
--> rows [[null,"1"],["false","1"],["false","1"],["true","2"]]
--> runs [1,1,1,1]
--! refused ARITHMETIC_OVERFLOW
SELECT y + y FROM t;
--> columns [["(y + y)","tinyint"]]
--> rows [["-56"],["0"],[null],["0"]]
SELECT CAST('epoch' AS DATE);
--> columns [["CAST(epoch AS DATE)","date"]]
--> rows [["1970-01-01"]]

SELECT +'1', -'1', -null;
--> columns [["(+ 1)","double"],["(- 1)","double"],["(- NULL)","double"]]
--> rows [["1.0","-1.0",null]]
SELECT null + null, null div null, 7 div 2;
--> columns [["(NULL + NULL)","double"],["(NULL div NULL)","bigint"],["(7 div 2)","bigint"]]
--> rows [[null,null,"3"]]
SELECT 7Y div 2Y, '7' + null, '7' % 2;
--> columns [["(7 div 2)","bigint"],["(7 + NULL)","double"],["(7 % 2)","double"]]
--> rows [["3",null,"1.0"]]
SELECT 1Y & 3S, null & null, ~1Y;
--> columns [["(1 & 3)","smallint"],["(NULL & NULL)","int"],["~1","tinyint"]]
--> rows [["1",null,"-2"]]
SELECT 1Y << 9, 1L << 33, 1 << 33L;
--> columns [["(1 << 9)","int"],["(1 << 33)","bigint"],["(1 << 33)","int"]]
--> rows [["512","8589934592","2"]]
SELECT '1' << 2, -1 >>> 1, -1L >>> 60;
--> columns [["(1 << 2)","int"],["(-1 >>> 1)","int"],["(-1 >>> 60)","bigint"]]
--> rows [["4","2147483647","15"]]
SELECT 1Y + 1Y, 1Y / 2Y, 1 + float(1);
--> columns [["(1 + 1)","tinyint"],["(1 / 2)","double"],["(1 + 1)","float"]]
--> rows [["2","0.5","2.0"]]
SELECT 1L + float(1), float(1) / float(3), coalesce(1, float(1));
--> columns [["(1 + 1)","float"],["(1 / 3)","double"],["coalesce(1, 1)","float"]]
--> rows [["2.0","0.3333333333333333","1.0"]]
SELECT coalesce(date'2020-01-01', 'a'), coalesce(timestamp'2020-01-01', 'a'), '1.5' = 1;
--> columns [["coalesce(DATE '2020-01-01', a)","string"],["coalesce(TIMESTAMP '2020-01-01 00:00:00', a)","string"]]
--> columns [["(1.5 = 1)","boolean"]]
--> rows [["2020-01-01","2020-01-01 00:00:00","true"]]
SELECT '1.5' > 1, '1.5' > 1L, '300' = 1Y;
--> columns [["(1.5 > 1)","boolean"],["(1.5 > 1)","boolean"],["(300 = 1)","boolean"]]
--> rows [["false","false",null]]
SELECT 'true' = true AS c0, 'a' < true AS c1, true = 1 AS c2;
--> columns [["c0","boolean"],["c1","boolean"],["c2","boolean"]]
--> rows [["true",null,"true"]]
SELECT true = 2 AS c0, true <=> 1L AS c1, '1.0' in (1) AS c2;
--> columns [["c0","boolean"],["c1","boolean"],["c2","boolean"]]
--> rows [["false","true","false"]]
SELECT 1 in ('1', 2), 1 in ('01'), date'2020-01-01' in ('2020-1-1');
--> columns [["(1 IN (1, 2))","boolean"],["(1 IN (01))","boolean"],["(DATE '2020-01-01' IN (2020-1-1))","boolean"]]
--> rows [["true","false","false"]]
SELECT date'2020-01-01' = 'x', timestamp'2020-01-01' in ('2020-01-01'), x'41' = 'A';
--> columns [["(DATE '2020-01-01' = x)","boolean"],["(TIMESTAMP '2020-01-01 00:00:00' IN (2020-01-01))","boolean"]]
--> columns [["(X'41' = A)","boolean"]]
--> rows [[null,"false","true"]]
SELECT cast(300 as tinyint), cast(1e10d as tinyint), cast(1e10d as smallint);
--> columns [["CAST(300 AS TINYINT)","tinyint"],["CAST(1.0E10 AS TINYINT)","tinyint"]]
--> columns [["CAST(1.0E10 AS SMALLINT)","smallint"]]
--> rows [["44","-1","-1"]]
SELECT cast('300' as tinyint), cast(timestamp'1970-01-01 00:05:00' as tinyint), cast(1 as binary);
--> columns [["CAST(300 AS TINYINT)","tinyint"],["CAST(TIMESTAMP '1970-01-01 00:05:00' AS TINYINT)","tinyint"]]
--> columns [["CAST(1 AS BINARY)","binary"]]
--> rows [[null,null,"\u0000\u0000\u0000\u0001"]]
SELECT cast(1L as binary);
--> columns [["CAST(1 AS BINARY)","binary"]]
--> rows [["\u0000\u0000\u0000\u0000\u0000\u0000\u0000\u0001"]]
--! rejected
SELECT 7.0d div 2;
--> error "DATATYPE_MISMATCH.BINARY_OP_DIFF_TYPES"
--! rejected
SELECT '7' div 2;
--> error "DATATYPE_MISMATCH.BINARY_OP_DIFF_TYPES"
--! rejected
SELECT '7' div '2';
--> error "DATATYPE_MISMATCH.BINARY_OP_WRONG_TYPE"
--! rejected
SELECT '1' & 1;
--> error "DATATYPE_MISMATCH.BINARY_OP_DIFF_TYPES"
--! rejected
SELECT ~'1';
--> error "DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE"
--! rejected
SELECT coalesce(true, '1');
--> error "DATATYPE_MISMATCH.DATA_DIFF_TYPES"
--! rejected
SELECT coalesce(true, 1);
--> error "DATATYPE_MISMATCH.DATA_DIFF_TYPES"
--! rejected
SELECT coalesce(x'41', 'a');
--> error "DATATYPE_MISMATCH.DATA_DIFF_TYPES"
--! rejected
SELECT true > 0;
--> error "DATATYPE_MISMATCH.BINARY_OP_DIFF_TYPES"
--! rejected
SELECT true in (1);
--> error "DATATYPE_MISMATCH.DATA_DIFF_TYPES"
--! rejected
SELECT true in ('true');
--> error "DATATYPE_MISMATCH.DATA_DIFF_TYPES"
--! rejected
SELECT 'true' and true;
--> error "DATATYPE_MISMATCH.BINARY_OP_DIFF_TYPES"
--! rejected
SELECT not 'true';
--> error "DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE"
--! rejected
SELECT case when 'true' then 1 end;
--> error "DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE"
--! rejected
SELECT case when 1 then 1 end;
--> error "DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE"
--! rejected
SELECT cast(x'31' as int);
--> error "DATATYPE_MISMATCH.CAST_WITHOUT_SUGGESTION"
SELECT sum(x) from values (1Y), (2Y) t(x);
--> columns [["sum(x)","bigint"]]
--> rows [["3"]]
SELECT sum(x) from values ('1'), ('a') t(x);
--> columns [["sum(x)","double"]]
--> rows [["1.0"]]
--! rejected
SELECT sum(x) from values (true) t(x);
--> error "DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE"
SELECT avg(x) from values (timestamp'1970-01-01 00:00:01') t(x);
--> columns [["avg(x)","double"]]
--> rows [["1.0"]]
--! rejected
SELECT x from values (1), ('a') t(x);
--> error "INVALID_INLINE_TABLE.INCOMPATIBLE_TYPES_IN_INLINE_TABLE"
SELECT 1 union all select 'a';
--> columns [["1","string"]]
--> rows [["1"],["a"]]
--! rejected
SELECT true union all select 'a';
--> error "INCOMPATIBLE_COLUMN_TYPE"
