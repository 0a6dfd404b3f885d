# Figures from a China Classification Society COMPASS calculation, as transcribed in github.com/lidderbus/gearbox-new.
# docs/validation.md says which were fitted or supplied.
format: 1
title: Haixun 06402 electric conversion, 400 kW at 1800 rpm
speed: {at: motor, min: 180, max: 1800}
rules: [class-propulsion]
masses:
- {name: motor, inertia: 3.16}
- {name: coupling-outer, inertia: 0.305}
- {name: input, inertia: 1.2511}
- {name: gear4, inertia: 0.0609}
- {name: gear5, inertia: 0.0527}
- {name: gear6, inertia: 0.018}
- {name: gear7, inertia: 0.018}
- {name: wheel, inertia: 0.1881141}
- {name: flange, inertia: 0.3018094}
- {name: propeller, inertia: 4.542989}
shafts:
- {name: motor-shaft, from: motor, to: coupling-outer, stiffness: 1950000}
- name: intermediate
  from: input
  to: gear4
  stiffness: 1360000
  diameter: 60
  limit: {rule: iacs-m68, tensile: 650, ck: flange}
- {name: layshaft, from: gear5, to: gear6, stiffness: 8750000}
- {name: output-shaft, from: wheel, to: flange, stiffness: 2920247}
- name: tail
  from: flange
  to: propeller
  stiffness: 110939.1
  diameter: 90
  limit: {rule: iacs-m68, tensile: 520, ck: propeller-aft}
couplings:
- {name: HGTHT4.5, from: coupling-outer, to: input, stiffness: 36000, rated-torque: 4.5 kNm, vibratory-torque: 1.8 kNm, max-torque: 6.75 kNm, loss-factor: 1.15}
gears:
- {name: mesh1, from: gear4, to: gear5, ratio: 1}
- {name: mesh2, from: gear6, to: gear7, ratio: 1}
- {name: mesh3, from: gear7, to: wheel, ratio: 2.625}
motors:
- at: motor
  type: induction
  power: 400
  poles: 4
  converter: {type: pwm, sixth: 0, twelfth: 0, others: 0}
propellers:
- {at: propeller, blades: 5, power: 400, entrained-water: 0, blade-order: 0.015, twice-blade-order: 0, archer: 33.5}
