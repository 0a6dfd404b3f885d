# Figures: Friswell, Penny, Garvey and Lees, Dynamics of Rotating Machines, example 9.7.1, by way of openTorsion.
format: 1
title: Five-mass chain
masses:
  - {name: disk1, inertia: 0.0035}
  - {name: disk2, inertia: 0.0035}
  - {name: disk3, inertia: 0.0035}
  - {name: disk4, inertia: 0.15}
  - {name: disk5, inertia: 0.05}
shafts:
  - {name: disk1-disk2, from: disk1, to: disk2, stiffness: 12000.0}
  - {name: disk2-disk3, from: disk2, to: disk3, stiffness: 12000.0}
  - {name: disk3-disk4, from: disk3, to: disk4, stiffness: 14000.0}
  - {name: disk4-disk5, from: disk4, to: disk5, stiffness: 10000.0}
