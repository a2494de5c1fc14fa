CREATE TEMPORARY VIEW d AS
SELECT id, CAST(a AS DECIMAL(7, 2)) a, CAST(b AS DECIMAL(15, 0)) b, CAST(w AS DECIMAL(30, 10)) w, CAST(h AS DECIMAL(38, 18)) h
FROM VALUES (1, '0.05', '999999999999999', '1.0000000001', '99999999999999999999.5'), (2, '-0.05', '999999999999999', '-12345678901234567890.5', '0.000000000000000005'),
  (3, '99999.99', '-3', '1.0000000001', '-2.5'), (4, NULL, NULL, NULL, NULL), (5, '0', '0', '0', '0'), (6, '-0.05', '7', '2.5', '1') AS t(id, a, b, w, h);

SELECT id, a + a, a - b, a * a, a * b, -a, -w, a + w, w * w, h + h, h * h, h - w FROM d;
--> columns [["id","int"],["(a + a)","decimal(8,2)"],["(a - b)","decimal(18,2)"],["(a * a)","decimal(15,4)"]]
--> columns [["(a * b)","decimal(23,2)"],["(- a)","decimal(7,2)"],["(- w)","decimal(30,10)"]]
--> columns [["(a + w)","decimal(31,10)"],["(w * w)","decimal(38,6)"],["(h + h)","decimal(38,17)"]]
--> columns [["(h * h)","decimal(38,6)"],["(h - w)","decimal(38,17)"]]
--> rows [["1","0.10","-999999999999998.95","0.0025","49999999999999.95","-0.05","-1.0000000001","1.0500000001","1.000000","199999999999999999999.00000000000000000",null,"99999999999999999998.49999999990000000"]]
--> rows [["2","-0.10","-999999999999999.05","0.0025","-49999999999999.95","0.05","12345678901234567890.5000000000","-12345678901234567890.5500000000",null,"1E-17","0.000000","12345678901234567890.50000000000000001"]]
--> rows [["3","199999.98","100002.99","9999998000.0001","-299999.97","-99999.99","-1.0000000001","100000.9900000001","1.000000","-5.00000000000000000","6.250000","-3.50000000010000000"]]
--> rows [["4",null,null,null,null,null,null,null,null,null,null,null]]
--> rows [["5","0.00","0.00","0.0000","0.00","0.00","0E-10","0E-10","0.000000","0E-17","0.000000","0E-17"]]
--> rows [["6","-0.10","-7.05","0.0025","-0.35","0.05","-2.5000000000","2.4500000000","6.250000","2.00000000000000000","1.000000","-1.50000000000000000"]]
SELECT id, a / b, b / a, w / a, a / w, h / w, h / h, id / a, a / 7 FROM d;
--> columns [["id","int"],["(a / b)","decimal(23,18)"],["(b / a)","decimal(25,8)"],["(w / a)","decimal(38,16)"]]
--> columns [["(a / w)","decimal(38,23)"],["(h / w)","decimal(38,8)"],["(h / h)","decimal(38,6)"]]
--> columns [["(id / a)","decimal(20,8)"],["(a / 7)","decimal(11,6)"]]
--> rows [["1","5.0E-17","19999999999999980.00000000","20.0000000020000000","0.04999999999500000000050","99999999990000000000.50000000","1.000000","20.00000000","0.007143"]]
--> rows [["2","-5.0E-17","-19999999999999980.00000000","246913578024691357810.0000000000000000","4.05E-21","0E-8","1.000000","-40.00000000","-0.007143"]]
--> rows [["3","-33333.330000000000000000","-0.00003000","0.0000100000010010","99999.98999000000100099999990","-2.50000000","1.000000","0.00003000","14285.712857"]]
--> rows [["4",null,null,null,null,null,null,null,null],["5",null,null,null,null,null,null,null,"0.000000"]]
--> rows [["6","-0.007142857142857143","-140.00000000","-50.0000000000000000","-0.02000000000000000000000","0.40000000","1.000000","-120.00000000","-0.007143"]]
SELECT id, a % b, b % a, w % a, h % w, a % 0.03, a DIV 0.02, w DIV h FROM d WHERE id <> 2;
--> columns [["id","int"],["(a % b)","decimal(7,2)"],["(b % a)","decimal(7,2)"],["(w % a)","decimal(15,10)"]]
--> columns [["(h % w)","decimal(38,18)"],["(a % 0.03)","decimal(2,2)"],["(a div 0.02)","bigint"]]
--> columns [["(w div h)","bigint"]]
--> rows [["1","0.05","0.00","1E-10","0.500000000000000000","0.02","2","0"]]
--> rows [["3","0.99","-3.00","1.0000000001","-0.499999999800000000","0.00","4999999","0"]]
--> rows [["4",null,null,null,null,null,null,null],["5",null,null,null,null,"0.00","0",null]]
--> rows [["6","-0.05","0.00","0E-10","1.000000000000000000","-0.02","-2","2"]]
SELECT id, a > 0 AS c1, a = -0.05 AS c2, a < w AS c3, b >= 999999999999999 AS c4, id > 2.5 AS c5, id = 2.0 AS c6, w IN (2.5, 0) AS c7, a BETWEEN 0 AND 0.051 AS c8, h <=> w AS c9, a = 0.05D AS c10 FROM d;
--> columns [["id","int"],["c1","boolean"],["c2","boolean"],["c3","boolean"],["c4","boolean"],["c5","boolean"]]
--> columns [["c6","boolean"],["c7","boolean"],["c8","boolean"],["c9","boolean"],["c10","boolean"]]
--> rows [["1","true","false","true","true","false","false","false","true","false","true"]]
--> rows [["2","false","true","false","true","false","true","false","false","false","false"]]
--> rows [["3","true","false","false","false","true","false","false","false","false","false"]]
--> rows [["4",null,null,null,null,"true","false",null,null,"true",null]]
--> rows [["5","false","false","false","false","true","false","true","true","true","false"]]
--> rows [["6","false","true","true","false","true","false","true","false","false","false"]]
SELECT id, CAST(a AS DECIMAL(3, 1)), CAST(w AS DECIMAL(5, 0)), CAST(h AS DECIMAL(20, 0)), CAST(a AS INT), CAST(w AS INT), CAST(a AS BIGINT), CAST(w AS DOUBLE), CAST(a AS FLOAT), CAST(w AS BOOLEAN), CAST(a AS TIMESTAMP), CAST(a AS TINYINT) FROM d;
--> columns [["id","int"],["a","decimal(3,1)"],["w","decimal(5,0)"],["h","decimal(20,0)"],["a","int"],["w","int"]]
--> columns [["a","bigint"],["w","double"],["a","float"],["w","boolean"],["a","timestamp"],["a","tinyint"]]
--> rows [["1","0.1","1",null,"0","1","0","1.0000000001","0.05","true","1970-01-01 00:00:00.05","0"]]
--> rows [["2","-0.1",null,"0","0","350287150","0","-1.2345678901234567E19","-0.05","true","1969-12-31 23:59:59.95","0"]]
--> rows [["3",null,"1","-3","99999","1","99999","1.0000000001","99999.99","true","1970-01-02 03:46:39.99","-97"]]
--> rows [["4",null,null,null,null,null,null,null,null,null,null,null]]
--> rows [["5","0.0","0","0","0","0","0","0.0","0.0","false","1970-01-01 00:00:00","0"]]
--> rows [["6","-0.1","3","1","0","2","0","2.5","-0.05","true","1969-12-31 23:59:59.95","0"]]
SELECT x, CAST(x AS DECIMAL(5, 2)) FROM VALUES (' 1.005 '), ('1e2'), ('1e3'), ('.5'), ('5.'), ('.'), (''), ('1e-400'), ('-0.004'), ('1,5'), ('+1'), ('NaN'), ('999.995') AS t(x);
--> columns [["x","string"],["x","decimal(5,2)"]]
--> rows [[" 1.005 ","1.01"],["1e2","100.00"],["1e3",null],[".5","0.50"],["5.","5.00"],[".",null],["",null]]
--> rows [["1e-400","0.00"],["-0.004","0.00"],["1,5",null],["+1","1.00"],["NaN",null],["999.995",null]]
SELECT x, CAST(x AS DECIMAL(5, 2)), CAST(x AS DECIMAL(38, 20)) FROM VALUES (0.285D), (1.005D), (-0D), (1e300D), (1e-300D), (CAST('nan' AS DOUBLE)), (0.1D + 0.2D) AS t(x);
--> columns [["x","double"],["x","decimal(5,2)"],["x","decimal(38,20)"]]
--> rows [["0.285","0.29","0.28500000000000000000"],["1.005","1.01","1.00500000000000000000"],["-0.0","0.00","0E-20"]]
--> rows [["1.0E300",null,null],["1.0E-300","0.00","0E-20"],["NaN",null,null]]
--> rows [["0.30000000000000004","0.30","0.30000000000000004000"]]
SELECT sum(a), avg(a), min(a), max(a), sum(b), avg(b), sum(w), avg(w), min(w), max(w), sum(h), avg(h), count(DISTINCT w) FROM d;
--> columns [["sum(a)","decimal(17,2)"],["avg(a)","decimal(11,6)"],["min(a)","decimal(7,2)"],["max(a)","decimal(7,2)"]]
--> columns [["sum(b)","decimal(25,0)"],["avg(b)","decimal(19,4)"],["sum(w)","decimal(38,10)"]]
--> columns [["avg(w)","decimal(34,14)"],["min(w)","decimal(30,10)"],["max(w)","decimal(30,10)"]]
--> columns [["sum(h)","decimal(38,18)"],["avg(h)","decimal(38,22)"],["count(DISTINCT w)","bigint"]]
--> rows [["99999.94","19999.988000","-0.05","99999.99","2000000000000002","400000000000000.4000","-12345678901234567885.9999999998","-2469135780246913577.19999999996000","-12345678901234567890.5000000000","2.5000000000","99999999999999999998.000000000000000005",null,"4"]]
SELECT sum(a), avg(a), min(w), sum(w), avg(h) FROM d WHERE id = 4;
--> columns [["sum(a)","decimal(17,2)"],["avg(a)","decimal(11,6)"],["min(w)","decimal(30,10)"]]
--> columns [["sum(w)","decimal(38,10)"],["avg(h)","decimal(38,22)"]]
--> rows [[null,null,null,null,null]]
SELECT sum(b), avg(b) FROM d, range(40) WHERE b > 0;
--> columns [["sum(b)","decimal(25,0)"],["avg(b)","decimal(19,4)"]]
--> rows [["80000000000000200","666666666666668.3333"]]
SELECT a, w, count(*), sum(h) FROM d GROUP BY a, w;
--> columns [["a","decimal(7,2)"],["w","decimal(30,10)"],["count(1)","bigint"],["sum(h)","decimal(38,18)"]]
--> rows [["0.05","1.0000000001","1","99999999999999999999.500000000000000000"]]
--> rows [["-0.05","-12345678901234567890.5000000000","1","5E-18"]]
--> rows [["99999.99","1.0000000001","1","-2.500000000000000000"],[null,null,"1",null],["0.00","0E-10","1","0E-18"]]
--> rows [["-0.05","2.5000000000","1","1.000000000000000000"]]
SELECT w, count(*) FROM d WHERE id = 4 GROUP BY w;
--> columns [["w","decimal(30,10)"],["count(1)","bigint"]]
--> rows [[null,"1"]]
SELECT id, w FROM d ORDER BY w DESC, a, id;
--> columns [["id","int"],["w","decimal(30,10)"]]
--> rows [["6","2.5000000000"],["1","1.0000000001"],["3","1.0000000001"],["5","0E-10"]]
--> rows [["2","-12345678901234567890.5000000000"],["4",null]]
--> runs [1,1,1,1,1,1]
SELECT id, h FROM d ORDER BY h LIMIT 3;
--> columns [["id","int"],["h","decimal(38,18)"]]
--> rows [["4",null],["3","-2.500000000000000000"],["5","0E-18"]]
--> runs [1,1,1]
SELECT x.id, y.id FROM d x JOIN d y ON x.w = y.w AND x.a <= y.a;
--> columns [["id","int"],["id","int"]]
--> rows [["1","3"],["1","1"],["2","2"],["3","3"],["5","5"],["6","6"]]
SELECT x.id, y.w FROM d x LEFT JOIN d y ON x.a = y.b;
--> columns [["id","int"],["w","decimal(30,10)"]]
--> rows [["1",null],["2",null],["3",null],["4",null],["5","0E-10"],["6",null]]
SELECT id, sum(a) OVER (ORDER BY id ROWS 1 PRECEDING) AS c1, avg(w) OVER (ORDER BY id ROWS BETWEEN 1 PRECEDING AND 1 FOLLOWING) AS c2, count(*) OVER (ORDER BY a RANGE 1 PRECEDING) AS c3, count(*) OVER (ORDER BY w RANGE 2 PRECEDING) AS c4 FROM d;
--> columns [["id","int"],["c1","decimal(17,2)"],["c2","decimal(34,14)"],["c3","bigint"],["c4","bigint"]]
--> rows [["4","99999.99","0.50000000005000","1","1"],["2","0.00","-4115226300411522629.49999999993333","2","1"]]
--> rows [["5","0.00","1.25000000000000","3","1"],["1","0.05","-6172839450617283944.74999999995000","4","3"]]
--> rows [["3","99999.94","-6172839450617283944.74999999995000","1","3"],["6","-0.05","1.25000000000000","2","3"]]
SELECT a FROM d UNION SELECT w FROM d UNION SELECT id FROM d;
--> columns [["a","decimal(30,10)"]]
--> rows [["0.0500000000"],["-0.0500000000"],["99999.9900000000"],[null],["0E-10"],["1.0000000001"]]
--> rows [["-12345678901234567890.5000000000"],["2.5000000000"],["1.0000000000"],["2.0000000000"],["3.0000000000"]]
--> rows [["4.0000000000"],["5.0000000000"],["6.0000000000"]]
SELECT 0.05, 1., 0.0, 1e3, 1e3BD, 1.5BD, 1F, 1Y, -128Y, 1S, 1L, 2147483648, -2147483648, 9007199254740993, 9223372036854775808, 0.00000001;
--> columns [["0.05","decimal(2,2)"],["1","decimal(1,0)"],["0.0","decimal(1,1)"],["1000.0","double"]]
--> columns [["1000","decimal(4,0)"],["1.5","decimal(2,1)"],["1.0","float"],["1","tinyint"],["-128","tinyint"]]
--> columns [["1","smallint"],["1","bigint"],["2147483648","bigint"],["-2147483648","int"]]
--> columns [["9007199254740993","bigint"],["9223372036854775808","decimal(19,0)"],["1E-8","decimal(8,8)"]]
--> rows [["0.05","1","0.0","1000.0","1000","1.5","1.0","1","-128","1","1","2147483648","-2147483648","9007199254740993","9223372036854775808","1E-8"]]
--! rejected
SELECT 128Y;
--> error "INVALID_NUMERIC_LITERAL_RANGE"

SELECT 1.5 + 1, 1.5 * 100, 1.5 * 100L;
--> columns [["(1.5 + 1)","decimal(3,1)"],["(1.5 * 100)","decimal(6,1)"],["(1.5 * 100)","decimal(6,1)"]]
--> rows [["2.5","150.0","150.0"]]
SELECT 1.5 * 100Y, 1.5 * 100S, 1.5 + cast(1 as int);
--> columns [["(1.5 * 100)","decimal(6,1)"],["(1.5 * 100)","decimal(6,1)"],["(1.5 + CAST(1 AS INT))","decimal(12,1)"]]
--> rows [["150.0","150.0","2.5"]]
SELECT 1.5 + cast(1 as bigint), 1.5 / 3, 1 / 3.0;
--> columns [["(1.5 + CAST(1 AS BIGINT))","decimal(22,1)"],["(1.5 / 3)","decimal(7,6)"],["(1 / 3.0)","decimal(8,6)"]]
--> rows [["2.5","0.500000","0.333333"]]
SELECT 10 % 3.5, 1.5 + float(1), 1.5 + '1';
--> columns [["(10 % 3.5)","decimal(2,1)"],["(1.5 + 1)","double"],["(1.5 + 1)","double"]]
--> rows [["3.0","2.5","2.5"]]
SELECT -(1.5), +(1.5), null + 1.5;
--> columns [["(- 1.5)","decimal(2,1)"],["(+ 1.5)","decimal(2,1)"],["(NULL + 1.5)","decimal(3,1)"]]
--> rows [["-1.5","1.5",null]]
SELECT null / 1.5, 1.5 div 0.4, 1.5 << 1;
--> columns [["(NULL / 1.5)","double"],["(1.5 div 0.4)","bigint"],["(1.5 << 1)","int"]]
--> rows [[null,"3","2"]]
SELECT coalesce(1.5, 1), coalesce(1.5, float(1)), coalesce(1.5, '1');
--> columns [["coalesce(1.5, 1)","decimal(11,1)"],["coalesce(1.5, 1)","double"],["coalesce(1.5, 1)","string"]]
--> rows [["1.5","1.5","1.5"]]
SELECT coalesce(cast(1 as decimal(38,0)), cast(1 as decimal(38,10))), coalesce(cast(1 as decimal(38,2)), cast(1 as decimal(38,30))), cast(1 as decimal(38,0)) = cast(1.1 as decimal(38,10));
--> columns [["coalesce(CAST(1 AS DECIMAL(38,0)), CAST(1 AS DECIMAL(38,10)))","decimal(38,0)"]]
--> columns [["coalesce(CAST(1 AS DECIMAL(38,2)), CAST(1 AS DECIMAL(38,30)))","decimal(38,2)"]]
--> columns [["(CAST(1 AS DECIMAL(38,0)) = CAST(1.1 AS DECIMAL(38,10)))","boolean"]]
--> rows [["1","1.00","true"]]
SELECT cast(1 as decimal(38,0)) < cast(1.1 as decimal(38,10)), cast(1 as decimal(38,0)) in (cast(1.1 as decimal(38,10))), cast(1 as decimal(38,0)) + cast(1.1 as decimal(38,10));
--> columns [["(CAST(1 AS DECIMAL(38,0)) < CAST(1.1 AS DECIMAL(38,10)))","boolean"]]
--> columns [["(CAST(1 AS DECIMAL(38,0)) IN (CAST(1.1 AS DECIMAL(38,10))))","boolean"]]
--> columns [["(CAST(1 AS DECIMAL(38,0)) + CAST(1.1 AS DECIMAL(38,10)))","decimal(38,6)"]]
--> rows [["false","true","2.100000"]]
SELECT cast(1 as decimal(38,18)) * cast(1.1 as decimal(38,18)), cast(1 as decimal(38,18)) / cast(3 as decimal(38,18)), cast(10 as decimal(38,0)) % cast(3.3 as decimal(38,18));
--> columns [["(CAST(1 AS DECIMAL(38,18)) * CAST(1.1 AS DECIMAL(38,18)))","decimal(38,6)"]]
--> columns [["(CAST(1 AS DECIMAL(38,18)) / CAST(3 AS DECIMAL(38,18)))","decimal(38,6)"]]
--> columns [["(CAST(10 AS DECIMAL(38,0)) % CAST(3.3 AS DECIMAL(38,18)))","decimal(38,18)"]]
--> rows [["1.100000","0.333333","0.100000000000000000"]]
SELECT '1.5' = 1.5 AS c0, false = 0.0 AS c1, '5' between 1 and 10.5 AS c2;
--> columns [["c0","boolean"],["c1","boolean"],["c2","boolean"]]
--> rows [["true","true","true"]]
SELECT cast(0.00000001 as string), cast(cast(0 as decimal(20,10)) as string), cast(300.5 as tinyint);
--> columns [["CAST(1E-8 AS STRING)","string"],["CAST(CAST(0 AS DECIMAL(20,10)) AS STRING)","string"]]
--> columns [["CAST(300.5 AS TINYINT)","tinyint"]]
--> rows [["1E-8","0E-10","44"]]
SELECT cast(12345678901.5 as int), cast(timestamp'1970-01-01 00:05:00.5' as decimal(10,2)), cast(1.0000005 as timestamp);
--> columns [["CAST(12345678901.5 AS INT)","int"]]
--> columns [["CAST(TIMESTAMP '1970-01-01 00:05:00.5' AS DECIMAL(10,2))","decimal(10,2)"]]
--> columns [["CAST(1.0000005 AS TIMESTAMP)","timestamp"]]
--> rows [["-539222987","300.50","1970-01-01 00:00:01"]]
SELECT cast(date'2020-01-01' as decimal), cast(true as decimal(3,1)), cast(float(0.1) as decimal(20,15));
--> columns [["CAST(DATE '2020-01-01' AS DECIMAL(10,0))","decimal(10,0)"]]
--> columns [["CAST(true AS DECIMAL(3,1))","decimal(3,1)"],["CAST(0.1 AS DECIMAL(20,15))","decimal(20,15)"]]
--> rows [[null,"1.0","0.100000001490116"]]
SELECT cast(123456789012345678901234.5 as bigint);
--> columns [["CAST(123456789012345678901234.5 AS BIGINT)","bigint"]]
--> rows [["-7269072992350064654"]]
SELECT sum(x) from values (1.5), (2.25) t(x);
--> columns [["sum(x)","decimal(13,2)"]]
--> rows [["3.75"]]
SELECT avg(x) from values (1.5), (2.25), (1) t(x);
--> columns [["avg(x)","decimal(16,6)"]]
--> rows [["1.583333"]]
SELECT avg(cast(x as decimal(38,36))) from values (1.5), (2.25), (1) t(x);
--> columns [["avg(CAST(x AS DECIMAL(38,36)))","decimal(38,38)"]]
--> rows [[null]]
SELECT avg(cast(x as decimal(38,0))) from values (1), (2), (1) t(x);
--> columns [["avg(CAST(x AS DECIMAL(38,0)))","decimal(38,4)"]]
--> rows [["1.3333"]]
SELECT avg(cast(x as decimal(30,10))) from values (1), (2), (1) t(x);
--> columns [["avg(CAST(x AS DECIMAL(30,10)))","decimal(34,14)"]]
--> rows [["1.33333333333333"]]
SELECT sum(x) from values (9e37BD), (9e37BD) t(x);
--> columns [["sum(x)","decimal(38,0)"]]
--> rows [[null]]
