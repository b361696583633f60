{{ births_scores('origin') }}
