{{ recode_districts(ref('raw_estimates'), ['source', 'sex', 'age', 'year'], ['population']) }}
