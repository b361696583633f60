{{ grid_faults(
    ref('population_estimates'), ref('stg_estimates'), ['area_code', 'year'],
    '(select * from ' ~ sexes_and_ages() ~ ' where age <= 90)', ['sex', 'age']
) }}
