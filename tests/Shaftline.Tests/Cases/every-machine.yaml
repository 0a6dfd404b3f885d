# Made-up data that puts every kind of machine in one drive.
title: Every machine
speed: {at: motor, min: 500, max: 1000}
faults: [damaged-blade, unequal-cylinders]
modal-damping: 1 %
masses:
  - {name: motor, inertia: 60}
  - {name: hub, inertia: 8}
  - {name: throw1, inertia: 3}
  - {name: throw2, inertia: 3}
  - {name: pump, inertia: 1.5}
  - {name: alternator, inertia: 9}
  - {name: wheel, inertia: 20}
  - {name: propeller, inertia: 180}
couplings:
  - {name: main, from: motor, to: hub, stiffness: 4e5, psi: 1, vibratory-torque: 30 kNm}
shafts:
  - {name: crank1, from: hub, to: throw1, stiffness: 9e6}
  - {name: crank2, from: throw1, to: throw2, stiffness: 9e6}
  - {name: pump drive, from: motor, to: pump, stiffness: 1e6}
  - {name: take-off, from: motor, to: alternator, stiffness: 2e6}
  - {name: tail, from: wheel, to: propeller, stiffness: 9e5, diameter: 180}
gears:
  - {name: box, from: hub, to: wheel, ratio: 4}
motors:
  - {at: motor, type: synchronous, power: 2000, poles: 6, line-frequency: 50, converter: lci}
generators:
  - {at: alternator, power: 300, poles: 6, limit: customary}
propellers:
  - {at: propeller, blades: 4, power: 900, pitch: controllable, blade-order: [[100, 8 %], [250, 5 %]]}
compressors:
  - stroke: 150
    rod: 400
    max-order: 8
    stages:
      - {suction: 4, discharge: 12, exponent: 1.3}
      - {suction: 11.8, discharge: 33, exponent: 1.3}
    cylinders:
      - {at: throw1, angle: 0, stage: 1, acting: double, bore: 300, piston-rod: 50, clearance: 12 %, reciprocating-mass: 90}
      - {at: throw2, angle: 90, stage: 2, acting: double, bore: 180, piston-rod: 50, clearance: 15 %, crank-clearance: 17 %, reciprocating-mass: 90}
    steps:
      - {name: half, unload-head: [1, 2]}
pumps:
  - {at: pump, power: 60, harmonics: [{order: 3, amplitude: 70, phase: 20}, {order: 6, cos: 25, sin: -10}]}
dampers:
  - {at: throw2, inertia: 1.2, damping: 900, area: 0.5 m2}
cases:
  - {name: zero pitch, pitch: {propeller: 0}, steps: {compressor: half}}
