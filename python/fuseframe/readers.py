"""Settles how Spark reads some files, once, so that later jobs infer nothing."""

import json
from typing import Any

from pyspark.sql import DataFrame, SparkSession
from pyspark.sql.types import DataType, StringType, StructField, StructType

from .messages import FuseframeError, Head


def load(spark: SparkSession, read: Head) -> DataFrame:
    reader = spark.read.format(read["format"]).options(**read["options"])
    if read.get("schema"):
        reader = reader.schema(StructType.fromJson(json.loads(read["schema"])))
    return reader.load(read["paths"])


def _is_json_array(spark: SparkSession, paths: list[str]) -> bool:
    first = spark.read.text(paths).where("trim(value) != ''").selectExpr("left(trim(value), 2)").head()
    return first is not None and first[0].lstrip("\ufeff").startswith("[")


def _declared_schema(spark: SparkSession, read: Head, declared: dict[str, DataType]) -> StructType:
    """Spark matches a schema to CSV by position, and gives nulls for a column that Parquet lacks. We go by name."""
    is_csv = read["format"] == "csv"
    if read["format"] == "json" or (is_csv and read["options"]["header"] != "true"):
        return StructType([StructField(name, kind) for name, kind in declared.items()])
    names = load(spark, read).columns
    missing = [name for name in declared if name not in names]
    if missing:
        place = ", ".join(read["paths"])
        raise FuseframeError("INVALID_SCHEMA", f'{place} has no column "{missing[0]}". It has {", ".join(names)}.')
    return StructType([StructField(name, declared.get(name, StringType())) for name in (names if is_csv else declared)])


def describe(spark: SparkSession, read: Head, declared: list[list[str]] | None) -> dict[str, Any]:
    options = read["options"]
    if read["format"] == "json" and "multiLine" not in options:
        options["multiLine"] = str(_is_json_array(spark, read["paths"])).lower()
    if read["format"] == "csv" and options["header"] == "true" and "enforceSchema" not in options:
        # Spark would read a file whose header differs from the first one's by position.
        options["enforceSchema"] = str(len(spark.read.text(read["paths"]).inputFiles()) < 2).lower()
    if declared is None:
        schema = load(spark, {**read, "options": {"inferSchema": "true", **options}}).schema
    else:
        schema = _declared_schema(spark, read, {name: DataType.fromDDL(kind) for name, kind in declared})
    return {"read": {**read, "schema": schema.json()}, "fields": schema.jsonValue()["fields"]}
