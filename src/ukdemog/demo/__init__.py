"""Seeded, fictional input files in the publishers' layouts."""

from pathlib import Path

from ukdemog.demo import (
    abpe,
    births,
    catchments,
    cohort,
    counts,
    estimates,
    geography,
    health,
    hospitals,
    housing,
    mye,
    npp,
    places,
    schools,
    small_areas,
    snpp,
    survey,
)
from ukdemog.demo.folder import DemoFolder
from ukdemog.demo.sizes import SIZES
from ukdemog.demo.world import invent_world
from ukdemog.errors import InputError, listing

__all__ = ["DEFAULT_SEED", "SIZES", "write_demo"]

DEFAULT_SEED = 1801


def write_demo(root: Path, size: str = "small", seed: int = DEFAULT_SEED) -> None:
    """Write every subject's inputs to a folder that is new, empty or holds an earlier demo."""
    if size not in SIZES:
        raise InputError(f"The demo has no size '{size}'. Choose from {listing(SIZES)}.")
    world = invent_world(SIZES[size], seed)
    folder = DemoFolder(root)
    folder.prepare()

    geography.write(folder, world)

    national = npp.project_variants(world)
    npp.write(folder, national)
    projected_births = snpp.write(folder, world, national)
    births.write(folder, world, projected_births)

    components = mye.simulate(world)
    mye.write(folder, world, components)
    abpe.write(folder, world, components)

    for subject in (estimates, places, catchments, health, counts, cohort, survey):
        subject.write(folder, world)
    for subject in (hospitals, housing, small_areas, schools):
        subject.write(folder, world)
    folder.write_manifest()
