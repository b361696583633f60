import numpy  # noqa: F401  (It brings the threads.)
from threadpoolctl import threadpool_info, threadpool_limits

from ukdemog.workers import one_blas_thread


def threads():
    return {pool["num_threads"] for pool in threadpool_info()}


def test_the_first_model_to_finish_leaves_the_limit_for_the_other():
    first, second = one_blas_thread(), one_blas_thread()
    with threadpool_limits(2):
        before = threads()
        first.__enter__()
        with second:
            first.__exit__(None, None, None)
            assert threads() == {1}
        assert threads() == before
