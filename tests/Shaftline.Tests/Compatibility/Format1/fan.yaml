# Converter-driven fan: an induction motor at variable speed, a rubber coupling and a heavy impeller, under API 617.
# All figures are made up, in the proportions of real machines. Replace them with your makers' data.
#
# The coupling puts the first mode more than 10 % below the lowest running speed. The converter's torque ripple,
# at 6 and 12 times motor frequency, meets that mode only in the run-up.
#
# A bare number is in kg·m², N·m/rad, N·m·s/rad, N·m, kW, rpm, mm, kg, bar or MPa. Any value may carry its own unit.
# yaml-language-server: $schema=shaftline.schema.json
format: 1
title: Induced-draught fan, 800 kW at 1490 rpm

speed: {at: rotor, min: 750, max: 1490, run-up: 30}   # 30 s from rest to 750 rpm
ambient: 40
rules: [api-617]                                      # separation margins

masses:
  - {name: rotor, inertia: 21}
  - {name: motor-hub, inertia: 0.9}
  - {name: fan-hub, inertia: 0.6}
  - {name: impeller, inertia: 310}

# A length and a diameter give a shaft's stiffness and inertia. The stress limits are the makers'.
shafts:
  - {name: motor-shaft, from: rotor, to: motor-hub, length: 600, diameter: 120, loss-factor: 0.01, limit: {stress: 20}}
  - {name: fan-shaft, from: fan-hub, to: impeller, length: 1400, diameter: 150, loss-factor: 0.01, limit: {stress: 20}}

# Typed from the coupling's data sheet; each rating is checked.
couplings:
  - name: main-coupling
    from: motor-hub
    to: fan-hub
    stiffness: 75 kNm/rad                             # dynamic
    psi: 0.9                                          # relative damping
    rated-torque: 8 kNm
    max-torque: 24 kNm
    vibratory-torque: 2 kNm
    power-loss: 400 W
    max-speed: 3000

# The ripple takes assumed sizes, which the report lists; state `sixth` and `twelfth` when the maker gives them.
motors:
  - {name: motor, at: rotor, type: induction, power: 900, poles: 4, line-frequency: 50, converter: pwm}

loads:
  - {name: fan, at: impeller, power: 800, law: propeller}   # torque rises with speed squared

excitations:
  - {name: runout, at: impeller, order: 1, torque: 50, exponent: 2}
  - {name: blade-passing, at: impeller, order: 12, torque: 100, exponent: 2}
