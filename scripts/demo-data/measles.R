# Writes demo/data/measles.csv from Project Tycho's counts, as R's dslabs package holds them.
# A year's rate is scaled up from the weeks that were reported. A year with none, or with no population, is left empty.
measles <- subset(dslabs::us_contagious_diseases, disease == "Measles")
measles$rate <- with(measles, ifelse(weeks_reporting > 0, count * 52 / weeks_reporting / population * 1e5, NA))
rates <- signif(with(measles, tapply(rate, list(state, year), identity)), 3)
options(scipen = 10)
write.csv(data.frame(state = rownames(rates), rates, check.names = FALSE), "demo/data/measles.csv",
          row.names = FALSE, quote = FALSE, na = "")
