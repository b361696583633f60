ukdemog:
  target: local
  outputs:
    local:
      type: duckdb
      path: "{{ env_var('UKDEMOG_WAREHOUSE', 'ukdemog.duckdb') }}"
      threads: 3
      config_options:
        # So that DuckDB 1.1 and later can open the file.
        storage_compatibility_version: v1.0.0
        # Past this DuckDB works on disk. `ukdemog build` sets 1 GB for each core.
        memory_limit: "{{ env_var('UKDEMOG_MEMORY', '80%') }}"
      settings:
        # Trying it on every column of codes takes time, and saves no space.
        disabled_compression_methods: fsst
