"""Parts of calculations. Each writes its steps and checks on a sheet."""
