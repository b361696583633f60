{{ recode_dated_counts(ref('raw_births'), 'actual_births') }}
