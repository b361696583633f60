-- Apart, so that editing a plan does not sum housing_led again.
select * from {{ ref('int_places__housing_led') }}
union all
select * from {{ ref('int_places__plans') }}
