"""Calls the functions of a built module from PySpark, and prints the rows as JSON."""

import json
import sys

import fuseframe
from pyspark.sql import SparkSession

spark = SparkSession.builder.master("local[1]").config(map=json.loads(sys.argv[2])).getOrCreate()
fuseframe.register(spark, sys.argv[1])
spark.sql("CREATE TEMP VIEW t AS SELECT * FROM VALUES (1, 'pea'), (2, 'plum'), (3, NULL) AS t(id, word)")
QUERIES = [
    "SELECT edits(word), doubled(id), parts(TIMESTAMP '2026-06-01', id) FROM t ORDER BY id",
    "SELECT letters(word), longest(word) FROM t",
]
print(json.dumps([spark.sql(query).collect() for query in QUERIES]))
