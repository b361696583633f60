# Writes the fictional patient counts of samples.py in each form that R gives them.
# Run `Rscript make.R` in this folder, in a UTF-8 locale.
library(tibble)
library(data.table)

cells <- expand.grid(
  age = 0:1, sex = c("female", "male", "persons"),
  date = as.Date(c("2020-01-01", "2020-07-01", "2021-01-01", "2021-07-01")),
  code = c("E06000901", "E07000902"), stringsAsFactors = FALSE
)
counts <- with(cells, data.frame(
  gss_code = code, extract_date = date, sex = sex, age = age,
  value = ifelse(sex == "persons", 2, 1) * (700.25 + month(date) + 100 * age)
))

saveRDS(counts, "version_2_xz.rds", version = 2, compress = "xz")
saveRDS(as_tibble(counts), "tibble.rds")
saveRDS(
  transform(counts, gss_code = factor(gss_code), sex = factor(sex), age = ordered(age)),
  "factors_bzip2.rds", compress = "bzip2"
)
saveRDS(as.data.table(counts)[, extract_date := as.IDate(extract_date)], "data_table.rds")
saveRDS(
  transform(counts, extract_date = as.POSIXct(format(extract_date), tz = "Europe/London")),
  "london_times.rds"
)
saveRDS(
  tibble(
    sequence = 1:3, sorted = sort(c(2.5, 0.5, 1.5)), deferred = as.character(7:9),
    text = c(NA, iconv("M\u00f4n", "UTF-8", "latin1"), "M\u00f4n"),
    whole = c(1L, NA, 3L), real = c(NA, 0.5, 1), flag = c(TRUE, FALSE, NA),
    level = factor(c("b", NA, "a"))
  ),
  "column_types.rds", compress = FALSE
)
saveRDS(list(1, 2), "list.rds")
saveRDS(sum, "function.rds")
