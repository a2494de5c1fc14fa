CREATE TEMPORARY VIEW carts AS VALUES (1, array('tea', NULL), map('a', 1)), (2, array(), map()), (3, NULL, NULL), (1, array('jam'), map('b', 2, 'c', NULL)) AS carts(id, items, counts);

SELECT id, explode(items) FROM carts;
--> columns [["id","int"],["col","string"]]
--> rows [["1","tea"],["1",null],["1","jam"]]

SELECT posexplode_outer(counts), id FROM carts;
--> columns [["pos","int"],["key","string"],["value","int"],["id","int"]]
--> rows [["0","a","1","1"],[null,null,null,"2"],[null,null,null,"3"],["0","b","2","1"],["1","c",null,"1"]]

SELECT id, posexplode(items) AS (at, item), at + 1 AS place FROM carts ORDER BY item, 2;
--> columns [["id","int"],["at","int"],["item","string"],["place","int"]]
--> rows [["1","1",null,"2"],["1","0","jam","1"],["1","0","tea","1"]]
--> runs [1,1,1]

SELECT explode(items) AS item, explode_outer(counts) AS (k, v) FROM carts;
--> columns [["item","string"],["k","string"],["v","int"]]
--> rows [["tea","a","1"],[null,"a","1"],["jam","b","2"],["jam","c",null]]

SELECT id, explode(array(count(*), id * 10)) AS n FROM carts GROUP BY id HAVING id < 3;
--> columns [["id","int"],["n","bigint"]]
--> rows [["1","2"],["1","10"],["2","1"],["2","20"]]

SELECT explode(array(min(id), max(id))) FROM carts;
--> columns [["col","int"]]
--> rows [["1"],["3"]]

SELECT explode(items) AS item, count(*) OVER (PARTITION BY id) AS n FROM carts;
--> columns [["item","string"],["n","bigint"]]
--> rows [["tea","3"],[null,"3"],["jam","3"]]

SELECT DISTINCT explode(array(id, 1, (SELECT max(id) FROM carts))) AS n FROM carts ORDER BY n DESC LIMIT 2;
--> columns [["n","int"]]
--> rows [["3"],["2"]]
--> runs [1,1]

SELECT inline_outer(array(NULL, named_struct('n', id, 's', 'x'))) FROM carts WHERE id = 2;
--> columns [["n","int"],["s","string"]]
--> rows [[null,null],["2","x"]]

SELECT id, stack(2, 'id', id, 'none') AS (label, n) FROM carts;
--> columns [["id","int"],["label","string"],["n","int"]]
--> rows [["1","id","1"],["1","none",null],["2","id","2"],["2","none",null],["3","id","3"],["3","none",null]]
--> rows [["1","id","1"],["1","none",null]]

SELECT id, t.* FROM carts LATERAL VIEW json_tuple(to_json(counts), 'a', 'b') t AS a, b;
--> columns [["id","int"],["a","string"],["b","string"]]
--> rows [["1","1",null],["2",null,null],["3",null,null],["1",null,"2"]]

SELECT * FROM (SELECT id, explode_outer(items) AS item FROM carts) WHERE item IS NULL;
--> columns [["id","int"],["item","string"]]
--> rows [["1",null],["2",null],["3",null]]

--! rejected
SELECT upper(explode(items)) FROM carts;
--> error "UNSUPPORTED_GENERATOR.NESTED_IN_EXPRESSIONS"

--! rejected
SELECT explode(items) AS item, count(*) FROM carts GROUP BY item;
--> error "UNRESOLVED_COLUMN.WITH_SUGGESTION"

--! rejected
SELECT explode(items) FROM carts GROUP BY id;
--> error "MISSING_AGGREGATION"

--! rejected
SELECT explode(counts) AS entry FROM carts;
--> error "UDTF_ALIAS_NUMBER_MISMATCH"

--! rejected
SELECT stack(2, 1, 'a');
--> error "DATATYPE_MISMATCH.STACK_COLUMN_DIFF_TYPES"
