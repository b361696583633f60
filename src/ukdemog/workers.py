"""Sharing out the cores, so that none is idle and none is fought over."""

import threading
from collections.abc import Iterator
from concurrent.futures import Executor, ThreadPoolExecutor
from contextlib import ExitStack, contextmanager

import loky
from threadpoolctl import threadpool_limits

_lock = threading.Lock()
_limits = ExitStack()
_limited_callers = 0


@contextmanager
def spare_cores(*, worthwhile: bool, most: int) -> Iterator[Executor]:
    """Up to `most` processes beside this one, or a thread where starting them would not pay.

    loky neither forks DuckDB's threads nor runs the caller's script again, as `spawn` would.
    """
    spare = min(loky.cpu_count() - 1, most) if worthwhile else 0
    with loky.ProcessPoolExecutor(spare) if spare else ThreadPoolExecutor(1) as executor:
        yield executor


@contextmanager
def one_blas_thread() -> Iterator[None]:
    """Our matrices are small, and dbt's other threads have the other cores.

    The limit is the whole process's, so only the last caller to finish may lift it.
    """
    global _limited_callers
    with _lock:
        _limits.enter_context(threadpool_limits(1))
        _limited_callers += 1
    try:
        yield
    finally:
        with _lock:
            _limited_callers -= 1
            if not _limited_callers:
                _limits.close()
