"""Serves UNO objects to one local client, as lines of JSON. Standard library and pyuno only; Python 3.8."""
