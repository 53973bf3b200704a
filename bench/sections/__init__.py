"""One function per section of docs/benchmarks.md."""
