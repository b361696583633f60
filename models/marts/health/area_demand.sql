{{ demand_of('area') }}
