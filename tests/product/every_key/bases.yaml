# The designs that effects.txt changes. One that is `like` another gives only its changes, by dotted name.

house:
  craft: houseboat
  rules: {prs-houseboat: {area: 3}}
  hull: {form: barge, length: 12, breadth: 4.2, depth: 1.3, bow_rake: 1.2, stern_rake: 0.6}
  structure: {material: steel, bulkheads: 3}
  deckhouse:
    {length: 7, breadth: 3.2, headroom: 2.1, doors: [{x: 2.5, y: 1.0}], rooms: [{area: 6, persons: 2}]}
  windows: [{width: 1.0, height: 0.8, z: 2.2, place: side}]
  cockpits: [{x: 1.2, length: 1.2, breadth: 2.0, depth: 0.3}]
  hatches: [{x: 10.5, y: 0.5, length: 0.8, breadth: 0.8, coaming: 0.2}]
  openings: [{x: 8, y: 1.8, z: 1.6}]
  rails: {}
  load:
    persons: 6
    cargo: {mass: 300, z: 1.6}
    tanks: [{volume: 0.4, x: 6, z: 0.3, contents: water}]
    items: [{mass: 200, x: 3, z: 0.5}]
  propulsion: {power: 20, speed: 10}
thick-decked house: {like: house, structure.plating.deck: 5}

boat:
  craft: wooden
  rules: {pssrr-wooden: {waters: protected, service: passenger}}
  hull: {form: chine, length: 12, breadth: 3.8, depth: 1.7}
  structure: {material: wood}
  deckhouse: {length: 3, breadth: 2.2, height: 1.9, mass_per_area: 60, doors: [{x: 4.5, y: 0.5}]}
  windows: [{width: 0.5, height: 0.4, z: 2.6, place: side}]
  cockpits: [{x: 2, length: 1.5, breadth: 1.5, depth: 0.2}]
  hatches: [{x: 9, length: 1, breadth: 1, coaming: 0.3}]
  openings: [{x: 8, y: 1, z: 2.3}]
  rails: {}
  load:
    persons: 14
    cargo: {mass: 1500, z: 0.8}
    tanks: [{volume: 0.2, x: 5, z: 0.6, contents: fuel, density: 840}]
    items: [{mass: 300, x: 4, z: 0.6, kind: engine}]
  propulsion: {power: 40, speed: 15}

banca:
  craft: banca
  rules: {pssrr-wooden: {waters: protected, service: passenger}}
  hull: {form: dugout, length: 16, breadth: 1.8, depth: 1.5}
  outriggers: {reach: 3.5, arms: 3, culms: 8}
  structure: {material: wood}
  load: {persons: 14}
launch:
  like: banca
  craft: wooden
  outriggers: null
  hull: {form: round, length: 12, breadth: 3.8, depth: 1.7}
  load.persons: 4
  propulsion: {power: 40, speed: 15}
weighed launch: {like: launch, lightship: {mass: 4 t, z: 1.1}}
housed launch: {like: launch, deckhouse: {length: 3, breadth: 2.2, height: 1.9, mass_per_area: 60}}
launch door: {like: housed launch, deckhouse.doors: [{x: 4.5, y: 0.5}]}
glazed launch: {like: housed launch, windows: [{width: 0.5, height: 0.4, z: 2.6, place: side}]}
laden launch: {like: launch, load.cargo: {mass: 2 t, z: 0.6}}
outboard: {like: launch, load.items: [{mass: 80, x: 0}, {mass: 200, x: 5, z: 0.6}]}
coastal: {like: banca, rules.pssrr-wooden.waters: coastal, hull.length: 14}

bare:
  craft: houseboat
  rules: {prs-houseboat: {area: 3}}
  hull: {form: barge, length: 10, breadth: 4, depth: 1.2, bow_rake: 1.2, stern_rake: 1.2}
  structure: {material: steel}
  openings: [{x: 8, y: 1, z: 140%}]
  load: {persons: 4}
cabin: {like: bare, deckhouse: {length: 6, breadth: 3}}
winter: {like: cabin, rules.prs-houseboat.year_round: true}
glazed:
  like: cabin
  rules.unece-inland: {zone: 2}
  windows: [{width: 0.4, height: 0.3, z: 0.9, place: hull, watertight: false}]
door: {like: cabin, deckhouse.doors: [{x: 8, y: 0.5}]}
doorway: {like: cabin, openings: [{name: vent, x: 8, y: 0, z: 1.6}]}
unsinkable: {like: bare, rules.prs-houseboat.unsinkable: true, foam: {fill: 20%}}
weighed: {like: bare, lightship: {mass: 8000, z: 0.9}}
open: {like: bare, hull.deck: open}
chined: {like: bare, hull.bilge: chine}
longitudinal: {like: bare, structure.framing: longitudinal}
twin: {like: bare, hull.form: twin}
tubes: {like: bare, hull: {form: tubes, length: 10, breadth: 4, depth: 1.2}}
file: {like: bare, hull: {form: file, file: hull.csv, units: m}, openings: null}
grp: {like: bare, structure.material: grp}
cored: {like: grp, structure.sandwich: all}
concrete: {like: bare, structure.material: concrete, hull.depth: 1.8}
timber: {like: bare, structure.material: wood}
vented: {like: bare, rules.unece-inland: {zone: 2}, openings: [{x: 5, y: 1.5, z: 1.4}]}
hatched: {like: bare, rules.unece-inland: {zone: 2}, hatches: [{x: 7, y: 0.5, length: 1, breadth: 1, coaming: 0.1}]}
open hatch: {like: hatched, hatches.cover: none}
stainless: {like: bare, structure.material: stainless}
aluminium: {like: bare, structure.material: aluminium}
alloy: {like: bare, structure.material: {kind: aluminium, tensile_strength: 270, yield_strength: 120}}
walkways: {like: bare, deckhouse: {fore_deck: 2, aft_deck: 2, side_deck: 0.5}}
keeled: {like: bare, load.items: [{mass: 6 t, z: -0.2}]}
deep: {like: bare, load.cargo: {mass: 20 t, z: 0.6}}
watered: {like: bare, load.tanks: [{volume: 0.4, z: 0.3}]}
built-in: {like: watered, load.tanks.integral: true, load.tanks.z: 0.25}
off the frames: {like: cabin, deckhouse.length: 4.5, structure.bulkheads_at: [2, 8]}
crane: {like: bare, load.items: [{mass: 800, z: 2}]}
vehicle:
  like: crane
  load.items.moves: true
  load.items.contacts: [{length: 1, breadth: 1}]
thick-decked vehicle: {like: vehicle, structure.plating.deck: 5}
parked: {like: vehicle, load.items.moves: false}
lifting: {like: crane, load.lifts: [{mass: 300, y: 3, z: 4}]}
thick-decked lifting: {like: lifting, structure.plating.deck: 10}
crane launch: {like: launch, load.items: [{mass: 300, z: 2.4}]}
lifting launch: {like: crane launch, load.lifts: [{mass: 200, y: 2, z: 4}]}

stage:
  craft: pontoon
  rules: {prs-floating-object: {area: 3, purpose: commercial}}
  hull: {form: barge, length: 14, breadth: 5, depth: 1.8}
  structure: {material: steel, girders: 2}
  openings: [{x: 2, y: 1, z: 2.3}]
  load: {persons: 60}
winter stage: {like: stage, rules.prs-floating-object.year_round: true}
foamed stage:
  like: stage
  foam: {fill: 40%}
  rules.prs-floating-object.foam_consent: true
  rules.prs-floating-object.assume.permeability: 0.7
built-in stage: {like: stage, load.tanks: [{volume: 1, z: 0.32, integral: true}]}
landing: {like: stage, rules.unece-inland: {zone: 2}}
crane landing: {like: landing, load.items: [{mass: 2 t, z: 2.6}]}
lifting landing: {like: crane landing, load.lifts: [{mass: 300, y: 4, z: 5}]}
weighed landing: {like: landing, lightship: {mass: 14 t, z: 1.1}}
housed landing: {like: landing, deckhouse: {length: 6, breadth: 3}}
landing door: {like: housed landing, deckhouse.doors: [{x: 4, y: 1}]}
watered landing: {like: landing, load.tanks: [{volume: 1, z: 0.4}]}
recessed landing: {like: landing, cockpits: [{x: 2, length: 1.5, breadth: 2, depth: 0.2}]}
laden stage: {like: stage, load.cargo: {mass: 5 t, z: 0.6}}
aluminium stage: {like: stage, structure.material: aluminium}
hatched stage: {like: stage, hatches: [{x: 11, length: 1.5, breadth: 1.5, coaming: 0.2}]}
glazed stage:
  like: stage
  openings: null
  deckhouse: {length: 6, breadth: 3, sill: 0.4}
  windows: [{x: 4.5, width: 1, height: 0.8, z: 2.6, place: side}]

lighter:
  craft: houseboat
  rules: {prs-houseboat: {area: 3}, unece-inland: {zone: 2, service: cargo}}
  hull: {form: barge, length: 20, breadth: 5, depth: 1.8}
  structure: {material: steel, girders: 2}
  openings: [{x: 1, y: 1, z: 2.4}]
  load: {cargo: {mass: 30 t, z: 2.2}}
hold:
  like: lighter
  load.cargo.z: 0.9
  rules.unece-inland: {zone: 2, type: C, coaming: 0.3, hold_length: 12, hold_breadth: 3.5}
tanker: {like: lighter, load.cargo: {mass: 30 t, z: 0.6, liquid: true}}
tug:
  like: lighter
  load: {}
  propulsion: {power: 100, speed: 12}
  rules.unece-inland: {zone: 2, service: tug, tow_hook: 2.5}
boxes: {like: lighter, rules.unece-inland.service: containers}
