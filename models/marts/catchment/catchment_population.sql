{{ population_of('provider') }}
