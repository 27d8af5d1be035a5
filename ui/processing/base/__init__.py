"""What every algorithm is built from: its base class, parameters, run and outputs."""
