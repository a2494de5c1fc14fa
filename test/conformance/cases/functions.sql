--! use shop

CREATE TEMPORARY VIEW words AS VALUES ('abc'), ('ABC'), ('a_c'), ('a%c'), ('a\\c'), ('a\nc'), ('a😀c'), ('ac'), ('Écu'), ('aba'), (''), (NULL) AS t(w);

SELECT w, w LIKE 'abc', w LIKE 'a%', w LIKE '%c', w LIKE '%b%', w LIKE '%', w LIKE '', w LIKE '%%' FROM words;
--> columns [["w","string"],["w LIKE abc","boolean"],["w LIKE a%","boolean"],["w LIKE %c","boolean"]]
--> columns [["w LIKE %b%","boolean"],["w LIKE %","boolean"],["w LIKE ","boolean"],["w LIKE %%","boolean"]]
--> rows [["abc","true","true","true","true","true","false","true"]]
--> rows [["ABC","false","false","false","false","true","false","true"]]
--> rows [["a_c","false","true","true","false","true","false","true"]]
--> rows [["a%c","false","true","true","false","true","false","true"]]
--> rows [["a\\c","false","true","true","false","true","false","true"]]
--> rows [["a\nc","false","true","true","false","true","false","true"]]
--> rows [["a😀c","false","true","true","false","true","false","true"]]
--> rows [["ac","false","true","true","false","true","false","true"]]
--> rows [["Écu","false","false","false","false","true","false","true"]]
--> rows [["aba","false","true","false","true","true","false","true"]]
--> rows [["","false","false","false","false","true","true","true"],[null,null,null,null,null,null,null,null]]
SELECT w, w LIKE 'a_c', w LIKE 'a__c', w LIKE '%_c', w LIKE 'ab%ba', w LIKE 'a%_%c', w LIKE '_%', w LIKE 'a.c' FROM words;
--> columns [["w","string"],["w LIKE a_c","boolean"],["w LIKE a__c","boolean"],["w LIKE %_c","boolean"]]
--> columns [["w LIKE ab%ba","boolean"],["w LIKE a%_%c","boolean"],["w LIKE _%","boolean"],["w LIKE a.c","boolean"]]
--> rows [["abc","true","false","true","false","true","true","false"]]
--> rows [["ABC","false","false","false","false","false","true","false"]]
--> rows [["a_c","true","false","true","false","true","true","false"]]
--> rows [["a%c","true","false","true","false","true","true","false"]]
--> rows [["a\\c","true","false","true","false","true","true","false"]]
--> rows [["a\nc","true","false","true","false","true","true","false"]]
--> rows [["a😀c","true","false","true","false","true","true","false"]]
--> rows [["ac","false","false","true","false","false","true","false"]]
--> rows [["Écu","false","false","false","false","false","true","false"]]
--> rows [["aba","false","false","false","false","false","true","false"]]
--> rows [["","false","false","false","false","false","false","false"],[null,null,null,null,null,null,null,null]]
SELECT w, w LIKE 'a\_c' AS a, w LIKE '%\%%' AS b, w LIKE 'a\\\\c' AS c, w LIKE 'a!%c' ESCAPE '!' AS d, w LIKE 'a%%c' ESCAPE '%' AS e FROM words;
--> columns [["w","string"],["a","boolean"],["b","boolean"],["c","boolean"],["d","boolean"],["e","boolean"]]
--> rows [["abc","false","false","false","false","false"],["ABC","false","false","false","false","false"]]
--> rows [["a_c","true","false","false","false","false"],["a%c","false","true","false","true","true"]]
--> rows [["a\\c","false","false","true","false","false"],["a\nc","false","false","false","false","false"]]
--> rows [["a😀c","false","false","false","false","false"],["ac","false","false","false","false","false"]]
--> rows [["Écu","false","false","false","false","false"],["aba","false","false","false","false","false"]]
--> rows [["","false","false","false","false","false"],[null,null,null,null,null,null]]
SELECT w, w ILIKE 'A_C', w ILIKE 'é%', w NOT ILIKE '%B%', w LIKE NULL FROM words;
--> columns [["w","string"],["ilike(w, A_C)","boolean"],["ilike(w, é%)","boolean"],["(NOT ilike(w, %B%))","boolean"]]
--> columns [["w LIKE NULL","boolean"]]
--> rows [["abc","true","false","false",null],["ABC","true","false","false",null],["a_c","true","false","true",null]]
--> rows [["a%c","true","false","true",null],["a\\c","true","false","true",null],["a\nc","true","false","true",null]]
--> rows [["a😀c","true","false","true",null],["ac","false","false","true",null],["Écu","false","true","true",null]]
--> rows [["aba","false","false","false",null],["","false","false","true",null],[null,null,null,null,null]]
SELECT w, p, w LIKE p, w ILIKE p FROM words, VALUES ('a%'), ('_B_'), (NULL) AS t(p);
--> columns [["w","string"],["p","string"],["w LIKE p","boolean"],["ilike(w, p)","boolean"]]
--> rows [["abc","a%","true","true"],["abc","_B_","false","true"],["abc",null,null,null],["ABC","a%","false","true"]]
--> rows [["ABC","_B_","true","true"],["ABC",null,null,null],["a_c","a%","true","true"],["a_c","_B_","false","false"]]
--> rows [["a_c",null,null,null],["a%c","a%","true","true"],["a%c","_B_","false","false"],["a%c",null,null,null]]
--> rows [["a\\c","a%","true","true"],["a\\c","_B_","false","false"],["a\\c",null,null,null]]
--> rows [["a\nc","a%","true","true"],["a\nc","_B_","false","false"],["a\nc",null,null,null]]
--> rows [["a😀c","a%","true","true"],["a😀c","_B_","false","false"],["a😀c",null,null,null],["ac","a%","true","true"]]
--> rows [["ac","_B_","false","false"],["ac",null,null,null],["Écu","a%","false","false"]]
--> rows [["Écu","_B_","false","false"],["Écu",null,null,null],["aba","a%","true","true"],["aba","_B_","false","true"]]
--> rows [["aba",null,null,null],["","a%","false","false"],["","_B_","false","false"],["",null,null,null]]
--> rows [[null,"a%",null,null],[null,"_B_",null,null],[null,null,null,null]]
SELECT 123 LIKE '1%', 12 LIKE 12, like('a', '_'), 'ab' LIKE 'a' || '%';
--> columns [["123 LIKE 1%","boolean"],["12 LIKE 12","boolean"],["a LIKE _","boolean"]]
--> columns [["ab LIKE concat(a, %)","boolean"]]
--> rows [["true","true","true","true"]]
--! rejected
SELECT w LIKE 'a\\b' FROM words;
--> error "INVALID_FORMAT.ESC_IN_THE_MIDDLE"
--! rejected
SELECT w LIKE 'a' ESCAPE 'xy' FROM words;
--> error "INVALID_ESC"
SELECT w, w RLIKE '^a.c$' AS a, w RLIKE '(?i)b' AS b, w NOT RLIKE '\\W' AS c, w REGEXP '' AS d, w RLIKE NULL AS e FROM words;
--> columns [["w","string"],["a","boolean"],["b","boolean"],["c","boolean"],["d","boolean"],["e","boolean"]]
--> rows [["abc","true","true","true","true",null],["ABC","false","true","true","true",null]]
--> rows [["a_c","true","false","true","true",null],["a%c","true","false","false","true",null]]
--> rows [["a\\c","true","false","false","true",null],["a\nc","false","false","false","true",null]]
--> rows [["a😀c","true","false","false","true",null],["ac","false","false","true","true",null]]
--> rows [["Écu","false","false","false","true",null],["aba","false","true","true","true",null]]
--> rows [["","false","false","true","true",null],[null,null,null,null,null,null]]
SELECT w, p, rlike(w, p) AS found FROM words, VALUES ('(.).\\1'), ('\\p{Lu}'), (NULL) AS t(p);
--> columns [["w","string"],["p","string"],["found","boolean"]]
--> rows [["abc","(.).\\1","false"],["abc","\\p{Lu}","false"],["abc",null,null],["ABC","(.).\\1","false"]]
--> rows [["ABC","\\p{Lu}","true"],["ABC",null,null],["a_c","(.).\\1","false"],["a_c","\\p{Lu}","false"]]
--> rows [["a_c",null,null],["a%c","(.).\\1","false"],["a%c","\\p{Lu}","false"],["a%c",null,null]]
--> rows [["a\\c","(.).\\1","false"],["a\\c","\\p{Lu}","false"],["a\\c",null,null],["a\nc","(.).\\1","false"]]
--> rows [["a\nc","\\p{Lu}","false"],["a\nc",null,null],["a😀c","(.).\\1","false"],["a😀c","\\p{Lu}","false"]]
--> rows [["a😀c",null,null],["ac","(.).\\1","false"],["ac","\\p{Lu}","false"],["ac",null,null]]
--> rows [["Écu","(.).\\1","false"],["Écu","\\p{Lu}","true"],["Écu",null,null],["aba","(.).\\1","true"]]
--> rows [["aba","\\p{Lu}","false"],["aba",null,null],["","(.).\\1","false"],["","\\p{Lu}","false"],["",null,null]]
--> rows [[null,"(.).\\1",null],[null,"\\p{Lu}",null],[null,null,null]]
--! rejected
SELECT w RLIKE '(' FROM words;
--> error "INVALID_PARAMETER_VALUE.PATTERN"
--! refused UNSUPPORTED
SELECT w RLIKE '(?x) a b' AS found FROM words;
--> columns [["found","boolean"]]
--> rows [["true"],["false"],["false"],["false"],["false"],["false"],["false"],["false"],["false"],["true"],["false"]]
--> rows [[null]]

SELECT name || ' of ' || city, concat(name), concat(cid, ':', age), concat() FROM customers;
--> columns [["concat(concat(name,  of ), city)","string"],["concat(name)","string"],["concat(cid, :, age)","string"]]
--> columns [["concat()","string"]]
--> rows [["Ada of Oslo","Ada","1:36",""],["Bo of Lima","Bo",null,""],["Cy of Oslo","Cy","3:51",""]]
--> rows [[null,"Dara","4:36",""]]
SELECT 1 || 2.5D || true || DATE '2024-01-31' AS text, X'41' || X'42' AS bytes, X'41' || 'b' AS mixed;
--> columns [["text","string"],["bytes","binary"],["mixed","string"]]
--> rows [["12.5true2024-01-31","AB","Ab"]]

SELECT if(qty > 2, qty, price) AS a, if(NULL, 1, 2) AS b, if(qty > 2, 'many', qty) AS c FROM orders;
--> columns [["a","double"],["b","int"],["c","string"]]
--> rows [["3.0","2","many"],["8.0","2","1"],["3.0","2","many"],["4.0","2",null],["10.0","2","many"],["7.5","2","2"]]
--> rows [["0.5","2","1"]]
SELECT ifnull(qty, price), nvl(item, 'none'), nvl(NULL, NULL), nvl(qty, 'none') FROM orders;
--> columns [["ifnull(qty, price)","double"],["nvl(item, none)","string"],["nvl(NULL, NULL)","void"]]
--> columns [["nvl(qty, none)","string"]]
--> rows [["3.0","pen",null,"3"],["1.0","ink",null,"1"],["3.0","pen",null,"3"],["4.0","pad",null,"none"]]
--> rows [["10.0","pen",null,"10"],["2.0","ink",null,"2"],["1.0","none",null,"1"]]
SELECT nullif(qty, 3), nullif(qty, 3.0D), nullif(item, 'pen'), nullif(qty, '3'), nullif(qty, NULL), nullif(NULL, qty), nullif(qty, cid) FROM orders;
--> columns [["nullif(qty, 3)","int"],["nullif(qty, 3.0)","int"],["nullif(item, pen)","string"]]
--> columns [["nullif(qty, 3)","int"],["nullif(qty, NULL)","int"],["nullif(NULL, qty)","void"]]
--> columns [["nullif(qty, cid)","int"]]
--> rows [[null,null,null,null,"3",null,"3"],["1","1","ink","1","1",null,null],[null,null,null,null,"3",null,"3"]]
--> rows [[null,null,"pad",null,null,null,null],["10","10",null,"10","10",null,"10"],["2","2","ink","2","2",null,"2"]]
--> rows [["1","1",null,"1","1",null,"1"]]
SELECT nullif('01', 1) AS a, nullif('x', 1) AS b, nullif(double('nan'), double('nan')) AS c, nullif(1.50, 1.5) AS d;
--> columns [["a","string"],["b","string"],["c","double"],["d","decimal(3,2)"]]
--> rows [[null,"x",null,null]]

SELECT abs(qty - 3), abs(-price), abs(NULL), abs('-1.5') FROM orders;
--> columns [["abs((qty - 3))","int"],["abs((- price))","double"],["abs(NULL)","double"],["abs(-1.5)","double"]]
--> rows [["0","1.5",null,"1.5"],["2","8.0",null,"1.5"],["0","1.25",null,"1.5"],[null,"4.0",null,"1.5"]]
--> rows [["7",null,null,"1.5"],["1","7.5",null,"1.5"],["2","0.5",null,"1.5"]]
SELECT abs(-0D) AS a, abs(-1.25) AS b, abs(-9223372036854775807) AS c, abs(-3Y) AS d, abs(-12345678901234567890.5) AS e, abs(INTERVAL '-3' DAY) AS f;
--> columns [["a","double"],["b","decimal(3,2)"],["c","bigint"],["d","tinyint"],["e","decimal(21,1)"]]
--> columns [["f","interval day"]]
--> rows [["0.0","1.25","9223372036854775807","3","12345678901234567890.5","INTERVAL '3' DAY"]]
--! refused ARITHMETIC_OVERFLOW
SELECT abs(-2147483648);
--> columns [["abs(-2147483648)","int"]]
--> rows [["-2147483648"]]

SELECT stddev(qty), stddev_samp(price), mean(qty), stddev(NULL) FROM orders;
--> columns [["stddev(qty)","double"],["stddev_samp(price)","double"],["mean(qty)","double"],["stddev(NULL)","double"]]
--> rows [["3.386246693120078","3.287919808430045","3.3333333333333335",null]]
SELECT cid, stddev(qty) FROM orders GROUP BY cid;
--> columns [["cid","int"],["stddev(qty)","double"]]
--> rows [["1","1.4142135623730951"],["2",null],["3",null],[null,null],["9",null]]
SELECT stddev(x) FROM VALUES (1000000001D), (1000000002D), (1000000003D) AS t(x);
--> columns [["stddev(x)","double"]]
--> rows [["1.0"]]
SELECT stddev(qty), mean(qty), bool_and(qty > 0), bool_or(qty > 0), count_if(qty > 0) FROM orders WHERE oid < 0;
--> columns [["stddev(qty)","double"],["mean(qty)","double"],["bool_and((qty > 0))","boolean"]]
--> columns [["bool_or((qty > 0))","boolean"],["count_if((qty > 0))","bigint"]]
--> rows [[null,null,null,null,"0"]]
SELECT oid, stddev(qty) OVER (ORDER BY oid ROWS BETWEEN 2 PRECEDING AND CURRENT ROW) AS spread FROM orders;
--> columns [["oid","int"],["spread","double"]]
--> rows [["11",null],["12","1.4142135623730951"],["13","1.1547005383792517"],["14","1.4142135623730951"]]
--> rows [["15","4.949747468305833"],["16","5.656854249492381"],["17","4.932882862316247"]]
SELECT item, bool_and(qty > 1), every(qty > 2), bool_or(qty > 3), any(qty > 1), some(NULL), count_if(qty > 1) FROM orders GROUP BY item;
--> columns [["item","string"],["bool_and((qty > 1))","boolean"],["every((qty > 2))","boolean"]]
--> columns [["bool_or((qty > 3))","boolean"],["any((qty > 1))","boolean"],["some(NULL)","boolean"]]
--> columns [["count_if((qty > 1))","bigint"]]
--> rows [["pen","true","true","true","true",null,"3"],["ink","false","false","false","true",null,"1"]]
--> rows [["pad",null,null,null,null,null,"0"],[null,"false","false","false","false",null,"0"]]
SELECT oid, count_if(qty > 1) OVER w AS n, every(qty > 1) OVER w AS e FROM orders WINDOW w AS (ORDER BY oid ROWS BETWEEN 1 PRECEDING AND 1 FOLLOWING);
--> columns [["oid","int"],["n","bigint"],["e","boolean"]]
--> rows [["11","1","false"],["12","2","false"],["13","1","false"],["14","2","true"],["15","2","true"]]
--> rows [["16","2","false"],["17","1","false"]]
--! rejected
SELECT every(qty) FROM orders;
--> error "DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE"

SELECT oid, rank() OVER (ORDER BY qty) AS r, dense_rank() OVER (ORDER BY qty) AS d FROM orders;
--> columns [["oid","int"],["r","int"],["d","int"]]
--> rows [["14","1","1"],["12","2","2"],["17","2","2"],["16","4","3"],["13","5","4"],["11","5","4"],["15","7","5"]]
SELECT oid, rank() OVER w AS r, dense_rank() OVER w AS d, sum(qty) OVER w AS s FROM orders WINDOW w AS (PARTITION BY item ORDER BY qty DESC);
--> columns [["oid","int"],["r","int"],["d","int"],["s","bigint"]]
--> rows [["17","1","1","1"],["16","1","1","2"],["12","2","2","3"],["14","1","1",null],["15","1","1","10"]]
--> rows [["11","2","2","16"],["13","2","2","16"]]
SELECT rank() OVER (ORDER BY age), dense_rank() OVER (ORDER BY age), if(age > 40, 1, 0), name RLIKE 'a' FROM customers;
--> columns [["RANK() OVER (ORDER BY age ASC NULLS FIRST ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW)","int"]]
--> columns [["DENSE_RANK() OVER (ORDER BY age ASC NULLS FIRST ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW)","int"]]
--> columns [["(IF((age > 40), 1, 0))","int"],["RLIKE(name, a)","boolean"]]
--> rows [["1","1","0","false"],["2","2","0","true"],["2","2","0","true"],["4","3","1","false"]]
