{{ births_of('provider') }}
