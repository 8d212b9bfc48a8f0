# A raked steel barge with every kind of metal part; docs/draw_cad.py draws it too.
name: river-houseboat
craft: houseboat
rules:
  prs-houseboat: {area: 3}
hull: {form: barge, length: 12.5, breadth: 4.2, depth: 1.2, bow_rake: 1.75, stern_rake: 0.75}
structure: {material: steel, framing: transverse, spacing: 0.5, girders: 1, bulkheads: 3}
deckhouse: {fore_deck: 2.5, aft_deck: 1.5, side_deck: 0.4, height: 2.4, mass_per_area: 220}
load: {persons: 8}
