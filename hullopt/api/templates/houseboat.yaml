# Run this with: hullopt FILE
# A value is fixed (12), a range to search ({min: 10, max: 14, step: 0.5}) or a choice ([steel, aluminium]).
# Bare numbers are m, kg and degrees; any may carry a unit (41 ft, 2.5 t). Plates and sections are sized for you.
format: 1
name: my-houseboat
craft: houseboat

rules:
  prs-houseboat: {area: 3}      # 2, 3 or 4; add year_round: true for ice and snow

hull:
  form: barge                   # or twin, or tubes
  length: {min: 9, max: 13, step: 0.25}
  breadth: {min: 3.4, max: 4.6, step: 0.1}
  depth: {min: 0.7, max: 1.3, step: 0.05}
  bow_rake: 1.5                 # length over which the bottom rises

structure:
  material: steel               # or aluminium, grp, wood, concrete
  framing: [transverse, longitudinal]
  spacing: {min: 0.35, max: 0.6, step: 0.05}
  girders: {min: 1, max: 3, step: 1}
  bulkheads: 3
  min_thickness: 4              # mm: your own floor on all plating

deckhouse:
  fore_deck: 1.5                # open deck left around the house
  aft_deck: 1.5
  side_deck: 0.4
  height: 2.4
  mass_per_area: 220            # kg for each m2 of floor, fitted out

load:
  persons: 6
  tanks:                        # x from the aft end, z from the underside; % is of length or depth
    - {name: fresh water, volume: 400 l, x: 55%, z: 35%}
    - {name: sewage, volume: 300 l, x: 40%, z: 35%}
  items:
    - {name: outboard, kind: engine, mass: 90, x: 0, z: 100%}

propulsion: {power: 15 kW, speed: 9 km/h}     # leave out if it has no engine

limits:
  draught: {max: 0.6}

objectives:
  structure_mass: min
  floor_area: max
