# Reciprocating compressor: four throws, two stages and load steps, driven by an induction motor, under API 618.
# All figures are made up, in the proportions of real machines. Replace them with your makers' data.
#
# A steel disc coupling damps next to nothing, so the flywheel tunes the first mode to lie between two orders of
# running speed. Unloading cylinder ends lowers the power but can raise the vibratory torque.
#
# A bare number is in kg·m², N·m/rad, N·m·s/rad, N·m, kW, rpm, mm, kg, bar or MPa. Any value may carry its own unit.
# yaml-language-server: $schema=shaftline.schema.json
format: 1
title: Gas compressor, 780 kW at 990 rpm

speed: {at: rotor, min: 985, max: 998, rated: 990}    # the motor slips less at part load
rules: [api-618]                                      # separation margins
modal-damping: 1.5 %

masses:
  - {name: rotor, inertia: 42}
  - {name: motor-hub, inertia: 1.4}
  - {name: flywheel, inertia: 16}                     # with the coupling's other hub
  - {name: throw1, inertia: 0.9}                      # with half its reciprocating mass at crank radius
  - {name: throw2, inertia: 0.9}
  - {name: throw3, inertia: 0.9}
  - {name: throw4, inertia: 0.9}

shafts:
  - {name: motor-shaft, from: rotor, to: motor-hub, length: 750, diameter: 170, limit: {stress: 25}}
  - {name: stub, from: flywheel, to: throw1, stiffness: 14 MNm/rad, diameter: 150, limit: &crank {stress: 45}}
  - {name: crank1, from: throw1, to: throw2, stiffness: 30 MNm/rad, diameter: 150, limit: *crank}
  - {name: crank2, from: throw2, to: throw3, stiffness: 12 MNm/rad, diameter: 150, limit: *crank}
  - {name: crank3, from: throw3, to: throw4, stiffness: 30 MNm/rad, diameter: 150, limit: *crank}

couplings:
  - {name: disc-coupling, from: motor-hub, to: flywheel, stiffness: 4.4 MNm/rad,
     rated-torque: 25 kNm, max-torque: 60 kNm, vibratory-torque: 15 kNm, max-speed: 3600}

motors:
  - {name: motor, at: rotor, type: induction, power: 850, poles: 6, line-frequency: 50}

compressors:
  - stroke: 140
    rod: 370
    stages:                                           # absolute pressures
      - {suction: 4, discharge: 12, exponent: 1.3}
      - {suction: 11.7, discharge: 33, exponent: 1.3}
    # The pistons of a balanced-opposed pair reach their heads together, so they have the same angle.
    cylinders:
      - &first {at: throw1, angle: 0, stage: 1, acting: double, bore: 360, piston-rod: 50, clearance: 14 %, reciprocating-mass: 110}
      - &second {at: throw2, angle: 0, stage: 2, acting: double, bore: 215, piston-rod: 50, clearance: 16 %, reciprocating-mass: 110}
      - {<<: *first, at: throw3, angle: 90}
      - {<<: *second, at: throw4, angle: 90}
    # Each step is judged as a case of its own.
    steps:
      - {name: three-quarter load, unload-head: [1, 2]}
      - {name: half load, unload-head: [1, 2, 3, 4]}
