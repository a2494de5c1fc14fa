"""Messages between Python and Node: two lengths of four bytes, then JSON, then bytes."""

import base64
import json
import re
import struct
from typing import IO, Any

Head = dict[str, Any]

_LENGTHS = struct.Struct("<II")
_MARK = "FUSEFRAME_ERROR"


def send(stream: IO[bytes], head: Head, body: bytes | memoryview = b"") -> None:
    text = json.dumps(head).encode()
    stream.write(_LENGTHS.pack(len(text), len(body)) + text)
    stream.write(body)
    stream.flush()


def receive(stream: IO[bytes]) -> tuple[Head, bytes] | None:
    """The next message, or None if the other side has ended."""
    lengths = stream.read(_LENGTHS.size)
    if len(lengths) < _LENGTHS.size:
        return None
    head_length, body_length = _LENGTHS.unpack(lengths)
    head, body = stream.read(head_length), stream.read(body_length)
    return (json.loads(head), body) if len(head) == head_length and len(body) == body_length else None


class FuseframeError(Exception):
    """An error with one of fuseframe's codes. Its text carries both through Spark, which wraps and requotes it."""

    def __init__(self, code: str, message: str, detail: str | None = None) -> None:
        packed = json.dumps({"code": code, "message": message, "detail": detail}).encode()
        super().__init__(f"{message}\n{_MARK} {base64.b64encode(packed).decode()}")


def describe(error: BaseException) -> Head:
    """An error as Node takes it: one of ours if its text holds one, or else the lines that name the cause."""
    text = str(error)
    marked = re.search(rf"{_MARK} ([\w+/=]{{16,}})", text)
    if marked:
        ours: Head = json.loads(base64.b64decode(marked[1]))
        return ours
    lines = re.findall(r"^(?:Caused by)?: (?:[\w.$]+: )?(.+(?:\n Header: .*\n.*)?)", text, re.MULTILINE)
    causes = [line for line in lines if "in awaitResult" not in line]
    message = "\n".join(dict.fromkeys(causes[:1] + causes[-1:])) or text.strip().split("\n")[0] or repr(error)
    codes = {
        "PATH_NOT_FOUND": "UNREADABLE_FILE",
        "PATH_ALREADY_EXISTS": "UNWRITABLE_FILE",
        "MALFORMED_RECORD": "MALFORMED_FILE",
        "MALFORMED_CSV_RECORD": "MALFORMED_FILE",
        "CSV header does not conform": "MALFORMED_FILE",
        "USER_RAISED_EXCEPTION": "RAISED_ERROR",
    }
    code = next((ours for theirs, ours in codes.items() if theirs in text), "SPARK_FAILED")
    if "MALFORMED_CSV_RECORD" in text:
        message += "\nIf a quoted cell spans lines, pass { multiLine: true }."
    if "Cannot run program" in text:
        message += "\nEach executor needs Python 3.10 or later, at the path that PYSPARK_PYTHON gives."
    missing = re.search(r"No module named '(pyarrow|pandas|numpy)", text)
    if missing:
        message = f"An executor's Python lacks {missing[1]}. Run: pip install pyarrow pandas"
    return {"code": code, "message": f"Spark: {message[:2000]}", "detail": text}
