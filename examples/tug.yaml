# Geared tug: a six-cylinder diesel, a soft coupling and a fixed-pitch propeller, under class rules.
# All figures but the coupling's are made up, in the proportions of real machines. Replace them with your makers' data.
#
# The coupling puts the major critical speed (order 3) below idle, so the gears do not hammer as they do in `tug-rigid`.
# `shaftline select` tries every catalogue part in its place.
#
# A bare number is in kg·m², N·m/rad, N·m·s/rad, N·m, kW, rpm, mm, kg, bar or MPa. Any value may carry its own unit.
# yaml-language-server: $schema=shaftline.schema.json
format: 1
title: Harbour tug, 280 kW at 1500 rpm
document:                                     # the report's title block
  {project: Hull 412, number: TVC-412-01, revision: A,
   machines: {diesel: Type D6-130, gearbox: Type RG 280, propeller: Type FP 1500}}

speed: {at: flywheel, min: 700, max: 1500}    # idle to rated
ambient: 45
rules: [class-propulsion]                     # misfiring, crankshaft, shafting, gears and damper

# Each inertia and stiffness is the actual one, on its own shaft: do not refer it through the gear.
masses:
  - {name: damper-casing, inertia: 0.1}
  - {name: cyl1, inertia: 0.15}
  - {name: cyl2, inertia: 0.13}
  - {name: cyl3, inertia: 0.15}
  - {name: cyl4, inertia: 0.15}
  - {name: cyl5, inertia: 0.13}
  - {name: cyl6, inertia: 0.15}
  - {name: flywheel, inertia: 8}
  - {name: clutch, inertia: 0.25}
  - {name: pinion, inertia: 0.04}
  - {name: wheel, inertia: 3.2}
  - {name: flange, inertia: 0.5}
  - {name: propeller, inertia: 16}            # in air

shafts:
  # The engine maker's stress limit replaces the class figure.
  - {name: nose, from: damper-casing, to: cyl1, stiffness: 5.4 MNm/rad, diameter: 95, limit: &crank {stress: 40}}
  - {name: crank1, from: cyl1, to: cyl2, stiffness: 4.2 MNm/rad, diameter: 105, limit: *crank}
  - {name: crank2, from: cyl2, to: cyl3, stiffness: 4.2 MNm/rad, diameter: 105, limit: *crank}
  - {name: crank3, from: cyl3, to: cyl4, stiffness: 4.2 MNm/rad, diameter: 105, limit: *crank}
  - {name: crank4, from: cyl4, to: cyl5, stiffness: 4.2 MNm/rad, diameter: 105, limit: *crank}
  - {name: crank5, from: cyl5, to: cyl6, stiffness: 4.2 MNm/rad, diameter: 105, limit: *crank}
  - {name: crank6, from: cyl6, to: flywheel, stiffness: 6 MNm/rad, diameter: 105, limit: *crank}
  - {name: input-shaft, from: clutch, to: pinion, stiffness: 2.4 MNm/rad, loss-factor: 0.01}
  # A length and a diameter give a shaft's stiffness and inertia; `ck` names its worst notch.
  - {name: intermediate-shaft, from: wheel, to: flange, length: 0.6 m, diameter: 130, loss-factor: 0.01,
     limit: {rule: iacs-m68, tensile: 600, ck: flange}}
  - {name: propeller-shaft, from: flange, to: propeller, length: 1.8 m, diameter: 140, loss-factor: 0.01,
     limit: {rule: iacs-m68, tensile: 600, ck: propeller-aft}}

# A catalogue part brings its stiffness, damping, inertia and ratings, and its maker's rules.
# This one needs no barred range; `allow-barring` lets `select` offer parts that do.
couplings:
  - {name: main-coupling, from: flywheel, to: clutch, part: Renold RB 3.86 Si70, allow-barring: true}

gears:
  - {name: gearbox, from: pinion, to: wheel, teeth: [23, 93], limit: {rated-torque: 2.8 kNm}}   # at the pinion

engines:
  - name: diesel
    strokes: 4
    cylinders: [cyl1, cyl2, cyl3, cyl4, cyl5, cyl6]
    firing-order: 1-5-3-6-2-4
    bore: 130
    stroke: 160
    rod: 290
    reciprocating-mass: 5.2                   # for each cylinder
    power: 280
    compression-ratio: 15
    charge-pressure: 2.6                      # absolute, at full load
    cycle: {peak-pressure: 150}               # a modelled cycle; use the maker's `harmonics` when you have them
    cylinder-magnifier: 30

dampers:
  - {at: damper-casing, inertia: 0.2, damping: 200, area: 0.35 m2}

# Blade excitation, damping and entrained water take customary values, which the report lists.
propellers:
  - {at: propeller, blades: 4, power: 280}
