{{ births_of('district') }}
