"""Lets `spark.sql` call the functions of a module that `fuseframe build` has made."""

import atexit
import json
import shutil
import subprocess
import tempfile
import warnings
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any

from .node import Program, borrowed, from_bytes, shipped, to_bytes
from .shipping import DIST, ship, ship_program

if TYPE_CHECKING:
    from pyspark.sql import SparkSession


def _call(program: Program, file: str, name: str, schema: Any, columns: tuple[Any, ...]) -> Any:
    import pyarrow

    with borrowed(program) as child:
        table = pyarrow.table(list(columns), names=[f"argument {at + 1}" for at in range(len(columns))])
        child.send({"op": "call", "file": shipped(file), "name": name}, to_bytes(table))
        [(_, body)] = child.replies()
    return from_bytes(body, schema).column(0).combine_chunks()


def _as_udf(program: Program, file: str, name: str, returns: str, is_aggregate: bool) -> Any:
    from pyspark.sql.pandas.functions import ArrowUDFType, arrow_udf
    from pyspark.sql.pandas.types import to_arrow_schema
    from pyspark.sql.types import DataType, StructType

    result = DataType.fromDDL(returns)
    schema = to_arrow_schema(StructType().add("result", result), timezone="UTC")

    def call(*columns: Any) -> Any:
        values = _call(program, file, name, schema, columns)
        return values[0].as_py() if is_aggregate else values

    # Spark would take the kind of function from its annotations.
    call.__annotations__ = {}
    define: Any = arrow_udf
    return define(call, result, ArrowUDFType.GROUPED_AGG if is_aggregate else ArrowUDFType.SCALAR)


def register(spark: "SparkSession", module: str | PathLike[str], node: str = "node") -> dict[str, Any]:
    """Registers each udf, batchUdf, udaf and groupUdf that a built module exports, under the name of its export.

    Returns them by name, for use on columns. `node` is this machine's command for Node.
    """
    if shutil.which(node) is None:
        raise RuntimeError(f"{node} was not found. Install Node 20 or later, here and on every executor.")
    if not Path(module).is_file():
        raise FileNotFoundError(f"There is no file at {module}. Make it with: fuseframe build <file> --out <folder>")
    folder = Path(tempfile.mkdtemp(prefix="fuseframe-"))
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    pack = [node, str(DIST / "compiler/spark/ship/pack.js"), str(Path(module).resolve()), str(folder)]
    done = subprocess.run(pack, capture_output=True, text=True, check=False)
    if done.returncode != 0:
        raise RuntimeError(f"{module} could not be bundled:\n{done.stderr}")
    packed = json.loads(done.stdout.splitlines()[-1])
    if not packed["functions"]:
        raise ValueError(f"{module} exports no udf or udaf. It must be the output of fuseframe build.")
    program = ship_program(spark.sparkContext, folder, node)
    file = ship(spark.sparkContext, Path(packed["file"]))
    registered = {}
    for each in packed["functions"]:
        name = each["name"]
        if each["returns"] is None:
            warnings.warn(f"{name} is left out, as its result has no type. Declare it with returns.", stacklevel=2)
        else:
            udf = _as_udf(program, file, name, each["returns"], each["isAggregate"])
            registered[name] = spark.udf.register(name, udf)
    return registered
