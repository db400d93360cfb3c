"""Reads media on a Dask cluster. The file travels to a worker and the results travel back, so no disk is shared.

This lives in `factloom`, the one package that a worker can import by name from an installed wheel.
"""

import contextlib
import logging
import tempfile
import threading
import time
import warnings
from collections.abc import Iterator
from concurrent.futures import CancelledError
from dataclasses import asdict, replace
from pathlib import Path
from typing import Any

from core.base.errors import FactloomError
from core.base.messages import Message
from core.base.progress import Progress
from core.media.reader import Reader
from core.media.reading import Reading
from core.media.request import Request

_CONNECT_S = 10
_WORKERLESS_S = 60
_on_worker = threading.local()


class Cluster:
    def __init__(self, client: Any, address: str) -> None:
        self._client, self._address = client, address

    @property
    def slots(self) -> int:
        return max(sum(self._client.nthreads().values()), 1)

    def read(self, request: Request, progress: Progress) -> Reading:
        from distributed import KilledWorker

        progress(Message("Reading on the cluster"), 0)
        # The bytes are part of the task, so the scheduler can give it to another worker if this one dies.
        task = self._client.submit(
            read_sent_file, asdict(request), Path(request.path).read_bytes(), pure=False
        )
        try:
            self._wait(task)
            error, reading, files = task.result()
        except KilledWorker:
            raise FactloomError(
                "{name} stopped every worker that tried it; give them more memory.", name=request.name
            ) from None
        except (OSError, ImportError, CancelledError) as failure:
            raise FactloomError(
                "The cluster at {address} could not read {name} ({fault}); "
                "check that it is running with Factloom installed, and run this again.",
                address=self._address,
                name=request.name,
                fault=type(failure).__name__,
            ) from failure
        if error:
            raise FactloomError(error)
        for name, content in files.items():
            (Path(request.folder) / Path(name).name).write_bytes(content)
        return Reading.model_validate_json(reading)

    def _wait(self, task: Any) -> None:
        staffed = time.monotonic()
        while not task.done():
            if self._client.status != "running":
                raise ConnectionError
            if self._client.nthreads():
                staffed = time.monotonic()
            elif time.monotonic() - staffed > _WORKERLESS_S:
                task.cancel()
                raise _no_workers(self._address)
            time.sleep(0.25)


@contextlib.contextmanager
def connect(address: str) -> Iterator[Cluster]:
    try:
        from distributed import Client
    except ImportError:
        raise FactloomError(
            "--scheduler needs Dask; install it with: pip install 'factloom[cluster]'."
        ) from None
    warnings.filterwarnings("ignore", "Sending large graph")
    for name in (
        "distributed",
        "distributed.client",
        "tornado.application",
    ):  # a lost scheduler gets one sentence from us, not their tracebacks
        logging.getLogger(name).setLevel(logging.CRITICAL)
    try:
        client = Client(address, timeout=_CONNECT_S)
    except (OSError, ValueError) as error:
        raise FactloomError(
            "No Dask scheduler answers at {address}; start one with 'dask scheduler'.", address=address
        ) from error
    with client:
        try:
            client.wait_for_workers(1, timeout=_WORKERLESS_S)
        except TimeoutError:
            raise _no_workers(address) from None
        yield Cluster(client, address)


def read_sent_file(fields: dict[str, Any], data: bytes) -> tuple[Message | None, str, dict[str, bytes]]:
    """Runs on a worker, whose models stay loaded between files. Gives any refusal, the reading and its files."""
    if not hasattr(_on_worker, "reader"):
        _on_worker.reader = Reader()
    with tempfile.TemporaryDirectory() as name:
        source, folder = Path(name) / "source", Path(name) / "results"
        source.write_bytes(data)
        folder.mkdir()
        try:
            reading = _on_worker.reader.read(replace(Request(**fields), path=str(source), folder=str(folder)))
        except FactloomError as error:
            return error.message, "", {}
        return None, reading.model_dump_json(), {path.name: path.read_bytes() for path in folder.iterdir()}


def _no_workers(address: str) -> FactloomError:
    return FactloomError(
        "The cluster at {address} has no workers; start one with 'dask worker {address}'.", address=address
    )
