"""The process that `connect()` starts. It answers Node's requests, and ends with Spark when its input does."""

import contextlib
import os
import shutil
import signal
import sys
import tempfile
import threading
import time
from pathlib import Path
from typing import Any

from .launch import launch
from .messages import Head, describe, receive, send

_REPLIES = 3
_SECONDS_BETWEEN_REPORTS = 0.25
_SECONDS_TO_STOP = 10


class Driver:
    def __init__(self) -> None:
        self._folder = Path(tempfile.mkdtemp(prefix="fuseframe-"))
        self._replies = os.fdopen(_REPLIES, "wb")
        os.set_inheritable(_REPLIES, False)
        self._lock = threading.Lock()
        self._context: Any = None
        self._jobs: Any = None
        # The job group of each request that is under way.
        self._running: dict[int, str] = {}

    def _send(self, head: Head, body: bytes | memoryview = b"") -> None:
        with self._lock, contextlib.suppress(BrokenPipeError):
            send(self._replies, head, body)

    def _start(self, request: Head) -> str:
        spark = launch(request.get("master"), request["conf"], self._folder)
        self._context = spark.sparkContext
        from .jobs import Jobs

        self._jobs = Jobs(spark, self._folder, request["node"])
        threading.Thread(target=self._report, daemon=True).start()
        return str(self._folder)

    def _report(self) -> None:
        tracker = self._context.statusTracker()
        with contextlib.suppress(Exception):
            while True:
                time.sleep(_SECONDS_BETWEEN_REPORTS)
                found = [tracker.getStageInfo(each) for each in tracker.getActiveStageIds()] if self._running else []
                stages = [stage for stage in found if stage]
                if stages:
                    done, total = sum(each.numCompletedTasks for each in stages), sum(each.numTasks for each in stages)
                    self._send({"progress": {"done": done, "total": total}})

    def _answer(self, request: Head) -> None:
        key = request["id"]
        try:
            if request["op"] == "start":
                result: Any = self._start(request)
            else:
                self._context.setJobGroup(self._running[key], "fuseframe", interruptOnCancel=True)
                result = getattr(self._jobs, request["op"])(request)
            if isinstance(result, bytes | memoryview):
                self._send({"id": key}, result)
            else:
                self._send({"id": key, "result": result})
        except Exception as error:
            self._send({"id": key, "error": describe(error)})
        finally:
            del self._running[key]

    def _stop(self) -> None:
        """Whatever has not stopped in time goes with the process group, which holds the JVM."""
        if self._context:
            stopping = threading.Thread(target=self._context.stop, daemon=True)
            stopping.start()
            stopping.join(_SECONDS_TO_STOP)
            jvm = self._context._gateway.proc
            jvm.terminate()
            with contextlib.suppress(Exception):
                jvm.wait(_SECONDS_TO_STOP)
        shutil.rmtree(self._folder, ignore_errors=True)
        os.killpg(os.getpid(), signal.SIGKILL)

    def serve(self) -> None:
        try:
            while message := receive(sys.stdin.buffer):
                request, _ = message
                if request["op"] != "cancel":
                    self._running[request["id"]] = f"fuseframe-{request.get('cursor', request['id'])}"
                    threading.Thread(target=self._answer, args=(request,), daemon=True).start()
                elif group := self._running.get(request["id"]):
                    self._context._jsc.sc().cancelJobGroupAndFutureJobs(group)
        finally:
            self._stop()


if __name__ == "__main__":
    Driver().serve()
