# Diesel generator set: six cylinders, a viscous damper and a rubber coupling from its data sheet, under class rules.
# All figures are made up, in the proportions of real machines. Replace them with your makers' data.
#
# A cylinder that misfires excites orders 0.5 and 1, which healthy running hardly has. The coupling puts the first
# mode between the two at rated speed. Even so, misfiring sets the coupling's torque and the generator's swing.
#
# A bare number is in kg·m², N·m/rad, N·m·s/rad, N·m, kW, rpm, mm, kg, bar or MPa. Any value may carry its own unit.
# yaml-language-server: $schema=shaftline.schema.json
format: 1
title: Diesel generator set, 500 kW at 1500 rpm

# The governed range. Class rules judge the shafts over rated speed ± 10 % in any case.
speed: {at: flywheel, min: 1425, max: 1575, rated: 1500}
ambient: 45
rules: [class-generator]                # misfiring, crankshaft, generator shaft, rotor and damper

# From the engine maker's mass-elastic table, free end first.
masses:
  - {name: damper-casing, inertia: 0.22}
  - {name: cyl1, inertia: 0.31}
  - {name: cyl2, inertia: 0.27}
  - {name: cyl3, inertia: 0.31}
  - {name: cyl4, inertia: 0.31}
  - {name: cyl5, inertia: 0.27}
  - {name: cyl6, inertia: 0.31}
  - {name: flywheel, inertia: 7.5}      # with the coupling's outer member
  - {name: hub, inertia: 0.28}          # the coupling's inner member
  - {name: rotor, inertia: 12}

shafts:
  # A `diameter` gives the nominal stress. The engine maker's limit replaces the class figure.
  - {name: nose, from: damper-casing, to: cyl1, stiffness: 5.6 MNm/rad, diameter: 110, limit: &crank {stress: 40}}
  - {name: crank1, from: cyl1, to: cyl2, stiffness: 4.4 MNm/rad, diameter: 125, limit: *crank}
  - {name: crank2, from: cyl2, to: cyl3, stiffness: 4.4 MNm/rad, diameter: 125, limit: *crank}
  - {name: crank3, from: cyl3, to: cyl4, stiffness: 4.4 MNm/rad, diameter: 125, limit: *crank}
  - {name: crank4, from: cyl4, to: cyl5, stiffness: 4.4 MNm/rad, diameter: 125, limit: *crank}
  - {name: crank5, from: cyl5, to: cyl6, stiffness: 4.4 MNm/rad, diameter: 125, limit: *crank}
  - {name: crank6, from: cyl6, to: flywheel, stiffness: 6.3 MNm/rad, diameter: 125, limit: *crank}
  # A length and a diameter give a shaft's stiffness and inertia. Class rules give this one its limit.
  - {name: generator-shaft, from: hub, to: rotor, length: 620, diameter: 110, loss-factor: 0.01}

# Typed from the coupling's data sheet; each rating is checked.
couplings:
  - name: main-coupling
    from: flywheel
    to: hub
    stiffness: 60 kNm/rad               # dynamic
    psi: 1.13                           # relative damping
    rated-torque: 8 kNm                 # T_KN, against the mean torque
    max-torque: 24 kNm                  # T_Kmax, against peaks in running and in run-up
    vibratory-torque: 3.2 kNm           # T_KW
    power-loss: 700 W                   # P_KV at the ambient temperature above
    max-speed: 2800

engines:
  - name: diesel
    strokes: 4
    cylinders: [cyl1, cyl2, cyl3, cyl4, cyl5, cyl6]
    firing-order: 1-5-3-6-2-4
    bore: 160
    stroke: 190
    rod: 360
    reciprocating-mass: 10.5            # for each cylinder
    power: 500
    compression-ratio: 15
    charge-pressure: 2.7                # absolute, at full load
    cycle: {peak-pressure: 150}         # a modelled cycle; use the maker's `harmonics` when you have them
    cylinder-magnifier: 30

# The ring turns in silicone oil inside the casing, whose `area` sheds the heat.
# Its maker's table for the working temperature runs against the frequency of vibration, in Hz.
dampers:
  - at: damper-casing
    inertia: 0.45
    area: 0.6 m2
    stiffness: {by-frequency: [[10, 9000], [50, 52000], [100, 105000], [200, 180000], [300, 230000]]}
    damping: {by-frequency: [[10, 620], [50, 400], [100, 300], [200, 200], [300, 150]]}

# The gain is per unit of rated torque and speed. The dead time follows from the firing interval.
governors:
  - {gain: 4, pickup: flywheel, integral-time: 1.5, actuator-lag: 0.05, filter-lag: 0.02}

generators:
  - {name: generator, at: rotor, power: 500, poles: 4}

# Followed through time. The short circuit is run with three phases and with two; its reactance is the generator's subtransient one.
events:
  - {name: start, type: run-up, rpm-per-second: 600}
  - {name: short circuit, type: short-circuit, reactance: 15 %, duration: 0.25}
