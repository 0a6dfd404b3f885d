# Figures: Gunter and Chen, Introduction to Dynamics of Rotor-Bearing Systems, example 8.1, by way of openTorsion.
format: 1
title: Geared marine steam turbine plant
speed: {at: propeller, min: 14, max: 97, rated: 85}
masses:
  - {name: propeller, inertia: 277252.9, damping: 436102.8}
  - {name: bull_gear, inertia: 93321.48}
  - {name: lp_pinion2, inertia: 0.0}
  - {name: lp_gear1, inertia: 1449.533}
  - {name: lp_pinion1, inertia: 0.0}
  - {name: lp_turbine, inertia: 1704.868, damping: 12.28883}
  - {name: hp_pinion2, inertia: 0.0}
  - {name: hp_gear1, inertia: 3076.445}
  - {name: hp_pinion1, inertia: 0.0}
  - {name: hp_turbine, inertia: 29.51038, damping: 4.828539}
shafts:
  - {name: propeller-bull_gear, from: propeller, to: bull_gear, stiffness: 93321480.0}
  - {name: lp_pinion2-lp_gear1, from: lp_pinion2, to: lp_gear1, stiffness: 23041140.0}
  - {name: lp_pinion1-lp_turbine, from: lp_pinion1, to: lp_turbine, stiffness: 3447020.0}
  - {name: hp_pinion2-hp_gear1, from: hp_pinion2, to: hp_gear1, stiffness: 2730727.0}
  - {name: hp_pinion1-hp_turbine, from: hp_pinion1, to: hp_turbine, stiffness: 1611095.0}
gears:
  - {name: mesh1, from: bull_gear, to: lp_pinion2, ratio: 0.1062767}
  - {name: mesh2, from: bull_gear, to: hp_pinion2, ratio: 0.1062767}
  - {name: mesh3, from: lp_gear1, to: lp_pinion1, ratio: 0.2349859}
  - {name: mesh4, from: hp_gear1, to: hp_pinion1, ratio: 0.1202687}
excitations:
  - {at: propeller, order: 5, torque: 251267.5, exponent: 2}
