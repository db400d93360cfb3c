"""Everything that Factloom computes and stores. Modules at this level join the methods to the workspace."""
