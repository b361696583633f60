{{ recode_whole_districts(ref('raw_components'), ['source', 'year', 'component'], 'people') }}
