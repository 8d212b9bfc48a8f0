# Run this with: hullopt FILE
# A value is fixed (12), a range to search ({min: 10, max: 14, step: 0.5}) or a choice ([steel, aluminium]).
# Bare numbers are m, kg and degrees; any may carry a unit (41 ft, 2.5 t). Plates and sections are sized for you.
format: 1
name: my-pontoon
craft: pontoon

rules:
  prs-floating-object: {area: 3, purpose: gastronomical}      # add year_round: true for snow

hull:
  form: barge                   # or twin, or tubes
  length: {min: 12, max: 18, step: 0.5}
  breadth: {min: 5, max: 8, step: 0.25}
  depth: {min: 1.0, max: 1.8, step: 0.1}

structure:
  material: steel               # or stainless, or aluminium
  framing: [transverse, longitudinal]
  spacing: {min: 0.4, max: 0.6, step: 0.05}
  girders: {min: 1, max: 4, step: 1}
  bulkheads: {min: 2, max: 6, step: 1}        # enough to survive a holed compartment

deckhouse:                      # leave out for a bare deck
  fore_deck: 4.0                # open deck left around the house
  aft_deck: 2.0
  side_deck: 1.0
  height: 2.8
  mass_per_area: 250            # kg for each m2 of floor, fitted out

load:
  persons: 40
  tanks:                        # x from the aft end, z from the underside; % is of length or depth
    - {name: fresh water, volume: 1000 l, x: 50%, z: 40%}

objectives:
  structure_mass: min
  deck_area: max
