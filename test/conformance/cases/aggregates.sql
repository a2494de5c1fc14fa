--! use shop

SELECT item, count(*), count(qty), sum(qty), avg(qty), min(price), max(day) FROM orders GROUP BY item;
--> columns [["item","string"],["count(1)","bigint"],["count(qty)","bigint"],["sum(qty)","bigint"]]
--> columns [["avg(qty)","double"],["min(price)","double"],["max(day)","date"]]
--> rows [["pen","3","3","16","5.333333333333333","1.25","2024-02-29"],["ink","2","2","3","1.5","7.5","2024-03-01"]]
--> rows [["pad","1","0",null,null,"4.0","2023-12-31"],[null,"1","1","1","1.0","0.5","2024-03-01"]]
SELECT item, sum(qty * price) AS total FROM orders GROUP BY 1;
--> columns [["item","string"],["total","double"]]
--> rows [["pen","8.25"],["ink","23.0"],["pad",null],[null,"0.5"]]
SELECT qty % 2 AS odd, count(*) FROM orders GROUP BY odd;
--> columns [["odd","int"],["count(1)","bigint"]]
--> rows [["1","4"],[null,"1"],["0","2"]]
SELECT qty % 2 + 1, count(*) + 1 FROM orders GROUP BY qty % 2;
--> columns [["((qty % 2) + 1)","int"],["(count(1) + 1)","bigint"]]
--> rows [["2","5"],[null,"2"],["1","3"]]
SELECT cid, item, count(*) FROM orders GROUP BY ALL;
--> columns [["cid","int"],["item","string"],["count(1)","bigint"]]
--> rows [["1","pen","1"],["1","ink","1"],["2","pen","1"],["3","pad","1"],["3","pen","1"],[null,"ink","1"]]
--> rows [["9",null,"1"]]
SELECT count(*), 1 FROM orders GROUP BY ALL;
--> columns [["count(1)","bigint"],["1","int"]]
--> rows [["7","1"]]
SELECT count(*) FROM orders GROUP BY item;
--> columns [["count(1)","bigint"]]
--> rows [["3"],["2"],["1"],["1"]]
SELECT o.item, MAX(O.Qty) FROM orders o GROUP BY ITEM;
--> columns [["item","string"],["max(Qty)","int"]]
--> rows [["pen","10"],["ink","2"],["pad",null],[null,"1"]]
SELECT item FROM orders WHERE false GROUP BY item;
--> columns [["item","string"]]
--> rows []
SELECT count(*) FROM orders WHERE oid < 0 GROUP BY 'constant';
--> columns [["count(1)","bigint"]]
--> rows []

-- A column wins over an alias of the same name.
SELECT qty % 2 AS qty, count(*) FROM orders GROUP BY qty;
--> columns [["qty","int"],["count(1)","bigint"]]
--> rows [["1","2"],["1","2"],[null,"1"],["0","1"],["0","1"]]

SELECT item FROM orders GROUP BY item HAVING sum(qty) > 2;
--> columns [["item","string"]]
--> rows [["pen"],["ink"]]
SELECT item, count(*) AS n FROM orders GROUP BY item HAVING n > 1 AND item <> 'ink';
--> columns [["item","string"],["n","bigint"]]
--> rows [["pen","3"]]
SELECT count(*) FROM orders GROUP BY item HAVING item IS NULL;
--> columns [["count(1)","bigint"]]
--> rows [["1"]]
SELECT sum(qty) FROM orders HAVING count(*) > 100;
--> columns [["sum(qty)","bigint"]]
--> rows []
SELECT 'many' FROM orders HAVING count(*) > 1;
--> columns [["many","string"]]
--> rows [["many"]]
SELECT item FROM orders GROUP BY item ORDER BY max(oid) DESC;
--> columns [["item","string"]]
--> rows [[null],["ink"],["pen"],["pad"]]
--> runs [1,1,1,1]

SELECT count(DISTINCT qty), sum(DISTINCT qty), avg(DISTINCT qty), count(DISTINCT item), count(*) FROM orders;
--> columns [["count(DISTINCT qty)","bigint"],["sum(DISTINCT qty)","bigint"],["avg(DISTINCT qty)","double"]]
--> columns [["count(DISTINCT item)","bigint"],["count(1)","bigint"]]
--> rows [["4","16","4.0","3","7"]]
SELECT item, count(DISTINCT qty), count(DISTINCT cid), sum(qty) FROM orders GROUP BY item;
--> columns [["item","string"],["count(DISTINCT qty)","bigint"],["count(DISTINCT cid)","bigint"],["sum(qty)","bigint"]]
--> rows [["pen","2","3","16"],["ink","2","1","3"],["pad","0","1",null],[null,"1","1","1"]]
SELECT count(DISTINCT item, qty), count(item, qty) FROM orders;
--> columns [["count(DISTINCT item, qty)","bigint"],["count(item, qty)","bigint"]]
--> rows [["4","5"]]
SELECT count(*) FILTER (WHERE qty > 2), sum(price) FILTER (WHERE item = 'none') FROM orders;
--> columns [["count(1) FILTER (WHERE (qty > 2))","bigint"],["sum(price) FILTER (WHERE (item = none))","double"]]
--> rows [["3",null]]
SELECT item, count(DISTINCT qty) FILTER (WHERE cid < 3) AS n, max(oid) FILTER (WHERE qty > 1) AS m FROM orders GROUP BY 1;
--> columns [["item","string"],["n","bigint"],["m","int"]]
--> rows [["pen","1","15"],["ink","1","16"],["pad","0",null],[null,"0",null]]
SELECT DISTINCT count(*) FROM orders GROUP BY item;
--> columns [["count(1)","bigint"]]
--> rows [["3"],["2"],["1"]]
SELECT max(n) FROM (SELECT count(*) AS n FROM orders GROUP BY cid);
--> columns [["max(n)","bigint"]]
--> rows [["2"]]
SELECT sum(s), avg(s), max(s) FROM VALUES ('1'), ('2.5'), ('x'), ('10') AS t(s);
--> columns [["sum(s)","double"],["avg(s)","double"],["max(s)","string"]]
--> rows [["13.5","4.5","x"]]
SELECT min(qty > 2), max(qty > 2) FROM orders;
--> columns [["min((qty > 2))","boolean"],["max((qty > 2))","boolean"]]
--> rows [["false","true"]]
SELECT sum(i) FROM VALUES (2147483647), (2147483647) AS t(i);
--> columns [["sum(i)","bigint"]]
--> rows [["4294967294"]]

SELECT city, age, count(*) FROM customers GROUP BY ROLLUP (city, age);
--> columns [["city","string"],["age","int"],["count(1)","bigint"]]
--> rows [["Oslo","36","1"],["Oslo",null,"2"],[null,null,"4"],["Lima",null,"1"],["Lima",null,"1"],["Oslo","51","1"]]
--> rows [[null,"36","1"],[null,null,"1"]]
SELECT city, age, count(*) FROM customers GROUP BY city, age WITH CUBE;
--> columns [["city","string"],["age","int"],["count(1)","bigint"]]
--> rows [["Oslo","36","1"],["Oslo",null,"2"],[null,"36","2"],[null,null,"4"],["Lima",null,"1"],["Lima",null,"1"]]
--> rows [[null,null,"1"],["Oslo","51","1"],[null,"51","1"],[null,"36","1"],[null,null,"1"]]
SELECT city, count(*) FROM customers GROUP BY city WITH ROLLUP;
--> columns [["city","string"],["count(1)","bigint"]]
--> rows [["Oslo","2"],[null,"4"],["Lima","1"],[null,"1"]]
SELECT city, age, grouping(city), grouping_id(), sum(age) FROM customers GROUP BY CUBE (city, age);
--> columns [["city","string"],["age","int"],["grouping(city)","tinyint"],["grouping_id()","bigint"]]
--> columns [["sum(age)","bigint"]]
--> rows [["Oslo","36","0","0","36"],["Oslo",null,"0","1","87"],[null,"36","1","2","72"],[null,null,"1","3","123"]]
--> rows [["Lima",null,"0","0",null],["Lima",null,"0","1",null],[null,null,"1","2",null],["Oslo","51","0","0","51"]]
--> rows [[null,"51","1","2","51"],[null,"36","0","0","36"],[null,null,"0","1","36"]]
SELECT city, age, count(*) FROM customers GROUP BY GROUPING SETS ((city), (age), ());
--> columns [["city","string"],["age","int"],["count(1)","bigint"]]
--> rows [["Oslo",null,"2"],[null,"36","2"],[null,null,"4"],["Lima",null,"1"],[null,null,"1"],[null,"51","1"]]
--> rows [[null,null,"1"]]
SELECT city, count(*) FROM customers GROUP BY GROUPING SETS (city, city);
--> columns [["city","string"],["count(1)","bigint"]]
--> rows [["Oslo","2"],["Oslo","2"],["Lima","1"],["Lima","1"],[null,"1"],[null,"1"]]
SELECT city, age, count(*) FROM customers GROUP BY city, ROLLUP (age);
--> columns [["city","string"],["age","int"],["count(1)","bigint"]]
--> rows [["Oslo","36","1"],["Oslo",null,"2"],["Lima",null,"1"],["Lima",null,"1"],["Oslo","51","1"],[null,"36","1"]]
--> rows [[null,null,"1"]]
SELECT city, age, name FROM customers GROUP BY ROLLUP ((city, age), name) HAVING grouping(name) = 1;
--> columns [["city","string"],["age","int"],["name","string"]]
--> rows [["Oslo","36",null],[null,null,null],["Lima",null,null],["Oslo","51",null],[null,"36",null]]
SELECT city, count(DISTINCT age) FROM customers GROUP BY ROLLUP (1) ORDER BY grouping_id(), city;
--> columns [["city","string"],["count(DISTINCT age)","bigint"]]
--> rows [[null,"1"],["Lima","0"],["Oslo","2"],[null,"2"]]
--> runs [1,1,1,1]
SELECT age + 1 AS next, count(*) FROM customers GROUP BY CUBE (next);
--> columns [["next","int"],["count(1)","bigint"]]
--> rows [["37","2"],[null,"4"],[null,"1"],["52","1"]]
SELECT city, count(*) FROM customers WHERE cid < 0 GROUP BY ROLLUP (city);
--> columns [["city","string"],["count(1)","bigint"]]
--> rows []

--! rejected
SELECT item, qty FROM orders GROUP BY item;
--> error "MISSING_AGGREGATION"
--! rejected
SELECT item FROM orders WHERE count(*) > 1;
--> error "INVALID_WHERE_CONDITION"
--! rejected
SELECT sum(count(*)) FROM orders;
--> error "NESTED_AGGREGATE_FUNCTION"
--! rejected
SELECT item, count(*) FROM orders GROUP BY 2;
--> error "GROUP_BY_POS_AGGREGATE"
--! rejected
SELECT item FROM orders GROUP BY 3;
--> error "GROUP_BY_POS_OUT_OF_RANGE"
--! rejected
SELECT grouping(item) FROM orders GROUP BY item;
--> error "UNSUPPORTED_GROUPING_EXPRESSION"
