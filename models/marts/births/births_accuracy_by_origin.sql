{{ births_scores('origin', var('births_summary_excludes')) }}
