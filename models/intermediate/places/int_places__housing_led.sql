{{ housed_places(ref('int_housing__led'), has_sites=false) }}
