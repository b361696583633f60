{{ recode_whole_districts(ref('raw_dwellings'), ['year'], 'dwellings') }}
