# Figures from a public MATLAB model of a 5RT-flex50D plant. Its pressure traces are not kept here.
# The blades, the crankshaft's diameters and limits, and the damper's heat are made up.
format: 1
title: 5RT-flex50D, 6350 kW at 99 rpm
units: {stiffness: MNm/rad}
speed: {at: flywheel, min: 25, max: 99}
rules: [class-propulsion]
masses:
- {name: damper-hub, inertia: 578}
- {name: cyl1, inertia: 4920}
- {name: cyl2, inertia: 4920}
- {name: cyl3, inertia: 4920}
- {name: cyl4, inertia: 4920}
- {name: cyl5, inertia: 4920}
- {name: gear-wheel, inertia: 735}
- {name: flywheel, inertia: 8136}
- {name: flange1, inertia: 82.095}
- {name: flange2, inertia: 194.14}
- {name: propeller, inertia: 21497}
shafts:
- name: nose
  from: damper-hub
  to: cyl1
  stiffness: 1508
  diameter: 600
  limit: {stress: 40, passing-stress: 80}
- name: crank1
  from: cyl1
  to: cyl2
  stiffness: 1344
  diameter: 600
  limit: {stress: 40, passing-stress: 80}
- name: crank2
  from: cyl2
  to: cyl3
  stiffness: 1344
  diameter: 600
  limit: {stress: 40, passing-stress: 80}
- name: crank3
  from: cyl3
  to: cyl4
  stiffness: 1344
  diameter: 600
  limit: {stress: 40, passing-stress: 80}
- name: crank4
  from: cyl4
  to: cyl5
  stiffness: 1344
  diameter: 600
  limit: {stress: 40, passing-stress: 80}
- name: crank5
  from: cyl5
  to: gear-wheel
  stiffness: 892
  diameter: 600
  limit: {stress: 40, passing-stress: 80}
- name: thrust
  from: gear-wheel
  to: flywheel
  stiffness: 509
  diameter: 600
  limit: {stress: 40, passing-stress: 80}
- name: intermediate
  from: flywheel
  to: flange1
  stiffness: 20
  diameter: 340
  limit: {rule: iacs-m68, tensile: 800, steel: alloy, ck: flange}
- {name: flange, from: flange1, to: flange2, stiffness: 62058}
- name: tail
  from: flange2
  to: propeller
  stiffness: 19377
  diameter: 450
  limit: {rule: iacs-m68, tensile: 600, ck: propeller-aft}
dampers:
- {name: damper, at: damper-hub, inertia: 8730, stiffness: 18, damping: 200000, power-loss: 150}
engines:
- name: main
  strokes: 2
  cylinders: [cyl1, cyl2, cyl3, cyl4, cyl5]
  firing-order: 1-4-3-2-5
  bore: 500
  stroke: 2050
  rod: 2050
  reciprocating-mass: 2475
  power: 6350
  pressure:
  - {load: 39.7 %, file: two-stroke-pressure.csv, column: 2}
  - {load: 63.0 %, file: two-stroke-pressure.csv, column: 3}
  - {load: 82.5 %, file: two-stroke-pressure.csv, column: 4}
  - {load: 100 %, file: two-stroke-pressure.csv, column: 5}
propellers:
- {at: propeller, blades: 4, power: 6350, entrained-water: 0, blade-order: 0, twice-blade-order: 0}
