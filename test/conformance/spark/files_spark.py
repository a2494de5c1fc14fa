"""Writes Parquet with Spark in the first folder, and reads what fuseframe wrote in the second."""

import json
import sys
from pathlib import Path

import pyarrow.parquet as pq
from pyspark.sql import DataFrame, SparkSession

from exact import save_rows
from server import start

COLUMNS = {
    "bool": "id % 3 = 0",
    "tiny": "tinyint(id - 128)",
    "small": "smallint(id * 200 - 32768)",
    "int": "hash(id)",
    "long": "id * 1000000000000",
    "wide": "xxhash64(id)",
    "float": "float(id / 7)",
    "double": "if(id % 5 = 0, double('nan'), id / 7)",
    **{
        f"decimal{size}": f"cast(xxhash64(id) % 1e{min(size - 3, 19)}bd / 7 as decimal({size}, 3))"
        for size in (5, 12, 18, 38)
    },
    "text": "concat(repeat('é', id % 4), id)",
    "binary": "unhex(hex(id * 255))",
    "date": "date_add(date '1900-01-01', int(id * 9000))",
    "timestamp": "timestamp_millis((id - 60) * 31234567891)",
    "local": "timestamp_ntz '2024-02-29 08:30:00.123456' + make_dt_interval(id)",
    "span": "make_dt_interval(id - 100, 1, 2, 3.000004)",
    "list": "transform(sequence(0, id % 4), x -> nullif(x, 2))",
    "dense": "array_repeat(array(1, 2), int(id % 3))",
    "pairs": "array(named_struct('a', id), named_struct('a', 0))",
    "map": "map('k', array_repeat(named_struct('a', id, 'b', array('x')), int(id % 3)), string(id), null)",
    "struct": "named_struct('a', if(id % 2 = 0, named_struct('b', id), null), 'span', interval '90' minute)",
}

VARIANTS = {
    "default": {},
    "legacy": {"spark.sql.parquet.writeLegacyFormat": "true", "spark.sql.parquet.compression.codec": "gzip"},
    "version-2": {
        "parquet.writer.version": "v2",
        "parquet.enable.dictionary": "false",
        "spark.sql.parquet.outputTimestampType": "TIMESTAMP_MICROS",
        "spark.sql.parquet.compression.codec": "zstd",
    },
    "lz4": {"spark.sql.parquet.outputTimestampType": "TIMESTAMP_MILLIS", "spark.sql.parquet.compression.codec": "lz4"},
    "lz4-raw": {"spark.sql.parquet.compression.codec": "lz4_raw", "parquet.page.row.count.limit": "17"},
}


def write(spark: SparkSession, frame: DataFrame, path: Path, settings: dict[str, str]) -> None:
    for key, value in settings.items():
        spark.conf.set(key, value)
    frame.write.parquet(str(path))
    for key in settings:
        spark.conf.unset(key)


def main(theirs: Path, ours: Path) -> None:
    spark = start()
    columns = [f"if((id + {at}) % 7 = 0, null, {sql}) as `{name}`" for at, (name, sql) in enumerate(COLUMNS.items())]
    frame = spark.range(250, numPartitions=1).selectExpr(*columns)
    for name, settings in VARIANTS.items():
        write(spark, frame, theirs / name, settings)
    save_rows(spark.read.parquet(str(theirs / "default")).toArrow(), theirs / "rows.json")
    far = spark.sql(
        "select date '1000-01-01' d, timestamp '9999-12-31 23:59:59.999999' t, interval '-1-2' year to month m"
    )
    write(spark, far, theirs / "far", {"spark.sql.parquet.datetimeRebaseModeInWrite": "LEGACY"})
    for path in sorted(ours.glob("*.parquet")):
        read = spark.read.parquet(str(path))
        if path.stem == "filtered":
            tests = json.loads(path.with_suffix(".json").read_text())
            path.with_suffix(".json").write_text(json.dumps([read.where(test).count() for test in tests]))
        else:
            # pyspark's own conversion to Arrow fails on lists of nulls.
            write(spark, read, theirs / path.name, {"spark.sql.parquet.outputTimestampType": "TIMESTAMP_MICROS"})
            save_rows(pq.read_table(theirs / path.name), path.with_name(f"{path.name}.json"))
    spark.stop()


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))
