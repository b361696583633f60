consumer:
  target: local
  outputs:
    local:
      type: duckdb
      path: "{{ env_var('UKDEMOG_WAREHOUSE', 'consumer.duckdb') }}"
      threads: 2
      config_options:
        storage_compatibility_version: v1.0.0
