# With a misfiring cylinder the largest order, and so the coupling's vibratory rating, differs from case to case.
format: 1
units: {stiffness: MNm/rad}
title: Dredge pump set
speed: {min: 800, max: 1500}
ambient: 45
masses:
  - {name: Damper casing, inertia: 0.1}
  - {name: Cyl 1, inertia: 0.15}
  - {name: Cyl 2, inertia: 0.13}
  - {name: Cyl 3, inertia: 0.15}
  - {name: Cyl 4, inertia: 0.15}
  - {name: Cyl 5, inertia: 0.13}
  - {name: Cyl 6, inertia: 0.15}
  - {name: Flywheel, inertia: 8}
  - {name: Hub, inertia: 0.05}
  - {name: Impeller, inertia: 9}
shafts:
  - {from: Damper casing, to: Cyl 1, stiffness: 5.4, diameter: 95}
  - {from: Cyl 1, to: Cyl 2, stiffness: 4.2, diameter: 105}
  - {from: Cyl 2, to: Cyl 3, stiffness: 4.2, diameter: 105}
  - {from: Cyl 3, to: Cyl 4, stiffness: 4.2, diameter: 105}
  - {from: Cyl 4, to: Cyl 5, stiffness: 4.2, diameter: 105}
  - {from: Cyl 5, to: Cyl 6, stiffness: 4.2, diameter: 105}
  - {from: Cyl 6, to: Flywheel, stiffness: 6, diameter: 105}
  - {name: Pump shaft, from: Hub, to: Impeller, length: 700, diameter: 90, limit: {stress: 20}}
couplings:
  - {from: Flywheel, to: Hub, part: Renold RB 5.5 SM70}
engines:
  - {strokes: 4, cylinders: [Cyl 1, Cyl 2, Cyl 3, Cyl 4, Cyl 5, Cyl 6], firing-order: 1-5-3-6-2-4, bore: 130, stroke: 160, rod: 290, reciprocating-mass: 5.2, cycle: {peak-pressure: 150}, compression-ratio: 15, charge-pressure: 2.6, cylinder-magnifier: 30, power: 280}
loads:
  - {at: Impeller, power: 280}
dampers:
  - {at: Damper casing, inertia: 0.2, damping: 200}
faults: misfire
