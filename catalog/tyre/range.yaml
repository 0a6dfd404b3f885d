format: 1
range: Tyre
rules: tyre
source: D. F. Reynolds and B. Young (Dodge/Reliance Electric), "Selecting elastomeric couplings to halt troublesome vibration"
tables: parts.csv
notes:
  - This is a typical selection chart, not a range that can be ordered.
  - The rated torque is the chart's maximum torque at a service factor of 1, and the stiffness is an average.
  - The chart gives no inertia, damping, peak or vibratory rating.
