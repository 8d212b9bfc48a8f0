# A passenger banca of twelve seats: the weight of its hull against the power that it needs. Run it with: hullopt FILE
# A value is fixed (12), a range to search ({min: 10, max: 14, step: 0.5}) or a choice ([steel, aluminium]).
# Bare numbers are m, kg and degrees; any may carry a unit (41 ft, 2.5 t). Plates and sections are sized for you.
format: 1
name: twelve-seat-banca
craft: banca

rules:
  pssrr-wooden: {waters: protected, service: passenger}

hull:
  form: dugout
  length: {min: 9, max: 16, step: 0.5}
  breadth: {min: 0.8, max: 2.0, step: 0.1}
  depth: {min: 0.9, max: 1.4, step: 0.05}
  fullness: 0.8                               # nearly parallel sides, as on a long log

outriggers:
  reach: {min: 2.5, max: 4.5, step: 0.5}      # from the side of the hull
  arms: {min: 3, max: 4, step: 1}
  culms: {min: 3, max: 10, step: 1}           # bamboo poles in each floater
  floater_length: 80%                         # of the hull's length

structure:
  material: wood
  planking: [planks, plywood]
  timber: {frames: yacal, planking: tanguile}

load:
  persons: 12
  items:                        # x from the aft end, z from the underside; % is of length or depth
    - {name: engine and shaft, kind: engine, mass: 150, x: 40%, z: 30%}

propulsion: {power: 22 kW, speed: 9 kn, propeller: 0.35}     # what is installed, the speed, and a diameter

limits:
  power: {max: 22 kW}           # what it needs for that speed

objectives:
  structure_mass: min
  power: min
