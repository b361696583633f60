{{ births_scores('horizon_months', var('births_summary_excludes')) }}
