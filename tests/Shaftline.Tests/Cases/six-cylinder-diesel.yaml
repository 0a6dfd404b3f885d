# Figures: Mendes, Meirelles and Zampieri (2008), doi:10.1243/14644193JMBD126, by way of openTorsion.
# The harmonics come from the paper's pressure trace for 2150 rpm.
format: 1
title: Six-cylinder diesel crankshaft
speed: {at: flywheel, min: 1000, max: 2550, rated: 2550}
masses:
  - {name: pulley, inertia: 0.017}
  - {name: gear_train, inertia: 0.009}
  - {name: cyl1, inertia: 0.0467, damping: 2.0}
  - {name: cyl2, inertia: 0.0327, damping: 2.0}
  - {name: cyl3, inertia: 0.0467, damping: 2.0}
  - {name: cyl4, inertia: 0.0467, damping: 2.0}
  - {name: cyl5, inertia: 0.0327, damping: 2.0}
  - {name: cyl6, inertia: 0.0487, damping: 2.0}
  - {name: flywheel, inertia: 2.075}
shafts:
  - {name: pulley-gear_train, from: pulley, to: gear_train, stiffness: 1106000.0, loss-factor: 0.035}
  - {name: gear_train-cyl1, from: gear_train, to: cyl1, stiffness: 1631000.0, loss-factor: 0.035}
  - {name: cyl1-cyl2, from: cyl1, to: cyl2, stiffness: 1253000.0, loss-factor: 0.035}
  - {name: cyl2-cyl3, from: cyl2, to: cyl3, stiffness: 1253000.0, loss-factor: 0.035}
  - {name: cyl3-cyl4, from: cyl3, to: cyl4, stiffness: 1678000.0, loss-factor: 0.035}
  - {name: cyl4-cyl5, from: cyl4, to: cyl5, stiffness: 1253000.0, loss-factor: 0.035}
  - {name: cyl5-cyl6, from: cyl5, to: cyl6, stiffness: 1253000.0, loss-factor: 0.035}
  - {name: cyl6-flywheel, from: cyl6, to: flywheel, stiffness: 1976000.0, loss-factor: 0.035}
engines:
  - name: diesel
    strokes: 4
    cylinders: [cyl1, cyl2, cyl3, cyl4, cyl5, cyl6]
    firing-order: [1, 5, 3, 6, 2, 4]
    bore: 105
    stroke: 137
    rod: 207
    reciprocating-mass: 2.521
    harmonics:
      - {order: 0.5, cos: 5.138, sin: 5.058}
      - {order: 1.0, cos: 2.875, sin: 11.111}
      - {order: 1.5, cos: 0.5, sin: 8.986}
      - {order: 2.0, cos: -0.579, sin: 8.358}
      - {order: 2.5, cos: -0.93, sin: 6.723}
      - {order: 3.0, cos: -1.106, sin: 5.607}
      - {order: 3.5, cos: -1.16, sin: 4.571}
      - {order: 4.0, cos: -1.151, sin: 3.632}
      - {order: 4.5, cos: -1.024, sin: 2.927}
      - {order: 5.0, cos: -0.948, sin: 2.316}
      - {order: 5.5, cos: -0.833, sin: 1.816}
      - {order: 6.0, cos: -0.695, sin: 1.401}
      - {order: 6.5, cos: -0.563, sin: 1.079}
      - {order: 7.0, cos: -0.431, sin: 0.833}
      - {order: 7.5, cos: -0.344, sin: 0.66}
      - {order: 8.0, cos: -0.275, sin: 0.517}
      - {order: 8.5, cos: -0.227, sin: 0.389}
      - {order: 9.0, cos: -0.195, sin: 0.303}
      - {order: 9.5, cos: -0.175, sin: 0.214}
      - {order: 10.0, cos: -0.163, sin: 0.148}
      - {order: 10.5, cos: -0.14, sin: 0.104}
      - {order: 11.0, cos: -0.133, sin: 0.073}
      - {order: 11.5, cos: -0.115, sin: 0.05}
      - {order: 12.0, cos: -0.095, sin: 0.031}
