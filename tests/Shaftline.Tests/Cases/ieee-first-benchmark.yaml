# Figures: the IEEE First Benchmark Model for subsynchronous resonance (1977), by way of a public transcription.
format: 1
title: IEEE first benchmark turbine-generator
masses:
  - {name: HP, inertia: 1166.619}
  - {name: IP, inertia: 1953.917}
  - {name: LPA, inertia: 10783.35}
  - {name: LPB, inertia: 11104.15}
  - {name: GEN, inertia: 10906.73}
  - {name: EXC, inertia: 429.6976}
shafts:
  - {name: HP-IP, from: HP, to: IP, stiffness: 45693380.0}
  - {name: IP-LPA, from: IP, to: LPA, stiffness: 82682690.0}
  - {name: LPA-LPB, from: LPA, to: LPB, stiffness: 123182500.0}
  - {name: LPB-GEN, from: LPB, to: GEN, stiffness: 167732500.0}
  - {name: GEN-EXC, from: GEN, to: EXC, stiffness: 6680138.0}
