"""Results as rows, and as CSV files and workbooks."""
