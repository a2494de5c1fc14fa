CREATE TEMPORARY VIEW n AS VALUES
  (1, array(1, 2), named_struct('x', 1.5, 'Y', 'a'), map('k', 1, 'j', NULL)),
  (2, array(1, NULL), named_struct('x', NULL, 'Y', 'b'), map('j', NULL, 'k', 1)),
  (3, array(), named_struct('x', 1.5, 'Y', 'a'), map()),
  (4, NULL, NULL, NULL),
  (5, array(1, 2), named_struct('x', -1.0, 'Y', NULL), map('k', 2)) AS t(id, a, s, m);

SELECT id, a[0] AS c1, a[id - 1] AS c2, a[NULL] AS c3, s.x AS c4, s.y AS c5, s['X'] AS c6, m['k'] AS c7, m.j AS c8, size(a) AS c9, size(m) AS c10, map_entries(m) AS c11 FROM n;
--> columns [["id","int"],["c1","int"],["c2","int"],["c3","int"],["c4","decimal(2,1)"],["c5","string"]]
--> columns [["c6","decimal(2,1)"],["c7","int"],["c8","int"],["c9","int"],["c10","int"]]
--> columns [["c11","array<struct<key:string,value:int>>"]]
--> rows [["1","1","1",null,"1.5","a","1.5","1",null,"2","2","[{k, 1}, {j, null}]"]]
--> rows [["2","1",null,null,null,"b",null,"1",null,"2","2","[{j, null}, {k, 1}]"]]
--> rows [["3",null,null,null,"1.5","a","1.5",null,null,"0","0","[]"]]
--> rows [["4",null,null,null,null,null,null,null,null,"-1","-1",null]]
--> rows [["5","1",null,null,"-1.0",null,"-1.0","2",null,"2","1","[{k, 2}]"]]
SELECT id, array(s, NULL).y, array(a, a)[1][0], map(a, id)[array(1, 2)], map(id, s)[1].x FROM n WHERE a IS NOT NULL;
--> columns [["id","int"],["array(s, NULL).y","array<string>"],["array(a, a)[1][0]","int"]]
--> columns [["map(a, id)[array(1, 2)]","int"],["map(id, s)[1].x","decimal(2,1)"]]
--> rows [["1","[a, null]","1","1","1.5"],["2","[b, null]","1",null,null],["3","[a, null]",null,null,null]]
--> rows [["5","[null, null]","1","5",null]]
SELECT id, a = array(1, 2) AS c1, a < array(1, 1) AS c2, a <=> NULL AS c3, s IN (named_struct('x', 1.5, 'Y', 'a')) AS c4, (id, a[0]) IN ((1, 1), (2, 2)) AS c5, coalesce(a, array(0.5)) AS c6 FROM n;
--> columns [["id","int"],["c1","boolean"],["c2","boolean"],["c3","boolean"],["c4","boolean"],["c5","boolean"]]
--> columns [["c6","array<decimal(11,1)>"]]
--> rows [["1","true","false","false","true","true","[1.0, 2.0]"]]
--> rows [["2","false","true","false","false","false","[1.0, null]"],["3","false","true","false","true","false","[]"]]
--> rows [["4",null,null,"true",null,"false","[0.5]"],["5","true","false","false","false","false","[1.0, 2.0]"]]
SELECT id, CAST(a AS ARRAY<STRING>) AS c1, CAST(s AS STRUCT<p: INT, q: INT>) AS c2, CAST(m AS MAP<STRING, DECIMAL(3, 1)>) AS c3, CAST(array(a) AS ARRAY<ARRAY<DOUBLE>>) AS c4 FROM n;
--> columns [["id","int"],["c1","array<string>"],["c2","struct<p:int,q:int>"],["c3","map<string,decimal(3,1)>"]]
--> columns [["c4","array<array<double>>"]]
--> rows [["1","[1, 2]","{1, null}","{k -> 1.0, j -> null}","[[1.0, 2.0]]"]]
--> rows [["2","[1, null]","{null, null}","{j -> null, k -> 1.0}","[[1.0, null]]"],["3","[]","{1, null}","{}","[[]]"]]
--> rows [["4",null,null,null,"[null]"],["5","[1, 2]","{-1, null}","{k -> 2.0}","[[1.0, 2.0]]"]]
SELECT a, s, count(*) FROM n GROUP BY a, s;
--> columns [["a","array<int>"],["s","struct<x:decimal(2,1),Y:string>"],["count(1)","bigint"]]
--> rows [["[1, 2]","{1.5, a}","1"],["[1, null]","{null, b}","1"],["[]","{1.5, a}","1"],[null,null,"1"]]
--> rows [["[1, 2]","{-1.0, null}","1"]]
SELECT count(*) FROM n GROUP BY m;
--> columns [["count(1)","bigint"]]
--> rows [["2"],["1"],["1"],["1"]]
SELECT id FROM n ORDER BY a DESC, s, id;
--> columns [["id","int"]]
--> rows [["5"],["1"],["2"],["3"],["4"]]
--> runs [1,1,1,1,1]
SELECT id FROM n ORDER BY s, id LIMIT 3;
--> columns [["id","int"]]
--> rows [["4"],["2"],["5"]]
--> runs [1,1,1]
SELECT min(a), max(a), min(s), max(s), count(DISTINCT s) FROM n;
--> columns [["min(a)","array<int>"],["max(a)","array<int>"],["min(s)","struct<x:decimal(2,1),Y:string>"]]
--> columns [["max(s)","struct<x:decimal(2,1),Y:string>"],["count(DISTINCT s)","bigint"]]
--> rows [["[]","[1, 2]","{null, b}","{1.5, a}","3"]]
SELECT x.id, y.id, y.s.x FROM n x LEFT JOIN n y ON x.a = y.a AND x.id < y.id;
--> columns [["id","int"],["id","int"],["x","decimal(2,1)"]]
--> rows [["1","5","-1.0"],["2",null,null],["3",null,null],["4",null,null],["5",null,null]]
SELECT id, count(*) OVER (PARTITION BY a), max(s) OVER (ORDER BY id ROWS 1 PRECEDING) FROM n;
--> columns [["id","int"]]
--> columns [["count(1) OVER (PARTITION BY a ROWS BETWEEN UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING)","bigint"]]
--> columns [["max(s) OVER (ORDER BY id ASC NULLS FIRST ROWS BETWEEN 1 PRECEDING AND CURRENT ROW)","struct<x:decimal(2,1),Y:string>"]]
--> rows [["4","1","{1.5, a}"],["3","1","{1.5, a}"],["2","1","{1.5, a}"],["1","2","{1.5, a}"],["5","2","{-1.0, null}"]]
SELECT v[0], v[0] IS NULL FROM (SELECT array(1) v UNION ALL SELECT array(CAST(NULL AS INT)));
--> columns [["v[0]","int"],["(v[0] IS NULL)","boolean"]]
--> rows [["1","false"],[null,"true"]]
SELECT array(DATE '2020-01-02'), array(1e10, 0.1D), array(true), struct(TIMESTAMP '2020-01-02 03:04:05.6', INTERVAL 1 DAY);
--> columns [["array(DATE '2020-01-02')","array<date>"],["array(1.0E10, 0.1)","array<double>"]]
--> columns [["array(true)","array<boolean>"]]
--> columns [["struct(TIMESTAMP '2020-01-02 03:04:05.6', INTERVAL '1' DAY)","struct<col1:timestamp,col2:interval day>"]]
--> rows [["[2020-01-02]","[1.0E10, 0.1]","[true]","{2020-01-02 03:04:05.6, INTERVAL '1' DAY}"]]
--! rejected
SELECT s.z FROM n;
--> error "FIELD_NOT_FOUND"
--! rejected
SELECT id FROM n ORDER BY m;
--> error "DATATYPE_MISMATCH.INVALID_ORDERING_TYPE"
--! rejected
SELECT map(NULL, 1);
--> error "NULL_MAP_KEY"

SELECT array(1, 'a'), array(1, 1.5), array();
--> columns [["array(1, a)","array<string>"],["array(1, 1.5)","array<decimal(11,1)>"],["array()","array<void>"]]
--> rows [["[1, a]","[1.0, 1.5]","[]"]]
SELECT map(), map(1, 'a', 2.5, 3), array(1) = array(1L);
--> columns [["map()","map<void,void>"],["map(1, a, 2.5, 3)","map<decimal(11,1),string>"]]
--> columns [["(array(1) = array(1))","boolean"]]
--> rows [["{}","{1.0 -> a, 2.5 -> 3}","true"]]
SELECT array(1, null) = array(1, null), array(1, null) < array(1, 0), named_struct('a', 1) = named_struct('b', 1);
--> columns [["(array(1, NULL) = array(1, NULL))","boolean"],["(array(1, NULL) < array(1, 0))","boolean"]]
--> columns [["(named_struct(a, 1) = named_struct(b, 1))","boolean"]]
--> rows [["true","true","true"]]
SELECT coalesce(array(1), array('a')) AS c0, size(null) AS c1, size(cast(null as array<int>)) AS c2;
--> columns [["c0","array<string>"],["c1","int"],["c2","int"]]
--> rows [["[1]","-1","-1"]]
SELECT array(1, 2)[-1], array(1, 2)[1L], map(1, 2)['1'];
--> columns [["array(1, 2)[-1]","int"],["array(1, 2)[1]","int"],["map(1, 2)[1]","int"]]
--> rows [[null,"2","2"]]
SELECT map('1', 2)[1], map(1, 2)[1L], map(1, 2)[1.5];
--> columns [["map(1, 2)[1]","int"],["map(1, 2)[1]","int"],["map(1, 2)[1.5]","int"]]
--> rows [["2","2","2"]]
SELECT map(1, 2)[4294967297], cast(array(null, 1.5) as string), cast(map(1, null) as string);
--> columns [["map(1, 2)[4294967297]","int"],["CAST(array(NULL, 1.5) AS STRING)","string"]]
--> columns [["CAST(map(1, NULL) AS STRING)","string"]]
--> rows [["2","[null, 1.5]","{1 -> null}"]]
SELECT cast(named_struct('a', null, 'b', x'41') as string);
--> columns [["CAST(named_struct(a, NULL, b, X'41') AS STRING)","string"]]
--> rows [["{null, A}"]]
--! rejected
SELECT map(1, 2, 1, 3);
--> error "DUPLICATED_MAP_KEY"
--! rejected
SELECT array(1) = array('1');
--> error "DATATYPE_MISMATCH.BINARY_OP_DIFF_TYPES"
--! rejected
SELECT map(1, 2) = map(1, 2);
--> error "DATATYPE_MISMATCH.INVALID_ORDERING_TYPE"
--! rejected
SELECT array(1, 2)['1'];
--> error "DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE"
--! rejected
SELECT array(1, 2)[1.5];
--> error "DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE"
--! rejected
SELECT cast(map('a', 1) as map<int,int>);
--> error "DATATYPE_MISMATCH.CAST_WITHOUT_SUGGESTION"
SELECT max(x) from values (array(1, 2)), (array(1, 3)) t(x);
--> columns [["max(x)","array<int>"]]
--> rows [["[1, 3]"]]
