"""In the given folder, writes files with pyarrow and pandas, and reads those that fuseframe wrote."""

import sys
import uuid
from collections.abc import Callable
from decimal import Decimal
from pathlib import Path
from typing import Any

import pandas as pd
import pyarrow as pa
import pyarrow.parquet as pq
from pyarrow import feather

from exact import save_rows

ROWS = 300


def column(kind: Any, value: Callable[[int], Any]) -> Any:
    return pa.array([None if row % 7 == 3 else value(row) for row in range(ROWS)], kind)


def spread(row: int, bits: int) -> int:
    return row * 0x9E3779B97F4A7C15F39CC0605CEDC835 % (1 << bits)


def digits(kind: Any) -> Any:
    return column(
        kind, lambda row: Decimal(f"{'-+'[row % 2]}{spread(row, 128) ** 2 % 10**kind.precision}e{-kind.scale}")
    )


def text(row: int) -> str:
    return "é😀"[: row % 3] + "prefix" * (row % 5) + str(row)


def wholes(bits: int) -> dict[str, Any]:
    return {
        f"int{bits}": column(f"int{bits}", lambda row: spread(row, 128) // 2 ** (128 - bits) - 2 ** (bits - 1)),
        f"uint{bits}": column(f"uint{bits}", lambda row: spread(row, 128) // 2 ** (128 - bits)),
    }


def times(unit: str, per_second: int) -> dict[str, Any]:
    step = max(1, per_second // 10**6)
    time = pa.time32(unit) if per_second < 10**6 else pa.time64(unit)
    return {
        f"timestamp_{unit}": column(pa.timestamp(unit), lambda row: (row - 150) * (5 * 10**7 * per_second + step)),
        f"zoned_{unit}": column(pa.timestamp(unit, "Asia/Kolkata"), lambda row: row * step),
        f"duration_{unit}": column(pa.duration(unit), lambda row: (row - 150) * 1000),
        f"time_{unit}": column(time, lambda row: row * (280 * per_second + 1)),
    }


def for_both() -> dict[str, Any]:
    point = pa.struct([("x", pa.float64()), ("tags", pa.list_(pa.string()))])
    return {
        **{name: values for bits in (8, 16, 32, 64) for name, values in wholes(bits).items()},
        **{
            name: values
            for at, unit in enumerate(("s", "ms", "us", "ns"))
            for name, values in times(unit, 1000**at).items()
        },
        **{f"decimal{size}": digits(pa.decimal128(size, size // 3)) for size in (1, 9, 10, 15, 16, 18, 19, 28, 38)},
        "decimal76": digits(pa.decimal256(76, 20)),
        "null": pa.nulls(ROWS),
        "bool": column(pa.bool_(), lambda row: row % 3 == 0),
        "half": column(pa.float32(), lambda row: (row - 150) * 2.0 ** (row % 36 - 26)).cast(pa.float16()),
        "float": column(pa.float32(), lambda row: row / 7),
        "double": column(pa.float64(), lambda row: [row / 7, float("nan"), -0.0, float("inf")][row % 4]),
        "string": column(pa.string(), text),
        "large_string": column(pa.large_string(), text),
        "binary": column(pa.binary(), lambda row: bytes([255, row % 256]) * (row % 4)),
        "fixed": column(pa.binary(3), lambda row: bytes([row % 256, 0, 200])),
        "uuid": column(pa.binary(16), lambda row: uuid.UUID(int=spread(row, 128)).bytes).cast(pa.uuid()),
        "date": column(pa.date32(), lambda row: row * 9000 - 700_000),
        "category": column(pa.string(), lambda row: text(row % 4)).dictionary_encode(),
        "list": column(pa.list_(pa.int64()), lambda row: [None if at == 2 else at * 2**55 for at in range(row % 40)]),
        "large_list": column(pa.large_list(pa.list_(pa.bool_())), lambda row: [[True] * at for at in range(row % 4)]),
        "vector": pa.array([[row, 0.5] for row in range(ROWS)], pa.list_(pa.float32(), 2)),
        "map": column(pa.map_(pa.string(), point), lambda row: [("a", None), (text(row), {"x": row})][: row % 3]),
        "struct": column(point, lambda row: {"x": row or None, "tags": [text(row), None][: row % 3]}),
    }


def for_arrow() -> dict[str, Any]:
    members = [column(pa.int64(), lambda row: row), column(pa.string(), text)]
    kinds = pa.array([row % 3 % 2 for row in range(ROWS)], pa.int8())
    backwards = pa.array(range(ROWS - 1, -1, -1), pa.int32())
    runs = pa.array([1, 100, 101, ROWS], pa.int16())
    small = pa.array([None if row % 5 == 0 else row % 4 for row in range(ROWS)], pa.uint8())
    return {
        "date64": column(pa.date64(), lambda row: (row - 150) * 86_400_000),
        "decimal32": digits(pa.decimal32(9, 2)),
        "decimal64": digits(pa.decimal64(18, 2)),
        "interval": column(pa.month_day_nano_interval(), lambda row: (row, -row, row * 10**16)),
        "string_view": column(pa.string_view(), text),
        "binary_view": column(pa.binary_view(), lambda row: b"\xff" * (row % 30)),
        "list_view": pa.ListViewArray.from_arrays(backwards, [min(row, 2) for row in range(ROWS)], members[1]),
        "large_list_view": column(pa.large_list_view(pa.int8()), lambda row: [1, None][: row % 3]),
        "sparse": pa.UnionArray.from_sparse(kinds, members),
        "dense": pa.UnionArray.from_dense(kinds, pa.array(range(ROWS), pa.int32()), members),
        "runs": pa.RunEndEncodedArray.from_arrays(runs, pa.array(["a", None, "b", "a"])),
        "coded_nulls": pa.DictionaryArray.from_arrays(small, pa.array(["a", None, "a", "b"])),
        "coded_numbers": pa.DictionaryArray.from_arrays(small.cast(pa.int64()), pa.array([2**62, 1, None, -1])),
        "coded_items": column(pa.list_(pa.dictionary(pa.int8(), pa.string())), lambda row: ["x", "y"][: row % 3]),
    }


def write_parquet(folder: Path) -> None:
    table = pa.table(for_both())
    numbers = ["int8", "int32", "uint32", "int64", "uint64", "date", "timestamp_ns"]
    split = dict.fromkeys([*numbers, "half", "float", "double", "fixed", "decimal28"], "BYTE_STREAM_SPLIT")
    deltas = {
        **dict.fromkeys(numbers, "DELTA_BINARY_PACKED"),
        **dict.fromkeys(["string", "fixed", "decimal38"], "DELTA_BYTE_ARRAY"),
        **dict.fromkeys(["large_string", "binary"], "DELTA_LENGTH_BYTE_ARRAY"),
        "bool": "RLE",
    }
    small_pages = {"data_page_size": 64, "write_batch_size": 16, "row_group_size": 130}
    variants: dict[str, dict[str, Any]] = {
        **{codec: {"compression": codec} for codec in ("none", "snappy", "gzip", "zstd", "lz4", "brotli")},
        "small-pages": {**small_pages, "write_page_checksum": True, "dictionary_pagesize_limit": 100},
        "version-2": {**small_pages, "data_page_version": "2.0", "store_decimal_as_integer": True},
        "split": {"use_dictionary": False, "column_encoding": split},
        "deltas": {"use_dictionary": False, "column_encoding": deltas, "data_page_version": "2.0"},
        "old": {"use_deprecated_int96_timestamps": True, "use_compliant_nested_type": False, "write_statistics": False},
    }
    for name, options in variants.items():
        pq.write_table(table, folder / f"{name}.parquet", **options)
    save_rows(table, folder / "parquet.json")


def write_arrow(folder: Path) -> None:
    table = pa.table({**for_both(), **for_arrow()}).slice(5)
    for codec in ("uncompressed", "lz4", "zstd"):
        feather.write_feather(table, folder / f"{codec}.arrow", compression=codec, chunksize=110)
    with pa.ipc.new_stream(folder / "stream.arrow", table.schema) as stream:
        stream.write_table(table)
    save_rows(table, folder / "arrow.json")


def write_special(folder: Path) -> None:
    """Tables that are each for one case, with their rows beside them."""
    words = [["a", "b"], ["a", "b", "c"], ["z"]]
    coded = pa.table({"word": pa.chunked_array([pa.array(each).dictionary_encode() for each in words])})
    long = pa.table({"n": pa.array(range(70_000)), "text": [text(row % 1000) for row in range(70_000)]})
    cases: dict[str, tuple[Any, dict[str, Any]]] = {
        "negative-scale": (pa.table({"hundreds": digits(pa.decimal128(5, -2))}), {}),
        "replaced-dictionaries": (coded, {}),
        "dictionary-deltas": (coded, {"emit_dictionary_deltas": True}),
        "legacy-stream": (coded, {"use_legacy_format": True, "metadata_version": pa.ipc.MetadataVersion.V4}),
        "linked-lz4-blocks": (long, {"compression": "lz4"}),
    }
    for name, (table, options) in cases.items():
        with pa.ipc.new_stream(
            folder / f"{name}.arrow", table.schema, options=pa.ipc.IpcWriteOptions(**options)
        ) as stream:
            stream.write_table(table)
        save_rows(table, folder / f"{name}.json")


def pandas_frame() -> Any:
    moments = pd.to_datetime(["2024-02-29 08:30:00.123456", None, "1969-12-31 23:59:59.999999"], utc=True)
    return pd.DataFrame(
        {
            "int": [1, -2, 2**62],
            "small": pd.array([1, 2, 3], dtype="int16"),
            "float": [0.1, float("nan"), -0.0],
            "bool": [True, False, True],
            "text": ["é", None, ""],
            "category": pd.Categorical(["b", "a", None]),
            "moment": moments,
            "span": pd.to_timedelta(["1 day 00:00:00.000001", None, "-5s"]),
            "day": [pd.Timestamp("2024-02-29").date(), None, pd.Timestamp("1900-01-01").date()],
            "money": [Decimal("1.10"), Decimal("-12345678901234567890.01"), None],
            "list": [[1, 2], [], None],
        }
    )


def compare_pandas(folder: Path) -> None:
    """Times come back in microseconds. Categories come back as text, unless `toArrow` is told to keep dictionaries."""
    frame = pandas_frame().astype({"moment": "datetime64[us, UTC]", "span": "timedelta64[us]"})
    as_text = frame.assign(category=["b", "a", None])
    pd.testing.assert_frame_equal(pa.ipc.open_stream(folder / "back.arrows").read_pandas(), as_text)
    coded = pa.ipc.open_stream(folder / "coded.arrows").read_pandas()
    pd.testing.assert_series_equal(coded["category"], frame["category"], check_categorical=False)
    pd.testing.assert_frame_equal(pd.read_feather(folder / "back.arrow"), as_text)
    pd.testing.assert_frame_equal(pd.read_parquet(folder / "back.parquet"), as_text)


def read_ours(folder: Path) -> None:
    readers = {
        ".parquet": lambda path: pq.read_table(path, page_checksum_verification=True),
        ".arrow": feather.read_table,
    }
    for path in sorted(folder.iterdir()):
        table = readers.get(path.suffix, lambda path: pa.ipc.open_stream(path).read_all())(path)
        table.validate(full=True)
        save_rows(table, path.with_name(f"{path.name}.json"))


def main(step: str, folder: Path) -> None:
    if step == "write":
        write_parquet(folder)
        write_arrow(folder)
        write_special(folder)
        pandas_frame().to_feather(folder / "pandas.arrow")
        pandas_frame().to_parquet(folder / "pandas.parquet")
    else:
        {"read": read_ours, "compare": compare_pandas}[step](folder)


if __name__ == "__main__":
    main(sys.argv[1], Path(sys.argv[2]))
