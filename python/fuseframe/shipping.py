"""Sends this package, the runtime and a job's files to the executors."""

import hashlib
import shutil
import weakref
import zipfile
from pathlib import Path
from typing import TYPE_CHECKING

from .node import Program

if TYPE_CHECKING:
    from pyspark import SparkContext

PACKAGE = Path(__file__).parent
DIST = PACKAGE.parent.parent / "dist"

_sent: "weakref.WeakKeyDictionary[SparkContext, set[str]]" = weakref.WeakKeyDictionary()


def ship(context: "SparkContext", path: Path) -> str:
    """Sends a file whose name its content decides, once. Gives the name that executors have it by."""
    sent = _sent.setdefault(context, set())
    if path.name not in sent:
        (context.addPyFile if path.suffix == ".zip" else context.addFile)(str(path))
        sent.add(path.name)
    return path.name


def _named(folder: Path, content: bytes, ending: str) -> Path:
    return folder / f"fuseframe-{hashlib.sha256(content).hexdigest()[:24]}{ending}"


def ship_program(context: "SparkContext", folder: Path, local_node: str) -> Program:
    """Sends all that any job needs. `folder` must last as long as the context."""
    sources = sorted(PACKAGE.glob("*.py"))
    archive = _named(folder, b"".join(source.read_bytes() for source in sources), ".zip")
    with zipfile.ZipFile(archive, "w") as zipped:
        for source in sources:
            zipped.writestr(f"{PACKAGE.name}/{source.name}", source.read_bytes())
    ship(context, archive)
    bundle = DIST / "spark-executor.mjs"
    executor = shutil.copyfile(bundle, _named(folder, bundle.read_bytes(), ".mjs"))
    is_local = str(context.master).startswith("local")
    node = context.getConf().get("spark.fuseframe.node", local_node if is_local else "node")
    return Program(node, ship(context, executor))
