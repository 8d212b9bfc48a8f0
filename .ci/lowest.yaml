# A search that is bred, not tried whole, with a unit that only Pint knows.
craft: houseboat
rules:
  prs-houseboat: {area: 3}
hull:
  form: barge
  length: {min: 10, max: 13}
  breadth: {min: 3.8, max: 4.4}
  depth: 11 decimeters
  bow_rake: 1.5
structure: {material: steel, girders: 2}
deckhouse: {fore_deck: 2, aft_deck: 1.5, side_deck: 0.4}
load: {persons: 6}
search: {population: 20, evaluations: 200}
