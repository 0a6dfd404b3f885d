# Twin-engine ferry: two diesels geared to one controllable-pitch propeller and a shaft generator, under class rules.
# All figures are made up, in the proportions of real machines. Replace them with your makers' data.
#
# Each way of running is another drive with modes of its own, so the `cases` at the end list them.
# The verdict is the worst of all, and names its case.
#
# A bare number is in kg·m², N·m/rad, N·m·s/rad, N·m, kW, rpm, mm, kg, bar or MPa. Any value may carry its own unit.
# yaml-language-server: $schema=shaftline.schema.json
format: 1
title: Ferry, 2 × 1,200 kW at 1000 rpm
units: {stiffness: MNm/rad}                   # what a bare stiffness means in this file

speed: {at: port-flywheel, min: 950, max: 1030, rated: 1000}   # constant speed, for the generator
ambient: 45
rules: [class-propulsion]                     # misfiring, crankshafts, shafting, gears, dampers and the generator

# Each inertia and stiffness is the actual one, on its own shaft: do not refer it through a gear.
masses:
  - {name: port-front, inertia: 1.8}
  - {name: port1, inertia: 2.1}
  - {name: port2, inertia: 2.1}
  - {name: port3, inertia: 2.1}
  - {name: port4, inertia: 2.1}
  - {name: port5, inertia: 2.1}
  - {name: port6, inertia: 2.1}
  - {name: port-flywheel, inertia: 48}
  - {name: port-hub, inertia: 3.5}
  - {name: port-pinion, inertia: 1.6}
  - {name: stbd-front, inertia: 1.8}
  - {name: stbd1, inertia: 2.1}
  - {name: stbd2, inertia: 2.1}
  - {name: stbd3, inertia: 2.1}
  - {name: stbd4, inertia: 2.1}
  - {name: stbd5, inertia: 2.1}
  - {name: stbd6, inertia: 2.1}
  - {name: stbd-flywheel, inertia: 48}
  - {name: stbd-hub, inertia: 3.5}
  - {name: stbd-pinion, inertia: 1.6}
  - {name: wheel, inertia: 160}
  - {name: propeller, inertia: 620}           # in air
  - {name: take-off, inertia: 0.5}
  - {name: rotor, inertia: 7.5}

shafts:
  # The engine maker's stress limit replaces the class figure.
  - {name: port-nose, from: port-front, to: port1, stiffness: 18, diameter: 190, limit: &crank {stress: 40}}
  - {name: port-crank1, from: port1, to: port2, stiffness: 14, diameter: 190, limit: *crank}
  - {name: port-crank2, from: port2, to: port3, stiffness: 14, diameter: 190, limit: *crank}
  - {name: port-crank3, from: port3, to: port4, stiffness: 14, diameter: 190, limit: *crank}
  - {name: port-crank4, from: port4, to: port5, stiffness: 14, diameter: 190, limit: *crank}
  - {name: port-crank5, from: port5, to: port6, stiffness: 14, diameter: 190, limit: *crank}
  - {name: port-crank6, from: port6, to: port-flywheel, stiffness: 20, diameter: 190, limit: *crank}
  - {name: stbd-nose, from: stbd-front, to: stbd1, stiffness: 18, diameter: 190, limit: *crank}
  - {name: stbd-crank1, from: stbd1, to: stbd2, stiffness: 14, diameter: 190, limit: *crank}
  - {name: stbd-crank2, from: stbd2, to: stbd3, stiffness: 14, diameter: 190, limit: *crank}
  - {name: stbd-crank3, from: stbd3, to: stbd4, stiffness: 14, diameter: 190, limit: *crank}
  - {name: stbd-crank4, from: stbd4, to: stbd5, stiffness: 14, diameter: 190, limit: *crank}
  - {name: stbd-crank5, from: stbd5, to: stbd6, stiffness: 14, diameter: 190, limit: *crank}
  - {name: stbd-crank6, from: stbd6, to: stbd-flywheel, stiffness: 20, diameter: 190, limit: *crank}
  - {name: propeller-shaft, from: wheel, to: propeller, length: 9 m, diameter: 240, bore: 70, loss-factor: 0.01,
     limit: {rule: iacs-m68, tensile: 600, ck: propeller-aft}}

# Typed from the data sheets; each rating is checked. `<<` copies the keys of the item marked with `&`.
couplings:
  - &main {name: port-coupling, from: port-flywheel, to: port-hub, stiffness: 0.04, psi: 1.13,
           rated-torque: 16 kNm, max-torque: 48 kNm, vibratory-torque: 5 kNm, power-loss: 900 W, max-speed: 2100}
  - {<<: *main, name: stbd-coupling, from: stbd-flywheel, to: stbd-hub}
  - {name: generator-coupling, from: take-off, to: rotor, stiffness: 0.04, psi: 1.13,
     rated-torque: 4 kNm, max-torque: 12 kNm, vibratory-torque: 1.3 kNm, power-loss: 300 W, max-speed: 3200}

clutches:
  - {name: port-clutch, from: port-hub, to: port-pinion}
  - {name: stbd-clutch, from: stbd-hub, to: stbd-pinion}

# With its `rated-torque` from the gear maker, a mesh is not held to the torque that it happens to carry.
gears:
  - {name: port-mesh, from: port-pinion, to: wheel, teeth: [27, 113], limit: {rated-torque: 12.5 kNm}}
  - {name: stbd-mesh, from: stbd-pinion, to: wheel, teeth: [27, 113], limit: {rated-torque: 12.5 kNm}}
  - {name: take-off-mesh, from: take-off, to: wheel, teeth: [18, 113], limit: {rated-torque: 2.5 kNm}}

engines:
  - &engine
    name: port
    strokes: 4
    cylinders: [port1, port2, port3, port4, port5, port6]
    firing-order: 1-5-3-6-2-4
    bore: 215
    stroke: 300
    rod: 600
    reciprocating-mass: 30                    # for each cylinder
    power: 1200
    compression-ratio: 14.5
    charge-pressure: 3.4                      # absolute, at full load
    cycle: {peak-pressure: 175}               # a modelled cycle; use the maker's `harmonics` when you have them
    cylinder-magnifier: 30
  - {<<: *engine, name: stbd, cylinders: [stbd1, stbd2, stbd3, stbd4, stbd5, stbd6]}

dampers:
  - {name: port-damper, at: port-front, inertia: 3, damping: 1700, area: 1.1 m2}
  - {name: stbd-damper, at: stbd-front, inertia: 3, damping: 1700, area: 1.1 m2}

propellers:
  - {at: propeller, blades: 4, power: 2100, pitch: controllable}

generators:
  - {name: generator, at: rotor, power: 300, poles: 4}

# The model as stated, with both engines at design pitch, is the case `nominal`.
# Zero pitch, and the generator with no load, are calculated without being listed.
# The analysis warns of teeth that rattle unloaded: the other pinion's on one engine, and the take-off's with no load.
cases:
  - {name: port engine only, open: stbd-clutch, stopped: stbd, pitch: {propeller: 55 %}}
  - {name: neutral, open: [port-clutch, stbd-clutch], speed: {min: 550, max: 1030}}
