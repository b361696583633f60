ukdemog:
  target: local
  outputs:
    local:
      type: duckdb
      path: "{{ env_var('UKDEMOG_WAREHOUSE', 'ukdemog.duckdb') }}"
      threads: 3
