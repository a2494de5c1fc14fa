CREATE TEMPORARY VIEW bags AS VALUES
  (1, array(3, 1, 2, 3), array(3, NULL), array('b', 'a'), map('a', 1, 'b', 2)),
  (2, array(NULL, 5, NULL), array(7), array('😀', NULL, '～'), map('b', NULL)),
  (3, array(), array(NULL), array(), map()),
  (4, NULL, array(1), NULL, NULL)
  AS bags(id, xs, ys, words, m);

CREATE TEMPORARY VIEW floats AS VALUES
  (array(double('NaN'), -0D, 1D, 0D, double('NaN'), NULL), array(0D, double('NaN'))) AS floats(a, b);

SELECT id, size(xs), cardinality(m), array_size(xs), get(xs, id), element_at(xs, -id), try_element_at(m, 'b') FROM bags;
--> columns [["id","int"],["size(xs)","int"],["cardinality(m)","int"],["array_size(xs)","int"],["get(xs, id)","int"]]
--> columns [["element_at(xs, (- id))","int"],["try_element_at(m, b)","int"]]
--> rows [["1","4","2","4","1","3","2"],["2","3","1","3",null,"5",null],["3","0","0","0",null,null,null]]
--> rows [["4","-1","-1",null,null,null,null]]

SELECT id, array_contains(xs, 3), array_contains(xs, 5L), array_position(xs, 3), array_remove(xs, 3), array_compact(xs) FROM bags;
--> columns [["id","int"],["array_contains(xs, 3)","boolean"],["array_contains(xs, 5)","boolean"]]
--> columns [["array_position(xs, 3)","bigint"],["array_remove(xs, 3)","array<int>"]]
--> columns [["array_compact(xs)","array<int>"]]
--> rows [["1","true","false","1","[1, 2]","[3, 1, 2, 3]"],["2",null,"true","0","[null, 5, null]","[5]"]]
--> rows [["3","false","false","0","[]","[]"],["4",null,null,null,null,null]]

SELECT id, array_distinct(xs), array_union(xs, ys), array_intersect(xs, ys), array_except(xs, ys), arrays_overlap(xs, ys) FROM bags;
--> columns [["id","int"],["array_distinct(xs)","array<int>"],["array_union(xs, ys)","array<int>"]]
--> columns [["array_intersect(xs, ys)","array<int>"],["array_except(xs, ys)","array<int>"]]
--> columns [["arrays_overlap(xs, ys)","boolean"]]
--> rows [["1","[3, 1, 2]","[3, 1, 2, null]","[3]","[1, 2]","true"]]
--> rows [["2","[null, 5]","[null, 5, 7]","[]","[null, 5]",null],["3","[]","[null]","[]","[]","false"]]
--> rows [["4",null,null,null,null,null]]

SELECT array_distinct(a), array_union(a, b), array_intersect(a, b), array_except(a, b), array_remove(a, 0D),
  array_position(a, double('NaN')), array_contains(a, 0D), array_max(a), array_min(a), sort_array(a), array_sort(a) FROM floats;
--> columns [["array_distinct(a)","array<double>"],["array_union(a, b)","array<double>"]]
--> columns [["array_intersect(a, b)","array<double>"],["array_except(a, b)","array<double>"]]
--> columns [["array_remove(a, 0.0)","array<double>"],["array_position(a, NaN)","bigint"]]
--> columns [["array_contains(a, 0.0)","boolean"],["array_max(a)","double"],["array_min(a)","double"]]
--> columns [["sort_array(a, true)","array<double>"]]
--> columns [["array_sort(a, lambdafunction((IF(((namedlambdavariable() IS NULL) AND (namedlambdavariable() IS NULL)), 0, (IF((namedlambdavariable() IS NULL), 1, (IF((namedlambdavariable() IS NULL), -1, (IF((namedlambdavariable() < namedlambdavariable()), -1, (IF((namedlambdavariable() > namedlambdavariable()), 1, 0)))))))))), namedlambdavariable(), namedlambdavariable()))","array<double>"]]
--> rows [["[NaN, 0.0, 1.0, null]","[NaN, 0.0, 1.0, null]","[NaN, 0.0]","[1.0, null]","[NaN, 1.0, NaN, null]","1","true","NaN","-0.0","[null, -0.0, 0.0, 1.0, NaN, NaN]","[-0.0, 0.0, 1.0, NaN, NaN, null]"]]

SELECT array_distinct(array(array(-0D, NULL), array(0D, NULL), NULL, NULL)), array_contains(array((1, 'a'), (2, 'b')), (2, 'b')),
  array_except(array(array('a,b'), array('a', 'b')), array(array('a', 'b'))), array_max(array(array(1, 2), array(1, NULL), array(1))),
  map_contains_key(map(array(1), 2), array(1)), element_at(map((1, 'a'), 2), (1, 'a'));
--> columns [["array_distinct(array(array(-0.0, NULL), array(0.0, NULL), NULL, NULL))","array<array<double>>"]]
--> columns [["array_contains(array(named_struct(col1, 1, col2, a), named_struct(col1, 2, col2, b)), named_struct(col1, 2, col2, b))","boolean"]]
--> columns [["array_except(array(array(a,b), array(a, b)), array(array(a, b)))","array<array<string>>"]]
--> columns [["array_max(array(array(1, 2), array(1, NULL), array(1)))","array<int>"]]
--> columns [["map_contains_key(map(array(1), 2), array(1))","boolean"]]
--> columns [["element_at(map(named_struct(col1, 1, col2, a), 2), named_struct(col1, 1, col2, a))","int"]]
--> rows [["[[0.0, null], null]","true","[[a,b]]","[1, 2]","true","2"]]

SELECT id, sort_array(xs), sort_array(words, false), array_sort(words), array_min(words), array_max(xs), reverse(xs) FROM bags;
--> columns [["id","int"],["sort_array(xs, true)","array<int>"],["sort_array(words, false)","array<string>"]]
--> columns [["array_sort(words, lambdafunction((IF(((namedlambdavariable() IS NULL) AND (namedlambdavariable() IS NULL)), 0, (IF((namedlambdavariable() IS NULL), 1, (IF((namedlambdavariable() IS NULL), -1, (IF((namedlambdavariable() < namedlambdavariable()), -1, (IF((namedlambdavariable() > namedlambdavariable()), 1, 0)))))))))), namedlambdavariable(), namedlambdavariable()))","array<string>"]]
--> columns [["array_min(words)","string"],["array_max(xs)","int"],["reverse(xs)","array<int>"]]
--> rows [["1","[1, 2, 3, 3]","[b, a]","[a, b]","a","3","[3, 2, 1, 3]"]]
--> rows [["2","[null, null, 5]","[😀, ～, null]","[～, 😀, null]","～","5","[null, 5, null]"]]
--> rows [["3","[]","[]","[]",null,null,"[]"],["4",null,null,null,null,null,null]]

SELECT sort_array(transform(sequence(1, 40), x -> nullif(x * 37 % 11, 3)), false) AS long;
--> columns [["long","array<int>"]]
--> rows [["[10, 10, 10, 9, 9, 9, 9, 8, 8, 8, 8, 7, 7, 7, 6, 6, 6, 6, 5, 5, 5, 5, 4, 4, 4, 4, 2, 2, 2, 2, 1, 1, 1, 1, 0, 0, 0, null, null, null]"]]

SELECT id, array_append(xs, 1.5D), array_prepend(xs, ys[1]), array_insert(xs, id * 2, 9), array_insert(xs, -id * 2, 9),
  array_repeat(words[0], id - 2) FROM bags;
--> columns [["id","int"],["array_append(xs, 1.5)","array<double>"],["array_prepend(xs, ys[1])","array<int>"]]
--> columns [["array_insert(xs, (id * 2), 9)","array<int>"],["array_insert(xs, ((- id) * 2), 9)","array<int>"]]
--> columns [["array_repeat(words[0], (id - 2))","array<string>"]]
--> rows [["1","[3.0, 1.0, 2.0, 3.0, 1.5]","[null, 3, 1, 2, 3]","[3, 9, 1, 2, 3]","[3, 1, 2, 9, 3]","[]"]]
--> rows [["2","[null, 5.0, null, 1.5]","[null, null, 5, null]","[null, 5, null, 9]","[9, null, 5, null]","[]"]]
--> rows [["3","[1.5]","[null]","[null, null, null, null, null, 9]","[9, null, null, null, null, null]","[null]"]]
--> rows [["4",null,null,null,null,"[null, null]"]]

SELECT id, slice(xs, id, 2), slice(xs, -3, id), flatten(array(xs, ys)), concat(xs, ys, words), xs || ys, arrays_zip(xs, words, array(id)) FROM bags;
--> columns [["id","int"],["slice(xs, id, 2)","array<int>"],["slice(xs, -3, id)","array<int>"]]
--> columns [["flatten(array(xs, ys))","array<int>"],["concat(xs, ys, words)","array<string>"]]
--> columns [["concat(xs, ys)","array<int>"]]
--> columns [["arrays_zip(xs, words, array(id))","array<struct<xs:int,words:string,2:int>>"]]
--> rows [["1","[3, 1]","[1]","[3, 1, 2, 3, 3, null]","[3, 1, 2, 3, 3, null, b, a]","[3, 1, 2, 3, 3, null]","[{3, b, 1}, {1, a, null}, {2, null, null}, {3, null, null}]"]]
--> rows [["2","[5, null]","[null, 5]","[null, 5, null, 7]","[null, 5, null, 7, 😀, null, ～]","[null, 5, null, 7]","[{null, 😀, 2}, {5, null, null}, {null, ～, null}]"]]
--> rows [["3","[]","[]","[null]","[null]","[null]","[{null, null, 3}]"],["4",null,null,null,null,null,null]]

SELECT id, array_join(words, '-'), array_join(xs, '', '?'), reverse(array_join(words, '')), reverse(id * 10) FROM bags;
--> columns [["id","int"],["array_join(words, -)","string"],["array_join(xs, , ?)","string"]]
--> columns [["reverse(array_join(words, ))","string"],["reverse((id * 10))","string"]]
--> rows [["1","b-a","3123","ab","01"],["2","😀-～","?5?","～😀","02"],["3","","","","03"],["4",null,null,null,"04"]]

SELECT id, map_keys(m), map_values(m), map_entries(m), map_contains_key(m, 'b'), map_concat(m, map('z', 0.5)),
  map_from_entries(map_entries(m)), map_from_arrays(map_keys(m), map_values(m)), map(1, 'one', 2, 'two')[id] FROM bags;
--> columns [["id","int"],["map_keys(m)","array<string>"],["map_values(m)","array<int>"]]
--> columns [["map_entries(m)","array<struct<key:string,value:int>>"],["map_contains_key(m, b)","boolean"]]
--> columns [["map_concat(m, map(z, 0.5))","map<string,decimal(11,1)>"]]
--> columns [["map_from_entries(map_entries(m))","map<string,int>"]]
--> columns [["map_from_arrays(map_keys(m), map_values(m))","map<string,int>"],["map(1, one, 2, two)[id]","string"]]
--> rows [["1","[a, b]","[1, 2]","[{a, 1}, {b, 2}]","true","{a -> 1.0, b -> 2.0, z -> 0.5}","{a -> 1, b -> 2}","{a -> 1, b -> 2}","one"]]
--> rows [["2","[b]","[null]","[{b, null}]","true","{b -> null, z -> 0.5}","{b -> null}","{b -> null}","two"]]
--> rows [["3","[]","[]","[]","false","{z -> 0.5}","{}","{}",null],["4",null,null,null,null,null,null,null,null]]

SELECT array(-double('Infinity'), NULL), map(double('NaN'), double('-Infinity'));
--> columns [["array((- Infinity), NULL)","array<double>"],["map(NaN, -Infinity)","map<double,double>"]]
--> rows [["[-Infinity, null]","{NaN -> -Infinity}"]]

SELECT id, sequence(id, 2), sequence(0, 7, id), sequence(9223372036854775805, 9223372036854775807, 2) FROM bags;
--> columns [["id","int"],["sequence(id, 2)","array<int>"],["sequence(0, 7, id)","array<int>"]]
--> columns [["sequence(9223372036854775805, 9223372036854775807, 2)","array<bigint>"]]
--> rows [["1","[1, 2]","[0, 1, 2, 3, 4, 5, 6, 7]","[9223372036854775805, 9223372036854775807]"]]
--> rows [["2","[2]","[0, 2, 4, 6]","[9223372036854775805, 9223372036854775807]"]]
--> rows [["3","[3, 2]","[0, 3, 6]","[9223372036854775805, 9223372036854775807]"]]
--> rows [["4","[4, 3, 2]","[0, 4]","[9223372036854775805, 9223372036854775807]"]]

SELECT sequence(DATE '2024-01-31', DATE '2024-04-30', INTERVAL 1 MONTH), sequence(DATE '2024-03-01', DATE '2024-02-28'),
  sequence(DATE '2024-01-05', DATE '2024-01-01', INTERVAL -36 HOUR),
  sequence(TIMESTAMP '2024-01-01 23:00:00', TIMESTAMP '2024-01-02 01:00:00', INTERVAL 50 MINUTE);
--> columns [["sequence(DATE '2024-01-31', DATE '2024-04-30', INTERVAL '1' MONTH)","array<date>"]]
--> columns [["sequence(DATE '2024-03-01', DATE '2024-02-28')","array<date>"]]
--> columns [["sequence(DATE '2024-01-05', DATE '2024-01-01', INTERVAL '-36' HOUR)","array<date>"]]
--> columns [["sequence(TIMESTAMP '2024-01-01 23:00:00', TIMESTAMP '2024-01-02 01:00:00', INTERVAL '50' MINUTE)","array<timestamp>"]]
--> rows [["[2024-01-31, 2024-02-29, 2024-03-31, 2024-04-30]","[2024-03-01, 2024-02-29, 2024-02-28]","[2024-01-05, 2024-01-03, 2024-01-02]","[2024-01-01 23:00:00, 2024-01-01 23:50:00, 2024-01-02 00:40:00]"]]

SELECT str_to_map('a:1,b,:c,d:e:f'), str_to_map('a=1;;b=2', ';+', '='), str_to_map(''), str_to_map('ab', '', '');
--> columns [["str_to_map(a:1,b,:c,d:e:f, ,, :)","map<string,string>"]]
--> columns [["str_to_map(a=1;;b=2, ;+, =)","map<string,string>"],["str_to_map(, ,, :)","map<string,string>"]]
--> columns [["str_to_map(ab, , )","map<string,string>"]]
--> rows [["{a -> 1, b -> null,  -> c, d -> e:f}","{a -> 1, b -> 2}","{ -> null}","{a -> null, b -> null}"]]

--! rejected
SELECT element_at(xs, id - 1) FROM bags;
--> error "INVALID_INDEX_OF_ZERO"

--! rejected
SELECT slice(xs, 1, -id) FROM bags;
--> error "INVALID_PARAMETER_VALUE.LENGTH"

--! rejected
SELECT sequence(1, 5, -id) FROM bags;
--> error "IllegalArgumentException"

--! rejected
SELECT map_concat(m, map('a', 0)) FROM bags;
--> error "DUPLICATED_MAP_KEY"

--! rejected
SELECT map_from_arrays(xs, ys) FROM bags;
--> error "_LEGACY_ERROR_TEMP_2128"

--! rejected
SELECT array_contains(xs, '1') FROM bags;
--> error "DATATYPE_MISMATCH.ARRAY_FUNCTION_DIFF_TYPES"

-- Lambdas.
SELECT id, transform(xs, x -> x * id), transform(words, (w, i) -> concat(w, i)), filter(xs, (x, i) -> x > i), transform(xs, id) FROM bags;
--> columns [["id","int"]]
--> columns [["transform(xs, lambdafunction((namedlambdavariable() * id), namedlambdavariable()))","array<int>"]]
--> columns [["transform(words, lambdafunction(concat(namedlambdavariable(), namedlambdavariable()), namedlambdavariable(), namedlambdavariable()))","array<string>"]]
--> columns [["filter(xs, lambdafunction((namedlambdavariable() > namedlambdavariable()), namedlambdavariable(), namedlambdavariable()))","array<int>"]]
--> columns [["transform(xs, lambdafunction(id, namedlambdavariable()))","array<int>"]]
--> rows [["1","[3, 1, 2, 3]","[b0, a1]","[3]","[1, 1, 1, 1]"]]
--> rows [["2","[null, 10, null]","[😀0, null, ～2]","[5]","[2, 2, 2]"],["3","[]","[]","[]","[]"]]
--> rows [["4",null,null,null,null]]

SELECT id, exists(xs, x -> x > 4), exists(xs, x -> x > 5), forall(xs, x -> x > 0), forall(xs, x -> x < 3), forall(xs, x -> x IS NULL) FROM bags;
--> columns [["id","int"],["exists(xs, lambdafunction((namedlambdavariable() > 4), namedlambdavariable()))","boolean"]]
--> columns [["exists(xs, lambdafunction((namedlambdavariable() > 5), namedlambdavariable()))","boolean"]]
--> columns [["forall(xs, lambdafunction((namedlambdavariable() > 0), namedlambdavariable()))","boolean"]]
--> columns [["forall(xs, lambdafunction((namedlambdavariable() < 3), namedlambdavariable()))","boolean"]]
--> columns [["forall(xs, lambdafunction((namedlambdavariable() IS NULL), namedlambdavariable()))","boolean"]]
--> rows [["1","false","false","true","false","false"],["2","true",null,null,"false","false"]]
--> rows [["3","false","false","true","true","true"],["4",null,null,null,null,null]]

SELECT id, aggregate(xs, 0, (s, x) -> s + x), aggregate(xs, 0L, (s, x) -> s + coalesce(x, 0), s -> s / id),
  reduce(xs, CAST(NULL AS INT), (s, x) -> coalesce(x, s)), aggregate(xs, array(0), (s, x) -> array(s[0] + x)),
  aggregate(xs, (0 AS a, 1 AS b), (s, x) -> (s.b, s.a + x)) FROM bags;
--> columns [["id","int"]]
--> columns [["aggregate(xs, 0, lambdafunction((namedlambdavariable() + namedlambdavariable()), namedlambdavariable(), namedlambdavariable()), lambdafunction(namedlambdavariable(), namedlambdavariable()))","int"]]
--> columns [["aggregate(xs, 0, lambdafunction((namedlambdavariable() + coalesce(namedlambdavariable(), 0)), namedlambdavariable(), namedlambdavariable()), lambdafunction((namedlambdavariable() / id), namedlambdavariable()))","double"]]
--> columns [["reduce(xs, CAST(NULL AS INT), lambdafunction(coalesce(namedlambdavariable(), namedlambdavariable()), namedlambdavariable(), namedlambdavariable()), lambdafunction(namedlambdavariable(), namedlambdavariable()))","int"]]
--> columns [["aggregate(xs, array(0), lambdafunction(array((namedlambdavariable()[0] + namedlambdavariable())), namedlambdavariable(), namedlambdavariable()), lambdafunction(namedlambdavariable(), namedlambdavariable()))","array<int>"]]
--> columns [["aggregate(xs, named_struct(a, 0 AS a, b, 1 AS b), lambdafunction(named_struct(b, namedlambdavariable().b, col2, (namedlambdavariable().a + namedlambdavariable())), namedlambdavariable(), namedlambdavariable()), lambdafunction(namedlambdavariable(), namedlambdavariable()))","struct<a:int,b:int>"]]
--> rows [["1","9","9.0","3","[9]","{5, 5}"],["2",null,"2.5","5","[null]","{6, null}"]]
--> rows [["3","0","0.0",null,"[0]","{0, 1}"],["4",null,null,null,null,null]]

SELECT id, zip_with(xs, ys, (x, y) -> (x, y)), map_filter(m, (k, v) -> v > 1), transform_keys(m, (k, v) -> concat(k, id)),
  transform_values(m, (k, v) -> array(v, id)), map_zip_with(m, map('c', 1, 'b', 5), (k, x, y) -> concat(k, x, y)) FROM bags;
--> columns [["id","int"]]
--> columns [["zip_with(xs, ys, lambdafunction(named_struct(x, namedlambdavariable(), y, namedlambdavariable()), namedlambdavariable(), namedlambdavariable()))","array<struct<x:int,y:int>>"]]
--> columns [["map_filter(m, lambdafunction((namedlambdavariable() > 1), namedlambdavariable(), namedlambdavariable()))","map<string,int>"]]
--> columns [["transform_keys(m, lambdafunction(concat(namedlambdavariable(), id), namedlambdavariable(), namedlambdavariable()))","map<string,int>"]]
--> columns [["transform_values(m, lambdafunction(array(namedlambdavariable(), id), namedlambdavariable(), namedlambdavariable()))","map<string,array<int>>"]]
--> columns [["map_zip_with(m, map(c, 1, b, 5), lambdafunction(concat(namedlambdavariable(), namedlambdavariable(), namedlambdavariable()), namedlambdavariable(), namedlambdavariable(), namedlambdavariable()))","map<string,string>"]]
--> rows [["1","[{3, 3}, {1, null}, {2, null}, {3, null}]","{b -> 2}","{a1 -> 1, b1 -> 2}","{a -> [1, 1], b -> [2, 1]}","{a -> null, b -> b25, c -> null}"]]
--> rows [["2","[{null, 7}, {5, null}, {null, null}]","{}","{b2 -> null}","{b -> [null, 2]}","{b -> null, c -> null}"]]
--> rows [["3","[{null, null}]","{}","{}","{}","{c -> null, b -> null}"],["4",null,null,null,null,null]]

-- A parameter hides a column, and an inner parameter an outer one.
SELECT id, transform(xs, ID -> id + 1), transform(xs, id -> bags.id), transform(xs, x -> transform(ys, x -> x + 1)),
  transform(xs, x -> x + 1 + aggregate(ys, x + 1, (s, y) -> s + coalesce(y, x + 1))) FROM bags;
--> columns [["id","int"]]
--> columns [["transform(xs, lambdafunction((namedlambdavariable() + 1), namedlambdavariable()))","array<int>"]]
--> columns [["transform(xs, lambdafunction(id, namedlambdavariable()))","array<int>"]]
--> columns [["transform(xs, lambdafunction(transform(ys, lambdafunction((namedlambdavariable() + 1), namedlambdavariable())), namedlambdavariable()))","array<array<int>>"]]
--> columns [["transform(xs, lambdafunction(((namedlambdavariable() + 1) + aggregate(ys, (namedlambdavariable() + 1), lambdafunction((namedlambdavariable() + coalesce(namedlambdavariable(), (namedlambdavariable() + 1))), namedlambdavariable(), namedlambdavariable()), lambdafunction(namedlambdavariable(), namedlambdavariable()))), namedlambdavariable()))","array<int>"]]
--> rows [["1","[4, 2, 3, 4]","[1, 1, 1, 1]","[[4, null], [4, null], [4, null], [4, null]]","[15, 9, 12, 15]"]]
--> rows [["2","[null, 6, null]","[2, 2, 2]","[[8], [8], [8]]","[null, 19, null]"],["3","[]","[]","[]","[]"]]
--> rows [["4",null,null,null,null]]

-- A lambda that comes into another in place of a column keeps its own parameters.
SELECT id FROM (SELECT id, xs, exists(ys, x -> x > 2) AS big FROM bags) WHERE exists(xs, x -> NOT (x > 2) AND big);
--> columns [["id","int"]]
--> rows [["1"]]

SELECT id, transform(ys, x -> x + 1) AS next, transform(xs, x -> concat(array(x + 1), next)) AS both FROM bags;
--> columns [["id","int"],["next","array<int>"],["both","array<array<int>>"]]
--> rows [["1","[4, null]","[[4, 4, null], [2, 4, null], [3, 4, null], [4, 4, null]]"]]
--> rows [["2","[8]","[[null, 8], [6, 8], [null, 8]]"],["3","[null]","[]"],["4","[2]",null]]

SELECT transform(ys, a -> a IS NULL) AS shape, count(*), transform(array(1, 2), x -> x * max(id)) AS scaled
FROM bags GROUP BY transform(ys, b -> b IS NULL);
--> columns [["shape","array<boolean>"],["count(1)","bigint"],["scaled","array<int>"]]
--> rows [["[false, true]","1","[1, 2]"],["[false]","2","[4, 8]"],["[true]","1","[3, 6]"]]

SELECT id, (SELECT count(*) FROM bags b WHERE exists(b.xs, x -> x = a.id)) AS holders FROM bags a;
--> columns [["id","int"],["holders","bigint"]]
--> rows [["1","1"],["2","1"],["3","1"],["4","0"]]

-- Comparators that never say "equal" show which pairs are asked about.
SELECT array_sort(array('bb', 'a', 'cc', 'd', 'ee', 'f'), (a, b) -> IF(length(a) > length(b), 1, -1)) AS falling,
  array_sort(array('bb', 'a', 'cc', 'd', 'ee', 'f'), (a, b) -> IF(length(a) < length(b), -1, 1)) AS rising,
  array_sort(sequence(1, 150), (a, b) -> a * 37 % 11 - b * 37 % 11) AS long;
--> columns [["falling","array<string>"],["rising","array<string>"],["long","array<int>"]]
--> rows [["[f, d, a, ee, cc, bb]","[a, d, f, bb, cc, ee]","[11, 22, 33, 44, 55, 66, 77, 88, 99, 110, 121, 132, 143, 3, 14, 25, 36, 47, 58, 69, 80, 91, 102, 113, 124, 135, 146, 6, 17, 28, 39, 50, 61, 72, 83, 94, 105, 116, 127, 138, 149, 9, 20, 31, 42, 53, 64, 75, 86, 97, 108, 119, 130, 141, 1, 12, 23, 34, 45, 56, 67, 78, 89, 100, 111, 122, 133, 144, 4, 15, 26, 37, 48, 59, 70, 81, 92, 103, 114, 125, 136, 147, 7, 18, 29, 40, 51, 62, 73, 84, 95, 106, 117, 128, 139, 150, 10, 21, 32, 43, 54, 65, 76, 87, 98, 109, 120, 131, 142, 2, 13, 24, 35, 46, 57, 68, 79, 90, 101, 112, 123, 134, 145, 5, 16, 27, 38, 49, 60, 71, 82, 93, 104, 115, 126, 137, 148, 8, 19, 30, 41, 52, 63, 74, 85, 96, 107, 118, 129, 140]"]]

SELECT id, transform(xs, x -> struct(x, id, x + 1)), transform(array(xs), v -> arrays_zip(v, ys)), arrays_zip(array(struct(id)).id, bags.xs) AS zipped FROM bags;
--> columns [["id","int"]]
--> columns [["transform(xs, lambdafunction(struct(namedlambdavariable(), id, (namedlambdavariable() + 1)), namedlambdavariable()))","array<struct<x:int,id:int,col3:int>>"]]
--> columns [["transform(array(xs), lambdafunction(arrays_zip(namedlambdavariable(), ys), namedlambdavariable()))","array<array<struct<v:int,ys:int>>>"]]
--> columns [["zipped","array<struct<id:int,xs:int>>"]]
--> rows [["1","[{3, 1, 4}, {1, 1, 2}, {2, 1, 3}, {3, 1, 4}]","[[{3, 3}, {1, null}, {2, null}, {3, null}]]","[{1, 3}, {null, 1}, {null, 2}, {null, 3}]"]]
--> rows [["2","[{null, 2, null}, {5, 2, 6}, {null, 2, null}]","[[{null, 7}, {5, null}, {null, null}]]","[{2, null}, {null, 5}, {null, null}]"]]
--> rows [["3","[]","[[{null, null}]]","[{3, null}]"],["4",null,"[null]",null]]

SELECT arrays_zip(collect_list(id), array(1)).`0`[9] AS none, struct(max(id), 1), transform(array(1), x -> x + rank() OVER (ORDER BY max(id))) FROM bags;
--> columns [["none","int"],["struct(max(id), 1)","struct<col1:int,col2:int>"]]
--> columns [["transform(array(1), lambdafunction((namedlambdavariable() + RANK() OVER (ORDER BY max(id) ASC NULLS FIRST ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW)), namedlambdavariable()))","array<int>"]]
--> rows [[null,"{4, 1}","[2]"]]

SELECT a.id, b.id FROM bags a LEFT JOIN bags b ON exists(a.xs, x -> x = b.id AND array_contains(b.ys, x + 5));
--> columns [["id","int"],["id","int"]]
--> rows [["1","2"],["2",null],["3",null],["4",null]]

SELECT id, sort_array(array(id * 0D, id * -0D, id * 0D)), element_at(map(1, 'a', 2, 'b'), id * 1.0), element_at(map(1.5, 'a', 2, 'b'), id),
  array_sort(array(X'FF', X'01', X'80')), array_max(array(true, id > 1)), array_min(array(12345678901234567890.5, id)),
  aggregate(array(9223372036854775800, 1), 0L, (s, x) -> s + x), aggregate(words, '', (s, w) -> concat_ws('/', s, upper(w))) FROM bags;
--> columns [["id","int"],["sort_array(array((id * 0.0), (id * -0.0), (id * 0.0)), true)","array<double>"]]
--> columns [["element_at(map(1, a, 2, b), (id * 1.0))","string"],["element_at(map(1.5, a, 2, b), id)","string"]]
--> columns [["array_sort(array(X'FF', X'01', X'80'), lambdafunction((IF(((namedlambdavariable() IS NULL) AND (namedlambdavariable() IS NULL)), 0, (IF((namedlambdavariable() IS NULL), 1, (IF((namedlambdavariable() IS NULL), -1, (IF((namedlambdavariable() < namedlambdavariable()), -1, (IF((namedlambdavariable() > namedlambdavariable()), 1, 0)))))))))), namedlambdavariable(), namedlambdavariable()))","array<binary>"]]
--> columns [["array_max(array(true, (id > 1)))","boolean"]]
--> columns [["array_min(array(12345678901234567890.5, id))","decimal(21,1)"]]
--> columns [["aggregate(array(9223372036854775800, 1), 0, lambdafunction((namedlambdavariable() + namedlambdavariable()), namedlambdavariable(), namedlambdavariable()), lambdafunction(namedlambdavariable(), namedlambdavariable()))","bigint"]]
--> columns [["aggregate(words, , lambdafunction(concat_ws(/, namedlambdavariable(), upper(namedlambdavariable())), namedlambdavariable(), namedlambdavariable()), lambdafunction(namedlambdavariable(), namedlambdavariable()))","string"]]
--> rows [["1","[0.0, -0.0, 0.0]","a",null,"[\u0001, �, �]","true","1.0","9223372036854775801","/B/A"]]
--> rows [["2","[0.0, -0.0, 0.0]","b","b","[\u0001, �, �]","true","2.0","9223372036854775801","/😀/～"]]
--> rows [["3","[0.0, -0.0, 0.0]",null,null,"[\u0001, �, �]","true","3.0","9223372036854775801",""]]
--> rows [["4","[0.0, -0.0, 0.0]",null,null,"[\u0001, �, �]","true","4.0","9223372036854775801",null]]

--! rejected
SELECT array_sort(xs, (a, b) -> a - b) FROM bags;
--> error "SparkException"

--! rejected
SELECT transform_keys(m, (k, v) -> 1) FROM bags;
--> error "DUPLICATED_MAP_KEY"

--! rejected
SELECT aggregate(xs, 0, (s, x) -> s + 0.5D) FROM bags;
--> error "DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE"

--! rejected
SELECT transform(xs, (x, X) -> x) FROM bags;
--> error "INVALID_LAMBDA_FUNCTION_CALL.DUPLICATE_ARG_NAMES"

--! rejected
SELECT zip_with(xs, ys, x -> x) FROM bags;
--> error "INVALID_LAMBDA_FUNCTION_CALL.NUM_ARGS_MISMATCH"

--! rejected
SELECT abs(x -> x);
--> error "INVALID_LAMBDA_FUNCTION_CALL.NON_HIGHER_ORDER_FUNCTION"
