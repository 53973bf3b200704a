"""Whole real schools, beside FET."""
