"""The invented country that every subject describes."""

import zlib
from dataclasses import dataclass
from statistics import NormalDist

import numpy as np

from ukdemog.demo import demography, names
from ukdemog.demo.demography import BASE_YEAR, DISTRICT_TOP_AGE, Floats, hump, ramp
from ukdemog.demo.sizes import Size
from ukdemog.methods.cohort import close_at

ENGLAND_CODE = "E92000001"
_MEDIAN_DISTRICT = 155_000


@dataclass(frozen=True)
class Districts:
    codes: list[str]
    names: list[str]
    people: Floats
    urbanity: Floats
    """From -1, a retirement coast, to 1, a university city."""

    def __len__(self) -> int:
        return len(self.codes)

    def __getitem__(self, part: slice) -> "Districts":
        return Districts(self.codes[part], self.names[part], self.people[part], self.urbanity[part])

    def first(self, count: int) -> "Districts":
        return self[:count]

    def age_bias(self) -> Floats:
        """By district and age to 90+: how much more common that age is than nationally."""
        city = 0.5 * hump(22, 3.5) + 0.25 * hump(31, 7) + 0.1 * hump(0, 8) - 0.4 * ramp(58, 7)
        return np.exp(np.outer(self.urbanity, city[: DISTRICT_TOP_AGE + 1]))

    def population(self, year: int = BASE_YEAR) -> Floats:
        """By district, sex and age to 90+."""
        national = close_at(demography.age_structure(year), DISTRICT_TOP_AGE)
        return self.people[:, None, None] * self.age_bias()[:, None, :] * national


@dataclass(frozen=True)
class Parent:
    code: str
    name: str


@dataclass(frozen=True)
class World:
    size: Size
    seed: int
    england_and_wales: Districts
    itl2_areas: list[Parent]
    """One for each English district, as are `regions`."""
    regions: list[Parent]

    @property
    def districts(self) -> Districts:
        return self.england_and_wales.first(self.size.districts)

    @property
    def wales(self) -> Districts:
        """Where the migration files have no Welsh districts, the estimates still have two."""
        count = self.size.districts
        return self.england_and_wales[count:] or Districts(
            codes=[f"W069{count + i:05}" for i in (1, 2)],
            names=[names.district_name(count + i) for i in (0, 1)],
            people=np.array([90_000.0, 140_000.0]),
            urbanity=np.array([-0.5, 0.3]),
        )

    def population(self, year: int) -> Floats:
        """England's, by sex and age."""
        return float(self.districts.people.sum()) * demography.age_structure(year)

    def random(self, subject: str) -> np.random.Generator:
        """Each subject has its own stream, so that changing one leaves the others as they were."""
        return np.random.default_rng([self.seed, zlib.crc32(subject.encode())])


def invent_world(size: Size, seed: int) -> World:
    itl2_of_district = [i * size.itl2_areas // size.districts for i in range(size.districts)]
    region_of_itl2 = [i * size.regions // size.itl2_areas for i in range(size.itl2_areas)]
    # Real ITL codes run from TLC to TLN, and real regions from E12000001.
    itl2_areas = [
        Parent(f"TL{'PQRSTUVWX'[region]}{i - region_of_itl2.index(region) + 1}", names.itl2_name(i))
        for i, region in enumerate(region_of_itl2)
    ]
    regions = [Parent(f"E129{i + 1:05}", names.region_name(i)) for i in region_of_itl2]
    return World(
        size,
        seed,
        _invent_districts(size, np.random.default_rng(seed)),
        [itl2_areas[i] for i in itl2_of_district],
        [regions[i] for i in itl2_of_district],
    )


def _invent_districts(size: Size, random: np.random.Generator) -> Districts:
    count = size.districts + size.welsh_districts
    # Evenly spaced quantiles make even six districts differ widely, whatever the seed.
    quantiles = (np.arange(count) + 0.5) / count
    spread = np.array([NormalDist(sigma=0.6).inv_cdf(quantile) for quantile in quantiles])
    people = _MEDIAN_DISTRICT * np.exp(random.permutation(spread) + random.normal(0, 0.03, count))
    urbanity = random.permutation(2 * quantiles - 1)
    kinds = ["E06" if is_city else "E07" for is_city in urbanity[: size.districts] > 0.3]
    kinds += ["W06"] * size.welsh_districts
    return Districts(
        codes=[f"{kind}9{i + 1:05}" for i, kind in enumerate(kinds)],
        names=[names.district_name(i) for i in range(count)],
        people=people,
        urbanity=urbanity,
    )
