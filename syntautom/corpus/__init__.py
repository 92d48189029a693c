"""Parses a large corpus with Dask, stores it as Parquet and queries it with DuckDB."""
