# Made-up figures.
format: 1
range: Example
rules: din-740
source: Data sheet 12, March 2026
tables: parts.csv
defaults: {psi: 0.8, max-torque: rated-torque * 2.5}
