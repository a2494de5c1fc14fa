--! use shop

SELECT oid, row_number() OVER (PARTITION BY item ORDER BY oid DESC) FROM orders;
--> columns [["oid","int"]]
--> columns [["row_number() OVER (PARTITION BY item ORDER BY oid DESC NULLS LAST ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW)","int"]]
--> rows [["17","1"],["16","1"],["12","2"],["14","1"],["15","1"],["13","2"],["11","3"]]
SELECT oid, rank() OVER (ORDER BY qty) AS r, dense_rank() OVER (ORDER BY qty DESC NULLS FIRST) AS d FROM orders;
--> columns [["oid","int"],["r","int"],["d","int"]]
--> rows [["14","1","1"],["15","7","2"],["13","5","3"],["11","5","3"],["16","4","4"],["12","2","5"],["17","2","5"]]
SELECT oid, sum(qty) OVER (PARTITION BY item), count(*) OVER () FROM orders;
--> columns [["oid","int"]]
--> columns [["sum(qty) OVER (PARTITION BY item ROWS BETWEEN UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING)","bigint"]]
--> columns [["count(1) OVER (ROWS BETWEEN UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING)","bigint"]]
--> rows [["17","1","7"],["12","3","7"],["16","3","7"],["14",null,"7"],["11","16","7"],["13","16","7"],["15","16","7"]]
SELECT oid, sum(qty) OVER (ORDER BY day) FROM orders;
--> columns [["oid","int"]]
--> columns [["sum(qty) OVER (ORDER BY day ASC NULLS FIRST RANGE BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW)","bigint"]]
--> rows [["15","10"],["14","10"],["11","13"],["12","17"],["13","17"],["16","20"],["17","20"]]
SELECT oid, max(price) OVER (ORDER BY oid ROWS BETWEEN 1 PRECEDING AND 1 FOLLOWING) FROM orders;
--> columns [["oid","int"]]
--> columns [["max(price) OVER (ORDER BY oid ASC NULLS FIRST ROWS BETWEEN 1 PRECEDING AND 1 FOLLOWING)","double"]]
--> rows [["11","8.0"],["12","8.0"],["13","8.0"],["14","4.0"],["15","7.5"],["16","7.5"],["17","7.5"]]
SELECT oid, sum(qty) OVER (ORDER BY oid ROWS UNBOUNDED PRECEDING) AS running FROM orders;
--> columns [["oid","int"],["running","bigint"]]
--> rows [["11","3"],["12","4"],["13","7"],["14","7"],["15","17"],["16","19"],["17","20"]]
SELECT oid, count(*) OVER (ORDER BY qty RANGE BETWEEN 1 PRECEDING AND CURRENT ROW) AS near FROM orders;
--> columns [["oid","int"],["near","bigint"]]
--> rows [["14","1"],["12","2"],["17","2"],["16","3"],["13","3"],["11","3"],["15","1"]]
SELECT oid, sum(qty) OVER w AS total, rank() OVER w AS place FROM orders WINDOW w AS (ORDER BY oid);
--> columns [["oid","int"],["total","bigint"],["place","int"]]
--> rows [["11","3","1"],["12","4","2"],["13","7","3"],["14","7","4"],["15","17","5"],["16","19","6"],["17","20","7"]]
SELECT oid, min(oid) OVER a AS m, count(*) OVER b AS n FROM orders WINDOW a AS (PARTITION BY cid), b AS (ORDER BY qty);
--> columns [["oid","int"],["m","int"],["n","bigint"]]
--> rows [["16","16","4"],["12","11","3"],["11","11","6"],["13","13","6"],["14","14","1"],["15","14","7"]]
--> rows [["17","17","3"]]
SELECT item, sum(qty) AS total, rank() OVER (ORDER BY sum(qty) DESC) AS r, sum(count(*)) OVER () AS n
FROM orders GROUP BY item HAVING item IS NOT NULL;
--> columns [["item","string"],["total","bigint"],["r","int"],["n","bigint"]]
--> rows [["pen","16","1","6"],["ink","3","2","6"],["pad",null,"3","6"]]
SELECT oid, row_number() OVER (PARTITION BY item ORDER BY oid) AS n FROM orders ORDER BY n, oid;
--> columns [["oid","int"],["n","int"]]
--> rows [["11","1"],["12","1"],["14","1"],["17","1"],["13","2"],["16","2"],["15","3"]]
--> runs [1,1,1,1,1,1,1]
SELECT DISTINCT count(*) OVER (PARTITION BY item) AS n FROM orders;
--> columns [["n","bigint"]]
--> rows [["1"],["2"],["3"]]

SELECT item, oid FROM orders QUALIFY row_number() OVER (PARTITION BY item ORDER BY oid DESC) = 1;
--> columns [["item","string"],["oid","int"]]
--> rows [[null,"17"],["ink","16"],["pad","14"],["pen","15"]]
SELECT oid, rank() OVER (ORDER BY qty DESC) AS r FROM orders WHERE oid <> 15 QUALIFY r <= 2;
--> columns [["oid","int"],["r","int"]]
--> rows [["13","1"],["11","1"]]
SELECT oid FROM orders QUALIFY price > avg(price) OVER (PARTITION BY item);
--> columns [["oid","int"]]
--> rows [["12"],["11"]]
SELECT item, count(*) AS n FROM orders GROUP BY item QUALIFY rank() OVER (ORDER BY n DESC) = 1;
--> columns [["item","string"],["n","bigint"]]
--> rows [["pen","3"]]

--! rejected
SELECT oid FROM orders WHERE row_number() OVER (ORDER BY oid) = 1;
--> error "WINDOW_FUNCTION_NOT_ALLOWED_IN_CLAUSE"
--! rejected
SELECT row_number() OVER () FROM orders;
--> error "WINDOW_FUNCTION_FRAME_NOT_ORDERED"
--! rejected
SELECT sum(qty) OVER missing FROM orders;
--> error "MISSING_WINDOW_SPECIFICATION"
--! rejected
SELECT oid FROM orders QUALIFY qty > 1;
--> error "QUALIFY_REQUIRES_WINDOW_FUNCTION"
