format: 1
range: Renold RB
rules: renold
source: Renold Hi-Tec Couplings, "RB and PM Hi-Tec Industrial Couplings", E4-05-125 rev 101
tables: [sizes.csv, parts.csv, mountings.csv, grades.csv, ../renold/compounds.csv]
service-factors:
  prime-movers: ../renold/prime-movers.csv
  driven-machines: ../renold/driven-machines.csv
  least-sum: 1.5
defaults:
  engine-rated: yes
  abnormal-torque: max-torque * 3
notes:
  - The outer member and driving flange (J2, J3) are assumed to drive ('from'), and the inner member (J1) to be driven ('to').
  - Only the hot end of the temperature factor is known, so a straight line from 1 at 30 °C is assumed.
  - Inertias and weights are for the smallest bore. The axial stiffness is published at no load only.
corrections:
  - sizes: 0.73
    column: max-speed
    reason: On an SAE 11.5 flywheel it is printed as 3310 rpm, but as 3305 rpm with the long boss and for other sizes.
  - sizes: 3.86
    column: max-speed
    reason: The maker's first selection example quotes 2500 rpm. The dimension tables are used.
