"""Work through chunks on a Dask cluster."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from itertools import islice
from typing import Any

from ..arrays import Ints
from ..errors import InputError
from ..text import tr
from ..version import VERSION
from .inventory import Chunk
from .sections import Values

_LEAST_IN_FLIGHT = 4


def run_on_cluster(
    work: Callable[[Chunk], Values], chunks: Iterable[Chunk], client: Any
) -> Iterator[tuple[Ints, Values]]:
    """Each chunk's rows and values as it finishes. Only a few for each thread are in flight.

    A chunk travels inside its task, so Dask can run it again elsewhere if its worker is lost.
    """
    if not hasattr(client, "nthreads"):
        raise InputError(tr("client is not a Dask client. Give a distributed.Client."))
    from distributed import wait

    waiting = iter(chunks)
    running: dict[Any, Ints] = {}
    try:
        while True:
            # Workers come and go.
            room = max(3 * sum(client.nthreads().values()), _LEAST_IN_FLIGHT) - len(running)
            for chunk in islice(waiting, max(room, 0)):
                running[client.submit(_Task(work, chunk, VERSION).screen, pure=False)] = chunk.rows
            if not running:
                return
            for future in wait(list(running), return_when="FIRST_COMPLETED").done:
                found = future.result()
                if isinstance(found, str):
                    raise InputError(found)
                yield running.pop(future), found
    finally:
        if running and client.status == "running":
            client.cancel(list(running))


class _Task:
    """Opaque to Dask, which would otherwise search a chunk's lists for tasks and keys."""

    def __init__(self, work: Callable[[Chunk], Values], chunk: Chunk, version: str) -> None:
        self._work, self._chunk, self._version = work, chunk, version

    def screen(self) -> Values | str:
        """The values, or an `InputError`'s message: Dask cannot send back an error from GDAL."""
        if self._version != VERSION:
            text = tr("A worker has Suberi {theirs}, not {ours}. Install one version on all.")
            return text.format(theirs=VERSION, ours=self._version)
        try:
            return self._work(self._chunk)
        except InputError as error:
            return str(error)
