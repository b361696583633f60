{{ cells_of('population') }}
