-- The macro keep_history fills these tables, once a build has passed.
select
    builds.build_id,
    builds.built_at,
    builds.version,
    figures.place_code,
    figures.measure,
    figures.year,
    figures.value,
    figures.interval_lower,
    figures.interval_upper
from ukdemog_audit.history_builds as builds
inner join ukdemog_audit.history_figures as figures
    on
        builds.build_id >= figures.first_build
        and builds.build_id < coalesce(figures.replaced_by, 2147483647)
