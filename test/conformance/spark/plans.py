"""Variants of an analysed plan, which show how much of its answer the query decides."""

from collections.abc import Iterator
from typing import Any

# A node of Spark's logical plan, in the JVM.
Plan = Any

CUTS = ("LocalLimit", "Offset")
KEEPS_ORDER = ("Project", "GlobalLimit", "WithCTE", *CUTS)


def items(sequence: Any) -> list[Any]:
    return [sequence.apply(at) for at in range(sequence.size())]


def nodes(plan: Plan) -> Iterator[Plan]:
    yield plan
    for child in items(plan.children()) + items(plan.subqueries()):
        yield from nodes(child)


def spine(plan: Plan) -> list[Plan]:
    """The nodes from this one down to the first that does not just pass rows on in order."""
    found = [plan]
    while found[-1].nodeName() in KEEPS_ORDER:
        found.append(found[-1].children().last())
    return found


def is_sort(node: Plan) -> bool:
    return bool(node.nodeName() == "Sort" and getattr(node, "global")())


def is_ordered(plan: Plan) -> bool:
    return is_sort(spine(plan)[-1])


def count_cuts(among: list[Plan]) -> int:
    return sum(node.nodeName() in CUTS for node in among)


class Rewriter:
    def __init__(self, jvm: Any) -> None:
        self.jvm = jvm
        self.utils = jvm.PythonUtils

    def catalyst(self, name: str) -> Any:
        return getattr(self.jvm, f"org.apache.spark.sql.catalyst.{name}")

    def singleton(self, name: str) -> Any:
        return getattr(self.catalyst(f"{name}$"), "MODULE$")

    def replace(self, plan: Plan, pairs: list[tuple[Plan, Plan]]) -> Plan:
        # A Scala map is a partial function, which Python has no other way to make.
        mapping = self.utils.toScalaMap({})
        for old, new in pairs:
            mapping = mapping.updated(old, new)
        return plan.transformDownWithSubqueries(mapping)

    def sort(self, child: Plan, first: list[Any], shown: Any, direction: str) -> Plan:
        is_orderable = self.catalyst("expressions.OrderUtils").isOrderable
        columns = [column for column in items(child.output()) if is_orderable(column.dataType())]
        # With the visible columns first, the two directions differ wherever a tie can be seen.
        columns.sort(key=lambda column: not shown.contains(column))
        way = self.singleton(f"expressions.{direction}")
        order = self.catalyst("expressions.SortOrder")
        keys = first + [order(column, way, way.defaultNullOrdering(), self.utils.toSeq([])) for column in columns]
        if not keys:
            return child
        return self.catalyst("plans.logical.Sort")(self.utils.toSeq(keys), True, child, self.jvm.scala.Option.empty())

    def break_ties(self, plan: Plan, direction: str) -> Plan:
        """The plan with every sort made total, and a total sort under every limit that has none."""
        shown = plan.outputSet()
        pairs = []
        for node in nodes(plan):
            if is_sort(node):
                pairs.append((node, self.sort(node.child(), items(node.order()), shown, direction)))
            elif node.nodeName() in CUTS and node.child().nodeName() not in CUTS and not is_ordered(node):
                child = self.sort(node.child(), [], shown, direction)
                pairs.append((node, node.withNewChildren(self.utils.toSeq([child]))))
        return self.replace(plan, pairs)

    def uncut(self, plan: Plan) -> Plan:
        """The plan without its outermost LIMIT and OFFSET."""
        name = plan.nodeName()
        if name not in KEEPS_ORDER:
            return plan
        *others, last = items(plan.children())
        if name in ("GlobalLimit", *CUTS):
            return self.uncut(last)
        return plan.withNewChildren(self.utils.toSeq([*others, self.uncut(last)]))
