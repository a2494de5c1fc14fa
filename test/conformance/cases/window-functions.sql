CREATE TEMPORARY VIEW t AS SELECT id, x, bigint(id) AS n, double(id / 2) AS d, float(id / 2) AS f,
  cast(id / 2 AS decimal(4, 1)) AS m, string(id) AS s, date_add(DATE '2020-01-28', id) AS day,
  timestamp_seconds(1580256000 + id * 43200) AS ts, make_dt_interval(id) AS span, make_ym_interval(0, id) AS months
FROM VALUES (1, 10), (2, NULL), (3, 30), (5, NULL), (6, 60) AS t(id, x);

SELECT id, lag(x) OVER (ORDER BY id), lead(x, 1 + 1) OVER (ORDER BY id), lag(x, -1, id) OVER (ORDER BY id) FROM t;
--> columns [["id","int"]]
--> columns [["lag(x, 1, NULL) OVER (ORDER BY id ASC NULLS FIRST ROWS BETWEEN -1 FOLLOWING AND -1 FOLLOWING)","int"]]
--> columns [["lead(x, (1 + 1), NULL) OVER (ORDER BY id ASC NULLS FIRST ROWS BETWEEN (1 + 1) FOLLOWING AND (1 + 1) FOLLOWING)","int"]]
--> columns [["lag(x, -1, id) OVER (ORDER BY id ASC NULLS FIRST ROWS BETWEEN 1 FOLLOWING AND 1 FOLLOWING)","int"]]
--> rows [["1",null,"30",null],["2","10",null,"30"],["3",null,"60",null],["5","30",null,"60"],["6",null,null,"6"]]
SELECT id, lag(x, 1, id) IGNORE NULLS OVER (ORDER BY id), lead(x, 2, -1) IGNORE NULLS OVER (ORDER BY id) FROM t;
--> columns [["id","int"]]
--> columns [["lag(x, 1, id) OVER (ORDER BY id ASC NULLS FIRST ROWS BETWEEN -1 FOLLOWING AND -1 FOLLOWING)","int"]]
--> columns [["lead(x, 2, -1) OVER (ORDER BY id ASC NULLS FIRST ROWS BETWEEN 2 FOLLOWING AND 2 FOLLOWING)","int"]]
--> rows [["1","1","60"],["2","10","60"],["3","10","-1"],["5","30","-1"],["6","30","-1"]]
SELECT id, lead(x, 0, 7) IGNORE NULLS OVER (ORDER BY id), lag(NULL) IGNORE NULLS OVER (ORDER BY id), lag(4, 2) OVER (ORDER BY id) FROM t;
--> columns [["id","int"]]
--> columns [["lead(x, 0, 7) OVER (ORDER BY id ASC NULLS FIRST ROWS BETWEEN 0 FOLLOWING AND 0 FOLLOWING)","int"]]
--> columns [["lag(NULL, 1, NULL) OVER (ORDER BY id ASC NULLS FIRST ROWS BETWEEN -1 FOLLOWING AND -1 FOLLOWING)","void"]]
--> columns [["lag(4, 2, NULL) OVER (ORDER BY id ASC NULLS FIRST ROWS BETWEEN -2 FOLLOWING AND -2 FOLLOWING)","int"]]
--> rows [["1","10",null,null],["2",null,null,null],["3","30",null,"4"],["5",null,null,"4"],["6","60",null,"4"]]
-- A default is cast to the value's type.
SELECT id, lag(x, 1, 1.5) OVER (ORDER BY id) AS a, lag(id, 1, 'a') OVER (ORDER BY id) AS b, lag(s, 1, 5) OVER (ORDER BY id) AS c FROM t;
--> columns [["id","int"],["a","int"],["b","int"],["c","string"]]
--> rows [["1","1",null,"5"],["2","10","1","1"],["3",null,"2","2"],["5","30","3","3"],["6",null,"5","5"]]
SELECT id, lag(m, 1, 1.25) OVER (ORDER BY id) AS a, lag(day, 1, '2020-01-01') OVER (ORDER BY id) AS b FROM t;
--> columns [["id","int"],["a","decimal(4,1)"],["b","date"]]
--> rows [["1","1.3","2020-01-01"],["2","0.5","2020-01-29"],["3","1.0","2020-01-30"],["5","1.5","2020-01-31"]]
--> rows [["6","2.5","2020-02-02"]]
SELECT id, lag(array(x), 1, array(0)) OVER (ORDER BY id) AS a, lead(struct(id, s)) OVER (ORDER BY id) AS b, lag(map(id, x)) OVER (ORDER BY id) AS c FROM t;
--> columns [["id","int"],["a","array<int>"],["b","struct<id:int,s:string>"],["c","map<int,int>"]]
--> rows [["1","[0]","{2, 2}",null],["2","[10]","{3, 3}","{1 -> 10}"],["3","[null]","{5, 5}","{2 -> null}"]]
--> rows [["5","[30]","{6, 6}","{3 -> 30}"],["6","[null]",null,"{5 -> null}"]]
SELECT id, percent_rank() OVER (ORDER BY x), cume_dist() OVER (ORDER BY x), ntile() OVER (ORDER BY id), ntile(1 + 2) OVER (ORDER BY id) FROM t;
--> columns [["id","int"]]
--> columns [["PERCENT_RANK() OVER (ORDER BY x ASC NULLS FIRST ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW)","double"]]
--> columns [["cume_dist() OVER (ORDER BY x ASC NULLS FIRST RANGE BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW)","double"]]
--> columns [["ntile(1) OVER (ORDER BY id ASC NULLS FIRST ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW)","int"]]
--> columns [["ntile((1 + 2)) OVER (ORDER BY id ASC NULLS FIRST ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW)","int"]]
--> rows [["1","0.5","0.6","1","1"],["2","0.0","0.4","1","1"],["3","0.75","0.8","1","2"],["5","0.0","0.4","1","2"]]
--> rows [["6","1.0","1.0","1","3"]]
SELECT id, nth_value(x, 2) OVER (ORDER BY id), nth_value(x, 2L, true) OVER (ORDER BY id) FROM t;
--> columns [["id","int"]]
--> columns [["nth_value(x, 2) OVER (ORDER BY id ASC NULLS FIRST RANGE BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW)","int"]]
--> columns [["nth_value(x, 2) ignore nulls OVER (ORDER BY id ASC NULLS FIRST RANGE BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW)","int"]]
--> rows [["1",null,null],["2",null,null],["3",null,"30"],["5",null,"30"],["6",null,"30"]]
SELECT id, nth_value(x, 2) IGNORE NULLS OVER (ORDER BY id ROWS BETWEEN 1 PRECEDING AND 1 FOLLOWING) FROM t;
--> columns [["id","int"]]
--> columns [["nth_value(x, 2) ignore nulls OVER (ORDER BY id ASC NULLS FIRST ROWS BETWEEN 1 PRECEDING AND 1 FOLLOWING)","int"]]
--> rows [["1",null],["2","30"],["3",null],["5","60"],["6",null]]
SELECT id, first_value(x) IGNORE NULLS OVER (ORDER BY id ROWS 1 PRECEDING), last_value(x) RESPECT NULLS OVER (ORDER BY id) FROM t;
--> columns [["id","int"]]
--> columns [["first(x) OVER (ORDER BY id ASC NULLS FIRST ROWS BETWEEN 1 PRECEDING AND CURRENT ROW)","int"]]
--> columns [["last(x) OVER (ORDER BY id ASC NULLS FIRST RANGE BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW)","int"]]
--> rows [["1","10","10"],["2","10",null],["3","30","30"],["5","30",null],["6","60","60"]]
SELECT id, last_value(x) IGNORE NULLS OVER (ORDER BY id), any_value(x) IGNORE NULLS OVER (ORDER BY id) FROM t;
--> columns [["id","int"]]
--> columns [["last(x) OVER (ORDER BY id ASC NULLS FIRST RANGE BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW)","int"]]
--> columns [["any_value(x) OVER (ORDER BY id ASC NULLS FIRST RANGE BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW)","int"]]
--> rows [["1","10","10"],["2","10","10"],["3","30","10"],["5","30","10"],["6","60","10"]]
SELECT id, sum(x) FILTER (WHERE id > 1) OVER (ORDER BY id), first(id) FILTER (WHERE x > 10) OVER (ORDER BY id ROWS 1 PRECEDING) FROM t;
--> columns [["id","int"]]
--> columns [["sum(x) FILTER (WHERE (id > 1)) OVER (ORDER BY id ASC NULLS FIRST RANGE BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW)","bigint"]]
--> columns [["first(id) FILTER (WHERE (x > 10)) OVER (ORDER BY id ASC NULLS FIRST ROWS BETWEEN 1 PRECEDING AND CURRENT ROW)","int"]]
--> rows [["1",null,null],["2",null,null],["3","30","3"],["5","30","3"],["6","90","6"]]
-- An offset is cast to the key's type.
SELECT id, sum(id) OVER (ORDER BY id RANGE BETWEEN 1.5 PRECEDING AND 0.5 FOLLOWING) FROM t;
--> columns [["id","int"]]
--> columns [["sum(id) OVER (ORDER BY id ASC NULLS FIRST RANGE BETWEEN (- 1.5) FOLLOWING AND 0.5 FOLLOWING)","bigint"]]
--> rows [["1","1"],["2","3"],["3","5"],["5","5"],["6","11"]]
SELECT id, sum(id) OVER (ORDER BY n RANGE BETWEEN 1L PRECEDING AND 1L FOLLOWING) FROM t;
--> columns [["id","int"]]
--> columns [["sum(id) OVER (ORDER BY n ASC NULLS FIRST RANGE BETWEEN 1 PRECEDING AND 1 FOLLOWING)","bigint"]]
--> rows [["1","3"],["2","6"],["3","5"],["5","11"],["6","11"]]
SELECT id, sum(id) OVER (ORDER BY id RANGE BETWEEN '1' PRECEDING AND '1' FOLLOWING) FROM t;
--> columns [["id","int"]]
--> columns [["sum(id) OVER (ORDER BY id ASC NULLS FIRST RANGE BETWEEN (- 1) FOLLOWING AND 1 FOLLOWING)","bigint"]]
--> rows [["1","3"],["2","6"],["3","5"],["5","11"],["6","11"]]
SELECT id, sum(id) OVER (ORDER BY m RANGE BETWEEN 0.46 PRECEDING AND 1 FOLLOWING) FROM t;
--> columns [["id","int"]]
--> columns [["sum(id) OVER (ORDER BY m ASC NULLS FIRST RANGE BETWEEN (- 0.46) FOLLOWING AND 1 FOLLOWING)","bigint"]]
--> rows [["1","6"],["2","6"],["3","10"],["5","11"],["6","11"]]
SELECT id, sum(id) OVER (ORDER BY f DESC RANGE BETWEEN 0.5D PRECEDING AND 1 FOLLOWING) FROM t;
--> columns [["id","int"]]
--> columns [["sum(id) OVER (ORDER BY f DESC NULLS LAST RANGE BETWEEN (- 0.5) FOLLOWING AND 1 FOLLOWING)","bigint"]]
--> rows [["6","11"],["5","14"],["3","6"],["2","6"],["1","3"]]
SELECT id, sum(id) OVER (ORDER BY cast(m AS decimal(30, 9)) RANGE BETWEEN 0.5 FOLLOWING AND 1.5 FOLLOWING) FROM t;
--> columns [["id","int"]]
--> columns [["sum(id) OVER (ORDER BY CAST(m AS DECIMAL(30,9)) ASC NULLS FIRST RANGE BETWEEN 0.5 FOLLOWING AND 1.5 FOLLOWING)","bigint"]]
--> rows [["1","5"],["2","8"],["3","11"],["5","6"],["6",null]]
SELECT id, sum(id) OVER (ORDER BY id RANGE BETWEEN 1 + 1 PRECEDING AND -1 FOLLOWING) FROM t;
--> columns [["id","int"]]
--> columns [["sum(id) OVER (ORDER BY id ASC NULLS FIRST RANGE BETWEEN (1 + 1) PRECEDING AND -1 FOLLOWING)","bigint"]]
--> rows [["1",null],["2","1"],["3","3"],["5","3"],["6","5"]]
SELECT id, sum(id) OVER (ORDER BY id ROWS BETWEEN 0 PRECEDING AND 1 + 1 FOLLOWING) FROM t;
--> columns [["id","int"]]
--> columns [["sum(id) OVER (ORDER BY id ASC NULLS FIRST ROWS BETWEEN 0 PRECEDING AND (1 + 1) FOLLOWING)","bigint"]]
--> rows [["1","6"],["2","10"],["3","14"],["5","11"],["6","6"]]
-- Frames that are always empty.
SELECT id, sum(id) OVER (ORDER BY id ROWS 1 FOLLOWING), count(*) OVER (ORDER BY id RANGE BETWEEN CURRENT ROW AND 2 PRECEDING) FROM t;
--> columns [["id","int"]]
--> columns [["sum(id) OVER (ORDER BY id ASC NULLS FIRST ROWS BETWEEN 1 FOLLOWING AND CURRENT ROW)","bigint"]]
--> columns [["count(1) OVER (ORDER BY id ASC NULLS FIRST RANGE BETWEEN CURRENT ROW AND 2 PRECEDING)","bigint"]]
--> rows [["1",null,"0"],["2",null,"0"],["3",null,"0"],["5",null,"0"],["6",null,"0"]]
SELECT id, sum(id) OVER (ORDER BY day RANGE BETWEEN INTERVAL 1 DAY PRECEDING AND INTERVAL 2 DAYS FOLLOWING) FROM t;
--> columns [["id","int"]]
--> columns [["sum(id) OVER (ORDER BY day ASC NULLS FIRST RANGE BETWEEN INTERVAL '1' DAY PRECEDING AND INTERVAL '2' DAY FOLLOWING)","bigint"]]
--> rows [["1","6"],["2","6"],["3","10"],["5","11"],["6","11"]]
SELECT id, sum(id) OVER (ORDER BY day DESC RANGE BETWEEN INTERVAL 1 MONTH PRECEDING AND CURRENT ROW) FROM t;
--> columns [["id","int"]]
--> columns [["sum(id) OVER (ORDER BY day DESC NULLS LAST RANGE BETWEEN INTERVAL '1' MONTH PRECEDING AND CURRENT ROW)","bigint"]]
--> rows [["6","6"],["5","11"],["3","14"],["2","16"],["1","17"]]
SELECT id, sum(id) OVER (ORDER BY ts RANGE BETWEEN INTERVAL 12 HOURS FOLLOWING AND INTERVAL 36 HOURS FOLLOWING) FROM t;
--> columns [["id","int"]]
--> columns [["sum(id) OVER (ORDER BY ts ASC NULLS FIRST RANGE BETWEEN INTERVAL '12' HOUR FOLLOWING AND INTERVAL '36' HOUR FOLLOWING)","bigint"]]
--> rows [["1","5"],["2","8"],["3","11"],["5","6"],["6",null]]
SELECT id, sum(id) OVER (ORDER BY span RANGE INTERVAL 1 DAY PRECEDING), sum(id) OVER (ORDER BY months RANGE INTERVAL 2 MONTHS PRECEDING) FROM t;
--> columns [["id","int"]]
--> columns [["sum(id) OVER (ORDER BY span ASC NULLS FIRST RANGE BETWEEN (- INTERVAL '1' DAY) FOLLOWING AND CURRENT ROW)","bigint"]]
--> columns [["sum(id) OVER (ORDER BY months ASC NULLS FIRST RANGE BETWEEN (- INTERVAL '2' MONTH) FOLLOWING AND CURRENT ROW)","bigint"]]
--> rows [["1","1","1"],["2","3","3"],["3","5","6"],["5","5","8"],["6","11","11"]]
SELECT id, percentile(d, 0.5) OVER (ORDER BY id ROWS 2 PRECEDING) AS a, histogram_numeric(d, 2) OVER (ORDER BY id ROWS 2 PRECEDING) AS b FROM t;
--> columns [["id","int"],["a","double"],["b","array<struct<x:double,y:double>>"]]
--> rows [["1","0.5","[{0.5, 1.0}]"],["2","0.75","[{0.5, 1.0}, {1.0, 1.0}]"],["3","1.0","[{0.5, 1.0}, {1.25, 2.0}]"]]
--> rows [["5","1.5","[{1.25, 2.0}, {2.5, 1.0}]"],["6","2.5","[{1.5, 1.0}, {2.75, 2.0}]"]]
SELECT id, avg(m) OVER w AS a, sum(span) OVER w AS b, avg(months) OVER w AS c, max_by(s, x, 2) OVER w AS d FROM t WINDOW w AS (ORDER BY id ROWS 2 PRECEDING);
--> columns [["id","int"],["a","decimal(8,5)"],["b","interval day to second"],["c","interval year to month"]]
--> columns [["d","array<string>"]]
--> rows [["1","0.50000","INTERVAL '1 00:00:00' DAY TO SECOND","INTERVAL '0-1' YEAR TO MONTH","[1]"]]
--> rows [["2","0.75000","INTERVAL '3 00:00:00' DAY TO SECOND","INTERVAL '0-2' YEAR TO MONTH","[1]"]]
--> rows [["3","1.00000","INTERVAL '6 00:00:00' DAY TO SECOND","INTERVAL '0-2' YEAR TO MONTH","[3, 1]"]]
--> rows [["5","1.66667","INTERVAL '10 00:00:00' DAY TO SECOND","INTERVAL '0-3' YEAR TO MONTH","[3]"]]
--> rows [["6","2.33333","INTERVAL '14 00:00:00' DAY TO SECOND","INTERVAL '0-5' YEAR TO MONTH","[6, 3]"]]
--! rejected
SELECT id, lag(x) OVER (PARTITION BY id) FROM t;
--> error "WINDOW_FUNCTION_FRAME_NOT_ORDERED"
--! rejected
SELECT id, lag(day, 1, 1) OVER (ORDER BY id) FROM t;
--> error "DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE"
--! rejected
SELECT id, sum(id) OVER (ORDER BY day RANGE INTERVAL 36 HOURS PRECEDING) FROM t;
--> error "DATATYPE_MISMATCH.RANGE_FRAME_INVALID_TYPE"
--! rejected
SELECT id, count(DISTINCT x) OVER () FROM t;
--> error "DISTINCT_WINDOW_FUNCTION_UNSUPPORTED"
-- A month before each of the last two is the same day, and the later one's bound would move back.
SELECT ts, count(*) OVER (ORDER BY ts RANGE INTERVAL 1 MONTH PRECEDING) AS n
FROM VALUES (TIMESTAMP '2021-02-28 12:00:00'), (TIMESTAMP '2021-03-30 23:00:00'), (TIMESTAMP '2021-03-31 01:00:00') AS t(ts);
--> columns [["ts","timestamp"],["n","bigint"]]
--> rows [["2021-02-28 12:00:00","1"],["2021-03-30 23:00:00","1"],["2021-03-31 01:00:00","2"]]
