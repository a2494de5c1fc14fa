"""Runs JavaScript on Apache Spark: the stages of fuseframe's queries, and its functions for PySpark."""

from .functions import register

__all__ = ["register"]
