format: 1
range: Lo-Rez
rules: lo-rez
source: Lo-Rez Vibration Control Ltd., "Steel-Spring Flexible Couplings"
tables: [sizes.csv, single-row.csv, double-row.csv, mountings.csv]
magnifier-factors: magnifier-factors.csv
defaults:
  stiffness-tolerance: 8 %
  vibratory-torque: rated-torque * 0.2
  max-torque: rated-torque * 3
notes:
  - The maximum torque is assumed to be 3 times the rated torque, the least of the maker's "3 to 5 times".
  - The flange half is assumed to drive ('from'), and the hub half with its cover and hub to be driven ('to').
  - Inertias and weights are averages for the frame, at the largest bore. The length is that of the body, without the hub.
corrections:
  - parts: E 7.21/.071
    column: part
    printed: E 7.21/0.71
    reason: Its stiffness of 8020 N·m/rad is 0.071 million lb·in/rad.
  - parts: L 684/7.79
    column: part
    printed: L 648/7.79
    reason: Its torque of 77300 N·m is 684 thousand lb·in.
  - parts: [I 215/3.53, I 380/9.47]
    column: part
    printed: lost
    reason: The designation is lost from our copy, and is worked out from the torque and the stiffness.
  - parts: [G 11.4/.095, G 12.4/.123, G 20.3/.167, G2 22.8/.190, G2 24.8/.246, G2 40.6/.334]
    column: rated-torque
    reason: The torque is about 1 % above what the designation says. Both are kept.
  - parts: [J 147/1.31, J 177/1.82, J 230/2.61, J 265/3.84, J 330/4.75, J 385/6.25, J 515/10.2, J 600/14.8]
    column: angular-misalignment
    printed: lost
    reason: The angle is lost from our copy, and is worked out by the maker's formula, asin(axial/R).
  - parts: [J2 294/2.62, J2 354/3.64, J2 460/5.22, J2 530/7.68, J2 660/9.50, J2 770/12.5, J2 1030/20.4, J2 1200/29.6]
    column: angular-misalignment
    printed: lost
    reason: The single row's angle is lost from our copy, and is worked out by the maker's formula, asin(axial/R).
  - parts: [L 946/15.7, L2 1892/31.4]
    column: angular-misalignment
    reason: The maker's own formula, asin(axial/R), gives 0.55° where 0.60° is printed.
  - parts: [M 2420/53.2, M2 4840/106]
    column: angular-misalignment
    reason: The maker's own formula, asin(axial/R), gives 0.39° where 0.45° is printed.
  - parts: F2 12.2/.088
    column: stiffness
    reason: It is 1.2 % above what the designation says, since doubling F 6.12/.044 doubles its rounding.
  - parts: F2 119/2.46
    column: rated-torque
    reason: It is 0.8 % below what the designation says, in part since twice 59.3 is rounded to 119.
  - sizes: [I, J]
    column: size
    reason: The designations of this frame are out of order in our copy. Each is matched to its row by torque and stiffness.
  - column: magnifier-factors
    reason: >-
      Table II falls from 0.86 to 0.85 in its 20 % row. It is read by its headings, which give 0.79 for the maker's
      example; the 0.74 quoted there fits only with the axes swapped, and is the less safe.
