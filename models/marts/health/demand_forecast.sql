{{ demand_of('provider') }}
