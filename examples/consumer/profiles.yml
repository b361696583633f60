consumer:
  target: local
  outputs:
    local:
      type: duckdb
      path: "{{ env_var('UKDEMOG_WAREHOUSE', 'consumer.duckdb') }}"
      threads: 2
