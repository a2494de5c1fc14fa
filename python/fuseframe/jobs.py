"""The Spark session behind `connect()`, and what Node can ask of it."""

import contextlib
import threading
from collections.abc import Generator, Iterable, Iterator
from pathlib import Path
from typing import Any, cast

import pyarrow
from pyspark.sql import DataFrame, SparkSession
from pyspark.sql.pandas.types import to_arrow_schema
from pyspark.sql.types import DataType, StructType

from . import readers
from .messages import FuseframeError, Head
from .node import from_bytes, to_bytes
from .shipping import ship, ship_program
from .stages import Stage

_ROWS_TO_A_PIECE = 65_536

_HIVE = "org.apache.hadoop.hive.ql."
_AGGREGATES = (
    _HIVE + "udf.generic.GenericUDAFResolver",
    _HIVE + "exec.UDAF",
    "org.apache.spark.sql.expressions.UserDefinedAggregateFunction",
)


def _schemas(ddl: str) -> tuple[StructType, Any]:
    schema = cast(StructType, DataType.fromDDL(f"struct<{ddl} >"))
    return schema, to_arrow_schema(schema, timezone="UTC")


def _as_pieces(batches: Iterable[Any]) -> Iterator[Any]:
    for batch in batches:
        yield pyarrow.record_batch([pyarrow.array([bytes(to_bytes(batch))])], names=["piece"])


class Jobs:
    def __init__(self, spark: SparkSession, folder: Path, node: str) -> None:
        self._spark = spark
        self._program = ship_program(spark.sparkContext, folder, node)
        # A zone is a setting of a session, and jobs may overlap.
        self._sessions: dict[str, SparkSession] = {}
        self._functions: dict[str, tuple[str, bool]] = {}
        self._cursors: dict[int, Generator[bytes | memoryview, None, None]] = {}
        self._lock = threading.RLock()

    def _session(self, zone: str = "UTC") -> SparkSession:
        with self._lock:
            if zone not in self._sessions:
                session = self._spark.newSession()
                session.conf.set("spark.sql.session.timeZone", zone)
                for name in self._functions:
                    self._define(session, name)
                self._sessions[zone] = session
            return self._sessions[zone]

    def _define(self, session: SparkSession, name: str) -> None:
        class_name, is_plain = self._functions[name]
        if is_plain:
            session.udf.registerJavaFunction(name, class_name)
        else:
            session.sql(f"CREATE TEMPORARY FUNCTION {name} AS '{class_name}'")

    def _view(self, session: SparkSession, step: Head, now: int) -> DataFrame:
        if step["kind"] == "read":
            return readers.load(session, step["read"])
        if step["kind"] == "shared":
            return session.sql(step["sql"]).persist()
        schema, arrow_schema = _schemas(step["schema"])
        if step["kind"] == "local":
            return session.createDataFrame(from_bytes(Path(step["file"]).read_bytes(), arrow_schema), schema)
        with self._lock:
            file = ship(session.sparkContext, Path(step["file"]))
        stage = Stage(self._program, file, step["feeding"], arrow_schema, now)
        return session.sql(step["sql"]).mapInArrow(stage, schema)

    @contextlib.contextmanager
    def _query(self, request: Head) -> Iterator[DataFrame]:
        session = self._session(request["timeZone"])
        with contextlib.ExitStack() as views:
            for step in request["steps"]:
                self._view(session, step, request["now"]).createTempView(step["view"])
                views.callback(session.catalog.dropTempView, step["view"])
            yield session.sql(request["sql"])

    def _pieces(self, request: Head) -> Generator[bytes | memoryview, None, None]:
        with self._query(request) as frame:
            # The first step only plans, while the uploads are still there.
            yield b""
            if request.get("isStreamed"):
                rows = frame.mapInArrow(_as_pieces, "piece binary").toLocalIterator(prefetchPartitions=True)
                yield from (bytes(row[0]) for row in rows)
            else:
                table = frame.toArrow()
                for start in range(0, table.num_rows, _ROWS_TO_A_PIECE):
                    yield to_bytes(table.slice(start, _ROWS_TO_A_PIECE).combine_chunks())

    def open(self, request: Head) -> int:
        cursor = self._pieces(request)
        next(cursor)
        self._cursors[request["id"]] = cursor
        return int(request["id"])

    def fetch(self, request: Head) -> bytes | memoryview:
        return next(self._cursors[request["cursor"]], b"")

    def release(self, request: Head) -> None:
        self._cursors.pop(request["cursor"]).close()

    def write(self, request: Head) -> None:
        write = request["write"]
        with self._query(request) as frame:
            writer = frame.write.format(write["format"]).mode(write["mode"]).options(**write["options"])
            (writer.partitionBy(write["partitionBy"]) if write["partitionBy"] else writer).save(write["path"])

    def explain(self, request: Head) -> str:
        with self._query(request) as frame:
            return str(frame._jdf.queryExecution().executedPlan().toString())

    def describe(self, request: Head) -> Head:
        return readers.describe(self._session(), request["read"], request.get("declared"))

    def type(self, request: Head) -> Any:
        return self._session().sql(request["sql"]).schema[0].dataType.jsonValue()

    def function(self, request: Head) -> Head:
        """Registers a class under a name of our own."""
        session, class_name = self._session(), request["className"]
        for jar in request["jars"]:
            quoted = jar.replace("\\", "\\\\").replace("'", "\\'")
            session.sql(f"ADD JAR '{quoted}'")
        loader = cast(Any, session)._jsparkSession.sharedState().jarClassLoader()
        try:
            found = loader.loadClass(class_name)
        except Exception as error:
            advice = "Name its jar with USING JAR, or in spark.jars."
            raise FuseframeError("UNKNOWN_FUNCTION", f"Spark has no class {class_name}. {advice}") from error

        def is_a(base: str) -> bool:
            return bool(loader.loadClass(base).isAssignableFrom(found))

        if is_a(_HIVE + "udf.generic.GenericUDTF"):
            raise FuseframeError("UNSUPPORTED", f"{class_name} makes rows, and only a udtf in JavaScript can.")
        is_plain = any(each.getName().startswith("org.apache.spark.sql.api.java.UDF") for each in found.getInterfaces())
        name = f"jvm_{request['id']}"
        with self._lock:
            self._functions[name] = (class_name, is_plain)
            try:
                for each in self._sessions.values():
                    self._define(each, name)
            except Exception:
                del self._functions[name]
                raise
        return {"name": name, "isAggregate": any(is_a(base) for base in _AGGREGATES)}
