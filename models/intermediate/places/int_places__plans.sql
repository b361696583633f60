{{ housed_places(ref('int_places__what_ifs'), has_sites=true) }}
