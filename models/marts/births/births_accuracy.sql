{{ births_scores('horizon_months') }}
