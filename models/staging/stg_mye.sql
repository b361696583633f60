{{ recode_districts(
    ref('raw_mye'),
    ['sex', 'age', 'year'],
    [
        'population', 'births', 'deaths',
        'internal_in', 'internal_out', 'internal_net',
        'international_in', 'international_out', 'international_net',
        'special_change', 'other_adjust', 'unattrib'
    ]
) }}
