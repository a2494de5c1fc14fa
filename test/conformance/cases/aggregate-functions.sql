CREATE TEMPORARY VIEW t AS VALUES
  (1, 'a', 4, 2.5D, 'fig', true, 1.25, 5000000001L, DATE '2026-01-04'),
  (2, 'a', NULL, -1D, 'pear', false, 2.50, -7L, DATE '2026-01-01'),
  (3, 'a', 9, 7D, NULL, NULL, NULL, 9000000003L, NULL),
  (4, 'a', 4, 3.25D, 'fig', true, 8.75, NULL, DATE '2026-02-11'),
  (5, 'a', -2, 11D, 'éclair', false, -3.10, -4294967297L, DATE '2025-12-30'),
  (6, 'b', NULL, NULL, NULL, NULL, NULL, NULL, NULL),
  (7, 'c', 6, 0.5D, 'plum', true, 4.00, 12L, DATE '2026-03-01'),
  (8, 'c', 13, 9D, 'lime', NULL, 0.05, 10L, DATE '2026-03-09'),
  (9, 'c', 7, -4D, 'kiwi', false, 6.60, 6L, DATE '2026-03-02')
  AS t(id, k, i, d, s, b, m, l, day);

CREATE TEMPORARY VIEW wanted AS VALUES ('a'), ('b'), ('c'), ('none') AS wanted(key);

SELECT k, std(i), stddev_pop(d), variance(m), var_pop(i), skewness(d), kurtosis(d) FROM t GROUP BY k;
--> columns [["k","string"],["std(i)","double"],["stddev_pop(d)","double"],["variance(m)","double"]]
--> columns [["var_pop(i)","double"],["skewness(d)","double"],["kurtosis(d)","double"]]
--> rows [["a","4.5","4.106093033529563","23.965","15.1875","0.29258445771892877","-1.0749222717544114"]]
--> rows [["b",null,null,null,null,null,null]]
--> rows [["c","3.7859388972001824","5.390320542932076","10.8775","9.555555555555555","0.3559007966444265","-1.4999999999999998"]]

-- Large values that lie close together.
SELECT var_samp(x), var_pop(x), stddev(x), round(skewness(x), 6), round(kurtosis(x), 6)
FROM VALUES (1000000004D), (1000000007D), (1000000013D), (1000000024D) AS v(x);
--> columns [["var_samp(x)","double"],["var_pop(x)","double"],["stddev(x)","double"]]
--> columns [["round(skewness(x), 6)","double"],["round(kurtosis(x), 6)","double"]]
--> rows [["78.0","58.5","8.831760866327848","0.610139","-1.140259"]]

SELECT id, round(variance(d) OVER w, 9) AS v, round(skewness(d) OVER w, 9) + 0 AS s, round(kurtosis(d) OVER w, 9) AS k,
  round(corr(d, i) OVER w, 9) AS c, round(regr_intercept(d, i) OVER w, 9) AS r, round(covar_samp(d, i) OVER w, 9) AS cs
FROM t WINDOW w AS (ORDER BY id ROWS BETWEEN 4 PRECEDING AND 1 FOLLOWING);
--> columns [["id","int"],["v","double"],["s","double"],["k","double"],["c","double"],["r","double"],["cs","double"]]
--> rows [["1","6.125","0.0","-2.0",null,null,null],["2","16.083333333","0.151641085","-1.5","1.0","-1.1","11.25"]]
--> rows [["3","10.765625","0.064804711","-1.03354602","0.987829161","-0.425","6.875"]]
--> rows [["4","21.075","0.292584458","-1.074922272","-0.475152837","7.484567901","-8.354166667"]]
--> rows [["5","21.075","0.292584458","-1.074922272","-0.475152837","7.484567901","-8.354166667"]]
--> rows [["6","23.925","0.378859746","-1.280675021","-0.556852767","7.763513514","-11.8125"]]
--> rows [["7","18.175","-0.241342522","-1.382700736","-0.109707627","6.65","-2.625"]]
--> rows [["8","37.7","-0.078095826","-1.404358535","-0.207608249","5.268771331","-6.9"]]
--> rows [["9","50.0625","-0.15560796","-1.700214515","-0.221630067","5.651315789","-9.666666667"]]

SELECT k, corr(d, i), covar_pop(d, i), covar_samp(d, i), regr_slope(d, i), regr_intercept(d, i), regr_r2(d, i),
  regr_sxx(d, i), regr_syy(d, i), regr_sxy(d, i), regr_count(d, i), regr_avgx(d, m), regr_avgy(d, i)
FROM t GROUP BY k;
--> columns [["k","string"],["corr(d, i)","double"],["covar_pop(d, i)","double"],["covar_samp(d, i)","double"]]
--> columns [["regr_slope(d, i)","double"],["regr_intercept(d, i)","double"],["regr_r2(d, i)","double"]]
--> columns [["regr_sxx(d, i)","double"],["regr_syy(d, i)","double"],["regr_sxy(d, i)","double"]]
--> columns [["regr_count(d, i)","bigint"],["regr_avgx(d, m)","decimal(7,6)"],["regr_avgy(d, i)","double"]]
--> rows [["a","-0.47515283694174926","-6.265625","-8.354166666666666","-0.4125514403292181","7.484567901234568","0.22577021845379255","60.75","45.796875","-25.0625","4","2.350000","5.9375"]]
--> rows [["b",null,null,null,null,null,null,null,null,null,"0",null,null]]
--> rows [["c","0.8868834869114034","14.777777777777777","22.166666666666664","1.546511627906977","-11.569767441860467","0.7865623193561294","28.666666666666664","87.16666666666667","44.33333333333333","3","3.550000","1.8333333333333333"]]

SELECT var_pop(1.7E308), covar_pop(1E200, 1E200), corr(id, 1), regr_r2(1, id), regr_r2(id, 1), regr_slope(id, 1), skewness(1), kurtosis(1) FROM t;
--> columns [["var_pop(1.7E308)","double"],["covar_pop(1.0E200, 1.0E200)","double"],["corr(id, 1)","double"]]
--> columns [["regr_r2(1, id)","double"],["regr_r2(id, 1)","double"],["regr_slope(id, 1)","double"]]
--> columns [["skewness(1)","double"],["kurtosis(1)","double"]]
--> rows [["NaN","NaN",null,"1.0",null,null,null,null]]

SELECT k, bit_and(i), bit_or(i), bit_xor(i), bit_and(l), bit_or(l), bit_xor(l), bit_xor(DISTINCT i), bit_or(tinyint(i)),
  bit_xor(l + 4611686018427387904), count_if(b), every(b), some(b)
FROM t GROUP BY k;
--> columns [["k","string"],["bit_and(i)","int"],["bit_or(i)","int"],["bit_xor(i)","int"],["bit_and(l)","bigint"]]
--> columns [["bit_or(l)","bigint"],["bit_xor(l)","bigint"],["bit_xor(DISTINCT i)","int"],["bit_or(i)","tinyint"]]
--> columns [["bit_xor((l + 4611686018427387904))","bigint"],["count_if(b)","bigint"],["every(b)","boolean"]]
--> columns [["some(b)","boolean"]]
--> rows [["a","0","-1","-9","134287873","-1","9436456964","-13","-1","9436456964","2","false","true"]]
--> rows [["b",null,null,null,null,null,null,null,null,null,"0",null,null]]
--> rows [["c","4","15","12","0","14","0","12","15","4611686018427387904","1","false","true"]]

SELECT id, bit_and(l) OVER w AS a, bit_or(i) OVER w AS o, bit_xor(l) OVER w AS x, try_sum(l) OVER w AS s,
  try_avg(m) OVER w AS m, regr_avgx(d, i) OVER w AS r, regr_count(d, i) OVER w AS n
FROM t WINDOW w AS (ORDER BY id ROWS BETWEEN 2 PRECEDING AND 1 PRECEDING);
--> columns [["id","int"],["a","bigint"],["o","int"],["x","bigint"],["s","bigint"],["m","decimal(7,6)"],["r","double"]]
--> columns [["n","bigint"]]
--> rows [["1",null,null,null,null,null,null,"0"]]
--> rows [["2","5000000001","4","5000000001","5000000001","1.250000","4.0","1"]]
--> rows [["3","5000000001","4","-5000000008","4999999994","1.875000","4.0","1"]]
--> rows [["4","9000000001","9","-9000000006","8999999996","2.500000","9.0","1"]]
--> rows [["5","9000000003","13","9000000003","9000000003","8.750000","6.5","2"]]
--> rows [["6","-4294967297","-2","-4294967297","-4294967297","2.825000","1.0","2"]]
--> rows [["7","-4294967297","-2","-4294967297","-4294967297","-3.100000","-2.0","1"]]
--> rows [["8","12","6","12","12","4.000000","6.0","1"],["9","8","15","6","22","2.025000","9.5","2"]]

SELECT try_sum(x), try_sum(-x), try_avg(x), try_sum(y), try_avg(y), try_sum(z), avg(z)
FROM VALUES (9223372036854775800, INTERVAL 2147483640 MONTH, INTERVAL 1 DAY), (8, INTERVAL 9 MONTH, INTERVAL 4 DAY) AS v(x, y, z);
--> columns [["try_sum(x)","bigint"],["try_sum((- x))","bigint"],["try_avg(x)","double"]]
--> columns [["try_sum(y)","interval month"],["try_avg(y)","interval year to month"],["try_sum(z)","interval day"]]
--> columns [["avg(z)","interval day to second"]]
--> rows [[null,"-9223372036854775808","4.611686018427388E18",null,null,"INTERVAL '5' DAY","INTERVAL '2 12:00:00' DAY TO SECOND"]]

SELECT k, min_by(s, d), max_by(s, d), min_by(b, day), max_by(day, m), max_by(array(i), l), min_by(id, d, 2), max_by(s, d, 3),
  max_by(id, s) FILTER (WHERE id > 1)
FROM t GROUP BY k;
--> columns [["k","string"],["min_by(s, d)","string"],["max_by(s, d)","string"],["min_by(b, day)","boolean"]]
--> columns [["max_by(day, m)","date"],["max_by(array(i), l)","array<int>"],["min_by(id, d, 2)","array<int>"]]
--> columns [["max_by(s, d, 3)","array<string>"],["max_by(id, s) FILTER (WHERE (id > 1))","int"]]
--> rows [["a","pear","éclair","false","2026-02-11","[9]","[2, 1]","[éclair, null, fig]","5"]]
--> rows [["b",null,null,null,null,null,null,null,null]]
--> rows [["c","kiwi","lime","true","2026-03-02","[6]","[9, 7]","[lime, plum, kiwi]","7"]]

SELECT id, min_by(s, i) OVER w AS least, max_by(id, i) OVER w AS most, max_by(id, b) OVER w AS tied, min_by(s, d, 2) OVER w AS two
FROM t WINDOW w AS (ORDER BY id ROWS BETWEEN 3 PRECEDING AND CURRENT ROW);
--> columns [["id","int"],["least","string"],["most","int"],["tied","int"],["two","array<string>"]]
--> rows [["1","fig","1","1","[fig]"],["2","fig","1","1","[pear, fig]"],["3","fig","3","1","[pear, fig]"]]
--> rows [["4","fig","3","4","[pear, fig]"],["5","éclair","3","4","[pear, fig]"],["6","éclair","3","4","[fig, null]"]]
--> rows [["7","éclair","7","7","[plum, fig]"],["8","éclair","8","7","[plum, lime]"]]
--> rows [["9","plum","8","7","[kiwi, plum]"]]

SELECT k, median(i), median(DISTINCT i), percentile(d, 0.3), percentile(m, array(0D, 0.1D + 0.2D, 1D)), percentile(d, 0.4, id),
  percentile_cont(0.2) WITHIN GROUP (ORDER BY d DESC), percentile_disc(0.5) WITHIN GROUP (ORDER BY i),
  percentile_disc(0.25) WITHIN GROUP (ORDER BY m DESC) FILTER (WHERE id > 1)
FROM t GROUP BY k;
--> columns [["k","string"],["median(i)","double"],["median(DISTINCT i)","double"],["percentile(d, 0.3, 1)","double"]]
--> columns [["percentile(m, array(0.0, (0.1 + 0.2), 1.0), 1)","array<double>"],["percentile(d, 0.4, id)","double"]]
--> columns [["percentile_cont(0.2) WITHIN GROUP (ORDER BY d DESC)","double"]]
--> columns [["percentile_disc(0.5) WITHIN GROUP (ORDER BY i)","double"]]
--> columns [["percentile_disc(0.25) WITHIN GROUP (ORDER BY m DESC) FILTER (WHERE (id > 1))","double"]]
--> rows [["a","4.0","4.0","2.65","[-3.1, 0.8150000000000006, 8.75]","3.25","7.8","4.0","8.75"]]
--> rows [["b",null,null,null,null,null,null,null,null]]
--> rows [["c","7.0","7.0","-1.3","[0.05, 2.4200000000000004, 6.6]","0.5","5.6","7.0","6.6"]]

SELECT id, median(d) OVER (PARTITION BY k) AS whole, percentile(d, 0.75) OVER (ORDER BY id) AS running,
  percentile(i, array(0.5, 1)) OVER w AS sliding, percentile(d, 0.5, id) OVER w AS weighted,
  approx_percentile(m, 0.5) OVER w AS near, approx_count_distinct(s) OVER w AS kinds, histogram_numeric(d, 2) OVER w AS bins
FROM t WINDOW w AS (ORDER BY id ROWS BETWEEN 2 PRECEDING AND 1 FOLLOWING);
--> columns [["id","int"],["whole","double"],["running","double"],["sliding","array<double>"],["weighted","double"]]
--> columns [["near","decimal(3,2)"],["kinds","bigint"],["bins","array<struct<x:double,y:double>>"]]
--> rows [["1","3.25","2.5","[4.0, 4.0]","-1.0","1.25","2","[{-1.0, 1.0}, {2.5, 1.0}]"]]
--> rows [["2","3.25","1.625","[6.5, 9.0]","4.75","1.25","2","[{0.75, 2.0}, {7.0, 1.0}]"]]
--> rows [["3","3.25","4.75","[4.0, 9.0]","3.25","2.50","2","[{1.5833333333333333, 3.0}, {7.0, 1.0}]"]]
--> rows [["4","3.25","4.1875","[4.0, 9.0]","7.0","2.50","3","[{-1.0, 1.0}, {7.083333333333333, 3.0}]"]]
--> rows [["5","3.25","7.0","[4.0, 9.0]","7.0","-3.10","2","[{5.125, 2.0}, {11.0, 1.0}]"]]
--> rows [["6",null,"7.0","[4.0, 6.0]","3.25","4.00","3","[{1.875, 2.0}, {11.0, 1.0}]"]]
--> rows [["7","0.5","6.0625","[6.0, 13.0]","9.0","0.05","3","[{0.5, 1.0}, {10.0, 2.0}]"]]
--> rows [["8","0.5","8.0","[7.0, 13.0]","0.5","4.00","3","[{-1.75, 2.0}, {9.0, 1.0}]"]]
--> rows [["9","0.5","7.5","[7.0, 13.0]","0.5","4.00","3","[{-1.75, 2.0}, {9.0, 1.0}]"]]

SELECT median(x), percentile(x, 0.3), avg(x), median(y), approx_percentile(y, 0.9)
FROM VALUES (INTERVAL 1 YEAR, INTERVAL 3 HOUR), (INTERVAL 4 YEAR, INTERVAL 8 HOUR) AS v(x, y);
--> columns [["median(x)","interval year to month"],["percentile(x, 0.3, 1)","interval year to month"]]
--> columns [["avg(x)","interval year to month"],["median(y)","interval day to second"]]
--> columns [["approx_percentile(y, 0.9, 10000)","interval hour"]]
--> rows [["INTERVAL '2-6' YEAR TO MONTH","INTERVAL '1-10' YEAR TO MONTH","INTERVAL '2-6' YEAR TO MONTH","INTERVAL '0 05:30:00' DAY TO SECOND","INTERVAL '08' HOUR"]]

SELECT k, approx_percentile(i, 0.5), percentile_approx(d, array(0, 0.6, 1), 100), double(approx_percentile(m, 0.6)), approx_percentile(day, 0.5),
  approx_count_distinct(s), approx_count_distinct(d, 0.1), histogram_numeric(m, 2), histogram_numeric(day, 3)
FROM t GROUP BY k;
--> columns [["k","string"],["approx_percentile(i, 0.5, 10000)","int"]]
--> columns [["percentile_approx(d, array(0, 0.6, 1), 100)","array<double>"]]
--> columns [["approx_percentile(m, 0.6, 10000)","double"],["approx_percentile(day, 0.5, 10000)","date"]]
--> columns [["approx_count_distinct(s)","bigint"],["approx_count_distinct(d)","bigint"]]
--> columns [["histogram_numeric(m, 2)","array<struct<x:decimal(3,2),y:double>>"]]
--> columns [["histogram_numeric(day, 3)","array<struct<x:date,y:double>>"]]
--> rows [["a","4","[-1.0, 3.25, 11.0]","2.5","2026-01-01","3","5","[{0.22, 3.0}, {8.75, 1.0}]","[{2025-12-31, 2.0}, {2026-01-04, 1.0}, {2026-02-11, 1.0}]"]]
--> rows [["b",null,null,null,null,"0","0",null,null]]
--> rows [["c","7","[-4.0, 0.5, 9.0]","4.0","2026-03-02","3","3","[{0.05, 1.0}, {5.30, 2.0}]","[{2026-03-01, 1.0}, {2026-03-02, 1.0}, {2026-03-09, 1.0}]"]]

-- Each of the three ways in which the count is estimated.
SELECT approx_count_distinct(id % 300) AS few, approx_count_distinct(id % 450) AS more, approx_count_distinct(id % 1100) AS many,
  approx_count_distinct(string(id % 2300)) AS texts, approx_count_distinct(id) AS all, approx_count_distinct(id, 0.3) AS rough,
  approx_count_distinct(id % 1400) AS corrected, approx_count_distinct(id % 1800 / 4) AS doubles
FROM range(20000);
--> columns [["few","bigint"],["more","bigint"],["many","bigint"],["texts","bigint"],["all","bigint"]]
--> columns [["rough","bigint"],["corrected","bigint"],["doubles","bigint"]]
--> rows [["296","437","1089","2239","19522","24816","1327","1692"]]

SELECT approx_percentile(id * 7919 % 100003, array(0.001, 0.37, 0.5, 0.99)) AS fine,
  approx_percentile(id * 7919 % 100003, array(0.2, 0.5, 0.9), 30) AS coarse
FROM range(0, 130000, 1, 1);
--> columns [["fine","array<bigint>"],["coarse","array<bigint>"]]
--> rows [["[106, 36992, 49996, 99000]","[17367, 47403, 89529]"]]

SELECT histogram_numeric(double(id * 37 % 101), 5) AS bins FROM range(0, 300, 1, 1);
--> columns [["bins","array<struct<x:double,y:double>>"]]
--> rows [["[{9.67213114754098, 61.0}, {29.57894736842105, 57.0}, {50.29850746268658, 67.0}, {72.484375, 64.0}, {91.82352941176472, 51.0}]"]]

SELECT k, mode(i, true), mode(s, true), mode() WITHIN GROUP (ORDER BY d), mode() WITHIN GROUP (ORDER BY s DESC),
  mode(array(b), true), mode(k)
FROM t GROUP BY k;
--> columns [["k","string"],["mode() WITHIN GROUP (ORDER BY i DESC)","int"]]
--> columns [["mode() WITHIN GROUP (ORDER BY s DESC)","string"],["mode() WITHIN GROUP (ORDER BY d DESC)","double"]]
--> columns [["mode() WITHIN GROUP (ORDER BY s)","string"]]
--> columns [["mode() WITHIN GROUP (ORDER BY array(b) DESC)","array<boolean>"],["mode(k)","string"]]
--> rows [["a","4","fig","-1.0","fig","[false]","a"],["b",null,null,null,null,"[null]","b"]]
--> rows [["c","6","kiwi","-4.0","plum","[null]","c"]]

SELECT id, mode(i, true) OVER (ORDER BY id ROWS BETWEEN 3 PRECEDING AND CURRENT ROW) AS sliding, mode(s, true) OVER (ORDER BY id) AS running
FROM t;
--> columns [["id","int"],["sliding","int"],["running","string"]]
--> rows [["1","4","fig"],["2","4","fig"],["3","4","fig"],["4","4","fig"],["5","-2","fig"],["6","-2","fig"]]
--> rows [["7","-2","fig"],["8","-2","fig"],["9","6","fig"]]

SELECT k, listagg(s) WITHIN GROUP (ORDER BY id DESC), string_agg(s, ', ') WITHIN GROUP (ORDER BY b NULLS LAST, id),
  listagg(id, '-') WITHIN GROUP (ORDER BY i DESC NULLS FIRST, d), listagg(id) WITHIN GROUP (ORDER BY i DESC, id)
FROM t GROUP BY k;
--> columns [["k","string"],["listagg(s, NULL) WITHIN GROUP (ORDER BY id DESC NULLS LAST)","string"]]
--> columns [["listagg(s, , ) WITHIN GROUP (ORDER BY b ASC NULLS LAST, id ASC NULLS FIRST)","string"]]
--> columns [["listagg(id, -) WITHIN GROUP (ORDER BY i DESC NULLS FIRST, d ASC NULLS FIRST)","string"]]
--> columns [["listagg(id, NULL) WITHIN GROUP (ORDER BY i DESC NULLS LAST, id ASC NULLS FIRST)","string"]]
--> rows [["a","éclairfigpearfig","pear, éclair, fig, fig","2-3-1-4-5","31452"],["b",null,null,"6","6"]]
--> rows [["c","kiwilimeplum","kiwi, plum, lime","8-9-7","897"]]

SELECT listagg(DISTINCT i, ' ') WITHIN GROUP (ORDER BY i DESC) FROM t;
--> columns [["listagg(DISTINCT i,  ) WITHIN GROUP (ORDER BY i DESC NULLS LAST)","string"]]
--> rows [["13 9 7 6 4 -2"]]

SELECT id, listagg(s, '/') OVER (ORDER BY id ROWS BETWEEN 1 PRECEDING AND 1 FOLLOWING) AS near,
  listagg(s) WITHIN GROUP (ORDER BY d) OVER (PARTITION BY k) AS whole
FROM t;
--> columns [["id","int"],["near","string"],["whole","string"]]
--> rows [["1","fig/pear","pearfigfigéclair"],["2","fig/pear","pearfigfigéclair"],["3","pear/fig","pearfigfigéclair"]]
--> rows [["4","fig/éclair","pearfigfigéclair"],["5","fig/éclair","pearfigfigéclair"],["6","éclair/plum",null]]
--> rows [["7","plum/lime","kiwiplumlime"],["8","plum/lime/kiwi","kiwiplumlime"],["9","lime/kiwi","kiwiplumlime"]]

SELECT count(DISTINCT i, s), sum(DISTINCT i), median(i), percentile(i, array(0.5)), mode(i), listagg(s), min_by(s, i), bit_or(i),
  regr_count(i, d), regr_sxx(i, d), var_pop(d), histogram_numeric(d, 2), try_sum(l)
FROM t WHERE id < 0;
--> columns [["count(DISTINCT i, s)","bigint"],["sum(DISTINCT i)","bigint"],["median(i)","double"]]
--> columns [["percentile(i, array(0.5), 1)","array<double>"],["mode(i)","int"],["listagg(s, NULL)","string"]]
--> columns [["min_by(s, i)","string"],["bit_or(i)","int"],["regr_count(i, d)","bigint"],["regr_sxx(i, d)","double"]]
--> columns [["var_pop(d)","double"],["histogram_numeric(d, 2)","array<struct<x:double,y:double>>"]]
--> columns [["try_sum(l)","bigint"]]
--> rows [["0",null,null,null,null,null,null,null,"0",null,null,null,null]]

SELECT key, (SELECT median(d) FROM t WHERE k = key) AS median, (SELECT regr_count(d, i) FROM t WHERE k = key) AS pairs,
  (SELECT approx_count_distinct(s) FROM t WHERE k = key) AS kinds, (SELECT max_by(s, d) FROM t WHERE k = key) AS best,
  (SELECT bit_or(i) FROM t WHERE k = key) AS bits, (SELECT var_pop(i) FROM t WHERE k = key) AS spread,
  (SELECT mode(s, true) FROM t WHERE k = key) AS usual, (SELECT corr(i, d) FROM t WHERE k = key) AS corr,
  (SELECT listagg(s) WITHIN GROUP (ORDER BY id) FROM t WHERE k = key) AS joined,
  (SELECT approx_percentile(i, 0.5) FROM t WHERE k = key) AS near, (SELECT try_sum(l) FROM t WHERE k = key) AS total
FROM wanted;
--> columns [["key","string"],["median","double"],["pairs","bigint"],["kinds","bigint"],["best","string"]]
--> columns [["bits","int"],["spread","double"],["usual","string"],["corr","double"],["joined","string"]]
--> columns [["near","int"],["total","bigint"]]
--> rows [["a","3.25","4","3","éclair","-1","15.1875","fig","-0.47515283694174926","figpearfigéclair","4","9705032700"]]
--> rows [["b",null,"0","0",null,null,null,null,null,null,null,null]]
--> rows [["c","0.5","3","3","lime","15","9.555555555555555","kiwi","0.8868834869114036","plumlimekiwi","7","28"]]
--> rows [["none",null,"0","0",null,null,null,null,null,null,null,null]]

--! rejected
SELECT percentile(i, 1.5) FROM t;
--> error "DATATYPE_MISMATCH.VALUE_OUT_OF_RANGE"

--! rejected
SELECT percentile(i, d) FROM t;
--> error "DATATYPE_MISMATCH.NON_FOLDABLE_INPUT"

--! rejected
SELECT percentile(d, 0.5, i) FROM t;
--> error "NEGATIVE_VALUES_IN_FREQUENCY_EXPRESSION"

--! rejected
SELECT percentile_cont(0.5) FROM t;
--> error "INVALID_WITHIN_GROUP_EXPRESSION.WITHIN_GROUP_MISSING"

--! rejected
SELECT median(i) OVER (ORDER BY id) FROM t;
--> error "INVALID_WINDOW_SPEC_FOR_AGGREGATION_FUNC"

--! rejected
SELECT sum(i) IGNORE NULLS FROM t;
--> error "INVALID_SQL_SYNTAX.FUNCTION_WITH_UNSUPPORTED_SYNTAX"

--! rejected
SELECT abs(i) WITHIN GROUP (ORDER BY id) FROM t;
--> error "INVALID_SQL_SYNTAX.FUNCTION_WITH_UNSUPPORTED_SYNTAX"

--! rejected
SELECT listagg(DISTINCT s) WITHIN GROUP (ORDER BY id) FROM t;
--> error "INVALID_WITHIN_GROUP_EXPRESSION.MISMATCH_WITH_DISTINCT_INPUT"

--! rejected
SELECT first(i, b) FROM t;
--> error "_LEGACY_ERROR_TEMP_1210"

--! rejected
SELECT histogram_numeric(i, 1) FROM t;
--> error "DATATYPE_MISMATCH.VALUE_OUT_OF_RANGE"
