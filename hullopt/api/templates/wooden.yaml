# Run this with: hullopt FILE
# A value is fixed (12), a range to search ({min: 10, max: 14, step: 0.5}) or a choice ([steel, aluminium]).
# Bare numbers are m, kg and degrees; any may carry a unit (41 ft, 2.5 t). Plates and sections are sized for you.
format: 1
name: my-launch
craft: wooden

rules:
  pssrr-wooden: {waters: coastal, service: cargo}

hull:
  form: [chine, round]
  length: {min: 9, max: 14, step: 0.5}
  breadth: {min: 2.8, max: 4.4, step: 0.1}
  depth: {min: 1.3, max: 2.2, step: 0.1}
  deadrise: 12                  # rise of the bottom amidships

structure:
  material: wood
  frames: [bent, grown]
  planking: [planks, plywood]
  timber: {frames: yacal, planking: tanguile}

deckhouse: {length: 2.0, breadth: 1.6, height: 2.0, x: 25%, mass: 300}

load:                           # x from the aft end, z from the underside; % is of length or depth
  persons: 3
  cargo: {mass: {min: 1 t, max: 6 t, step: 0.5 t}, x: 50%, z: 55%}
  items:
    - {name: diesel and shaft, kind: engine, mass: 400, x: 28%, z: 30%}

propulsion: {power: 50 kW, speed: 8 kn}

objectives:
  structure_mass: min
  payload: max
