# Synchronous motor start: a geared centrifugal compressor behind a Renold PM coupling, under API 617.
# The coupling is a real part. All other figures are made up, in the proportions of real machines. Replace them with your makers' data.
#
# While it starts, the motor pulsates at twice slip frequency, which falls from 100 Hz to nothing and so meets the
# first mode. The rubber damps that passage. To see it beside the rigid drive:
#   shaftline transient synchronous-compressor.yaml --compare synchronous-compressor-rigid.yaml --report start.html
#
# A bare number is in kg·m², N·m/rad, N·m·s/rad, N·m, kW, rpm, mm, kg, bar or MPa. Any value may carry its own unit.
# yaml-language-server: $schema=shaftline.schema.json
format: 1
title: Centrifugal compressor, 3600 kW, rubber coupling

speed: {at: rotor, min: 1500, max: 1500}
rules: [api-617]                                      # separation margins

masses:
  - {name: rotor, inertia: 260}
  - {name: motor-hub, inertia: 4}
  - {name: gear-hub, inertia: 4}
  - {name: wheel, inertia: 70}
  - {name: pinion, inertia: 0.12}
  - {name: impellers, inertia: 5.5}

# The peak torques are what the makers of the machines allow in a start.
shafts:
  - {name: motor-shaft, from: rotor, to: motor-hub, stiffness: 28 MNm/rad, loss-factor: 0.02, limit: {peak-torque: 130 kNm}}
  - {name: wheel-shaft, from: gear-hub, to: wheel, stiffness: 42 MNm/rad, loss-factor: 0.02, limit: {peak-torque: 130 kNm}}
  - {name: compressor-shaft, from: pinion, to: impellers, stiffness: 0.9 MNm/rad, loss-factor: 0.02, limit: {peak-torque: 18 kNm}}

couplings:
  - {name: main-coupling, from: motor-hub, to: gear-hub, part: Renold PM 130 SM60}

gears:
  - {name: gearbox, from: wheel, to: pinion, teeth: [173, 29]}

motors:
  - {name: motor, at: rotor, type: synchronous, power: 4000, poles: 4, line-frequency: 50}

loads:
  - {name: compressor, at: impellers, machine: centrifugal compressor, power: 3600, law: propeller}

# The motor maker's starting curves, as [rpm, fraction of rated torque].
events:
  - name: start
    type: motor-start
    mean-torque: [[0, 80 %], [750, 95 %], [1200, 125 %], [1425, 130 %]]
    pulsating-torque: [[0, 35 %], [750, 45 %], [1200, 60 %], [1425, 70 %]]
    switching-torque: 300 %
