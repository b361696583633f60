{{ population_of('area') }}
