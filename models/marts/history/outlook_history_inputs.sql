-- One file can feed two readers.
select distinct
    builds.build_id,
    builds.built_at,
    inputs.kind,
    inputs.name,
    inputs.value
from ukdemog_audit.history_builds as builds
inner join ukdemog_audit.history_inputs as inputs on builds.build_id = inputs.build_id
