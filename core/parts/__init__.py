"""What every machine is made of, each judged in one place."""
