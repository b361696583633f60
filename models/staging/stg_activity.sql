{{ recode_districts(
    ref('raw_activity'), ['provider_code', 'sex', 'age_from', 'age_to'], ['activity']
) }}
