{{ population_of('district') }}
