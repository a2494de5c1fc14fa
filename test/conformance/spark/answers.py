"""Spark's answer to one statement: its columns, its rows as text, and what the query leaves undecided."""

import json
import re
from collections import Counter
from typing import Any, TypedDict

from py4j.protocol import Py4JJavaError
from pyspark.errors import PySparkException
from pyspark.sql import SparkSession

from plans import Plan, Rewriter, count_cuts, is_ordered, nodes, spine

Rows = list[list[str | None]]

CLOCK = re.compile(r"\b(current_date|current_time|current_timestamp|curdate|localtimestamp|now)\(")
ORDER_SENSITIVE = re.compile(r"\b(first|last|any_value|collect_list|collect_set|array_agg)\(")


class Pool(TypedDict):
    """The rows that a LIMIT chooses from, and how many its OFFSET skips."""

    rows: Rows
    runs: list[int]
    skip: int


class Answer(TypedDict, total=False):
    columns: list[list[str]]
    rows: Rows
    # Under an ORDER BY, the lengths of the runs of tied rows.
    runs: list[int]
    # Why other rows would be right too.
    open: str
    pool: Pool


def collect(spark: SparkSession, frame: Any) -> Rows:
    jvm: Any = spark._jvm
    names = [f"c{at}" for at in range(frame.schema().size())]
    cells = ", ".join(f"cast({name} as string)" for name in names)
    row = f"to_json(cast(array({cells}) as array<string>))"
    seq = jvm.PythonUtils.toSeq
    # A list of rows prints as JSON when each holds JSON, so all of it crosses from the JVM in one call.
    text = frame.toDF(seq(names)).selectExpr(seq([row])).collectAsList().toString()
    return [cells for [cells] in json.loads(text)]


def run(spark: SparkSession, plan: Plan) -> Rows:
    dataset = getattr(spark._jvm, "org.apache.spark.sql.classic.Dataset")
    return collect(spark, dataset.ofRows(spark._jsparkSession, plan))


def both_ways(spark: SparkSession, plan: Plan) -> tuple[Rows, Rows]:
    rewriter = Rewriter(spark._jvm)
    return run(spark, rewriter.break_ties(plan, "Ascending")), run(spark, rewriter.break_ties(plan, "Descending"))


def tied_runs(up: Rows, down: Rows) -> list[int] | None:
    """A run ends where both ways of breaking ties have given the same rows. None if they never do."""
    if Counter(map(tuple, up)) != Counter(map(tuple, down)):
        return None
    runs = []
    start = 0
    balance: Counter[tuple[str | None, ...]] = Counter()
    for end, (a, b) in enumerate(zip(up, down, strict=True), 1):
        for row, change in ((tuple(a), 1), (tuple(b), -1)):
            balance[row] += change
            if balance[row] == 0:
                del balance[row]
        if not balance:
            runs.append(end - start)
            start = end
    return runs


def pool_of(spark: SparkSession, plan: Plan) -> Pool:
    whole = Rewriter(spark._jvm).uncut(plan)
    skip = sum(node.offsetExpr().eval(None) for node in spine(plan) if node.nodeName() == "Offset")
    up, down = both_ways(spark, whole)
    runs = tied_runs(up, down) if is_ordered(whole) else None
    return {"rows": up, "runs": runs or [len(up)], "skip": skip}


def probe_outer_limit(pool: Pool, count: int, ordered: bool) -> Answer:
    """The answer is open if the limit cuts through a run of tied rows that are not all alike."""
    runs = []
    start = 0
    for length in pool["runs"]:
        kept = min(start + length, pool["skip"] + count) - max(start, pool["skip"])
        if 0 < kept < length and len(set(map(tuple, pool["rows"][start : start + length]))) > 1:
            return {"open": "limit", "pool": pool}
        if kept > 0:
            runs.append(kept)
        start += length
    return {"runs": runs} if ordered else {}


def probe_ties(spark: SparkSession, plan: Plan, text: str, rows: Rows) -> Answer:
    ordered = is_ordered(plan)
    strict: Answer = {"runs": [1] * len(rows)} if ordered else {}
    has_cut = "LocalLimit" in text or "Offset" in text
    # A sort would keep a LIMIT from stopping an endless recursion.
    if "UnionLoop" in text or not (has_cut or (ordered and len(rows) > 1)):
        return strict
    try:
        if has_cut and count_cuts(list(nodes(plan))) == count_cuts(spine(plan)):
            return probe_outer_limit(pool_of(spark, plan), len(rows), ordered)
        up, down = both_ways(spark, plan)
        runs = tied_runs(up, down)
        if runs is None or tied_runs(up, rows) is None:
            return {"open": "inner limit"} if has_cut else strict
        return {"runs": runs} if ordered else {}
    except (PySparkException, Py4JJavaError):
        # With nothing learnt, Spark's own answer is the only right one.
        return strict


def answer(spark: SparkSession, sql: str, params: dict[str, Any] | list[Any] | None, probe: bool) -> Answer:
    frame: Any = spark.sql(sql, params)._jdf
    columns = [[field.name(), field.dataType().catalogString()] for field in frame.schema().fields()]
    plan = frame.queryExecution().analyzed()
    is_command = not columns and "View" in plan.nodeName()
    found: Answer = {"columns": columns, "rows": [] if is_command else collect(spark, frame)}
    if is_command or not probe:
        return found
    text = plan.treeString()
    if not plan.deterministic() or CLOCK.search(text):
        found["open"] = "volatile"
        return found
    found.update(probe_ties(spark, plan, text, found["rows"]))
    if "open" not in found and ORDER_SENSITIVE.search(text):
        found["open"] = "row order"
    return found
