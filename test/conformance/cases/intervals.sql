CREATE TEMPORARY VIEW i AS VALUES
  (1, DATE '2020-02-29', TIMESTAMP '1969-12-31 23:59:59.999999', INTERVAL 1 YEAR, INTERVAL '1 02:03:04.000005' DAY TO SECOND),
  (-40, DATE '9999-01-31', TIMESTAMP '2021-03-31 12:00:00', INTERVAL -1 MONTH, INTERVAL -90 MINUTES),
  (NULL, NULL, NULL, NULL, NULL) AS t(n, d, t, ym, dt);

SELECT d + n AS c0, d - n AS c1, d + ym AS c2, ym + d AS c3, d - ym AS c4, d + dt AS c5, t + ym AS c6, t - dt AS c7, dt + t AS c8, d - DATE '0001-01-01' AS c9, t - TIMESTAMP '2000-01-01' AS c10 FROM i;
--> columns [["c0","date"],["c1","date"],["c2","date"],["c3","date"],["c4","date"],["c5","timestamp"]]
--> columns [["c6","timestamp"],["c7","timestamp"],["c8","timestamp"],["c9","interval day"]]
--> columns [["c10","interval day to second"]]
--> rows [["2020-03-01","2020-02-28","2021-02-28","2021-02-28","2019-02-28","2020-03-01 02:03:04.000005","1970-12-31 23:59:59.999999","1969-12-30 21:56:55.999994","1970-01-02 02:03:04.000004","INTERVAL '737483' DAY","INTERVAL '-10957 00:00:00.000001' DAY TO SECOND"]]
--> rows [["9998-12-22","9999-03-12","9998-12-31","9998-12-31","9999-02-28","9999-01-30 22:30:00","2021-02-28 12:00:00","2021-03-31 13:30:00","2021-03-31 10:30:00","INTERVAL '3651724' DAY","INTERVAL '7760 12:00:00' DAY TO SECOND"]]
--> rows [[null,null,null,null,null,null,null,null,null,null,null]]
SELECT -ym, -dt, ym + ym, dt - INTERVAL 1 HOUR, ym * n, dt / n, dt * 0.3D, ym / 2.5, dt > INTERVAL 1 DAY, ym = INTERVAL 12 MONTHS FROM i;
--> columns [["(- ym)","interval year to month"],["(- dt)","interval day to second"]]
--> columns [["(ym + ym)","interval year to month"],["(dt - INTERVAL '01' HOUR)","interval day to second"]]
--> columns [["(ym * n)","interval year to month"],["(dt / n)","interval day to second"]]
--> columns [["(dt * 0.3)","interval day to second"],["(ym / 2.5)","interval year to month"]]
--> columns [["(dt > INTERVAL '1' DAY)","boolean"],["(ym = INTERVAL '12' MONTH)","boolean"]]
--> rows [["INTERVAL '-1-0' YEAR TO MONTH","INTERVAL '-1 02:03:04.000005' DAY TO SECOND","INTERVAL '2-0' YEAR TO MONTH","INTERVAL '1 01:03:04.000005' DAY TO SECOND","INTERVAL '1-0' YEAR TO MONTH","INTERVAL '1 02:03:04.000005' DAY TO SECOND","INTERVAL '0 07:48:55.200002' DAY TO SECOND","INTERVAL '0-5' YEAR TO MONTH","true","true"]]
--> rows [["INTERVAL '0-1' YEAR TO MONTH","INTERVAL '0 01:30:00' DAY TO SECOND","INTERVAL '-0-2' YEAR TO MONTH","INTERVAL '-0 02:30:00' DAY TO SECOND","INTERVAL '3-4' YEAR TO MONTH","INTERVAL '0 00:02:15' DAY TO SECOND","INTERVAL '-0 00:27:00' DAY TO SECOND","INTERVAL '0-0' YEAR TO MONTH","false","false"]]
--> rows [[null,null,null,null,null,null,null,null,null,null]]
SELECT sum(ym), sum(dt), min(ym), max(dt) FROM i;
--> columns [["sum(ym)","interval year to month"],["sum(dt)","interval day to second"]]
--> columns [["min(ym)","interval year to month"],["max(dt)","interval day to second"]]
--> rows [["INTERVAL '0-11' YEAR TO MONTH","INTERVAL '1 00:33:04.000005' DAY TO SECOND","INTERVAL '-0-1' YEAR TO MONTH","INTERVAL '1 02:03:04.000005' DAY TO SECOND"]]
SELECT dt, ym, count(*) FROM i GROUP BY dt, ym ORDER BY dt;
--> columns [["dt","interval day to second"],["ym","interval year to month"],["count(1)","bigint"]]
--> rows [[null,null,"1"],["INTERVAL '-0 01:30:00' DAY TO SECOND","INTERVAL '-0-1' YEAR TO MONTH","1"]]
--> rows [["INTERVAL '1 02:03:04.000005' DAY TO SECOND","INTERVAL '1-0' YEAR TO MONTH","1"]]
--> runs [1,1,1]
SELECT CAST(ym AS INTERVAL YEAR), CAST(dt AS INTERVAL HOUR TO MINUTE), CAST(dt AS BIGINT), CAST(n AS INTERVAL MONTH), CAST(CAST(dt AS STRING) AS INTERVAL DAY TO SECOND) FROM i;
--> columns [["ym","interval year"],["dt","interval hour to minute"],["dt","bigint"],["n","interval month"]]
--> columns [["CAST(CAST(dt AS STRING) AS INTERVAL DAY TO SECOND)","interval day to second"]]
--> rows [["INTERVAL '1' YEAR","INTERVAL '26:03' HOUR TO MINUTE","93784","INTERVAL '1' MONTH","INTERVAL '1 02:03:04.000005' DAY TO SECOND"]]
--> rows [["INTERVAL '0' YEAR","INTERVAL '-01:30' HOUR TO MINUTE","-5400","INTERVAL '-40' MONTH","INTERVAL '-0 01:30:00' DAY TO SECOND"]]
--> rows [[null,null,null,null,null]]
SELECT INTERVAL '1' DAY, INTERVAL '-1' YEAR, INTERVAL - '-2' MONTH, INTERVAL '100:30' HOUR TO MINUTE, INTERVAL '1:2.5' MINUTE TO SECOND, INTERVAL 1 DAY -1 HOUR, INTERVAL 'interval 3 months', INTERVAL 0 SECONDS, INTERVAL 10 SECONDS;
--> columns [["INTERVAL '1' DAY","interval day"],["INTERVAL '-1' YEAR","interval year"]]
--> columns [["INTERVAL '2' MONTH","interval month"],["INTERVAL '100:30' HOUR TO MINUTE","interval hour to minute"]]
--> columns [["INTERVAL '01:02.5' MINUTE TO SECOND","interval minute to second"]]
--> columns [["INTERVAL '0 23' DAY TO HOUR","interval day to hour"],["INTERVAL '3' MONTH","interval month"]]
--> columns [["INTERVAL '00' SECOND","interval second"],["INTERVAL '10' SECOND","interval second"]]
--> rows [["INTERVAL '1' DAY","INTERVAL '-1' YEAR","INTERVAL '2' MONTH","INTERVAL '100:30' HOUR TO MINUTE","INTERVAL '01:02.5' MINUTE TO SECOND","INTERVAL '0 23' DAY TO HOUR","INTERVAL '3' MONTH","INTERVAL '00' SECOND","INTERVAL '10' SECOND"]]
--! rejected
SELECT INTERVAL '1 24' DAY TO HOUR;
--> error "_LEGACY_ERROR_TEMP_0063"
--! rejected
SELECT INTERVAL 1.5 DAYS;
--> error "INVALID_INTERVAL_FORMAT.INVALID_FRACTION"
--! refused UNSUPPORTED
SELECT INTERVAL 200000 DAYS;
--> columns [["INTERVAL '200000' DAY","interval day"]]
--> rows [["INTERVAL '200000' DAY"]]

SELECT coalesce(interval 1 day, 'a') AS c0, date'2020-01-31' + 1 AS c1, 1 + date'2020-01-31' AS c2;
--> columns [["c0","string"],["c1","date"],["c2","date"]]
--> rows [["INTERVAL '1' DAY","2020-02-01","2020-02-01"]]
SELECT '2020-01-31' - date'2020-01-01', date'2020-01-31' - null, null - date'2020-01-31';
--> columns [["(2020-01-31 - DATE '2020-01-01')","interval day"],["(DATE '2020-01-31' - NULL)","interval day"]]
--> columns [["(NULL - DATE '2020-01-31')","interval day"]]
--> rows [["INTERVAL '30' DAY",null,null]]
SELECT date'2020-01-31' + null AS c0, timestamp'2020-01-31' + null AS c1, timestamp'2020-01-31' - null AS c2;
--> columns [["c0","timestamp"],["c1","timestamp"],["c2","interval day to second"]]
--> rows [[null,null,null]]
SELECT date'2020-01-31' - date'2020-01-01' AS c0, date'2020-01-31' - timestamp'2020-01-01 01:00:00' AS c1, date'2020-01-31' + interval 1 month AS c2;
--> columns [["c0","interval day"],["c1","interval day to second"],["c2","date"]]
--> rows [["INTERVAL '30' DAY","INTERVAL '29 23:00:00' DAY TO SECOND","2020-02-29"]]
SELECT date'2020-01-31' + interval 1 day AS c0, date'2020-01-31' + interval 24 hours AS c1, timestamp'2020-01-31 01:00:00' - interval '1-2' year to month AS c2;
--> columns [["c0","date"],["c1","timestamp"],["c2","timestamp"]]
--> rows [["2020-02-01","2020-02-01 00:00:00","2018-11-30 01:00:00"]]
SELECT '2020-01-31' + interval 1 day AS c0, null + interval 1 day AS c1, interval 1 day + interval 1 minute AS c2;
--> columns [["c0","string"],["c1","interval day"],["c2","interval day to minute"]]
--> rows [["2020-02-01 00:00:00",null,"INTERVAL '1 00:01' DAY TO MINUTE"]]
SELECT interval 1 year - interval 1 month AS c0, interval 1 day * 1.5 AS c1, 2 * interval 1 year AS c2;
--> columns [["c0","interval year to month"],["c1","interval day to second"],["c2","interval year to month"]]
--> rows [["INTERVAL '0-11' YEAR TO MONTH","INTERVAL '1 12:00:00' DAY TO SECOND","INTERVAL '2-0' YEAR TO MONTH"]]
SELECT interval 1 month / 2, interval 1 day div interval 5 hour, interval 1 day * '2';
--> columns [["(INTERVAL '1' MONTH / 2)","interval year to month"]]
--> columns [["(INTERVAL '1' DAY div INTERVAL '05' HOUR)","bigint"]]
--> columns [["(INTERVAL '1' DAY * 2)","interval day to second"]]
--> rows [["INTERVAL '0-1' YEAR TO MONTH","4","INTERVAL '2 00:00:00' DAY TO SECOND"]]
SELECT interval 2 hours, interval 1.5 seconds, interval 100 minutes 3 milliseconds;
--> columns [["INTERVAL '02' HOUR","interval hour"],["INTERVAL '01.5' SECOND","interval second"]]
--> columns [["INTERVAL '100:00.003' MINUTE TO SECOND","interval minute to second"]]
--> rows [["INTERVAL '02' HOUR","INTERVAL '01.5' SECOND","INTERVAL '100:00.003' MINUTE TO SECOND"]]
SELECT interval -'1 2:3:4.5' day to second, interval '2 weeks', cast(interval 25 hours as interval day);
--> columns [["INTERVAL '-1 02:03:04.5' DAY TO SECOND","interval day to second"],["INTERVAL '14' DAY","interval day"]]
--> columns [["CAST(INTERVAL '25' HOUR AS INTERVAL DAY)","interval day"]]
--> rows [["INTERVAL '-1 02:03:04.5' DAY TO SECOND","INTERVAL '14' DAY","INTERVAL '1' DAY"]]
SELECT cast(interval 25 hours as int), cast(2 as interval day), cast('1 02' as interval day to hour);
--> columns [["CAST(INTERVAL '25' HOUR AS INT)","int"],["CAST(2 AS INTERVAL DAY)","interval day"]]
--> columns [["CAST(1 02 AS INTERVAL DAY TO HOUR)","interval day to hour"]]
--> rows [["25","INTERVAL '2' DAY","INTERVAL '1 02' DAY TO HOUR"]]
--! rejected
SELECT interval 1 day = '1';
--> error "DATATYPE_MISMATCH.BINARY_OP_DIFF_TYPES"
--! rejected
SELECT date'2020-01-31' + 1L;
--> error "DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE"
--! rejected
SELECT date'2020-01-31' + '1';
--> error "DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE"
--! rejected
SELECT date'2020-01-31' - '2020-01-01';
--> error "DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE"
--! rejected
SELECT timestamp'2020-01-31' - '2020-01-01';
--> error "DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE"
--! rejected
SELECT timestamp'2020-01-31' + 1;
--> error "DATATYPE_MISMATCH.BINARY_OP_DIFF_TYPES"
--! rejected
SELECT '2020-01-31' + interval 1 month;
--> error "DATATYPE_MISMATCH.BINARY_OP_DIFF_TYPES"
--! rejected
SELECT interval 1 day / 0;
--> error "INTERVAL_DIVIDED_BY_ZERO"
--! rejected
SELECT interval 1 day / interval 1 hour;
--> error "DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE"
--! rejected
SELECT interval '1 year 2 days';
--> error "_LEGACY_ERROR_TEMP_0029"
--! rejected
SELECT cast('x' as interval day);
--> error "INVALID_INTERVAL_FORMAT.UNMATCHED_FORMAT_STRING_WITH_NOTICE"
SELECT sum(x) from values (interval 1 day), (interval 2 day) t(x);
--> columns [["sum(x)","interval day"]]
--> rows [["INTERVAL '3' DAY"]]
SELECT avg(x) from values (interval 1 day), (interval 2 day) t(x);
--> columns [["avg(x)","interval day to second"]]
--> rows [["INTERVAL '1 12:00:00' DAY TO SECOND"]]
