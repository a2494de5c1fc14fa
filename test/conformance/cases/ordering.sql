--! use shop

-- By code point: in UTF-16 units the emoji would come before the full-width z.
SELECT s FROM VALUES ('😀'), ('ｚ'), ('é'), ('a'), ('Z'), (''), ('ab'), (NULL) AS t(s) ORDER BY s;
--> columns [["s","string"]]
--> rows [[null],[""],["Z"],["a"],["ab"],["é"],["ｚ"],["😀"]]
--> runs [1,1,1,1,1,1,1,1]
SELECT 'ｚ' < '😀', 'Z' < 'a', min(s), max(s) FROM VALUES ('😀'), ('ｚ') AS t(s);
--> columns [["(ｚ < 😀)","boolean"],["(Z < a)","boolean"],["min(s)","string"],["max(s)","string"]]
--> rows [["true","true","ｚ","😀"]]

SELECT qty FROM orders ORDER BY qty;
--> columns [["qty","int"]]
--> rows [[null],["1"],["1"],["2"],["3"],["3"],["10"]]
--> runs [1,1,1,1,1,1,1]
SELECT qty FROM orders ORDER BY qty DESC;
--> columns [["qty","int"]]
--> rows [["10"],["3"],["3"],["2"],["1"],["1"],[null]]
--> runs [1,1,1,1,1,1,1]
SELECT qty FROM orders ORDER BY qty ASC NULLS LAST;
--> columns [["qty","int"]]
--> rows [["1"],["1"],["2"],["3"],["3"],["10"],[null]]
--> runs [1,1,1,1,1,1,1]
SELECT qty FROM orders ORDER BY qty DESC NULLS FIRST;
--> columns [["qty","int"]]
--> rows [[null],["10"],["3"],["3"],["2"],["1"],["1"]]
--> runs [1,1,1,1,1,1,1]
SELECT item, oid FROM orders ORDER BY item;
--> columns [["item","string"],["oid","int"]]
--> rows [[null,"17"],["ink","12"],["ink","16"],["pad","14"],["pen","11"],["pen","13"],["pen","15"]]
--> runs [1,2,1,3]
SELECT item, oid FROM orders ORDER BY 1 DESC, 2;
--> columns [["item","string"],["oid","int"]]
--> rows [["pen","11"],["pen","13"],["pen","15"],["pad","14"],["ink","12"],["ink","16"],[null,"17"]]
--> runs [1,1,1,1,1,1,1]
SELECT oid FROM orders ORDER BY day DESC, price * qty, oid;
--> columns [["oid","int"]]
--> rows [["17"],["16"],["13"],["12"],["11"],["14"],["15"]]
--> runs [1,1,1,1,1,1,1]
SELECT -oid AS oid FROM orders ORDER BY oid;
--> columns [["oid","int"]]
--> rows [["-17"],["-16"],["-15"],["-14"],["-13"],["-12"],["-11"]]
--> runs [1,1,1,1,1,1,1]
SELECT -oid AS oid FROM orders o ORDER BY o.oid;
--> columns [["oid","int"]]
--> rows [["-11"],["-12"],["-13"],["-14"],["-15"],["-16"],["-17"]]
--> runs [1,1,1,1,1,1,1]
SELECT oid, qty + 1 AS more FROM orders ORDER BY more * -1, oid;
--> columns [["oid","int"],["more","int"]]
--> rows [["14",null],["15","11"],["11","4"],["13","4"],["16","3"],["12","2"],["17","2"]]
--> runs [1,1,1,1,1,1,1]
SELECT city, age FROM customers ORDER BY ALL DESC;
--> columns [["city","string"],["age","int"]]
--> rows [["Oslo","51"],["Oslo","36"],["Lima",null],[null,"36"]]
--> runs [1,1,1,1]
SELECT DISTINCT item FROM orders ORDER BY item;
--> columns [["item","string"]]
--> rows [[null],["ink"],["pad"],["pen"]]
--> runs [1,1,1,1]
SELECT oid, qty > 2 FROM orders ORDER BY 2, 1;
--> columns [["oid","int"],["(qty > 2)","boolean"]]
--> rows [["14",null],["12","false"],["16","false"],["17","false"],["11","true"],["13","true"],["15","true"]]
--> runs [1,1,1,1,1,1,1]
SELECT oid FROM orders ORDER BY oid LIMIT 3;
--> columns [["oid","int"]]
--> rows [["11"],["12"],["13"]]
--> runs [1,1,1]
SELECT oid FROM orders ORDER BY oid DESC LIMIT 2 OFFSET 3;
--> columns [["oid","int"]]
--> rows [["14"],["13"]]
--> runs [1,1]
SELECT oid FROM orders ORDER BY oid OFFSET 5;
--> columns [["oid","int"]]
--> rows [["16"],["17"]]
--> runs [1,1]
SELECT oid FROM orders ORDER BY oid LIMIT 5 OFFSET 50;
--> columns [["oid","int"]]
--> rows []
--> runs []
SELECT oid FROM orders LIMIT 0;
--> columns [["oid","int"]]
--> rows []
SELECT name FROM customers LIMIT ALL;
--> columns [["name","string"]]
--> rows [["Ada"],["Bo"],["Cy"],["Dara"]]
SELECT oid FROM orders ORDER BY oid LIMIT 1 + 1;
--> columns [["oid","int"]]
--> rows [["11"],["12"]]
--> runs [1,1]
SELECT count(*) FROM (SELECT * FROM orders LIMIT 4);
--> columns [["count(1)","bigint"]]
--> rows [["4"]]
SELECT oid FROM (SELECT * FROM orders ORDER BY oid LIMIT 3) WHERE item = 'pen';
--> columns [["oid","int"]]
--> rows [["11"],["13"]]

--! rejected
SELECT oid FROM orders ORDER BY 2;
--> error "ORDER_BY_POS_OUT_OF_RANGE"
--! rejected
SELECT DISTINCT item FROM orders ORDER BY qty;
--> error "UNRESOLVED_COLUMN.WITH_SUGGESTION"
--! rejected
SELECT oid FROM orders LIMIT -1;
--> error "INVALID_LIMIT_LIKE_EXPRESSION.IS_NEGATIVE"
--! rejected
SELECT oid FROM orders LIMIT qty;
--> error "UNRESOLVED_COLUMN.WITH_SUGGESTION"
