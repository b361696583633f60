with given as (
    {% for measure in ['beds_open', 'beds_occupied'] %}
        select
            provider_code,
            if(sector = 'maternity', 'maternity_', '') || '{{ measure }}' as measure,
            year,
            make_date(year, 4, 1) + to_months(3 * quarter) as ended,
            {{ measure }} as value
        from {{ ref('stg_beds') }}
        union all
    {% endfor %}
    select
        provider_code,
        measure,
        year,
        make_date(year + 1, 4, 1) as ended,
        value
    from {{ ref('stg_admissions') }}
    where age_from is null
),

reports as (
    select * from ({{ follow_mergers('given', 'value') }})
    where value is not null
),

totals as (
    select
        provider_code,
        measure,
        year,
        ended,
        sum(value) as value,
        list(reported_by) as reporters
    from reports
    group by all
),

reporters as (
    select
        provider_code,
        measure,
        reported_by,
        max(merged_on) as merged_on,
        min(ended) as first_ended,
        max(ended) as last_ended,
        arg_max(value, ended) as last_value
    from reports
    group by all
    having max(value) > 0
),

-- With no date, a merger is taken to have happened once the total has made up for the lost trust.
undated as (
    select
        reporters.measure,
        reporters.reported_by,
        coalesce(
            min(later.ended) filter (
                where later.value >= last.value - reporters.last_value / 2
                or reporters.last_value < last.value / 10
            ) - interval 1 day,
            'infinity'
        ) as merged_on
    from reporters
    inner join totals as last using (provider_code, measure)
    inner join totals as later using (provider_code, measure)
    where
        reporters.reported_by <> provider_code and reporters.merged_on is null
        and last.ended = reporters.last_ended and later.ended > last.ended
    group by all
),

members as (
    select
        reporters.provider_code,
        measure,
        reported_by,
        -- A trust that a merger made is not expected before its first report.
        if(
            reported_by in (
                select links.new_code from {{ ref('int_provider__links') }} as links
                semi join reporters as earlier on links.old_code = earlier.reported_by
            ),
            reporters.first_ended,
            '-infinity'
        ) as expected_from,
        coalesce(reporters.merged_on, undated.merged_on, 'infinity') as expected_to
    from reporters
    left join undated using (measure, reported_by)
    union all
    -- A predecessor with a catchment is a hospital, though no file here may have it.
    select distinct
        upper(catchments.provider_code) as provider_code,
        reporters.measure,
        catchments.reported_by,
        cast('-infinity' as timestamp) as expected_from,
        catchments.merged_on as expected_to
    from ({{ follow_mergers(ref('stg_activity')) }}) as catchments
    inner join reporters on upper(catchments.provider_code) = reporters.provider_code
    where
        catchments.merged_on is not null
        and catchments.reported_by not in (
            select reports.reported_by from reports
            where reports.reported_by is not null
        )
)

select
    totals.provider_code,
    totals.measure,
    totals.year,
    totals.ended,
    totals.value,
    count(members.reported_by) = 0 as is_whole
from totals
left join members
    on
        totals.provider_code = members.provider_code and totals.measure = members.measure
        and totals.ended between members.expected_from and members.expected_to
        and not list_contains(totals.reporters, members.reported_by)
group by all
