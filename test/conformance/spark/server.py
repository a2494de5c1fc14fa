"""Answers requests with a local Spark: one line of JSON in, one out. It ends, with its JVM, when its input does."""

import json
import os
import sys
import threading
from typing import Any, TypedDict

from py4j.protocol import Py4JJavaError
from pyspark import SparkContext
from pyspark.errors import PySparkException
from pyspark.sql import SparkSession

from answers import Answer, answer

SECONDS_FOR_A_QUERY = 120

SETTINGS = {
    "spark.driver.bindAddress": "127.0.0.1",
    "spark.driver.host": "127.0.0.1",
    "spark.ui.enabled": "false",
    "spark.ui.showConsoleProgress": "false",
    "spark.sql.ansi.enabled": "false",
    "spark.sql.session.timeZone": "UTC",
    "spark.sql.shuffle.partitions": "1",
    # The rest only make tiny queries quick.
    "spark.driver.memory": "2g",
    "spark.driver.extraJavaOptions": "-XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=256m"
    " -Xms1g -Xss16m -Duser.timezone=UTC -Duser.language=en -Duser.country=US",
    "spark.sql.adaptive.enabled": "false",
    "spark.sql.codegen.wholeStage": "false",
    "spark.sql.codegen.factoryMode": "NO_CODEGEN",
    "spark.sql.artifact.isolation.enabled": "false",
    "spark.sql.ui.explainMode": "simple",
    "spark.sql.ui.retainedExecutions": "1",
    "spark.ui.retainedJobs": "10",
    "spark.ui.retainedStages": "10",
    "spark.broadcast.compress": "false",
    "spark.shuffle.compress": "false",
    "spark.shuffle.checksum.enabled": "false",
    "spark.buffer.pageSize": "256k",
    "spark.python.sql.dataFrameDebugging.enabled": "false",
}


class Request(TypedDict, total=False):
    """Without `sql`, it asks for a new session."""

    sql: str
    params: dict[str, Any] | list[Any]
    settings: dict[str, str]
    probe: bool
    printed: bool


class Rejection(TypedDict):
    error: str
    message: str


class Printed(TypedDict):
    text: str


def start() -> SparkSession:
    builder = SparkSession.builder.master("local[1]")
    for key, value in SETTINGS.items():
        builder = builder.config(key, value)
    spark = builder.getOrCreate()
    spark.sparkContext.setLogLevel("OFF")
    return spark


def rejection(error: PySparkException | Py4JJavaError) -> Rejection:
    if isinstance(error, PySparkException):
        return {"error": error.getCondition() or type(error).__name__, "message": str(error).strip().split("\n")[0]}
    cause = error.java_exception
    return {"error": cause.getClass().getSimpleName(), "message": str(cause.getMessage()).split("\n")[0]}


def respond(spark: SparkSession, request: Request) -> Answer | Printed | Rejection:
    settings = request.get("settings", {})
    before = {key: spark.conf.get(key, None) for key in settings}
    timer = threading.Timer(SECONDS_FOR_A_QUERY, spark.sparkContext.cancelAllJobs)
    timer.start()
    try:
        for key, value in settings.items():
            spark.conf.set(key, value)
        if request.get("printed"):
            session: Any = spark._jsparkSession
            return {"text": session.sql(request["sql"]).collectAsList().toString()}
        return answer(spark, request["sql"], request.get("params"), request.get("probe", True))
    except (PySparkException, Py4JJavaError) as error:
        return rejection(error)
    finally:
        timer.cancel()
        for key, old in before.items():
            if old is None:
                spark.conf.unset(key)
            else:
                spark.conf.set(key, old)


def main() -> None:
    # The JVM inherits standard output, so the replies need a channel that it cannot write to.
    replies = os.fdopen(os.dup(1), "w", buffering=1)
    os.dup2(2, 1)
    root = spark = start()
    gateway: Any = SparkContext._gateway
    try:
        for line in sys.stdin:
            request: Request = json.loads(line)
            if "sql" in request:
                print(json.dumps(respond(spark, request)), file=replies)
            else:
                spark = root.newSession()
                print("{}", file=replies)
    finally:
        root.stop()
        gateway.proc.stdin.close()
        gateway.proc.wait()


if __name__ == "__main__":
    main()
