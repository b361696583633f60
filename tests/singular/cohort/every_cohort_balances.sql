with cells as (
    {{ unexplained_change(
        ref('national_projection'), ['scenario', 'sex'], 'births - deaths + net_migration'
    ) }}
)

select * from cells
where {{ differs('unexplained', 0) }}
