{{ demand_of('district') }}
