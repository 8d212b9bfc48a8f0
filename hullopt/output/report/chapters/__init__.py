"""The chapters of the calculation book that work something out, as tables and charts."""
