# Run this with: hullopt FILE
# A value is fixed (12), a range to search ({min: 10, max: 14, step: 0.5}) or a choice ([steel, aluminium]).
# Bare numbers are m, kg and degrees; any may carry a unit (41 ft, 2.5 t). Plates and sections are sized for you.
format: 1
name: my-banca
craft: banca

rules:
  pssrr-wooden: {waters: protected, service: passenger}

hull:
  form: dugout
  length: {min: 9, max: 14, step: 0.5}
  breadth: {min: 1.1, max: 2.0, step: 0.1}
  depth: {min: 0.9, max: 1.5, step: 0.1}

outriggers:
  reach: {min: 3.0, max: 4.5, step: 0.5}      # from the side of the hull
  arms: {min: 3, max: 4, step: 1}
  culms: {min: 4, max: 12, step: 1}           # bamboo poles in each floater
  floater_length: 80%                         # of the hull's length

structure:
  material: wood
  planking: [planks, plywood]
  timber: {frames: yacal, planking: tanguile}

load:
  persons: {min: 8, max: 20, step: 1}
  items:                        # x from the aft end, z from the underside; % is of length or depth
    - {name: engine and shaft, kind: engine, mass: 150, x: 40%, z: 30%}

propulsion: {power: 20 kW, speed: 8 kn}

objectives:
  structure_mass: min
  persons: max
