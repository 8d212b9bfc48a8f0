"""Reports of small studies, and the tables of a calculation book."""

import base64
import gzip
import json
import re

from hullopt.optimize.explain.holds import explain
from hullopt.optimize.search import search
from hullopt.output.report.document import Table
from hullopt.output.report.page import write_report
from hullopt.study import load_study
from support.designs import written

MARKUP = '<script>window.ran = 1</script><img src="x"> & "Łódź"'


def reported(folder, name, changes, explained=True):
    result = search(load_study(written(name, changes)), jobs=1)
    picks = dict.fromkeys(result.picks.values() if explained else ())
    write_report(result, {design.name: explain(design) for design in picks}, folder)
    return result


def page_data(folder):
    packed = re.search(r'type="application/gzip">([^<]*)<', (folder / "report.html").read_text(encoding="utf-8"))
    return json.loads(gzip.decompress(base64.b64decode(packed[1])))


def tables(sections):
    """Each by its title, as a dict for each row."""
    return {
        block.title: [dict(zip((column.title for column in block.columns), row, strict=True)) for row in block.rows]
        for section in sections
        for block in section.blocks
        if isinstance(block, Table)
    }
