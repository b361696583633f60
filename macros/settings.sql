{# Every var's value, once it is known to be usable. SQL may then hold a var as it stands. #}
{% macro checked_settings() %}
    {% set choices = {
        'catchment_method': ['provider_share', 'district_share'],
        'updated_age_0': ['nowcast', 'ratio'],
        'flow_method': ['exact', 'stepwise'],
        'births_method': ['pooled', 'ets'],
        'health_path': ['linear', 'logarithmic'],
    } %}
    {% set whole_ranges = {
        'boundary_year': (2009, 2100),
        'updated_trend_years': (1, 50),
        'interval_min_origins': (1, 50),
        'interval_class_places': (1, 100000),
        'interval_own_years': (1, 100000),
        'updated_years': (1, 100),
        'backtest_min_years': (1, 50),
        'backtest_horizon_years': (1, 50),
        'backtest_nowcast_years': (0, 5),
        'deaths_ratio_years': (1, 50),
        'local_migrant_years': (1, 50),
        'household_trend_years': (1, 50),
        'housing_recent_years': (1, 50),
        'housing_first_origin': (1900, 2200),
        'small_area_min_forecasts': (1, 1000000),
        'health_metalog_base_year': (1981, 2100),
        'health_metalog_max_age': (65, 100),
        'health_life_expectancy_base_year': (1981, 2100),
        'health_base_year': (1981, 2100),
        'health_target_year': (1982, 2200),
        'health_min_age': (0, 100),
        'health_max_age': (0, 100),
        'pupil_ratio_years': (1, 20),
        'pupil_min_errors': (1, 1000000),
        'hospital_min_errors': (1, 1000000),
        'simple_base_year': (1900, 2199),
        'simple_last_year': (1901, 2200),
        'simple_oldest_migrant_age': (0, 100),
        'migrants_age_from_edition': (1900, 2200),
        'working_age': (0, 99),
        'old_age': (1, 100),
        'survey_start_year': (1900, 2200),
        'survey_entry_age': (0, 100),
        'survey_first_entry_year': (1900, 2200),
        'survey_last_entry_year': (1900, 2200),
        'survey_thin_group': (0, 100000),
        'births_min_ratios': (1, 100),
        'births_backtest_months': (6, 120),
    } %}
    {% set ranges = {
        'national_sum_tolerance': (0, 1),
        'catchment_threshold': (0, 1),
        'suppressed_count': (0, 100),
        'population_interval_level': (0.01, 0.999),
        'interval_local_margin': (0.1, 10),
        'interval_memory': (0.01, 1),
        'interval_local_shock': (0, 1),
        'interval_moving_shock_children': (0, 1),
        'interval_moving_shock_adults': (0, 1),
        'interval_local_births_shock': (0, 1),
        'interval_local_births_reach': (1, 100000000),
        'interval_national_shock': (0, 1),
        'interval_national_shock_85_plus': (0, 1),
        'interval_births_shock': (0, 1),
        'interval_census_drift': (0, 1),
        'updated_shock': (0, 100),
        'updated_trend_weight': (0, 1),
        'updated_trend_decay': (0, 1),
        'updated_trend_damping': (0, 1),
        'updated_whole_nation_share': (0, 1),
        'updated_join_tolerance': (0, 1),
        'housing_response': (0, 1),
        'health_metalog_dfle_male': (0, 65),
        'health_metalog_dfle_female': (0, 65),
        'health_base_share': (0, 1),
        'health_gamma_shift': (0, 1),
        'health_gamma_shape': (1.01, 1000),
        'health_gamma_rate': (0.01, 100000),
        'bed_occupancy': (0.1, 1),
        'maternity_occupancy': (0.1, 1),
        'pupil_ratio_decay': (0.01, 1),
        'pupil_shock': (0, 1),
        'hospital_trend_decay': (0, 1),
        'hospital_emergency_share': (0, 1),
        'hospital_own_mix_gap': (0, 1),
        'hospital_practice_shock': (0, 1),
        'flow_jump_scale': (2, 1000000),
        'flow_floor': (0.001, 1),
        'upc_confidence_in': (0.001, 1000),
        'upc_confidence_out': (0.001, 1000),
        'abpe_confidence_in': (0.001, 1000),
        'abpe_confidence_out': (0.001, 1000),
        'simple_share_of_boys': (0, 1),
        'boys_per_100_girls': (50, 200),
        'births_interval_level': (0.01, 0.999),
        'births_national_shock': (0, 0.2),
    } %}
    {% set settings = {} %}

    {% for name, valid in choices.items() %}
        {% do ukdemog.accept_var(settings, name, var(name) in valid, 'one of ' ~ valid | join(', ')) %}
    {% endfor %}

    {% for name, (least, most) in dict(whole_ranges, **ranges).items() %}
        {% set is_whole = name in whole_ranges %}
        {% set pattern = '\\d+' if is_whole else '\\d*\\.?\\d+(e-\\d+)?' %}
        {% set is_number = modules.re.fullmatch(pattern, var(name) | string) %}
        {% set number = var(name) | int if is_whole else var(name) | float %}
        {% set wanted = ('a whole number' if is_whole else 'a number') ~ ' from ' ~ least ~ ' to ' ~ most %}
        {% do ukdemog.accept_var(settings, name, is_number and least <= number <= most, wanted, number) %}
    {% endfor %}

    {% for lower, upper, gap in [
        ('health_base_year', 'health_target_year', 1),
        ('health_min_age', 'health_max_age', 0),
        ('simple_base_year', 'simple_last_year', 1),
        ('working_age', 'old_age', 1),
        ('survey_first_entry_year', 'survey_last_entry_year', 0),
    ] %}
        {% set wanted = ('above ' if gap else 'at least ') ~ lower ~ ', which is ' ~ settings[lower] %}
        {% set is_ordered = settings[upper] >= settings[lower] + gap %}
        {% do ukdemog.accept_var(settings, upper, is_ordered, wanted, settings[upper]) %}
    {% endfor %}

    {% set is_method = var('health_method', none) in [none, 'metalog', 'split_normal'] %}
    {% do ukdemog.accept_var(settings, 'health_method', is_method, 'metalog or split_normal') %}

    {% set year = var('health_start_year', none) %}
    {% set is_year = year is none or modules.re.fullmatch('(19|20|21)\\d\\d', year | string) %}
    {% do ukdemog.accept_var(settings, 'health_start_year', is_year, 'a year, such as 2023') %}

    {% set start = var('births_train_start') | string %}
    {% set is_date = modules.re.fullmatch('[12]\\d{3}-(0[1-9]|1[0-2])-01', start) %}
    {% set wanted = 'the first of a month, such as 2015-07-01' %}
    {% do ukdemog.accept_var(settings, 'births_train_start', is_date, wanted, start) %}

    {% for name in ['births_summary_excludes', 'backtest_excludes'] %}
        {% set codes = var(name) %}
        {% set is_list = codes is sequence and codes is not string and codes is not mapping %}
        {% do ukdemog.accept_var(settings, name, is_list, 'a list of area codes') %}
    {% endfor %}

    {% for name in ['deaths_pandemic_years', 'hospital_pandemic_years', 'pupil_pandemic_years'] %}
        {% set years = var(name) %}
        {% set is_list = modules.re.fullmatch('\\[(\\d{4}(, )?)*\\]', years | string) %}
        {% do ukdemog.accept_var(settings, name, is_list, 'a list of years') %}
    {% endfor %}

    {% for name, least, most in [
        ('updated_trend_fading', -5, 10),
        ('housing_age_weights', 0, 10),
        ('small_area_cohort_weights', 0, 1),
        ('site_age_weights', 0.01, 10),
        ('site_cohort_weights', 0, 1),
    ] %}
        {% set steps = var(name) if var(name) is mapping else {} %}
        {% set usable = [] %}
        {% for age, weight in steps.items() %}
            {% if modules.re.fullmatch('[1-8]?\\d|90', age | string) and weight is number and least <= weight <= most %}
                {% do usable.append((age | string, weight)) %}
            {% endif %}
        {% endfor %}
        {% set is_valid = usable | length == steps | length and '0' in dict(usable) %}
        {% set wanted = 'first ages from 0 to 90, each with a weight from ' ~ least ~ ' to ' ~ most ~ ', such as {0: 0.5, 45: 1}' %}
        {% do ukdemog.accept_var(settings, name, is_valid, wanted, dict(usable)) %}
    {% endfor %}

    {% set baseline = var('baseline_variant', none) %}
    {% set is_name = baseline is none or modules.re.fullmatch('\\w+', baseline | string) %}
    {% do ukdemog.accept_var(settings, 'baseline_variant', is_name, "a variant's name") %}

    {# var() would render a path from the command line as Jinja. #}
    {% set given = invocation_args_dict.get('vars', {}) %}
    {% set folder = given['data_dir'] if 'data_dir' in given else var('data_dir', none) %}
    {% set is_path = folder is none or folder | string | trim != '' %}
    {% do ukdemog.accept_var(settings, 'data_dir', is_path, 'a folder, or left out for the demo', folder and folder | string) %}

    {{ return(settings) }}
{% endmacro %}


{% macro accept_var(settings, name, is_valid, wanted, value=none) %}
    {% if not is_valid %}
        {% do exceptions.raise_compiler_error(
            "The var " ~ name ~ " is '" ~ var(name) ~ "'. It must be " ~ wanted ~ "."
        ) %}
    {% endif %}
    {% do settings.update({name: var(name, none) if value is none else value}) %}
{% endmacro %}
