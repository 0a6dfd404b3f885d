# A six-cylinder four-stroke diesel drives a two-bearing generator through a rubber coupling.
# All figures are made up, in the proportions of a real set. Replace them with your makers' data.
#
#   shaftline analyze examples/generator-set.yaml --report report.html
#
# A bare number is in kg·m², N·m/rad, N·m·s/rad, N·m, kW, rpm, mm, kg, bar or MPa. Any value may carry its own unit.
format: 1
title: Diesel generator set, 500 kW at 1500 rpm

# Every limit must hold at every speed from min to max: here rated speed ± 10 %.
speed: {at: flywheel, min: 1350, max: 1650, rated: 1500}
ambient: 45

# From the engine maker's mass-elastic table, free end first. `damping` on a mass acts to ground.
masses:
  - {name: damper-ring, inertia: 0.3}
  - {name: damper-hub, inertia: 0.22}
  - {name: cyl1, inertia: 0.31, damping: 9}
  - {name: cyl2, inertia: 0.27, damping: 9}
  - {name: cyl3, inertia: 0.31, damping: 9}
  - {name: cyl4, inertia: 0.31, damping: 9}
  - {name: cyl5, inertia: 0.27, damping: 9}
  - {name: cyl6, inertia: 0.31, damping: 9}
  - {name: flywheel, inertia: 5.2}      # with the coupling's outer member
  - {name: hub, inertia: 0.28}          # the coupling's inner member
  - {name: rotor, inertia: 9.6}

# A `diameter` gives the nominal shear stress, and `limit` holds its vibratory amplitude to the maker's figure.
shafts:
  # The damper's ring hangs on its hub by the stiffness and damping of the silicone film.
  - {name: damper, from: damper-ring, to: damper-hub, stiffness: 0.11 MNm/rad, damping: 120}
  - {name: nose, from: damper-hub, to: cyl1, stiffness: 5.6 MNm/rad, loss-factor: 0.02, diameter: 110, limit: {stress: 40}}
  - {name: crank1, from: cyl1, to: cyl2, stiffness: 4.4 MNm/rad, loss-factor: 0.02, diameter: 120, limit: {stress: 40}}
  - {name: crank2, from: cyl2, to: cyl3, stiffness: 4.4 MNm/rad, loss-factor: 0.02, diameter: 120, limit: {stress: 40}}
  - {name: crank3, from: cyl3, to: cyl4, stiffness: 4.4 MNm/rad, loss-factor: 0.02, diameter: 120, limit: {stress: 40}}
  - {name: crank4, from: cyl4, to: cyl5, stiffness: 4.4 MNm/rad, loss-factor: 0.02, diameter: 120, limit: {stress: 40}}
  - {name: crank5, from: cyl5, to: cyl6, stiffness: 4.4 MNm/rad, loss-factor: 0.02, diameter: 120, limit: {stress: 40}}
  - {name: crank6, from: cyl6, to: flywheel, stiffness: 6.3 MNm/rad, loss-factor: 0.02, diameter: 120, limit: {stress: 40}}
  # A shaft given by length and diameter gets its stiffness and inertia from them.
  - {name: generator-shaft, from: hub, to: rotor, length: 620, diameter: 110, loss-factor: 0.01, limit: {stress: 12}}

# Typed from the coupling's data sheet; each rating is checked. The stiffness puts the first mode
# between orders 0.5 and 1 at rated speed, where a cylinder that misfires would not meet it.
couplings:
  - name: main-coupling
    from: flywheel
    to: hub
    stiffness: 52 kNm/rad       # dynamic
    psi: 1.13                   # relative damping
    rated-torque: 6 kNm         # T_KN, against the mean torque
    max-torque: 18 kNm          # T_Kmax, against peaks in running and in run-up
    vibratory-torque: 1.25 kNm  # T_KW
    power-loss: 290 W           # P_KV at the ambient temperature above
    max-speed: 2800

loads:
  - {at: rotor, power: 500, law: constant-torque}

engines:
  - name: diesel
    strokes: 4
    cylinders: [cyl1, cyl2, cyl3, cyl4, cyl5, cyl6]
    firing-order: [1, 5, 3, 6, 2, 4]
    bore: 160
    stroke: 190
    rod: 360
    reciprocating-mass: 10.5    # for each cylinder; its torque is added to that of the gas
    # Tangential gas pressure of one cylinder at full load, in bar, against the angle from firing top dead centre.
    harmonics:
      - {order: 0.5, cos: 5.16, sin: 4.69}
      - {order: 1, cos: 3.06, sin: 9.30}
      - {order: 1.5, cos: 0.88, sin: 8.25}
      - {order: 2, cos: -0.36, sin: 7.50}
      - {order: 2.5, cos: -0.78, sin: 6.11}
      - {order: 3, cos: -1.10, sin: 5.05}
      - {order: 3.5, cos: -1.31, sin: 4.00}
      - {order: 4, cos: -1.31, sin: 3.04}
      - {order: 4.5, cos: -1.17, sin: 2.32}
      - {order: 5, cos: -1.06, sin: 1.77}
      - {order: 5.5, cos: -0.95, sin: 1.30}
      - {order: 6, cos: -0.80, sin: 0.92}
      - {order: 6.5, cos: -0.65, sin: 0.66}
      - {order: 7, cos: -0.54, sin: 0.47}
      - {order: 7.5, cos: -0.44, sin: 0.32}
      - {order: 8, cos: -0.35, sin: 0.20}
      - {order: 8.5, cos: -0.27, sin: 0.12}
      - {order: 9, cos: -0.22, sin: 0.08}
      - {order: 9.5, cos: -0.17, sin: 0.03}
      - {order: 10, cos: -0.13, sin: 0.00}
      - {order: 10.5, cos: -0.10, sin: -0.01}
      - {order: 11, cos: -0.08, sin: -0.02}
      - {order: 11.5, cos: -0.06, sin: -0.03}
      - {order: 12, cos: -0.05, sin: -0.03}
