"""Work through chunks in this process."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor

from ..arrays import Ints
from .inventory import Chunk
from .sections import Values

# A second thread measures no faster (see the benchmark): NumPy's calls are short, and take turns.
THREADS = 1


def run_chunks(
    work: Callable[[Chunk], Values], chunks: Iterable[Chunk], threads: int = THREADS
) -> Iterator[tuple[Ints, Values]]:
    """Each chunk's rows and values, in order. Only a few chunks are ever in memory."""
    if threads == 1:
        # Even one worker would fight the reading thread for the interpreter.
        yield from ((chunk.rows, work(chunk)) for chunk in chunks)
        return
    with ThreadPoolExecutor(threads) as pool:
        waiting: deque[tuple[Ints, Future[Values]]] = deque()
        for chunk in chunks:
            waiting.append((chunk.rows, pool.submit(work, chunk)))
            if len(waiting) > threads:
                rows, future = waiting.popleft()
                yield rows, future.result()
        for rows, future in waiting:
            yield rows, future.result()
