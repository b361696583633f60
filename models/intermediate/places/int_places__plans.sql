{{ housed_places(ref('int_housing__planned'), has_sites=true) }}
