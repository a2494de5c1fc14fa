CREATE TEMPORARY VIEW docs AS VALUES
  (1, '{"a": [{"b": 1.50, "c": [1, 2]}, {"b": "x\\ny", "c": [3]}, {"c": []}, 7], "k k": {"n": null}}'),
  (2, '{"a": [{"b": "😀", "c": [[4, 5], [6]]}]}'),
  (3, "{'a': 'it\\'s', 'a': 2}"),
  (4, '{"a": null, "a": [1e2, -0, 12345678901234567890123, "😀\\u001f\\/"]} junk'),
  (5, '{"a": [1, 2], '),
  (6, '[[1, 2], [3], null]'),
  (7, ''),
  (8, NULL),
  (9, '{"a": 01}'),
  (10, '{"\\u0061": "\\ud800", "b": true}'),
  (11, '{"a": [1, 2,]}') AS docs(id, j);

SELECT id, get_json_object(j, '$'), get_json_object(j, '$.a'), get_json_object(j, "$['k k']"), get_json_object(j, '$.k k.n') FROM docs;
--> columns [["id","int"],["get_json_object(j, $)","string"],["get_json_object(j, $.a)","string"]]
--> columns [["get_json_object(j, $['k k'])","string"],["get_json_object(j, $.k k.n)","string"]]
--> rows [["1","{\"a\":[{\"b\":1.5,\"c\":[1,2]},{\"b\":\"x\\ny\",\"c\":[3]},{\"c\":[]},7],\"k k\":{\"n\":null}}","[{\"b\":1.5,\"c\":[1,2]},{\"b\":\"x\\ny\",\"c\":[3]},{\"c\":[]},7]","{\"n\":null}",null]]
--> rows [["2","{\"a\":[{\"b\":\"\\uD83D\\uDE00\",\"c\":[[4,5],[6]]}]}","[{\"b\":\"\\uD83D\\uDE00\",\"c\":[[4,5],[6]]}]",null,null]]
--> rows [["3","{\"a\":\"it's\",\"a\":2}","it's",null,null]]
--> rows [["4","{\"a\":null,\"a\":[100.0,0,12345678901234567890123,\"\\uD83D\\uDE00\\u001F/\"]}","[100.0,0,12345678901234567890123,\"\\uD83D\\uDE00\\u001F/\"]",null,null]]
--> rows [["5",null,null,null,null],["6","[[1,2],[3],null]",null,null,null],["7",null,null,null,null]]
--> rows [["8",null,null,null,null],["9",null,null,null,null],["10","{\"a\":\"\\uD800\",\"b\":true}",null,null,null]]
--> rows [["11",null,null,null,null]]

SELECT id, get_json_object(j, '$.a[*].b'), get_json_object(j, '$.a[*].c[*]'), get_json_object(j, '$.a[0].c[*]'), get_json_object(j, '$.a[*].c[*][*]'), get_json_object(j, '$.a[1].b') FROM docs;
--> columns [["id","int"],["get_json_object(j, $.a[*].b)","string"],["get_json_object(j, $.a[*].c[*])","string"]]
--> columns [["get_json_object(j, $.a[0].c[*])","string"],["get_json_object(j, $.a[*].c[*][*])","string"]]
--> columns [["get_json_object(j, $.a[1].b)","string"]]
--> rows [["1","[1.5,\"x\\ny\"]","[[1,2],[3],[]]","[1,2]","[[1,2],[3],[]]","x\ny"]]
--> rows [["2","\"😀\"","[[4,5],[6]]","[[4,5],[6]]","[4,5,6]",null],["3",null,null,null,null,null]]
--> rows [["4",null,null,null,null,null],["5",null,null,null,null,null],["6",null,null,null,null,null]]
--> rows [["7",null,null,null,null,null],["8",null,null,null,null,null],["9",null,null,null,null,null]]
--> rows [["10",null,null,null,null,null],["11",null,null,null,null,null]]

SELECT id, get_json_object(j, '$[*][*]'), get_json_object(j, '$[2]'), get_json_object(j, '$[1][*]'), get_json_object(j, '$[*][0]'), get_json_object(j, '$.a[*]') FROM docs;
--> columns [["id","int"],["get_json_object(j, $[*][*])","string"],["get_json_object(j, $[2])","string"]]
--> columns [["get_json_object(j, $[1][*])","string"],["get_json_object(j, $[*][0])","string"]]
--> columns [["get_json_object(j, $.a[*])","string"]]
--> rows [["1",null,null,null,null,"[{\"b\":1.5,\"c\":[1,2]},{\"b\":\"x\\ny\",\"c\":[3]},{\"c\":[]},7]"]]
--> rows [["2",null,null,null,null,"{\"b\":\"😀\",\"c\":[[4,5],[6]]}"],["3",null,null,null,null,null]]
--> rows [["4",null,null,null,null,"[100.0,0,12345678901234567890123,\"😀\\u001F/\"]"],["5",null,null,null,null,null]]
--> rows [["6","[1,2,3,null]","null","[3]","[1,3]",null],["7",null,null,null,null,null],["8",null,null,null,null,null]]
--> rows [["9",null,null,null,null,null],["10",null,null,null,null,null],["11",null,null,null,null,null]]

SELECT p, get_json_object('{"a": [5], "a?": 1, "*": 2, "": 3, "a ": 4}', p) FROM VALUES ('$.*'), ('$. a'), ('a'), ('$.a[ 0]'), ('$.a[0] '), ('$.a[-1]'), ("$['a?']"), ("$ ['a']"), ('$.'), ('$.a '), ('$ '), ('$..a'), ('$["a"]'), (NULL) AS t(p);
--> columns [["p","string"],["get_json_object({\"a\": [5], \"a?\": 1, \"*\": 2, \"\": 3, \"a \": 4}, p)","string"]]
--> rows [["$.*",null],["$. a","[5]"],["a",null],["$.a[ 0]","5"],["$.a[0] ","5"],["$.a[-1]",null],["$['a?']","1"]]
--> rows [["$ ['a']","[5]"],["$.",null],["$.a ","4"],["$ ","{\"a\":[5],\"a?\":1,\"*\":2,\"\":3,\"a \":4}"]]
--> rows [["$..a",null],["$[\"a\"]",null],[null,null]]

SELECT id, json_tuple(j, 'a', 'b', 'k k', 'a') FROM docs;
--> columns [["id","int"],["c0","string"],["c1","string"],["c2","string"],["c3","string"]]
--> rows [["1","[{\"b\":1.5,\"c\":[1,2]},{\"b\":\"x\\ny\",\"c\":[3]},{\"c\":[]},7]",null,"{\"n\":null}","[{\"b\":1.5,\"c\":[1,2]},{\"b\":\"x\\ny\",\"c\":[3]},{\"c\":[]},7]"]]
--> rows [["2","[{\"b\":\"\\uD83D\\uDE00\",\"c\":[[4,5],[6]]}]",null,null,"[{\"b\":\"\\uD83D\\uDE00\",\"c\":[[4,5],[6]]}]"]]
--> rows [["3","2",null,null,"2"]]
--> rows [["4","[100.0,0,12345678901234567890123,\"\\uD83D\\uDE00\\u001F/\"]",null,null,"[100.0,0,12345678901234567890123,\"\\uD83D\\uDE00\\u001F/\"]"]]
--> rows [["5",null,null,null,null],["6",null,null,null,null],["7",null,null,null,null],["8",null,null,null,null]]
--> rows [["9",null,null,null,null],["10",null,null,null,null],["11",null,null,null,null]]

SELECT id, json_array_length(j), json_object_keys(j) FROM docs;
--> columns [["id","int"],["json_array_length(j)","int"],["json_object_keys(j)","array<string>"]]
--> rows [["1",null,"[a, k k]"],["2",null,"[a]"],["3",null,"[a, a]"],["4",null,"[a, a]"],["5",null,null]]
--> rows [["6","3",null],["7",null,null],["8",null,null],["9",null,null],["10",null,"[a, b]"],["11",null,null]]

SELECT id, from_json(j, 'a ARRAY<STRUCT<b: DOUBLE, c: ARRAY<INT>>>, b BOOLEAN'), from_json(j, 'a STRING, _corrupt_record STRING') AS s, from_json(j, 'ARRAY<ARRAY<INT>>') AS l FROM docs;
--> columns [["id","int"],["from_json(j)","struct<a:array<struct<b:double,c:array<int>>>,b:boolean>"]]
--> columns [["s","struct<a:string,_corrupt_record:string>"],["l","array<array<int>>"]]
--> rows [["1","{null, null}","{[{\"b\":1.5,\"c\":[1,2]},{\"b\":\"x\\ny\",\"c\":[3]},{\"c\":[]},7], null}",null]]
--> rows [["2","{[{null, null}], null}","{[{\"b\":\"\\uD83D\\uDE00\",\"c\":[[4,5],[6]]}], null}",null]]
--> rows [["3","{null, null}","{2, null}",null]]
--> rows [["4","{null, null}","{[100.0,0,12345678901234567890123,\"\\uD83D\\uDE00\\u001F/\"], null}",null]]
--> rows [["5","{null, null}","{null, {\"a\": [1, 2], }",null]]
--> rows [["6","{null, null}","{null, [[1, 2], [3], null]}","[[1, 2], [3], null]"],["7",null,null,null]]
--> rows [["8",null,null,null],["9","{null, null}","{null, {\"a\": 01}}",null],["10","{null, true}","{?, null}",null]]
--> rows [["11","{null, null}","{null, {\"a\": [1, 2,]}}",null]]

SELECT j, from_json(j, 'a ARRAY<INT>, m MAP<STRING, INT>, s STRUCT<b: INT>, b INT') FROM VALUES ('{"a": [1, "x", 3], "b": 2}'), ('{"a": [1, x], "b": 2}'), ('{"m": {"p": "x", "q": 1}, "b": 2}'), ('{"s": {"c": x, "b": 5}, "b": 2}'), ('{"b": 1, "b": "x"}'), ('{"b": 2, "a": [1'), ('null'), (' '), ('[{"b": 1}]'), ('{"a": {"b": 1}, "m": [1], "s": 3, "b": 4}') AS t(j);
--> columns [["j","string"],["from_json(j)","struct<a:array<int>,m:map<string,int>,s:struct<b:int>,b:int>"]]
--> rows [["{\"a\": [1, \"x\", 3], \"b\": 2}","{null, null, null, 2}"]]
--> rows [["{\"a\": [1, x], \"b\": 2}","{null, null, null, 2}"]]
--> rows [["{\"m\": {\"p\": \"x\", \"q\": 1}, \"b\": 2}","{null, null, null, 2}"]]
--> rows [["{\"s\": {\"c\": x, \"b\": 5}, \"b\": 2}","{null, null, null, null}"]]
--> rows [["{\"b\": 1, \"b\": \"x\"}","{null, null, null, 1}"],["{\"b\": 2, \"a\": [1","{null, null, null, null}"]]
--> rows [["null","{null, null, null, null}"],[" ",null],["[{\"b\": 1}]","{null, null, null, null}"]]
--> rows [["{\"a\": {\"b\": 1}, \"m\": [1], \"s\": 3, \"b\": 4}","{null, null, null, 4}"]]

SELECT v, from_json(j, 'v TINYINT') AS a, from_json(j, 'v INT') AS b, from_json(j, 'v DOUBLE') AS c, from_json(j, 'v FLOAT') AS d, from_json(j, 'v DECIMAL(6,2)') AS e, from_json(j, 'v DATE') AS f, from_json(j, 'v TIMESTAMP') AS g, from_json(j, 'v STRING') AS h FROM (SELECT v, concat('{"v":', v, '}') AS j FROM VALUES ('200'), ('-0'), ('3000000000'), ('1.005'), ('1e2'), ('NaN'), ('"-INF"'), ('"1,000.5"'), ('""'), ('"12"'), ('"2021-03-04T05:06:07.5+01:00"'), ('true'), ('[1.0]') AS t(v));
--> columns [["v","string"],["a","struct<v:tinyint>"],["b","struct<v:int>"],["c","struct<v:double>"]]
--> columns [["d","struct<v:float>"],["e","struct<v:decimal(6,2)>"],["f","struct<v:date>"],["g","struct<v:timestamp>"]]
--> columns [["h","struct<v:string>"]]
--> rows [["200","{-56}","{200}","{200.0}","{200.0}","{200.00}","{null}","{1970-01-01 00:03:20}","{200}"]]
--> rows [["-0","{0}","{0}","{0.0}","{0.0}","{0.00}","{null}","{1970-01-01 00:00:00}","{0}"]]
--> rows [["3000000000","{null}","{null}","{3.0E9}","{3.0E9}","{null}","{null}","{2065-01-24 05:20:00}","{3000000000}"]]
--> rows [["1.005","{null}","{null}","{1.005}","{1.005}","{1.01}","{null}","{null}","{1.005}"]]
--> rows [["1e2","{null}","{null}","{100.0}","{100.0}","{100.00}","{null}","{null}","{100.0}"]]
--> rows [["NaN","{null}","{null}","{NaN}","{NaN}","{null}","{null}","{null}","{\"NaN\"}"]]
--> rows [["\"-INF\"","{null}","{null}","{-Infinity}","{-Infinity}","{null}","{null}","{null}","{-INF}"]]
--> rows [["\"1,000.5\"","{null}","{null}","{null}","{null}","{1000.50}","{null}","{null}","{1,000.5}"]]
--> rows [["\"\"","{null}","{null}","{null}","{null}","{null}","{null}","{null}","{}"]]
--> rows [["\"12\"","{null}","{null}","{null}","{null}","{12.00}","{1970-01-13}","{null}","{12}"]]
--> rows [["\"2021-03-04T05:06:07.5+01:00\"","{null}","{null}","{null}","{null}","{null}","{2021-03-04}","{2021-03-04 04:06:07.5}","{2021-03-04T05:06:07.5+01:00}"]]
--> rows [["true","{null}","{null}","{null}","{null}","{null}","{null}","{null}","{true}"]]
--> rows [["[1.0]","{null}","{null}","{null}","{null}","{null}","{null}","{null}","{[1.0]}"]]

SELECT from_json('{"b": "YWI=", "c": "YQ"}', 'b BINARY, c BINARY') AS a, from_json('{"d": "04/03/2021", "t": "04/03/2021 05"}', 'd DATE, t TIMESTAMP', map('dateFormat', 'dd/MM/yyyy', 'timestampformat', 'dd/MM/yyyy HH', 'timeZone', 'Asia/Tokyo')) AS b, from_json('{"n": -007}', 'n STRING', map('allowNumericLeadingZeros', 'true')) AS c, from_json('{"n": 1}', 'ARRAY<STRUCT<n: INT>>') AS d;
--> columns [["a","struct<b:binary,c:binary>"],["b","struct<d:date,t:timestamp>"],["c","struct<n:string>"]]
--> columns [["d","array<struct<n:int>>"]]
--> rows [["{ab, null}","{2021-03-04, 2021-03-03 20:00:00}","{-7}","[{1}]"]]

--! rejected
SELECT from_json('{"n": "x"}', 'n INT', map('mode', 'FAILFAST'));
--> error "SparkException"

--! refused ARITHMETIC_OVERFLOW
SELECT from_json('{"n": 9007199254740993}', 'n BIGINT');
--> columns [["from_json({\"n\": 9007199254740993})","struct<n:bigint>"]]
--> rows [["{9007199254740993}"]]

--! refused UNSUPPORTED
SELECT from_json('{"n": 1, "n": 2}', 'MAP<STRING, INT>');
--> columns [["entries","map<string,int>"]]
--> rows [["{n -> 1, n -> 2}"]]

SELECT to_json(named_struct('n', NULL, 'l', array(NULL, 1), 'm', map(DATE '2020-01-01', double('nan')), 'e', 0.00000001, 'b', x'01', 'i', INTERVAL 1 DAY, 'f', float(1e10), 's', '😀"\n', 't', TIMESTAMP '2021-03-04 05:06:07.891234', 'd', DATE '0900-03-04')) AS a, to_json(named_struct('n', NULL, 't', TIMESTAMP '2021-03-04 05:06:07'), map('ignoreNullFields', 'false', 'timeZone', 'Asia/Tokyo')) AS b;
--> columns [["a","string"],["b","string"]]
--> rows [["{\"l\":[null,1],\"m\":{\"18262\":\"NaN\"},\"e\":1E-8,\"b\":\"AQ==\",\"i\":\"INTERVAL '1' DAY\",\"f\":1.0E10,\"s\":\"😀\\\"\\n\",\"t\":\"2021-03-04T05:06:07.891Z\",\"d\":\"0900-03-04\"}","{\"n\":null,\"t\":\"2021-03-04T14:06:07.000+09:00\"}"]]

SELECT schema_of_json('{"b": [1, 1.5], "a b": null, "c": [], "d": {}, "e": [1, "x"], "g": [{"a": 1}, {"b": true}], "i": [1, 99999999999999999999], "j": ["", 1], "B": "1.5"}') AS a, schema_of_json('[{}]') AS b, schema_of_json('[[{}]]') AS c, schema_of_json('{"a": [0.01, 12], "b": "1.5"}', map('prefersDecimal', 'true')) AS d;
--> columns [["a","string"],["b","string"],["c","string"],["d","string"]]
--> rows [["STRUCT<B: STRING, `a b`: STRING, b: ARRAY<DOUBLE>, c: ARRAY<STRING>, e: ARRAY<STRING>, g: ARRAY<STRUCT<a: BIGINT, b: BOOLEAN>>, i: ARRAY<DECIMAL(20,0)>, j: ARRAY<BIGINT>>","ARRAY<STRUCT<>>","STRING","STRUCT<a: ARRAY<DECIMAL(22,2)>, b: DECIMAL(2,1)>"]]

SELECT l, from_csv(l, 's STRING, n INT, d DOUBLE, _corrupt_record STRING') FROM VALUES ('a,1,2.5'), ('"a,\\"b\\\\c\\d",+1, 2d'), (' a , 1,Inf'), ('"",,inf'), ('a'), ('a,1,2,3'), (''), (' '), ('#a,1,NaN'), ('a"b,"1",'), (' "a",1,1'), (NULL) AS t(l);
--> columns [["l","string"],["from_csv(l)","struct<s:string,n:int,d:double,_corrupt_record:string>"]]
--> rows [["a,1,2.5","{a, 1, 2.5, null}"],["\"a,\\\"b\\\\c\\d\",+1, 2d","{a,\"b\\c\\d, 1, 2.0, null}"]]
--> rows [[" a , 1,Inf","{ a , null, Infinity,  a , 1,Inf}"],["\"\",,inf","{null, null, null, \"\",,inf}"]]
--> rows [["a","{a, null, null, a}"],["a,1,2,3","{a, 1, 2.0, a,1,2,3}"],["","{null, null, null, null}"]]
--> rows [[" ","{ , null, null,  }"],["#a,1,NaN","{#a, 1, NaN, null}"],["a\"b,\"1\",","{a\"b, 1, null, null}"]]
--> rows [[" \"a\",1,1","{ \"a\", 1, 1.0, null}"],[null,null]]

SELECT from_csv('TRUE;-;2021-3-4;1,000.5;', 'b BOOLEAN, s STRING, d DATE, e DECIMAL(6,1), z STRING', map('sep', ';', 'nullValue', '-')) AS a;
--> columns [["a","struct<b:boolean,s:string,d:date,e:decimal(6,1),z:string>"]]
--> rows [["{true, null, 2021-03-04, 1000.5, null}"]]

SELECT s, to_csv(struct(s, 1, s)) FROM VALUES ('a'), (''), (' '), (' a b '), ('a,b'), ('a"b\\c'), ('a\\b'), ('#a'), ('a\nb'), ('a\rb'), ('"a'), (NULL) AS t(s);
--> columns [["s","string"],["to_csv(struct(s, 1, s))","string"]]
--> rows [["a","a,1,a"],["","\"\",1,\"\""],[" ","\"\",1,\"\""],[" a b ","a b,1,a b"],["a,b","\"a,b\",1,\"a,b\""]]
--> rows [["a\"b\\c","\"a\\\"b\\\\c\",1,\"a\\\"b\\\\c\""],["a\\b","a\\b,1,a\\b"],["#a","\"#a\",1,#a"]]
--> rows [["a\nb","\"a\nb\",1,\"a\nb\""],["a\rb","\"a\rb\",1,\"a\rb\""],["\"a","\"\\\"a\",1,\"\\\"a\""],[null,",1,"]]

SELECT to_csv(struct(1e10, 0.00000001, true, DATE '2021-03-04', TIMESTAMP '2021-03-04 05:06:07', INTERVAL 1 DAY), map('sep', '|')) AS a, to_csv(struct(CAST(NULL AS INT))) AS b, schema_of_csv('1,3000000000,99999999999999999999,1.5,true,,x1,NaN') AS c;
--> columns [["a","string"],["b","string"],["c","string"]]
--> rows [["1.0E10|1E-8|true|2021-03-04|2021-03-04T05:06:07.000Z|INTERVAL '1' DAY",null,"STRUCT<_c0: INT, _c1: BIGINT, _c2: DECIMAL(20,0), _c3: DOUBLE, _c4: BOOLEAN, _c5: STRING, _c6: STRING, _c7: DOUBLE>"]]
