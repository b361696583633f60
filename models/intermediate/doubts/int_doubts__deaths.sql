select
    'district' as place_type,
    area_code as place_code,
    'deaths' as measure,
    'national_deaths' as kind,
    'With no usable record of its deaths, they follow the nation''s rates. That is typically a '
    || 'tenth out, and net migration is out by as many people.' as finding,
    'Add ONS''s table MYEB2 to mye/, or its yearly workbooks to estimates/.' as remedy
from {{ ref('int_updated__districts') }}
anti join {{ ref('int_vital__ratios') }} using (area_code)
