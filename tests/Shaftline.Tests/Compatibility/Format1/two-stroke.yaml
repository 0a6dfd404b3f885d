# Direct-drive two-stroke: six cylinders and a fixed-pitch propeller, which pass class rules with a barred range.
# All figures are made up, in the proportions of real machines. Replace them with your makers' data.
#
# Order 6 meets the first mode at about half speed. There the shafts' stress lies between the continuous and the
# passing limit of IACS UR M68, so the ship may run through those speeds but not stay in them.
#
# A bare number is in kg·m², N·m/rad, N·m·s/rad, N·m, kW, rpm, mm, kg, bar or MPa. Any value may carry its own unit.
# yaml-language-server: $schema=shaftline.schema.json
format: 1
title: Bulk carrier, 8,400 kW at 120 rpm
units: {stiffness: MNm/rad}                   # what a bare stiffness means in this file

speed: {at: turning-wheel, min: 30, max: 120}
rules: [class-propulsion]                     # misfiring, crankshaft and shafting

masses:
  - {name: tuning-wheel, inertia: 7000}       # lowers the critical speed, and the stress in the shafts with it
  - {name: cyl1, inertia: 5200}
  - {name: cyl2, inertia: 5200}
  - {name: cyl3, inertia: 5200}
  - {name: cyl4, inertia: 5200}
  - {name: cyl5, inertia: 5200}
  - {name: cyl6, inertia: 5200}
  - {name: thrust-collar, inertia: 2100}
  - {name: turning-wheel, inertia: 4500}
  - {name: flange, inertia: 150}
  - {name: propeller, inertia: 21000}         # in air

shafts:
  # The engine maker's continuous and passing limits replace the class figures.
  - {name: nose, from: tuning-wheel, to: cyl1, stiffness: 1100, diameter: 600, limit: &crank {stress: 35, passing-stress: 70}}
  - {name: crank1, from: cyl1, to: cyl2, stiffness: 850, diameter: 600, limit: *crank}
  - {name: crank2, from: cyl2, to: cyl3, stiffness: 850, diameter: 600, limit: *crank}
  - {name: crank3, from: cyl3, to: cyl4, stiffness: 850, diameter: 600, limit: *crank}
  - {name: crank4, from: cyl4, to: cyl5, stiffness: 850, diameter: 600, limit: *crank}
  - {name: crank5, from: cyl5, to: cyl6, stiffness: 850, diameter: 600, limit: *crank}
  - {name: crank6, from: cyl6, to: thrust-collar, stiffness: 1150, diameter: 600, limit: *crank}
  - {name: thrust-shaft, from: thrust-collar, to: turning-wheel, stiffness: 1700, diameter: 600, limit: *crank}
  # A length and a diameter give a shaft's stiffness and inertia; `ck` names its worst notch.
  - {name: intermediate-shaft, from: turning-wheel, to: flange, length: 8 m, diameter: 400, magnifier: 100,
     limit: {rule: iacs-m68, tensile: 800, steel: alloy, ck: flange}}
  - {name: propeller-shaft, from: flange, to: propeller, length: 7 m, diameter: 500, magnifier: 100,
     limit: {rule: iacs-m68, tensile: 600, ck: propeller-aft}}

engines:
  - name: main-engine
    strokes: 2
    cylinders: [cyl1, cyl2, cyl3, cyl4, cyl5, cyl6]
    firing-order: 1-5-3-4-2-6
    bore: 500
    stroke: 2000
    rod: 2200
    reciprocating-mass: 3.2 t                 # for each cylinder, with the crosshead
    power: 8400
    compression-ratio: 14                     # trapped
    charge-pressure: 3.6                      # absolute, at full load
    cycle: {peak-pressure: 150}               # a modelled cycle; use the maker's `harmonics` when you have them
    cylinder-magnifier: 50

# The propeller's damping sets the height of the peak. It takes a customary value here, which the report lists.
propellers:
  - {at: propeller, blades: 4, power: 8400}
