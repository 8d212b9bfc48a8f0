from hullopt.gen.structure.metal.stock import metal_stock
from support.designs import design


def test_a_yard_s_stock_is_tried_lightest_first_with_tubes_for_pillars():
    # 300, 160 and 300 mm², of which the deeper comes first.
    given = {"plates": [6, 4, 6], "sections": ["flat 50x6", "tube 48.3x3.2", "flat 40x4", "flat 60x5"]}
    stock = metal_stock(design("steel-houseboat", {"structure.stock": given}).batch.spec.structure)
    assert stock.plates.thickness.tolist() == [4, 6]
    assert [stock.stiffeners.written(row) for row in range(3)] == ["flat 40x4", "flat 60x5", "flat 50x6"]
    assert stock.pillars.height.tolist() == [48.3]
