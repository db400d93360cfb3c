"""Everything that Factloom computes and stores. docs/architecture.md maps its rooms."""
