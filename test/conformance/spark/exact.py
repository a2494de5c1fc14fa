"""The rows of an Arrow table as JSON, in the form of test/runtime/io/columnar/exact.js."""

import json
import struct
from decimal import Decimal, localcontext
from pathlib import Path
from typing import Any

import pyarrow as pa

DIGITS = {"s": 0, "ms": 3, "us": 6, "ns": 9}


def whole(value: int) -> dict[str, str]:
    return {"whole": str(value)}


def clock(count: int, digits: int) -> str:
    seconds, fraction = divmod(count, 10**digits)
    return f"{seconds // 3600:02}:{seconds // 60 % 60:02}:{seconds % 60:02}" + f".{fraction:0{digits}}".rstrip("0.")


def decimal(value: Decimal, kind: Any) -> Any:
    if kind.precision > 38:
        return format(value, "f")
    with localcontext(prec=100):
        return whole(int(value.scaleb(max(kind.scale, 0))))


def exact(scalar: Any) -> Any:
    kind = scalar.type
    if pa.types.is_union(kind):
        return [
            exact(scalar.value) if scalar.is_valid and code == scalar.type_code else None for code in kind.type_codes
        ]
    if not scalar.is_valid:
        return None
    if pa.types.is_dictionary(kind) or pa.types.is_run_end_encoded(kind):
        return exact(scalar.value)
    if pa.types.is_struct(kind):
        return [exact(scalar[at]) for at in range(kind.num_fields)]
    if pa.types.is_nested(kind):
        return [exact(item) for item in scalar.values]
    if pa.types.is_timestamp(kind) or pa.types.is_duration(kind):
        return whole(scalar.value * 10**6 // 10 ** DIGITS[kind.unit])
    if pa.types.is_time(kind):
        return clock(scalar.value, DIGITS[kind.unit])
    if pa.types.is_date(kind):
        return whole(scalar.value // 86_400_000 if pa.types.is_date64(kind) else scalar.value)
    value = scalar.as_py()
    if pa.types.is_decimal(kind):
        return decimal(value, kind)
    if pa.types.is_interval(kind):
        return [whole(part) for part in value]
    if pa.types.is_floating(kind):
        return {"double": struct.pack(">d", value).hex()}
    if pa.types.is_integer(kind):
        return whole(value)
    return list(value) if isinstance(value, bytes) else value if isinstance(value, bool) else str(value)


def save_rows(table: Any, path: Path) -> None:
    columns = [[exact(scalar) for scalar in column] for column in table.columns]
    path.write_text(json.dumps(list(zip(*columns, strict=True))))
