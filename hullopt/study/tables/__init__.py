"""Lists kept in CSV or xlsx files, as designers and yards keep them."""

from hullopt.study.tables.reading import names_table, read_table

__all__ = ["names_table", "read_table"]
