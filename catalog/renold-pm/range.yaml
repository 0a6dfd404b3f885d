format: 1
range: Renold PM
rules: renold
source: Renold Hi-Tec Couplings, "RB and PM Hi-Tec Industrial Couplings", E4-05-125 rev 101
tables: [sizes.csv, standard-blocks.csv, round-blocks.csv, mountings.csv, grades.csv, ../renold/compounds.csv]
service-factors:
  prime-movers: ../renold/prime-movers.csv
  driven-machines: ../renold/driven-machines.csv
  least-sum: 1.5
motor-frames: motor-frames.csv
defaults:
  rated-torque: max-torque / 3
notes:
  - The outer member and driving flange (J2, J3) are assumed to drive ('from'), and the inner member (J1) to be driven ('to').
  - Only the hot end of the temperature factor is known, so a straight line from 1 at 30 °C is assumed.
  - The hot magnifier is that at 30 °C over the temperature factor, which meets the catalogue's figures within 2 %.
  - Inertias and weights are for the mean bore up to PM 600, and for the largest bore above.
corrections:
  - parts: 4700 SM70
    column: stiffness at 75%
    printed: 232
    reason: The printed value is below the softer grade's. The neighbouring sizes and grades give about 285 MN·m/rad.
  - parts: 850 SM80
    column: radial-stiffness at 150%
    printed: 38714
    reason: The leading 1 is missing. In this grade the loaded value is 1.448 times the 95800 N/mm at no load.
  - parts: 270 SM60
    column: stiffness at 75%
    reason: Doubtful. The neighbouring sizes give 6.93 MN·m/rad.
  - parts: 40 SM80 round
    column: stiffness at 25%
    reason: Doubtful. The neighbouring sizes give 0.332 MN·m/rad.
  - parts: [12 SM70 round, 18 SM70 round, 27 SM70 round, 40 SM70 round, 60 SM70 round]
    column: stiffness at 75%
    reason: These round blocks are printed as softer in SM70 than in SM60 at this load, alike in several sizes.
  - parts: [12 SM70 round, 18 SM70 round, 27 SM70 round, 40 SM70 round, 60 SM70 round, 90 SM70 round, 130 SM70 round, 180 SM70 round, 270 SM70 round, 400 SM70 round, 600 SM70 round]
    column: stiffness at 100%
    reason: These round blocks are printed as softer in SM70 than in SM60 at this load, alike in several sizes.
  - parts: [90 SM80 round, 130 SM80 round, 180 SM80 round, 270 SM80 round, 400 SM80 round, 600 SM80 round]
    column: stiffness at 25%
    reason: These round blocks are printed as softer in SM80 than in SM70 at this load, alike in several sizes.
  - sizes: 3500
    column: stiffness
    reason: Its stiffness rises 2 to 4 % less with load than that of PM 2000 and PM 4700, in all grades alike.
  - sizes: 12
    column: min-bore-to
    reason: The maker's second selection example quotes 72 mm for both halves. The dimension table is used.
  - sizes: [850, 1200, 2000, 3500, 4700, 7000]
    column: power-loss
    reason: No heat rating is published for PM 850 and larger, so their temperature cannot be judged.
  - sizes: [850, 1200, 2000, 3500, 4700, 7000]
    column: slip-force
    reason: No slip force is published for PM 850 and larger.
