# Figures from github.com/Schalch33/Navitorq-TVA-v2.8, with the damper's table for 95 °C. Its pressure traces are not kept here.
format: 1
title: MWM 7.1 litre six, 310 hp, viscous damper
speed: {at: flywheel, min: 1000, max: 2550, rated: 2200, step: 25}
masses:
- {name: hub, inertia: 0.097}
- {name: gear, inertia: 0.009}
- {name: cyl1, inertia: 0.035, damping: 2}
- {name: cyl2, inertia: 0.021, damping: 2}
- {name: cyl3, inertia: 0.035, damping: 2}
- {name: cyl4, inertia: 0.035, damping: 2}
- {name: cyl5, inertia: 0.021, damping: 2}
- {name: cyl6, inertia: 0.037, damping: 2}
- {name: flywheel, inertia: 2.075}
shafts:
- name: front
  from: hub
  to: gear
  stiffness: 1106000.0
  loss-factor: 0.035
  limit: {peak-torque: 2012}
- {name: nose, from: gear, to: cyl1, stiffness: 1631000.0, loss-factor: 0.035}
- {name: crank1, from: cyl1, to: cyl2, stiffness: 1253000.0, loss-factor: 0.035}
- {name: crank2, from: cyl2, to: cyl3, stiffness: 1253000.0, loss-factor: 0.035}
- {name: crank3, from: cyl3, to: cyl4, stiffness: 1678000.0, loss-factor: 0.035}
- {name: crank4, from: cyl4, to: cyl5, stiffness: 1253000.0, loss-factor: 0.035}
- {name: crank5, from: cyl5, to: cyl6, stiffness: 1253000.0, loss-factor: 0.035}
- name: rear
  from: cyl6
  to: flywheel
  stiffness: 1976000.0
  loss-factor: 0.035
  limit: {peak-torque: 5413}
dampers:
- at: hub
  inertia: 0.152
  area: 0.2792 m2
  stiffness:
    by-frequency: [[10, 3506], [49, 20259], [72, 30334], [111, 46205], [143, 56769], [174, 65558], [205, 73067],
                   [236, 79740], [275, 87376], [306, 93160], [338, 98781], [369, 104303], [400, 109759]]
  damping:
    by-frequency: [[10, 205], [49, 127], [72, 110], [111, 89], [143, 76], [174, 67], [205, 60],
                   [236, 54], [275, 49], [306, 46], [338, 43], [369, 41], [400, 39]]
engines:
- strokes: 4
  cylinders: [cyl1, cyl2, cyl3, cyl4, cyl5, cyl6]
  firing-order: 1-5-3-6-2-4
  bore: 105
  stroke: 137
  rod: 207
  reciprocating-mass: 2.521
  rotating-mass: 1.106
  add-inertia: true
  pressure:
  - {speed: 1000, file: truck-diesel-pressure.csv, column: 2}
  - {speed: 1200, file: truck-diesel-pressure.csv, column: 3}
  - {speed: 1400, file: truck-diesel-pressure.csv, column: 4}
  - {speed: 1600, file: truck-diesel-pressure.csv, column: 5}
  - {speed: 1800, file: truck-diesel-pressure.csv, column: 6}
  - {speed: 2000, file: truck-diesel-pressure.csv, column: 7}
  - {speed: 2200, file: truck-diesel-pressure.csv, column: 8}
  - {speed: 2400, file: truck-diesel-pressure.csv, column: 9}
  - {speed: 2550, file: truck-diesel-pressure.csv, column: 10}
loads:
- at: flywheel
  table:
  - {speed: 1000, torque: 957}
  - {speed: 1200, torque: 1244}
  - {speed: 1400, torque: 1273}
  - {speed: 1600, torque: 1284}
  - {speed: 1800, torque: 1196}
  - {speed: 2000, torque: 1099}
  - {speed: 2200, torque: 1016}
  - {speed: 2400, torque: 1016}
  - {speed: 2550, torque: 238}
