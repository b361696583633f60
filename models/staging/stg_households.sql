{{ recode_whole_districts(ref('raw_households'), ['year', 'age_from', 'age_to'], 'households') }}
