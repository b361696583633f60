# A project of your own, on top of ukdemog. Run `dbt deps`, then `dbt build`.
name: consumer
version: "1.0.0"
profile: consumer

flags:
  send_anonymous_usage_stats: false
  indirect_selection: buildable

# Any of ukdemog's vars can be set here, data_dir among them.
vars:
  catchment_method: district_share
