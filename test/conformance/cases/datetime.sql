CREATE TEMPORARY VIEW d AS VALUES
  (1, DATE '2024-02-29', 'month'), (2, DATE '2021-01-03', 'WEEK'), (3, DATE '1969-12-31', 'Quarter'),
  (4, DATE '-0044-03-15', 'yy'), (5, DATE '1900-01-31', 'day'), (6, NULL, 'year'), (7, DATE '2024-12-30', NULL) AS d(k, d, unit);

CREATE TEMPORARY VIEW t AS VALUES
  (1, TIMESTAMP '2024-02-29 00:05:07.123456'), (2, TIMESTAMP '1969-12-31 23:59:58.5'), (3, TIMESTAMP '1500-06-30 12:00:00.25'),
  (4, NULL) AS t(k, t);

SELECT k, year(d), quarter(d), month(d), day(d), weekofyear(d), dayofweek(d), weekday(d), dayofyear(d), dayname(d), monthname(d) FROM d;
--> columns [["k","int"],["year(d)","int"],["quarter(d)","int"],["month(d)","int"],["day(d)","int"]]
--> columns [["weekofyear(d)","int"],["dayofweek(d)","int"],["weekday(d)","int"],["dayofyear(d)","int"]]
--> columns [["dayname(d)","string"],["monthname(d)","string"]]
--> rows [["1","2024","1","2","29","9","5","3","60","Thu","Feb"],["2","2021","1","1","3","53","1","6","3","Sun","Jan"]]
--> rows [["3","1969","4","12","31","1","4","2","365","Wed","Dec"]]
--> rows [["4","-44","1","3","15","11","5","3","75","Thu","Mar"]]
--> rows [["5","1900","1","1","31","5","4","2","31","Wed","Jan"]]
--> rows [["6",null,null,null,null,null,null,null,null,null,null]]
--> rows [["7","2024","4","12","30","1","2","0","365","Mon","Dec"]]

SELECT k, extract(yearofweek FROM d), extract(DOW_ISO FROM d), date_part('doy', d), datepart('hours', d) FROM d;
--> columns [["k","int"],["extract(yearofweek FROM d)","int"],["extract(DOW_ISO FROM d)","int"]]
--> columns [["date_part(doy, d)","int"],["datepart(hours FROM d)","int"]]
--> rows [["1","2024","4","60","0"],["2","2020","7","3","0"],["3","1970","3","365","0"],["4","-44","4","75","0"]]
--> rows [["5","1900","3","31","0"],["6",null,null,null,null],["7","2025","1","365","0"]]

SELECT k, hour(t), minute(t), second(t), extract(second FROM t), extract('w', t), year(t) FROM t;
--> columns [["k","int"],["hour(t)","int"],["minute(t)","int"],["second(t)","int"]]
--> columns [["extract(second FROM t)","decimal(8,6)"],["extract(w FROM t)","int"],["year(t)","int"]]
--> rows [["1","0","5","7","7.123456","9","2024"],["2","23","59","58","58.500000","1","1969"]]
--> rows [["3","12","0","0","0.250000","26","1500"],["4",null,null,null,null,null,null]]

SELECT extract(year FROM a), extract(month FROM a), extract(day FROM b), extract(hour FROM b), extract(minute FROM b), extract(second FROM b)
FROM VALUES (INTERVAL '-3-7' YEAR TO MONTH, INTERVAL '-9 08:07:06.5' DAY TO SECOND) AS i(a, b);
--> columns [["extract(year FROM a)","int"],["extract(month FROM a)","tinyint"],["extract(day FROM b)","int"]]
--> columns [["extract(hour FROM b)","tinyint"],["extract(minute FROM b)","tinyint"]]
--> columns [["extract(second FROM b)","decimal(8,6)"]]
--> rows [["-3","-7","-9","-8","-7","-6.500000"]]

--! rejected
SELECT extract(day FROM INTERVAL 30 HOURS);
--> error "INVALID_EXTRACT_FIELD"

SELECT k, date_add(d, k), date_sub(d, 366), datediff(d, '2000-03-01'), add_months(d, -k * 11), last_day(d), next_day(d, 'th'), next_day(d, unit), trunc(d, unit) FROM d;
--> columns [["k","int"],["date_add(d, k)","date"],["date_sub(d, 366)","date"],["datediff(d, 2000-03-01)","int"]]
--> columns [["add_months(d, ((- k) * 11))","date"],["last_day(d)","date"],["next_day(d, th)","date"]]
--> columns [["next_day(d, unit)","date"],["trunc(d, unit)","date"]]
--> rows [["1","2024-03-01","2023-02-28","8765","2023-03-29","2024-02-29","2024-03-07",null,"2024-02-01"]]
--> rows [["2","2021-01-05","2020-01-03","7613","2019-03-03","2021-01-31","2021-01-07",null,"2020-12-28"]]
--> rows [["3","1970-01-03","1968-12-30","-11018","1967-03-31","1969-12-31","1970-01-01",null,"1969-10-01"]]
--> rows [["4","-0044-03-19","-0045-03-15","-746542","-0048-07-15","-0044-03-31","-0044-03-22",null,"-0044-01-01"]]
--> rows [["5","1900-02-05","1899-01-30","-36554","1895-06-30","1900-01-31","1900-02-01",null,null]]
--> rows [["6",null,null,null,null,null,null,null,null]]
--> rows [["7","2025-01-06","2023-12-30","9070","2018-07-30","2024-12-31","2025-01-02",null,null]]

-- With two arguments, the name of a unit is a column.
SELECT date_add(day, 1), datediff(day, day), dateadd(day, 1, day) FROM VALUES (DATE '2020-01-01') AS v(day);
--> columns [["date_add(day, 1)","date"],["datediff(day, day)","int"],["timestampadd(day, 1, day)","timestamp"]]
--> rows [["2020-01-02","0","2020-01-02 00:00:00"]]

--! refused ARITHMETIC_OVERFLOW
SELECT date_add(DATE '2020-01-01', 2147483647);
--> columns [["date_add(DATE '2020-01-01', 2147483647)","date"]]
--> rows [["-5877591-06-21"]]

SELECT k, date_trunc('millisecond', t), date_trunc('SECOND', t), date_trunc('hour', t), date_trunc('week', t), date_trunc('era', t) FROM t;
--> columns [["k","int"],["date_trunc(millisecond, t)","timestamp"],["date_trunc(SECOND, t)","timestamp"]]
--> columns [["date_trunc(hour, t)","timestamp"],["date_trunc(week, t)","timestamp"]]
--> columns [["date_trunc(era, t)","timestamp"]]
--> rows [["1","2024-02-29 00:05:07.123","2024-02-29 00:05:07","2024-02-29 00:00:00","2024-02-26 00:00:00",null]]
--> rows [["2","1969-12-31 23:59:58.5","1969-12-31 23:59:58","1969-12-31 23:00:00","1969-12-29 00:00:00",null]]
--> rows [["3","1500-06-30 12:00:00.25","1500-06-30 12:00:00","1500-06-30 12:00:00","1500-06-25 00:00:00",null]]
--> rows [["4",null,null,null,null,null]]

SELECT k, months_between(t, '2023-11-30'), months_between('2023-11-12 06:00', t, false), months_between(t, t) FROM t;
--> columns [["k","int"],["months_between(t, 2023-11-30, true)","double"]]
--> columns [["months_between(2023-11-12 06:00, t, false)","double"],["months_between(t, t, true)","double"]]
--> rows [["1","3.0","-3.5404372013142176","0.0"],["2","-647.0","646.3629039725209","0.0"]]
--> rows [["3","-6281.0","6280.4112903225805","0.0"],["4",null,null,null]]

SELECT k, timestampadd(MILLISECOND, -1501, t), timestampadd(WEEK, 2, t), timestampadd(QUARTER, -4, t), timestampdiff(MONTH, t, '2024-03-29 00:05:07'), timestampdiff(HOUR, '2000-01-01', t) FROM t;
--> columns [["k","int"],["timestampadd(MILLISECOND, -1501, t)","timestamp"],["timestampadd(WEEK, 2, t)","timestamp"]]
--> columns [["timestampadd(QUARTER, -4, t)","timestamp"],["timestampdiff(MONTH, t, 2024-03-29 00:05:07)","bigint"]]
--> columns [["timestampdiff(HOUR, 2000-01-01, t)","bigint"]]
--> rows [["1","2024-02-29 00:05:05.622456","2024-03-14 00:05:07.123456","2023-02-28 00:05:07.123456","0","211800"]]
--> rows [["2","1969-12-31 23:59:56.999","1970-01-14 23:59:58.5","1968-12-31 23:59:58.5","650","-262968"]]
--> rows [["3","1500-06-30 11:59:58.749","1500-07-14 12:00:00.25","1499-06-30 12:00:00.25","6284","-4378571"]]
--> rows [["4",null,null,null,null,null]]

SELECT k, time_bucket(INTERVAL 7 MINUTES, t), time_bucket(INTERVAL 5 MONTHS, t, TIMESTAMP '2000-01-31 08:00') FROM t WHERE k != 3;
--> columns [["k","int"],["time_bucket(INTERVAL '07' MINUTE, t, TIMESTAMP '1970-01-01 00:00:00')","timestamp"]]
--> columns [["time_bucket(INTERVAL '5' MONTH, t, TIMESTAMP '2000-01-31 08:00:00')","timestamp"]]
--> rows [["1","2024-02-29 00:00:00","2023-10-31 08:00:00"],["2","1969-12-31 23:53:00","1969-08-31 08:00:00"]]
--> rows [["4",null,null]]

SELECT k, unix_seconds(t), unix_millis(t), unix_micros(t), unix_timestamp(t), timestamp_micros(unix_micros(t)), timestamp_millis(-k), timestamp_seconds(k * 1.25), date_from_unix_date(unix_date(date(t))) FROM t;
--> columns [["k","int"],["unix_seconds(t)","bigint"],["unix_millis(t)","bigint"],["unix_micros(t)","bigint"]]
--> columns [["unix_timestamp(t, yyyy-MM-dd HH:mm:ss)","bigint"],["timestamp_micros(unix_micros(t))","timestamp"]]
--> columns [["timestamp_millis((- k))","timestamp"],["timestamp_seconds((k * 1.25))","timestamp"]]
--> columns [["date_from_unix_date(unix_date(t))","date"]]
--> rows [["1","1709165107","1709165107123","1709165107123456","1709165107","2024-02-29 00:05:07.123456","1969-12-31 23:59:59.999","1970-01-01 00:00:01.25","2024-02-29"]]
--> rows [["2","-2","-1500","-1500000","-1","1969-12-31 23:59:58.5","1969-12-31 23:59:59.998","1970-01-01 00:00:02.5","1969-12-31"]]
--> rows [["3","-14816174400","-14816174399750","-14816174399750000","-14816174399","1500-06-30 12:00:00.25","1969-12-31 23:59:59.997","1970-01-01 00:00:03.75","1500-06-30"]]
--> rows [["4",null,null,null,null,null,"1969-12-31 23:59:59.996","1970-01-01 00:00:05",null]]

--! rejected
SELECT timestamp_seconds(0.0000001);
--> error "ArithmeticException"

SELECT k, date_format(t, "EEEE d MMMM y, h:mm:ss.SSSS a 'o''clock'"), date_format(t, 'yyMMdd[ kk KK] D F QQQ QQQQ'), from_unixtime(k * -100000) FROM t;
--> columns [["k","int"],["date_format(t, EEEE d MMMM y, h:mm:ss.SSSS a 'o''clock')","string"]]
--> columns [["date_format(t, yyMMdd[ kk KK] D F QQQ QQQQ)","string"]]
--> columns [["from_unixtime((k * -100000), yyyy-MM-dd HH:mm:ss)","string"]]
--> rows [["1","Thursday 29 February 2024, 12:05:07.1234 AM o'clock","240229 24 00 60 5 Q1 1st quarter","1969-12-30 20:13:20"]]
--> rows [["2","Wednesday 31 December 1969, 11:59:58.5000 PM o'clock","691231 23 11 365 5 Q4 4th quarter","1969-12-29 16:26:40"]]
--> rows [["3","Saturday 30 June 1500, 12:00:00.2500 PM o'clock","000630 12 00 181 5 Q2 2nd quarter","1969-12-28 12:40:00"]]
--> rows [["4",null,null,"1969-12-27 08:53:20"]]

SELECT k, date_format(d, 'y yy yyyy yyyyy'), date_format(d, 'y G GGGG') FROM d;
--> columns [["k","int"],["date_format(d, y yy yyyy yyyyy)","string"],["date_format(d, y G GGGG)","string"]]
--> rows [["1","2024 24 2024 02024","2024 AD Anno Domini"],["2","2021 21 2021 02021","2021 AD Anno Domini"]]
--> rows [["3","1969 69 1969 01969","1969 AD Anno Domini"],["4","-44 44 -0044 -00044","45 BC Before Christ"]]
--> rows [["5","1900 00 1900 01900","1900 AD Anno Domini"],["6",null,null]]
--> rows [["7","2024 24 2024 02024","2024 AD Anno Domini"]]

SELECT s, p, to_timestamp(s, p), to_date(s, p), unix_timestamp(s, p) FROM VALUES
  ('20240229', 'yyyyMMdd'), ('20230229', 'yyyyMMdd'), ('3/1/24', 'd/M/yy'), ('3/1/24', 'dd/MM/yy'), ('mar 5, 2020 12:30 am', 'MMM d, yyyy h:mm a'),
  ('2020-03-05', 'yyyy-MM-dd[ HH:mm]'), ('2020-03-05 07', 'yyyy-MM-dd[ HH:mm]'), ('2020-366', 'yyyy-DDD'), ('24:00', 'HH:mm'), ('24:00', 'kk:mm'),
  ('13 AM', 'H a'), ('44 BC', 'y G'), ('12345', 'yyyy'), ('+12345', 'yyyy'), ('1032020', 'dMMyyyy'), ('20200305070809123', 'yyyyMMddHHmmssSSS'),
  ('1969-12-31 23:59:58.5', 'yyyy-MM-dd HH:mm:ss.SSS'), ('2020-01-01 +05:30', 'yyyy-MM-dd XXX'), ('2020-07 asia/tokyo', 'yyyy-MM VV'),
  ('2020-07 PST', 'yyyy-MM z'), ('2020 GMT-3', 'yyyy O'), ('2020 ', 'yyyy'), (NULL, 'y'), ('1', NULL) AS v(s, p);
--> columns [["s","string"],["p","string"],["to_timestamp(s, p)","timestamp"],["to_date(s, p)","date"]]
--> columns [["unix_timestamp(s, p)","bigint"]]
--> rows [["20240229","yyyyMMdd","2024-02-29 00:00:00","2024-02-29","1709164800"]]
--> rows [["20230229","yyyyMMdd",null,null,null],["3/1/24","d/M/yy","2024-01-03 00:00:00","2024-01-03","1704240000"]]
--> rows [["3/1/24","dd/MM/yy",null,null,null]]
--> rows [["mar 5, 2020 12:30 am","MMM d, yyyy h:mm a","2020-03-05 00:30:00","2020-03-05","1583368200"]]
--> rows [["2020-03-05","yyyy-MM-dd[ HH:mm]","2020-03-05 00:00:00","2020-03-05","1583366400"]]
--> rows [["2020-03-05 07","yyyy-MM-dd[ HH:mm]",null,null,null]]
--> rows [["2020-366","yyyy-DDD","2020-12-31 00:00:00","2020-12-31","1609372800"],["24:00","HH:mm",null,null,null]]
--> rows [["24:00","kk:mm","1970-01-01 00:00:00","1970-01-01","0"],["13 AM","H a",null,null,null]]
--> rows [["44 BC","y G","-0043-01-01 00:00:00","-0043-01-01","-63524131200"],["12345","yyyy",null,null,null]]
--> rows [["+12345","yyyy","+12345-01-01 00:00:00","+12345-01-01","327403382400"],["1032020","dMMyyyy",null,null,null]]
--> rows [["20200305070809123","yyyyMMddHHmmssSSS",null,null,null]]
--> rows [["1969-12-31 23:59:58.5","yyyy-MM-dd HH:mm:ss.SSS","1969-12-31 23:59:58.5","1969-12-31","-1"]]
--> rows [["2020-01-01 +05:30","yyyy-MM-dd XXX","2019-12-31 18:30:00","2019-12-31","1577817000"]]
--> rows [["2020-07 asia/tokyo","yyyy-MM VV","2020-06-30 15:00:00","2020-06-30","1593529200"]]
--> rows [["2020-07 PST","yyyy-MM z","2020-07-01 07:00:00","2020-07-01","1593586800"]]
--> rows [["2020 GMT-3","yyyy O","2020-01-01 03:00:00","2020-01-01","1577847600"],["2020 ","yyyy",null,null,null]]
--> rows [[null,"y",null,null,null],["1",null,null,null,null]]

SELECT to_date(20200305, 'yyyyMMdd'), to_date('2020-3-5 x'), to_timestamp(1.5), to_timestamp(DATE '2020-01-01', 'y'), try_to_timestamp('x'), try_to_date('2020');
--> columns [["to_date(20200305, yyyyMMdd)","date"],["to_date(2020-3-5 x)","date"],["to_timestamp(1.5)","timestamp"]]
--> columns [["to_timestamp(DATE '2020-01-01', y)","timestamp"],["try_to_timestamp(x)","timestamp"]]
--> columns [["try_to_date(2020)","date"]]
--> rows [["2020-03-05","2020-03-05","1970-01-01 00:00:01.5","2020-01-01 00:00:00",null,"2020-01-01"]]

--! rejected
SELECT date_format(DATE '2020-01-01', 'YYYY');
--> error "INCONSISTENT_BEHAVIOR_CROSS_VERSION.DATETIME_PATTERN_RECOGNITION"

--! rejected
SELECT to_date('Mon', 'EEE');
--> error "INCONSISTENT_BEHAVIOR_CROSS_VERSION.DATETIME_PATTERN_RECOGNITION"

SELECT make_date(2100, 2, k + 26), make_timestamp(2020, 12, 31, 23, 59, k + 58), make_timestamp(2020, 1, 1, k, 0, 0.5, 'Asia/Kathmandu'), make_dt_interval(k, -1, 0, 0.25), make_ym_interval(-k, 1) FROM t;
--> columns [["make_date(2100, 2, (k + 26))","date"],["make_timestamp(2020, 12, 31, 23, 59, (k + 58))","timestamp"]]
--> columns [["make_timestamp(2020, 1, 1, k, 0, 0.5, Asia/Kathmandu)","timestamp"]]
--> columns [["make_dt_interval(k, -1, 0, 0.25)","interval day to second"]]
--> columns [["make_ym_interval((- k), 1)","interval year to month"]]
--> rows [["2100-02-27","2020-12-31 23:59:59","2019-12-31 19:15:00.5","INTERVAL '0 23:00:00.25' DAY TO SECOND","INTERVAL '-0-11' YEAR TO MONTH"]]
--> rows [["2100-02-28","2021-01-01 00:00:00","2019-12-31 20:15:00.5","INTERVAL '1 23:00:00.25' DAY TO SECOND","INTERVAL '-1-11' YEAR TO MONTH"]]
--> rows [[null,null,"2019-12-31 21:15:00.5","INTERVAL '2 23:00:00.25' DAY TO SECOND","INTERVAL '-2-11' YEAR TO MONTH"]]
--> rows [[null,null,"2019-12-31 22:15:00.5","INTERVAL '3 23:00:00.25' DAY TO SECOND","INTERVAL '-3-11' YEAR TO MONTH"]]

SELECT k, from_utc_timestamp(t, 'Europe/Dublin'), to_utc_timestamp(t, '-03:30') FROM t;
--> columns [["k","int"],["from_utc_timestamp(t, Europe/Dublin)","timestamp"]]
--> columns [["to_utc_timestamp(t, -03:30)","timestamp"]]
--> rows [["1","2024-02-29 00:05:07.123456","2024-02-29 03:35:07.123456"]]
--> rows [["2","1970-01-01 00:59:58.5","1970-01-01 03:29:58.5"]]
--> rows [["3","1500-06-30 11:34:39.25","1500-06-30 15:30:00.25"],["4",null,null]]

--! rejected
SELECT from_utc_timestamp(TIMESTAMP '2020-01-01', 'Mars/Olympus');
--> error "INVALID_TIMEZONE"

SELECT CAST('epoch' AS TIMESTAMP), CAST(concat('ep', 'och') AS DATE), DATE 'Epoch', to_date(' epoch UTC '), DATE '2020-01-01' > 'epoch';
--> columns [["CAST(epoch AS TIMESTAMP)","timestamp"],["CAST(concat(ep, och) AS DATE)","date"]]
--> columns [["DATE '1970-01-01'","date"],["to_date( epoch UTC )","date"],["(DATE '2020-01-01' > epoch)","boolean"]]
--> rows [["1970-01-01 00:00:00","1970-01-01","1970-01-01","1970-01-01","true"]]

-- In data, the words are no times.
SELECT CAST(s AS DATE), to_timestamp(s) FROM VALUES ('today'), ('epoch') AS v(s);
--> columns [["s","date"],["to_timestamp(s)","timestamp"]]
--> rows [[null,null],[null,null]]

SELECT current_date FROM VALUES (1) AS v(current_date);
--> columns [["current_date","int"]]
--> rows [["1"]]
