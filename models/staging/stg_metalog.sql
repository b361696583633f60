select * from {{ ref('raw_metalog') }}
