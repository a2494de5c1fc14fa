--! use pairs

SELECT x FROM l WHERE k NOT IN (1, NULL);
--> columns [["x","string"]]
--> rows []
SELECT k, k IN (1, NULL), k NOT IN (1, NULL), k IN (1, 2) FROM l;
--> columns [["k","int"],["(k IN (1, NULL))","boolean"],["(NOT (k IN (1, NULL)))","boolean"]]
--> columns [["(k IN (1, 2))","boolean"]]
--> rows [["1","true","false","true"],["2",null,null,"true"],["2",null,null,"true"],["3",null,null,"false"]]
--> rows [[null,null,null,null]]
SELECT sum(y), avg(y), min(y), max(y), count(y), count(*) FROM r WHERE y IS NULL;
--> columns [["sum(y)","bigint"],["avg(y)","double"],["min(y)","int"],["max(y)","int"],["count(y)","bigint"]]
--> columns [["count(1)","bigint"]]
--> rows [[null,null,null,null,"0","1"]]
SELECT k, sum(y) FROM r GROUP BY k;
--> columns [["k","int"],["sum(y)","bigint"]]
--> rows [["2","41"],["3",null],["4","40"],[null,"50"]]
SELECT sum(z), count(z), count(*), max(z) FROM nothing;
--> columns [["sum(z)","bigint"],["count(z)","bigint"],["count(1)","bigint"],["max(z)","int"]]
--> rows [[null,"0","0",null]]
SELECT sum(NULL), count(NULL), min(NULL), avg(NULL);
--> columns [["sum(NULL)","double"],["count(NULL)","bigint"],["min(NULL)","void"],["avg(NULL)","double"]]
--> rows [[null,"0",null,null]]
SELECT 1 / 0, 1 % 0, 1 DIV 0, 1.5D / 0, 0D / 0D, 1.5D % 0;
--> columns [["(1 / 0)","double"],["(1 % 0)","int"],["(1 div 0)","bigint"],["(1.5 / 0)","double"]]
--> columns [["(0.0 / 0.0)","double"],["(1.5 % 0)","double"]]
--> rows [[null,null,null,null,null,null]]
SELECT k, 6 / (k - 2), 7 % (k - 2), 7 DIV (k - 2) FROM l;
--> columns [["k","int"],["(6 / (k - 2))","double"],["(7 % (k - 2))","int"],["(7 div (k - 2))","bigint"]]
--> rows [["1","-6.0","0","-7"],["2",null,null,null],["2",null,null,null],["3","6.0","0","7"],[null,null,null,null]]
SELECT a, b, a AND b, a OR b, NOT a FROM VALUES (true), (false), (NULL) AS p(a), VALUES (true), (false), (NULL) AS q(b);
--> columns [["a","boolean"],["b","boolean"],["(a AND b)","boolean"],["(a OR b)","boolean"],["(NOT a)","boolean"]]
--> rows [["true","true","true","true","false"],["true","false","false","true","false"]]
--> rows [["true",null,null,"true","false"],["false","true","false","true","true"]]
--> rows [["false","false","false","false","true"],["false",null,"false",null,"true"],[null,"true",null,"true",null]]
--> rows [[null,"false","false",null,null],[null,null,null,null,null]]
SELECT NULL = NULL, NULL <=> NULL, 1 <=> NULL, 1 <=> 1, NULL <> 1;
--> columns [["(NULL = NULL)","boolean"],["(NULL <=> NULL)","boolean"],["(1 <=> NULL)","boolean"]]
--> columns [["(1 <=> 1)","boolean"],["(NOT (NULL = 1))","boolean"]]
--> rows [[null,"true","false","true",null]]
SELECT k, k IS NULL, k IS NOT NULL, k IS DISTINCT FROM 2, k IS NOT DISTINCT FROM NULL FROM l;
--> columns [["k","int"],["(k IS NULL)","boolean"],["(k IS NOT NULL)","boolean"],["(NOT (k <=> 2))","boolean"]]
--> columns [["(k <=> NULL)","boolean"]]
--> rows [["1","false","true","true","false"],["2","false","true","false","false"]]
--> rows [["2","false","true","false","false"],["3","false","true","true","false"],[null,"true","false","true","true"]]
SELECT a IS TRUE, a IS NOT TRUE, a IS FALSE, a IS NOT FALSE, a IS UNKNOWN FROM VALUES (true), (false), (NULL) AS t(a);
--> columns [["(a <=> true)","boolean"],["(NOT (a <=> true))","boolean"],["(a <=> false)","boolean"]]
--> columns [["(NOT (a <=> false))","boolean"],["(a IS NULL)","boolean"]]
--> rows [["true","false","false","true","false"],["false","true","true","false","false"]]
--> rows [["false","true","false","true","true"]]
SELECT x FROM l WHERE NOT (k = 2);
--> columns [["x","string"]]
--> rows [["a"],["d"]]
SELECT x FROM l WHERE k = NULL;
--> columns [["x","string"]]
--> rows []
--! rejected
SELECT x FROM l WHERE NULL;
--> error "DATATYPE_MISMATCH.FILTER_NOT_BOOLEAN"
SELECT NULL, NULL + 1, -NULL, NULL || 'a';
--> columns [["NULL","void"],["(NULL + 1)","int"],["(- NULL)","double"],["concat(NULL, a)","string"]]
--> rows [[null,null,null,null]]
SELECT coalesce(NULL, y, k, -1), nullif(k, 2), nvl(y, 0), ifnull(k, y), if(y > 20, 'big', 'small') FROM r;
--> columns [["coalesce(NULL, y, k, -1)","int"],["nullif(k, 2)","int"],["nvl(y, 0)","int"],["ifnull(k, y)","int"]]
--> columns [["(IF((y > 20), big, small))","string"]]
--> rows [["20",null,"20","2","small"],["21",null,"21","2","big"],["3","3","0","3","small"],["40","4","40","4","big"]]
--> rows [["50",null,"50","50","big"]]
SELECT DISTINCT k FROM l;
--> columns [["k","int"]]
--> rows [["1"],["2"],["3"],[null]]
SELECT 2 BETWEEN NULL AND 1, 2 BETWEEN NULL AND 3, 2 NOT BETWEEN 3 AND NULL;
--> columns [["between(2, NULL, 1)","boolean"],["between(2, NULL, 3)","boolean"]]
--> columns [["(NOT between(2, 3, NULL))","boolean"]]
--> rows [["false",null,"true"]]

CREATE TEMPORARY VIEW odd AS SELECT CAST(s AS DOUBLE) AS d
  FROM VALUES ('NaN'), ('NaN'), ('Infinity'), ('-Infinity'), ('0.0'), ('-0.0'), ('1.5'), (NULL) AS t(s);

SELECT d, d = d, d > double('Infinity'), d = 0, d IN (double('NaN'), 7) FROM odd;
--> columns [["d","double"],["(d = d)","boolean"],["(d > Infinity)","boolean"],["(d = 0)","boolean"]]
--> columns [["(d IN (NaN, 7))","boolean"]]
--> rows [["NaN","true","true","false","true"],["NaN","true","true","false","true"]]
--> rows [["Infinity","true","false","false","false"],["-Infinity","true","false","false","false"]]
--> rows [["0.0","true","false","true","false"],["-0.0","true","false","true","false"]]
--> rows [["1.5","true","false","false","false"],[null,null,null,null,null]]
SELECT d, count(*) FROM odd GROUP BY d;
--> columns [["d","double"],["count(1)","bigint"]]
--> rows [["NaN","2"],["Infinity","1"],["-Infinity","1"],["0.0","2"],["1.5","1"],[null,"1"]]
SELECT d FROM odd ORDER BY d DESC;
--> columns [["d","double"]]
--> rows [["NaN"],["NaN"],["Infinity"],["1.5"],["0.0"],["-0.0"],["-Infinity"],[null]]
--> runs [1,1,1,1,1,1,1,1]
SELECT min(d), max(d), sum(d), count(DISTINCT d) FROM odd;
--> columns [["min(d)","double"],["max(d)","double"],["sum(d)","double"],["count(DISTINCT d)","bigint"]]
--> rows [["-Infinity","NaN","NaN","5"]]
SELECT a.d, b.d FROM odd a JOIN odd b ON a.d = b.d;
--> columns [["d","double"],["d","double"]]
--> rows [["NaN","NaN"],["NaN","NaN"],["NaN","NaN"],["NaN","NaN"],["Infinity","Infinity"],["-Infinity","-Infinity"]]
--> rows [["0.0","-0.0"],["0.0","0.0"],["-0.0","-0.0"],["-0.0","0.0"],["1.5","1.5"]]
SELECT count(*) FROM odd WHERE d IN (SELECT -d FROM odd);
--> columns [["count(1)","bigint"]]
--> rows [["6"]]
