# A wooden launch for five tonnes of cargo: the weight of its hull against the power that it needs at 8 knots.
name: five-tonne-launch
craft: wooden

rules:
  pssrr-wooden: {waters: coastal, service: cargo}

hull:
  form: [chine, round]
  length: {min: 10, max: 18, step: 0.25}
  breadth: {min: 2.6, max: 4.5, step: 0.1}
  depth: {min: 1.4, max: 2.4, step: 0.05}
  deadrise: {min: 8, max: 18, step: 2}          # degrees, amidships

structure:
  material: wood
  frames: [bent, grown]
  planking: planks
  timber: {frames: yacal, planking: tanguile}

deckhouse: {length: 2.5, breadth: 1.8, height: 2.0, x: 22%, mass: 450}

load:
  persons: 3
  cargo: {mass: 5 t, x: 50%, z: 55%}
  tanks:
    - {name: fuel, volume: 0.4, density: 840, x: 25%, z: 40%}
  items:
    - {name: diesel and shaft, kind: engine, mass: 550, x: 25%, z: 30%}

propulsion: {power: 70 kW, speed: 8 kn, propeller: 0.6}

limits:
  power: {max: 70 kW}                           # no more than is installed

objectives:
  structure_mass: min
  power: min

search: {seed: 1}
